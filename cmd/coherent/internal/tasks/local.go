package tasks

import (
	"math/big"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// isLocal reports whether the coefficients of p are known to be a local ring.
//
// Fields and valuation rings are. An algebra A that is finite over a local ring with
// the residue field k is local if A ⊗ k is, and [isLocalOverField] looks at that.
func isLocal(c *call, p *input) (bool, error) {
	if ring.IsField(p.coefficients) || ring.IsValuation(p.coefficients) {
		return true, nil
	}
	A, ok := p.file.Algebra()
	if !ok {
		return false, nil
	}
	base := A.Ambient().Coefficients()
	if residues, ok := ring.As[ring.Residues[element]](base); ok {
		return isLocalOverIntegers(c, A, residues.Modulus().Big())
	}
	switch base.String() {
	case "ZZ":
		return isLocalOverIntegers(c, A, new(big.Int))
	case "QQ":
		return isLocalOverField(c, base, A, func(a element) element { return a })
	}
	prime, ok := new(big.Int).SetString(strings.TrimSuffix(strings.TrimPrefix(base.String(), "ZZ_("), ")"), 10)
	if !ok { // the base is itself an algebra
		return false, nil
	}
	J, err := ideal.New(A.Ambient(), A.Relations()...)
	if err != nil {
		return false, err
	}
	if finite, err := J.IsFinite(c.ctx, c.Options...); !finite {
		return false, err
	}
	return isLocalModulo(c, A, prime)
}

// valueOf returns an element of ZZ, QQ, ZZ/N or ZZ_(p) as a number.
func valueOf(r ring.Discrete[element], a element) *big.Rat {
	q, _ := new(big.Rat).SetString(r.Format(a))
	return q
}

// maxCharacteristicBits bounds the time of [leastRoot] and of the test for a prime. No modulus in the
// name of a ring is longer.
const maxCharacteristicBits = 8192

// isLocalOverIntegers is for the bases ZZ and ZZ/N, of the given characteristic. A local algebra
// over them is finite, so its own characteristic is a power of a prime.
func isLocalOverIntegers(c *call, A algebra.Algebra[element], characteristic *big.Int) (bool, error) {
	for _, f := range A.Relations() {
		if f.IsConstant() {
			characteristic.GCD(nil, nil, characteristic, valueOf(f.Ring().Coefficients(), f.LeadingTerm().Coefficient).Num())
		}
	}
	if characteristic.BitLen() > maxCharacteristicBits {
		return false, nil
	}
	return isLocalModulo(c, A, leastRoot(characteristic))
}

// leastRoot returns the least b of which n ≥ 0 is a power.
func leastRoot(n *big.Int) *big.Int {
	for e := n.BitLen(); e > 1; e-- {
		root, power, exponent := new(big.Int), new(big.Int), big.NewInt(int64(e))
		for bit := n.BitLen() / e; bit >= 0; bit-- {
			switch power.Exp(root.SetBit(root, bit, 1), exponent, nil).Cmp(n) {
			case 0:
				return root
			case 1:
				root.SetBit(root, bit, 0)
			}
		}
	}
	return n
}

// isLocalModulo reports whether p is a prime and A ⊗ GF(p) is known to be local.
func isLocalModulo(c *call, A algebra.Algebra[element], p *big.Int) (bool, error) {
	field, err := ring.GFBig(ring.IntFromBig(p))
	if err != nil {
		return false, nil // it is no prime
	}
	k := ring.Erase(field)
	divider, _ := ring.As[ring.Bezout[element]](k)
	return isLocalOverField(c, k, A, func(a element) element {
		value := valueOf(A.Ambient().Coefficients(), a)
		q, _ := divider.Divide(k.FromInt(ring.IntFromBig(value.Num())), k.FromInt(ring.IntFromBig(value.Denom())))
		return q
	})
}

// isLocalOverField reports whether A ⊗ k is known to be local, for a prime field k and
// the map to it from the base of A. It is if the minimal polynomial of each generator
// is a power of an irreducible one, and these have coprime degrees: then A ⊗ k modulo
// its nilpotents is a tensor product of fields that is a field.
func isLocalOverField(c *call, k ring.Discrete[element], A algebra.Algebra[element], residue func(element) element) (bool, error) {
	names := A.Ambient().Variables()
	P, err := poly.NewRing(k, order.DegRevLex, names...)
	if err != nil {
		return false, err
	}
	var relations []polynomial
	for _, f := range A.Relations() {
		relations = append(relations, poly.Map(P, f, residue))
	}
	J, err := ideal.New(P, relations...)
	if err != nil {
		return false, err
	}
	if finite, err := J.IsFinite(c.ctx, c.Options...); !finite {
		return false, err
	}
	degrees := big.NewInt(1) // their product so far
	for i := range names {
		minimal, err := J.Eliminate(c.ctx, slices.Delete(slices.Clone(names), i, i+1), c.Options...)
		if err != nil {
			return false, err
		}
		d, err := residueDegree(c, minimal)
		if err != nil || d == 0 || new(big.Int).GCD(nil, nil, degrees, big.NewInt(d)).BitLen() > 1 {
			return false, err
		}
		degrees.Mul(degrees, big.NewInt(d))
	}
	return true, nil
}

// residueDegree returns the degree of g if an ideal of k[t] is known to be a power of
// ⟨g⟩ for an irreducible g, and otherwise 0. The field k is a prime field.
func residueDegree(c *call, I *ideal.Ideal[element]) (int64, error) {
	G, err := I.Basis(c.ctx, c.Options...)
	if err != nil || G.Len() == 0 || G.Polys()[0].IsConstant() {
		return 0, err
	}
	f := G.Polys()[0]
	if f.Len() == 1 { // a power of t, which may be very high
		return 1, nil
	}
	for f.Derivative(0).IsZero() { // over GF(p), h(t^p) is h(t)^p
		residues, _ := ring.As[ring.Residues[element]](f.Ring().Coefficients())
		p, _ := residues.Modulus().Int64()
		terms := slices.Collect(f.Terms())
		for i, t := range terms {
			terms[i].Monomial = order.Variable(0, int(t.Monomial.Degree()/p))
		}
		f = f.Ring().FromTerms(terms...)
	}
	// If f is a power of g, then ⟨f⟩ : f' is ⟨g⟩.
	whole, _ := ideal.New(f.Ring(), f)
	slope, _ := ideal.New(f.Ring(), f.Derivative(0))
	root, err := whole.Quotient(c.ctx, slope, c.Options...)
	if err != nil {
		return 0, err
	}
	field, err := root.QuotientRing(c.ctx, c.Options...)
	if err != nil || !ring.IsField(field.Algebra) {
		return 0, err
	}
	g := field.Relations()[0]
	if power, err := whole.RadicalContains(c.ctx, g, c.Options...); !power {
		return 0, err
	}
	return g.Degree(), nil
}
