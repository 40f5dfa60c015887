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

	zz   = erase(ring.Integers())
	qq   = erase(ring.Rationals())
	gf7  = erase(ring.Must(ring.GF(7)))
	zz12 = erase(ring.Must(ring.IntegersMod(12)))
)

func must[T any](value T, err error) T { return ring.Must(value, err) }

// erase lets the helpers of these tests be compiled once, for all rings.
func erase[E any](r ring.Ring[E]) ring.Ring[ring.Any] { return ring.Erase[E](r).(ring.Ring[ring.Any]) }

// over returns a reader of ideals of r[variables], in the order degrevlex.
func over(r ring.Discrete[ring.Any], variables ...string) func(gens ...string) *ideal.Ideal[ring.Any] {
	R := testkit.Ring(r, order.DegRevLex, variables...)
	return func(gens ...string) *ideal.Ideal[ring.Any] { return must(ideal.Parse(R, gens...)) }
}

func same(t testkit.T, want, got *ideal.Ideal[ring.Any]) {
	t.Helper()
	sameModule(t, want.Submodule(), got.Submodule())
}

func sameModule(t testkit.T, want, got *ideal.Submodule[ring.Any]) {
	t.Helper()
	testkit.SameSpan(t, want.Generators(), got.Generators())
}

// sampler draws small problems in R[x,y], with any order.
type sampler struct {
	*rapid.T
	R *poly.Ring[ring.Any]
}

// holds checks a property on n cases over r.
func holds(t *testing.T, r ring.Discrete[ring.Any], n int, property func(sampler)) {
	t.Helper()
	t.Run(r.String(), func(t *testing.T) {
		testkit.Check(t, n, func(t *rapid.T) {
			property(sampler{t, testkit.Ring(r, testkit.Order(2).Draw(t, "order"), "x", "y")})
		})
	})
}

func (s sampler) element() *rapid.Generator[ring.Any] { return testkit.Element(s.R.Coefficients()) }

func (s sampler) poly() poly.Poly[ring.Any] {
	return testkit.Poly(s.R, s.element(), 2, 2).Draw(s.T, "f")
}

func (s sampler) ideal() *ideal.Ideal[ring.Any] {
	gens := rapid.SliceOfN(testkit.Poly(s.R, s.element(), 2, 2), 0, 3).Draw(s.T, "ideal")
	return must(ideal.New(s.R, gens...))
}

// finite draws an ideal with a monic polynomial in each variable.
func (s sampler) finite() *ideal.Ideal[ring.Any] {
	low := testkit.Poly(s.R, s.element(), 2, 1)
	x, y := s.R.Variable(0), s.R.Variable(1)
	return must(ideal.New(s.R, x.Pow(2).Add(low.Draw(s.T, "tail")), y.Pow(2).Add(low.Draw(s.T, "tail")), s.poly()))
}

func (s sampler) free() *module.Free[ring.Any] {
	position := rapid.SampledFrom([]order.Precedence{order.TOP, order.POT}).Draw(s.T, "position")
	return module.NewFree(s.R, rapid.IntRange(1, 2).Draw(s.T, "rank"), position)
}

func (s sampler) vector(F *module.Free[ring.Any]) module.Vector[ring.Any] {
	return testkit.Vector(F, s.element(), 2, 1).Draw(s.T, "vector")
}

func (s sampler) submodule(F *module.Free[ring.Any]) *ideal.Submodule[ring.Any] {
	size := testkit.Size{Rows: 2, Terms: 2, Degree: 3 - min(F.Rank(), 2)}
	return must(ideal.Span(testkit.Matrix(F, s.element(), size).Draw(s.T, "submodule")))
}

func (s sampler) includes(M, N *ideal.Submodule[ring.Any]) {
	s.Helper()
	require.True(s, must(M.Includes(ctx, N)), "%v\nshould include\n%v", M, N)
}
