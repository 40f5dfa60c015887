package mfactor

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/modular"
	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/arith/zint"
)

type (
	poly   = mpoly.Poly
	vector = finite.Vector
)

// attempt is one try at a gcd or a factorization, with its random choices.
type attempt struct {
	dense.Ring // over the field of the images
	random     *rand.Rand
	number     int
}

const (
	// leastBits is the size of a field that is worth a first attempt: small problems mostly succeed
	// in it. Each failure asks for moreBits.
	leastBits, moreBits = 8, 2
	// cheapTable is the size up to which the tables of a larger field cost less than a failure.
	cheapTable = 1 << 13
)

// newAttempt starts the attempt with the given number, for polynomials of the given degree.
func newAttempt(R mpoly.Ring, number int, degree uint32) *attempt {
	mpoly.CheckDense(int64(degree)+1, 1)
	a := &attempt{dense.Ring{K: R.K, Job: R.Job}, rand.New(rand.NewPCG(uint64(number), 1)), number}
	if R.K == nil {
		a.K = prime(number)
		return a
	}
	needed, k := max(leastBits, bits.Len32(degree)+3)+moreBits*number, 1
	for size := R.K.Size; size.BitLen() <= needed || k > 1 && size.Mul(R.K.Size).Cmp(zint.New(cheapTable)) <= 0; k++ {
		size = size.Mul(R.K.Size)
	}
	a.K = a.Extension(k)
	return a
}

var primes struct {
	sync.Mutex
	source *modular.Primes
	fields []*finite.Field
}

// prime returns field number i of a fixed list of prime fields.
func prime(i int) *finite.Field {
	primes.Lock()
	defer primes.Unlock()
	if primes.source == nil {
		primes.source = modular.NewPrimes([32]byte{})
	}
	for len(primes.fields) <= i {
		primes.fields = append(primes.fields, finite.Residues(zint.FromUint64(primes.source.Next(62))))
	}
	return primes.fields[i]
}

// units returns n random elements other than 0.
func (a *attempt) units(n int) vector {
	x := a.K.Random(a.random, n)
	for i := range n {
		for finite.IsZero(a.K.At(x, i)) {
			copy(a.K.At(x, i), a.K.Random(a.random, 1))
		}
	}
	return x
}

// marginBits is how much shorter than the modulus all coefficients must be before a division is tried.
const marginBits = 8

// recover finds polynomials of R from their images, and reports whether accept has taken them.
// Over the integers it takes primes until the modulus has more than the given bits.
func (a *attempt) recover(R mpoly.Ring, limit int, images func() []image, accept func([]poly) bool) bool {
	var known []poly
	for modulus, i := zint.One, a.number; ; i++ {
		if R.K == nil {
			a.K = prime(i)
		}
		list := images()
		if list == nil {
			return false
		}
		known = append(known, make([]poly, len(list)-len(known))...)
		height := 0
		for n, f := range list {
			if g := (poly{Exponents: f.exponents, Coefficients: a.K.Numbers(f.coefficients)}); R.K != nil {
				known[n] = g
			} else {
				known[n] = a.combine(R, known[n], modulus, g)
				height = max(height, known[n].Height())
			}
		}
		if R.K != nil {
			return accept(known)
		}
		if modulus = modulus.Mul(a.K.P); height+marginBits < modulus.BitLen() && accept(slices.Clone(known)) {
			return true
		}
		if modulus.BitLen() > limit+2*marginBits {
			return false
		}
	}
}

// combine returns the polynomial with the least coefficients that is f modulo m, and g modulo the prime.
func (a *attempt) combine(R mpoly.Ring, f poly, m zint.Int, g poly) poly {
	difference, p := R.Sub(g, f), a.K.P
	unit, residues := a.K.Inverse(a.K.Element(m)), a.K.Elements(difference.Coefficients)
	var step poly
	for i, c := range a.K.Numbers(a.K.Scaled(residues, unit)) {
		_, c = c.Balanced(p)
		step.Append(c.Mul(m), R.Monomial(difference, i))
	}
	return R.Add(f, step)
}

// factorBits bounds the bits of the coefficients of lc(f)/lc(g)·g, for a factor g of f. The Mahler measure
// of that is at most the one of f.
func factorBits(R mpoly.Ring, f poly) int {
	n := f.Height() + bits.Len(uint(f.Len()))
	for _, d := range R.Degrees(f) {
		n += int(d)
	}
	return n
}
