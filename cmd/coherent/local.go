package main

import (
	"math/big"
	"slices"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/cmd/coherent/internal/source"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// isLocal reports whether the coefficients of p are known to be a local ring.
//
// Fields and valuation rings are. An algebra A that is finite over a local ring with
// the residue field k is local if A ⊗ k is, and [isLocalOverField] looks at that.
func isLocal[E any](c *call, p *problem[E]) (bool, error) {
	if ring.IsField(p.coefficients) || ring.IsValuation(p.coefficients) {
		return true, nil
	}
	switch A := any(p.coefficients).(type) {
	case algebra.Algebra[ring.Int]:
		return isLocalOverIntegers(c, A)
	case algebra.Algebra[ring.Rat]:
		return isLocalOverFractions(c, A, p.file)
	}
	return false, nil
}

// isLocalOverIntegers is for the bases ZZ and ZZ/N. A local algebra over them is finite,
// so its characteristic is a power of a prime.
func isLocalOverIntegers(c *call, A algebra.Algebra[ring.Int]) (bool, error) {
	characteristic := new(big.Int)
	if r, ok := ring.As[ring.Residues[ring.Int]](A.Ambient().Coefficients()); ok {
		characteristic = r.Modulus().Big()
	}
	for _, f := range A.Relations() {
		if f.IsConstant() {
			characteristic.GCD(nil, nil, characteristic, f.LeadingTerm().Coefficient.Big())
		}
	}
	if characteristic.BitLen() > source.MaxModulusBits {
		return false, nil
	}
	k, err := ring.GFBig(ring.IntFromBig(leastRoot(characteristic)))
	if err != nil {
		return false, nil // it is no prime
	}
	return isLocalOverField(c, k, A, k.FromInt)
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

// isLocalOverFractions is for the bases QQ and ZZ_(p).
func isLocalOverFractions(c *call, A algebra.Algebra[ring.Rat], file *source.File) (bool, error) {
	if ring.IsField(A.Ambient().Coefficients()) {
		return isLocalOverField(c, ring.Rationals(), A, func(a ring.Rat) ring.Rat { return a })
	}
	J, err := ideal.New(A.Ambient(), A.Relations()...)
	if err != nil {
		return false, err
	}
	if finite, err := J.IsFinite(c.ctx, c.options...); !finite {
		return false, err
	}
	factors, err := source.ParseRing(file.Ring)
	if err != nil {
		return false, err
	}
	k, err := ring.GFBig(ring.IntFromBig(factors[0].N))
	if err != nil {
		return false, err
	}
	return isLocalOverField(c, k, A, func(a ring.Rat) ring.Int {
		q, _ := k.Divide(k.FromInt(a.Num()), k.FromInt(a.Denom()))
		return q
	})
}

// isLocalOverField reports whether A ⊗ k is known to be local, for a prime field k and
// the map to it from the base of A. It is if the minimal polynomial of each generator
// is a power of an irreducible one, and these have coprime degrees: then A ⊗ k modulo
// its nilpotents is a tensor product of fields that is a field.
func isLocalOverField[E, K any](c *call, k ring.Principal[K], A algebra.Algebra[E], residue func(E) K) (bool, error) {
	names := A.Ambient().Variables()
	P, err := poly.NewRing(k, order.DegRevLex, names...)
	if err != nil {
		return false, err
	}
	var relations []poly.Poly[K]
	for _, f := range A.Relations() {
		relations = append(relations, poly.Map(P, f, residue))
	}
	J, err := ideal.New(P, relations...)
	if err != nil {
		return false, err
	}
	if finite, err := J.IsFinite(c.ctx, c.options...); !finite {
		return false, err
	}
	degrees := big.NewInt(1) // their product so far
	for i := range names {
		minimal, err := J.Eliminate(c.ctx, slices.Delete(slices.Clone(names), i, i+1), c.options...)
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
func residueDegree[K any](c *call, I *ideal.Ideal[K]) (int64, error) {
	G, err := I.Basis(c.ctx, c.options...)
	if err != nil || G.Len() == 0 || G.Polys()[0].IsConstant() {
		return 0, err
	}
	f := G.Polys()[0]
	if f.Len() == 1 { // a power of t, which may be very high
		return 1, nil
	}
	for derivative(f).IsZero() { // over GF(p), h(t^p) is h(t)^p
		residues, _ := ring.As[ring.Residues[K]](f.Ring().Coefficients())
		p, _ := residues.Modulus().Int64()
		terms := slices.Collect(f.Terms())
		for i, t := range terms {
			terms[i].Monomial = order.Variable(0, int(t.Monomial.Degree()/p))
		}
		f = f.Ring().FromTerms(terms...)
	}
	// If f is a power of g, then ⟨f⟩ : f' is ⟨g⟩.
	whole, _ := ideal.New(f.Ring(), f)
	slope, _ := ideal.New(f.Ring(), derivative(f))
	root, err := whole.Quotient(c.ctx, slope, c.options...)
	if err != nil {
		return 0, err
	}
	field, err := root.QuotientRing(c.ctx, c.options...)
	if err != nil || !ring.IsField(field.Algebra) {
		return 0, err
	}
	g := field.Relations()[0]
	if power, err := whole.RadicalContains(c.ctx, g, c.options...); !power {
		return 0, err
	}
	return g.Degree(), nil
}

// derivative returns f' for an f in one variable.
func derivative[K any](f poly.Poly[K]) poly.Poly[K] {
	k := f.Ring().Coefficients()
	var terms []poly.Term[K]
	for t := range f.Terms() {
		if e := t.Monomial.Degree(); e > 0 {
			terms = append(terms, poly.Term[K]{Coefficient: k.Mul(k.FromInt(ring.NewInt(e)), t.Coefficient), Monomial: order.Variable(0, int(e-1))})
		}
	}
	return f.Ring().FromTerms(terms...)
}
