package core

import (
	"slices"

	"github.com/coherent-go/coherent/order"
)

// Term is a coefficient times a monomial.
type Term struct {
	Coefficient Any
	Monomial    order.Monomial
}

// Poly is a poly.Poly, whose methods document those of the same names here.
//
// It is one word, because each method of a handle is compiled four times for each element type,
// and the compiler is several times as quick with arguments that fit its registers.
type Poly struct {
	_     [0]func() // polynomials are compared with Equal, not with ==
	*node           // nil in the zero value, which has no ring
}

type node struct {
	ring  *Ring
	terms // decreasing, with no zero coefficient
}

func (f Poly) table() *table { return f.ring.coefficients.table }

// Ring returns the ring of f, or nil.
func (f Poly) Ring() *Ring {
	if f.node == nil {
		return nil
	}
	return f.ring
}

// Monomials returns the monomials, from the greatest. They must not be changed.
func (f Poly) Monomials() []order.Monomial {
	if f.node == nil {
		return nil
	}
	return f.monomials
}

// IsZero reports whether f is 0.
func (f Poly) IsZero() bool { return f.Len() == 0 }

// IsConstant reports whether f has no variable.
func (f Poly) IsConstant() bool { return f.IsZero() || f.monomials[0].IsOne() }

// Len returns the number of terms.
func (f Poly) Len() int { return len(f.Monomials()) }

// Term returns term i, counting from the greatest.
func (f Poly) Term(i int) Term { return Term{f.table().at(f.coefficients, i), f.monomials[i]} }

// LeadingTerm returns the greatest term. That of 0 is 0·1.
func (f Poly) LeadingTerm() Term {
	if f.IsZero() {
		return Term{Coefficient: f.ring.coefficients.Zero()}
	}
	return f.Term(0)
}

// Part returns the sum of the terms from one index up to another.
func (f Poly) Part(from, to int) Poly {
	if from >= to {
		return f.Ring().Zero()
	}
	return f.ring.poly(terms{f.monomials[from:to], f.table().part(f.coefficients, from, to)})
}

// Tail returns f without its leading term.
func (f Poly) Tail() Poly { return f.Part(1, f.Len()) }

// Coefficient returns the coefficient of m.
func (f Poly) Coefficient(m order.Monomial) Any {
	i, found := slices.BinarySearchFunc(f.monomials, m, func(own, m order.Monomial) int { return f.ring.order.Compare(m, own) })
	if !found || f.monomials[i] != m {
		return f.ring.coefficients.Zero()
	}
	return f.Term(i).Coefficient
}

// Degree returns the greatest total degree of a term, or -1 for 0.
func (f Poly) Degree() int64 {
	degree := int64(-1)
	for _, m := range f.Monomials() {
		degree = max(degree, m.Degree())
	}
	return degree
}

// Equal reports whether f and g are the same polynomial of the same ring.
func (f Poly) Equal(g Poly) bool {
	return f.Ring().Equal(g.Ring()) && slices.Equal(f.Monomials(), g.Monomials()) && (f.IsZero() || f.table().equal(f.coefficients, g.coefficients))
}

// Add returns f + g.
func (f Poly) Add(g Poly) Poly {
	f.Ring().must(g)
	if f.IsZero() {
		return g
	} else if g.IsZero() {
		return f
	}
	return f.ring.poly(f.table().add(f.ring.order, f.terms, g.terms))
}

// Neg returns -f.
func (f Poly) Neg() Poly {
	if f.IsZero() {
		return f
	}
	return f.ring.poly(terms{f.monomials, f.table().neg(f.coefficients)})
}

// Sub returns f - g.
func (f Poly) Sub(g Poly) Poly { return f.Add(g.Neg()) }

// MulTerm returns c·m·f.
func (f Poly) MulTerm(c Any, m order.Monomial) Poly {
	f.ring.mustHave(m)
	products, vanished := f.table().scale(c, f.coefficients)
	return f.ring.poly(terms{times(m, without(f.monomials, vanished)), products})
}

// without returns the monomials other than those at some increasing indices.
func without(monomials []order.Monomial, indices []int) []order.Monomial {
	if len(indices) == 0 {
		return monomials
	}
	var kept []order.Monomial
	from := 0
	for _, i := range indices {
		kept, from = append(kept, monomials[from:i]...), i+1
	}
	return append(kept, monomials[from:]...)
}

// Shift returns m·f, for a monomial m of its ring.
func (f Poly) Shift(m order.Monomial) Poly {
	if m.IsOne() {
		return f
	}
	return f.ring.poly(terms{times(m, f.monomials), f.coefficients})
}

func times(m order.Monomial, monomials []order.Monomial) []order.Monomial {
	if m.IsOne() {
		return monomials
	}
	products := make([]order.Monomial, len(monomials))
	for i, own := range monomials {
		products[i] = m.Mul(own)
	}
	return products
}

// Mul returns f·g.
func (f Poly) Mul(g Poly) Poly {
	f.Ring().must(g)
	if f.Len() > g.Len() {
		f, g = g, f
	}
	if f.Len() > 1 && f.ring.multiplier != nil {
		if product, ok := f.ring.multiplier.Multiply(f, g); ok {
			return product
		}
	}
	return f.mulRange(0, f.Len(), g)
}

// mulRange returns g times the terms of f from one index up to another. It goes by halves, so
// that a term is merged only a few times.
func (f Poly) mulRange(from, to int, g Poly) Poly {
	switch to - from {
	case 0:
		return f.ring.Zero()
	case 1:
		t := f.Term(from)
		return g.MulTerm(t.Coefficient, t.Monomial)
	}
	middle := (from + to) / 2
	return f.mulRange(from, middle, g).Add(f.mulRange(middle, to, g))
}

// Pow returns f^n.
func (f Poly) Pow(n int) Poly {
	switch {
	case n < 0:
		panic(order.ErrExponent)
	case n == 0:
		return f.ring.One()
	case n%2 == 1:
		return f.Pow(n - 1).Mul(f)
	}
	half := f.Pow(n / 2)
	return half.Mul(half)
}
