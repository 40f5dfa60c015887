package testkit

import (
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// Element draws elements of r: sums of one or two products of a small integer with
// up to two factors, which are generators of r or among the special elements.
func Element(r ring.Discrete[ring.Any], special ...ring.Any) *rapid.Generator[ring.Any] {
	factors := append([]ring.Any{r.One()}, special...)
	for _, g := range ring.Generators(r) {
		factors = append(factors, g.Value)
	}
	factor := rapid.SampledFrom(factors)
	integer := rapid.SampledFrom([]int64{1, 2, -1, 3, -2, 4, 6, -3, 5, 9, 0})
	return rapid.Custom(func(t *rapid.T) ring.Any {
		product := func() ring.Any {
			n := r.FromInt(ring.NewInt(integer.Draw(t, "integer")))
			return r.Mul(n, r.Mul(factor.Draw(t, "factor"), factor.Draw(t, "factor")))
		}
		if len(factors) > 1 && rapid.Bool().Draw(t, "sum") {
			return r.Add(product(), product())
		}
		return product()
	})
}

// Size bounds a random matrix.
type Size struct {
	Rows   int // at least 1
	Terms  int // of an entry
	Degree int // of a term
}

// Monomial draws monomials in n variables, of at most the given degree.
func Monomial(n, degree int) *rapid.Generator[order.Monomial] {
	return rapid.Custom(func(t *rapid.T) order.Monomial {
		exponents := make([]int, n+1) // the last takes up the unused degree
		for range max(degree, 1) {
			exponents[rapid.IntRange(0, n).Draw(t, "variable")] += min(degree, 1)
		}
		return order.NewMonomial(exponents[:n]...)
	})
}

// Poly draws polynomials of R with at most the given terms and degree.
func Poly(R *poly.Ring[ring.Any], coefficient *rapid.Generator[ring.Any], terms, degree int) *rapid.Generator[poly.Poly[ring.Any]] {
	monomial := Monomial(R.NumVariables(), degree)
	return rapid.Custom(func(t *rapid.T) poly.Poly[ring.Any] {
		list := make([]poly.Term[ring.Any], terms-rapid.IntRange(0, terms).Draw(t, "missing terms"))
		for i := range list {
			list[i] = poly.Term[ring.Any]{Coefficient: coefficient.Draw(t, "coefficient"), Monomial: monomial.Draw(t, "monomial")}
		}
		return R.FromTerms(list...)
	})
}

// Vector draws vectors of F whose entries have at most the given terms and degree.
func Vector(F *module.Free[ring.Any], coefficient *rapid.Generator[ring.Any], terms, degree int) *rapid.Generator[module.Vector[ring.Any]] {
	entries := rapid.SliceOfN(Poly(F.Ring(), coefficient, terms, degree), F.Rank(), F.Rank())
	return rapid.Map(entries, func(fs []poly.Poly[ring.Any]) module.Vector[ring.Any] { return F.Vector(fs...) })
}

// Matrix draws matrices of F. Rows may be zero.
func Matrix(F *module.Free[ring.Any], coefficient *rapid.Generator[ring.Any], size Size) *rapid.Generator[module.Matrix[ring.Any]] {
	rows := rapid.SliceOfN(Vector(F, coefficient, size.Terms, size.Degree), 1, size.Rows)
	return rapid.Map(rows, func(vs []module.Vector[ring.Any]) module.Matrix[ring.Any] { return F.Matrix(vs...) })
}

// Order draws monomial orders of every kind on n ≥ 1 variables.
func Order(n int) *rapid.Generator[order.Order] {
	standard := rapid.SampledFrom([]order.Order{order.DegRevLex, order.DegLex, order.Lex})
	return rapid.Custom(func(t *rapid.T) order.Order {
		o := standard.Draw(t, "order")
		switch rapid.IntRange(0, 4).Draw(t, "kind") {
		case 3:
			return order.Weighted(rapid.SliceOfN(rapid.IntRange(0, 3), n, n).Draw(t, "weights"), o)
		case 4:
			k := rapid.IntRange(1, n).Draw(t, "block")
			return order.Blocks(order.Block{Size: k, Order: o}, order.Block{Size: n - k, Order: standard.Draw(t, "order")})
		}
		return o
	})
}

// Free draws free modules over r in the named variables, with any order, TOP or
// POT, and a rank up to the given one.
func Free(r ring.Discrete[ring.Any], rank int, variables ...string) *rapid.Generator[*module.Free[ring.Any]] {
	return rapid.Custom(func(t *rapid.T) *module.Free[ring.Any] {
		R := ring.Must(poly.NewRing(r, Order(len(variables)).Draw(t, "order"), variables...))
		position := rapid.SampledFrom([]order.Precedence{order.TOP, order.POT}).Draw(t, "position")
		return module.NewFree(R, rapid.IntRange(1, rank).Draw(t, "rank"), position)
	})
}
