package laurent

import (
	"slices"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// extension presents a Laurent ring as P[t]/(u·t - 1), where P is its polynomial
// ring and u the product of its invertible variables (Lemma 2). The extra variable
// t comes first.
type extension[E any] struct {
	ring  *Ring[E]
	polys *poly.Ring[E]
}

func (R *Ring[E]) extend(o order.Order) (extension[E], error) {
	r := R.polys.Coefficients()
	taken := slices.Clone(R.names)
	for _, g := range ring.Generators(r) {
		taken = append(taken, g.Name)
	}
	t := "t"
	for slices.Contains(taken, t) {
		t += "t"
	}
	P, err := poly.NewRing(r, o, append([]string{t}, R.names...)...)
	return extension[E]{R, P}, err
}

// monomial returns t^k·m.
func (x extension[E]) monomial(k int, m order.Monomial) order.Monomial {
	return order.NewMonomial(append([]int{k}, m.Exponents(m.Len())...)...)
}

// embed returns a matrix over P[t] whose image is A, with the least powers of t.
func (x extension[E]) embed(A Matrix[E]) module.Matrix[E] {
	F := module.NewFree(x.polys, A.free.Rank(), order.TOP)
	rows := make([]module.Vector[E], A.Len())
	for i, v := range A.rows {
		terms := slices.Collect(v.num.Terms())
		for j, t := range terms {
			shared := t.Monomial.GCD(v.den)
			den := v.den.Quo(shared)
			k := slices.Max(den.Exponents(len(x.ring.names)))
			terms[j].Monomial = x.monomial(k, t.Monomial.Quo(shared).Mul(power(x.ring.u, k).Quo(den)))
		}
		rows[i] = F.FromTerms(terms...)
	}
	return F.Matrix(rows...)
}

// present returns the rows of embed(A), then u·t - 1 at each position.
func (x extension[E]) present(A Matrix[E]) module.Matrix[E] {
	B := x.embed(A)
	relation := x.polys.Term(x.polys.Coefficients().One(), x.monomial(1, x.ring.u)).Sub(x.polys.One())
	rows := B.Module().Identity().Rows()
	for i, e := range rows {
		rows[i] = e.Mul(relation)
	}
	return B.Append(rows...)
}

// project returns the image of rows under t = 1/u, without the positions that F lacks.
func (x extension[E]) project(F *Free[E], rows []module.Vector[E]) Matrix[E] {
	n := len(x.ring.names)
	return apply(F, rows, func(_ int, v module.Vector[E]) Vector[E] {
		terms := slices.DeleteFunc(slices.Collect(v.Terms()), func(t module.Term[E]) bool { return t.Position >= F.Rank() })
		top := 0
		for _, t := range terms {
			top = max(top, t.Monomial.Exponent(0))
		}
		for j, t := range terms {
			exponents := t.Monomial.Exponents(n + 1)
			terms[j].Monomial = order.NewMonomial(exponents[1:]...).Mul(power(x.ring.u, top-exponents[0]))
		}
		return F.fraction(F.polys.FromTerms(terms...), power(x.ring.u, top))
	})
}
