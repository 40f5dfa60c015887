package ideal_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

var (
	ctx = context.Background()

	zz   = ring.Integers()
	qq   = ring.Rationals()
	gf7  = ring.Must(ring.GF(7))
	zz12 = ring.Must(ring.IntegersMod(12))
)

func must[T any](value T, err error) T { return ring.Must(value, err) }

// over returns a reader of ideals of r[variables], in the order degrevlex.
func over[E any](r ring.Discrete[E], variables ...string) func(gens ...string) *ideal.Ideal[E] {
	R := testkit.Ring(r, order.DegRevLex, variables...)
	return func(gens ...string) *ideal.Ideal[E] { return must(ideal.Parse(R, gens...)) }
}

func same[E any](t testkit.T, want, got *ideal.Ideal[E]) {
	t.Helper()
	sameModule(t, want.Submodule(), got.Submodule())
}

func sameModule[E any](t testkit.T, want, got *ideal.Submodule[E]) {
	t.Helper()
	testkit.SameSpan(t, want.Generators(), got.Generators())
}

// sampler draws small problems in R[x,y], with any order.
type sampler[E any] struct {
	*rapid.T
	R *poly.Ring[E]
}

// holds checks a property on n cases over r.
func holds[E any](t *testing.T, r ring.Discrete[E], n int, property func(sampler[E])) {
	t.Helper()
	t.Run(r.String(), func(t *testing.T) {
		testkit.Check(t, n, func(t *rapid.T) {
			property(sampler[E]{t, testkit.Ring(r, testkit.Order(2).Draw(t, "order"), "x", "y")})
		})
	})
}

func (s sampler[E]) element() *rapid.Generator[E] { return testkit.Element(s.R.Coefficients()) }

func (s sampler[E]) poly() poly.Poly[E] { return testkit.Poly(s.R, s.element(), 2, 2).Draw(s.T, "f") }

func (s sampler[E]) ideal() *ideal.Ideal[E] {
	gens := rapid.SliceOfN(testkit.Poly(s.R, s.element(), 2, 2), 0, 3).Draw(s.T, "ideal")
	return must(ideal.New(s.R, gens...))
}

// finite draws an ideal with a monic polynomial in each variable.
func (s sampler[E]) finite() *ideal.Ideal[E] {
	low := testkit.Poly(s.R, s.element(), 2, 1)
	x, y := s.R.Variable(0), s.R.Variable(1)
	return must(ideal.New(s.R, x.Pow(2).Add(low.Draw(s.T, "tail")), y.Pow(2).Add(low.Draw(s.T, "tail")), s.poly()))
}

func (s sampler[E]) free() *module.Free[E] {
	position := rapid.SampledFrom([]order.Precedence{order.TOP, order.POT}).Draw(s.T, "position")
	return module.NewFree(s.R, rapid.IntRange(1, 2).Draw(s.T, "rank"), position)
}

func (s sampler[E]) vector(F *module.Free[E]) module.Vector[E] {
	return testkit.Vector(F, s.element(), 2, 1).Draw(s.T, "vector")
}

func (s sampler[E]) submodule(F *module.Free[E]) *ideal.Submodule[E] {
	size := testkit.Size{Rows: 2, Terms: 2, Degree: 3 - min(F.Rank(), 2)}
	return must(ideal.Span(testkit.Matrix(F, s.element(), size).Draw(s.T, "submodule")))
}

func (s sampler[E]) includes(M, N *ideal.Submodule[E]) {
	s.Helper()
	require.True(s, must(M.Includes(ctx, N)), "%v\nshould include\n%v", M, N)
}
