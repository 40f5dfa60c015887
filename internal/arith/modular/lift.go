package modular

import (
	"math/big"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
)

// Margin is the number of bits by which a fraction must be shorter than the modulus
// to be believed. A greater one takes more primes, and a smaller one lets through more wrong
// fractions, which the caller must find by a check.
const Margin = 48

// Lifter recovers vectors of fractions, one after the other. The entries of a vector,
// and neighbouring vectors, tend to share their denominator. Once that is known an
// entry is just an integer, which takes half the primes of a fraction.
type Lifter struct {
	job    *job.Job
	pairs  []pair
	images [][][]uint32 // by prime, vector and entry

	// Vectors are those recovered so far.
	Vectors     [][]zint.Rat
	denominator *big.Int // of the last

	modulus  *big.Int
	others   []*big.Int // by pair: the product of all others
	inverses []uint64   // of those, modulo the pair
}

// pair is two primes that are combined in a word.
type pair struct{ p, q, inverse uint64 }

// NewLifter returns a lifter with no residues.
func NewLifter(j *job.Job) *Lifter { return &Lifter{job: j, denominator: big.NewInt(1)} }

// Primes returns the number of primes that were added.
func (l *Lifter) Primes() int { return len(l.images) }

// Add adds the residues of all vectors modulo a new prime.
func (l *Lifter) Add(prime uint32, vectors [][]uint32) {
	clear(vectors[:len(l.Vectors)])
	if l.images = append(l.images, vectors); len(l.images)%2 == 1 {
		l.pairs = append(l.pairs, pair{p: uint64(prime)})
		return
	}
	last := &l.pairs[len(l.pairs)-1]
	last.q = uint64(prime)
	_, last.inverse = word.Mod(last.q).Associate(last.p % last.q)
}

// Lift recovers as many more vectors as the residues allow, and reports whether that
// is all of them.
func (l *Lifter) Lift() (bool, error) {
	pairs := l.pairs[:len(l.images)/2]
	l.modulus, l.others, l.inverses = big.NewInt(1), l.others[:0], l.inverses[:0]
	for _, p := range pairs {
		l.modulus.Mul(l.modulus, new(big.Int).SetUint64(p.p*p.q))
	}
	for _, p := range pairs {
		others := new(big.Int).Quo(l.modulus, new(big.Int).SetUint64(p.p*p.q))
		_, inverse := word.Mod(p.p * p.q).Associate(zint.Adopt(others).Residue(p.p * p.q))
		l.others, l.inverses = append(l.others, others), append(l.inverses, inverse)
	}
	for k := len(l.Vectors); k < len(l.images[0]); k++ {
		numerators, denominator, err := l.vector(k, l.denominator)
		if numerators == nil && err == nil && l.denominator.BitLen() > 1 {
			numerators, denominator, err = l.vector(k, big.NewInt(1))
		}
		if numerators == nil {
			return false, err
		}
		vector, err := l.lowest(numerators, denominator)
		if err != nil {
			return false, err
		}
		l.Vectors, l.denominator = append(l.Vectors, vector), denominator
		for _, image := range l.images {
			image[k] = nil
		}
	}
	return true, nil
}

// vector returns vector k over a multiple of a denominator, or nil.
func (l *Lifter) vector(k int, guess *big.Int) (numerators []*big.Int, denominator *big.Int, err error) {
	numerators, denominator = make([]*big.Int, len(l.images[0][k])), new(big.Int).Set(guess)
	var sum, product, residue, quotient, x big.Int
	weights := slices.Clone(l.inverses) // times the denominator, which is so applied to words and not to their sum
	l.scale(weights, denominator)
	for i := len(numerators) - 1; i >= 0; i-- { // the last entries tend to be the longest
		sum.SetInt64(0)
		for n, others := range l.others {
			p := l.pairs[n]
			a, b := uint64(l.images[2*n][k][i]), uint64(l.images[2*n+1][k][i])
			sum.Add(&sum, product.Mul(others, residue.SetUint64(word.Mod(p.p*p.q).Mul(a+(b+2*p.q-a)*p.inverse%p.q*p.p, weights[n]))))
		}
		quotient.QuoRem(&sum, l.modulus, &x)
		numerator, extra, err := l.fraction(&x)
		if numerator == nil {
			return nil, nil, err
		}
		if numerators[i] = numerator; extra != nil {
			denominator.Mul(denominator, extra)
			l.scale(weights, extra)
			for _, earlier := range numerators[i+1:] {
				earlier.Mul(earlier, extra)
			}
		}
	}
	return numerators, denominator, nil
}

// scale multiplies a residue for each pair by a number.
func (l *Lifter) scale(residues []uint64, by *big.Int) {
	factor := zint.Copy(by)
	for n, r := range residues {
		m := l.pairs[n].p * l.pairs[n].q
		residues[n] = word.Mod(m).Mul(r, factor.Residue(m))
	}
}

// fraction returns the first n/d ≡ x of Euclid's algorithm that is short enough to be
// believed, or nil. A denominator of 1 is nil too.
func (l *Lifter) fraction(x *big.Int) (n, d *big.Int, err error) {
	if err := l.job.Err(); err != nil {
		return nil, nil, err
	}
	limit := l.modulus.BitLen() - Margin
	if x.BitLen() < limit {
		return new(big.Int).Set(x), nil, nil
	}
	r1 := new(big.Int).Sub(x, l.modulus)
	if r1.BitLen() < limit {
		return r1, nil, nil
	}
	r0, t0, t1 := new(big.Int).Set(l.modulus), new(big.Int), big.NewInt(1)
	q, rest, product := new(big.Int), new(big.Int), new(big.Int)
	for r1.Set(x); r1.Sign() != 0; {
		if r1.BitLen()+t1.BitLen() < limit {
			if t1.Sign() < 0 {
				r1.Neg(r1)
			}
			return r1, t1.Abs(t1), nil
		}
		if err := l.job.Err(); err != nil {
			return nil, nil, err
		}
		q.QuoRem(r0, r1, rest)
		r0, r1, rest = r1, rest, r0
		t0, t1 = t1, t0.Sub(t0, product.Mul(q, t1))
	}
	return nil, nil, nil
}

// lowest returns the fractions in lowest terms, and cuts the denominator down to their least
// common one.
func (l *Lifter) lowest(numerators []*big.Int, denominator *big.Int) ([]zint.Rat, error) {
	var q, r big.Int
	content := new(big.Int).Set(denominator)
	for i := 0; i < len(numerators) && content.BitLen() > 1; i++ {
		if q.QuoRem(numerators[i], content, &r); r.Sign() != 0 {
			content.GCD(nil, nil, content, &r)
		}
	}
	denominator.Quo(denominator, content)
	whole := make([]zint.Int, len(numerators))
	for i, n := range numerators {
		if content.BitLen() > 1 {
			n.Quo(n, content)
		}
		whole[i] = zint.Adopt(n)
	}
	return zint.Fractions(whole, zint.Copy(denominator), l.job.Err)
}
