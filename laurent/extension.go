package laurent

import (
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// extension presents a Laurent ring as P[t]/(u·t - 1), where P is its polynomial
// ring and u the product of its invertible variables (Lemma 2). The extra variable
// t comes first.
type extension struct {
	ring  *localization
	polys *poly.Ring[element]
}

func (R *localization) extend(o order.Order) (extension, error) {
	taken := slices.Concat(R.names, (*core.Ring)(R.polys).Coefficients().Names)
	t := "t"
	for slices.Contains(taken, t) {
		t += "t"
	}
	P, err := poly.NewRing(R.polys.Coefficients(), o, append([]string{t}, R.names...)...)
	return extension{R, P}, err
}

// monomial returns t^k·m.
func (x extension) monomial(k int, m order.Monomial) order.Monomial {
	return order.NewMonomial(append([]int{k}, m.Exponents(m.Len())...)...)
}

// embed returns a matrix over P[t] whose image is A, with the least powers of t.
func (x extension) embed(A matrix) module.Matrix[element] {
	F := module.NewFree(x.polys, A.free.Rank(), order.TOP)
	rows := make([]module.Vector[element], len(A.rows))
	for i, v := range A.rows {
		rows[i] = renameEntries(F, v.num, func(m order.Monomial) order.Monomial {
			shared := m.GCD(v.den)
			den := v.den.Quo(shared)
			k := slices.Max(den.Exponents(len(x.ring.names)))
			return x.monomial(k, m.Quo(shared).Mul(power(x.ring.u, k).Quo(den)))
		})
	}
	return F.Matrix(rows...)
}

// present returns the rows of embed(A), then u·t - 1 at each position.
func (x extension) present(A matrix) module.Matrix[element] {
	B := x.embed(A)
	relation := x.polys.Term(x.polys.Coefficients().One(), x.monomial(1, x.ring.u)).Sub(x.polys.One())
	rows := B.Module().Identity().Rows()
	for i, e := range rows {
		rows[i] = e.Mul(relation)
	}
	return B.Append(rows...)
}

// project returns the image of rows under t = 1/u, without the positions that F lacks.
func (x extension) project(F *free, rows []module.Vector[element]) matrix {
	n := len(x.ring.names)
	return apply(F, rows, func(_ int, v module.Vector[element]) vector {
		top := 0
		for _, e := range entriesIn(F.polys, v) {
			for _, m := range e.Poly.Monomials() {
				top = max(top, m.Exponent(0))
			}
		}
		num := renameEntries(F.polys, v, func(m order.Monomial) order.Monomial {
			exponents := m.Exponents(n + 1)
			return order.NewMonomial(exponents[1:]...).Mul(power(x.ring.u, top-exponents[0]))
		})
		return F.fraction(num, power(x.ring.u, top))
	})
}

// entriesIn returns the entries of v at the positions that F has.
func entriesIn(F *module.Free[element], v module.Vector[element]) []core.Entry {
	return slices.DeleteFunc(slices.Clone(core.Vector(v).Entries()), func(e core.Entry) bool { return e.Position >= F.Rank() })
}

// renameEntries is [rename] for each of those entries.
func renameEntries(F *module.Free[element], v module.Vector[element], image func(order.Monomial) order.Monomial) module.Vector[element] {
	entries := entriesIn(F, v)
	for i, e := range entries {
		entries[i].Poly = core.Poly(rename(F.Ring(), poly.Poly[element](e.Poly), image))
	}
	return module.Vector[element]((*core.Free)(F).Collect(entries))
}
