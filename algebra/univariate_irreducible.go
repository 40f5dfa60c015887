package algebra

import (
	"math/big"
	"math/rand/v2"

	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// k[t]/(f) is a field when f is irreducible. The question has no context to stop it, so
// beyond these limits the answer is "not known to be".
const (
	maxFrobeniusWork = 1 << 24 // deg(f)³ times the bits of the size of the field
	maxFactors       = 16      // modulo a prime, since their subsets are tried
)

// IsField implements ring.Field. It decides over finite fields and over QQ.
func (r *residues) IsField() bool { return r.isField() }

// IsValuation implements ring.Valuation.
func (r *residues) IsValuation() bool { return r.modulus.Len() == 1 || r.isField() }

func (r *residues) irreducible() bool {
	f, k := r.modulus, r.ambient.Coefficients()
	if f.Degree() == 1 || f.Len() == 1 {
		return f.Degree() == 1
	}
	if q := fieldSize(k); q != nil {
		if !affordable(f.Degree(), q) {
			return false
		}
		d, _ := r.euclid.leastFactors(f, q)
		return d == f.Degree()
	}
	_, fractions := describe(k).Given.(ring.Discrete[ring.Rat])
	return fractions && irreducibleOverRationals(f)
}

func affordable(degree int64, q *big.Int) bool {
	return degree < 1<<10 && degree*degree*degree*int64(q.BitLen()) <= maxFrobeniusWork
}

// fieldSize returns the number of elements of the field k, or nil if it is not known to be finite.
func fieldSize(k ring.Discrete[element]) *big.Int {
	if prime, ok := ring.As[ring.Residues[element]](k); ok {
		return prime.Modulus().Big()
	}
	if extension, ok := describe(k).Delegate.(*residues); ok {
		return extension.size()
	}
	return nil
}

func (r *residues) size() *big.Int {
	q := fieldSize(r.ambient.Coefficients())
	if q == nil {
		return nil
	}
	return q.Exp(q, big.NewInt(r.modulus.Degree()), nil)
}

// power returns a^n modulo f.
func (e euclid) power(a polynomial, n *big.Int, f polynomial) polynomial {
	p := e.P.One()
	for i := n.BitLen() - 1; i >= 0; i-- {
		if p = e.rem(p.Mul(p), f); n.Bit(i) == 1 {
			p = e.rem(p.Mul(a), f)
		}
	}
	return p
}

// leastFactors returns the least degree d of a factor of f over the field of q elements, and
// the product of the distinct ones of that degree. These are the factors of t^(q^d) - t in f.
func (e euclid) leastFactors(f polynomial, q *big.Int) (d int64, product polynomial) {
	t := e.P.Variable(0)
	for d, frobenius := int64(1), t; 2*d <= f.Degree(); d++ {
		frobenius = e.power(frobenius, q, f)
		if g := e.gcd(f, frobenius.Sub(t)); !g.IsConstant() {
			return d, g
		}
	}
	return f.Degree(), f
}

// factors returns the irreducible factors of the monic f modulo the odd prime p, with
// repeats, by the method of Cantor and Zassenhaus. The list is right whatever is drawn.
func (e euclid) factors(f polynomial, p *big.Int) (all []polynomial) {
	random := rand.New(rand.NewPCG(1, 1))
	for !f.IsConstant() {
		d, g := e.leastFactors(f, p)
		half := new(big.Int).Exp(p, big.NewInt(d), nil)
		half.Rsh(half, 1)
		for g.Degree() > d {
			a := e.P.Zero()
			for i := range int(g.Degree()) {
				a = a.Add(e.P.Term(e.k.FromInt(ring.NewInt(random.Int64())), order.Variable(0, i)))
			}
			if h := e.gcd(g, e.power(a, half, g).Sub(e.P.One())); !h.IsConstant() {
				g = h
			}
		}
		all, f = append(all, g), e.quo(f, g)
	}
	return all
}

// irreducibleOverRationals decides whether the monic f is irreducible. With c its common
// denominator, a monic divisor g has c·g in ZZ[t], with coefficients at most 2^deg(f)·|c·f|₁
// (Mignotte). So modulo a prime above twice that, it shows as a product of factors.
func irreducibleOverRationals(f polynomial) bool {
	if f.Degree() >= 1<<10 {
		return false
	}
	QQ, overQ := rationals(), f.Ring()
	var coefficients []element
	for t := range f.Terms() {
		coefficients = append(coefficients, t.Coefficient)
	}
	c, p := commonDenominator(coefficients), new(big.Int)
	for _, x := range coefficients {
		p.Add(p, new(big.Int).Abs(rat(QQ.Mul(c, x)).Num().Big()))
	}
	if p.Lsh(p, uint(f.Degree())+1); !affordable(f.Degree(), p) || p.BitLen() > 1<<10 {
		return false
	}
	for !p.ProbablyPrime(0) {
		p.Add(p, big.NewInt(1))
	}
	k := ring.Must(ring.Need[ring.Residues[element]](ring.Erase(ring.Must(ring.GFBig(ring.IntFromBig(p))))))
	e := euclid{k, ring.Must(poly.NewRing[element](k, order.Lex, "t"))}
	factors := e.factors(e.monic(poly.Map(e.P, f.Scale(c), func(x element) element { return k.FromInt(rat(x).Num()) })), p)
	if len(factors) > maxFactors {
		return false
	}
	balanced := func(x element) element {
		_, r := ring.Integers().QuoRem(k.Lift(x), ring.IntFromBig(p))
		return QQ.FromInt(r)
	}
	for subset := 1; subset < 1<<(len(factors)-1); subset++ { // one of two cofactors lacks the last
		g := e.P.Constant(k.FromInt(rat(c).Num()))
		for i, h := range factors {
			if subset>>i&1 == 1 {
				g = g.Mul(h)
			}
		}
		if (euclid{ring.Must(ring.Need[ring.Bezout[element]](QQ)), overQ}).rem(f, poly.Map(overQ, g, balanced)).IsZero() {
			return false
		}
	}
	return true
}
