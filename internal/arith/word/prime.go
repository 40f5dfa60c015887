package word

import "math/bits"

// IsPrime reports whether n is prime. It is the test of Miller and Rabin, which the
// primes up to 37 as bases make exact below 2^64 (Sorenson and Webster).
func IsPrime(n uint64) bool {
	bases := [...]uint64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37}
	for _, p := range bases {
		if n%p == 0 || n < 2 {
			return n == p
		}
	}
	m, twos := Mod(n), bits.TrailingZeros64(n-1)
	for _, base := range bases {
		x := uint64(1)
		for e := n >> twos; e > 0; e, base = e/2, m.Mul(base, base) {
			if e%2 == 1 {
				x = m.Mul(x, base)
			}
		}
		passed := x == 1
		for k := 0; k < twos && !passed; k++ {
			passed, x = x == n-1, m.Mul(x, x)
		}
		if !passed {
			return false
		}
	}
	return true
}
