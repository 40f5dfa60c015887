package module_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

type (
	polynomial = poly.Poly[ring.Any]
	matrix     = module.Matrix[ring.Any]
)

var (
	z12     = ring.Erase(ring.Must(ring.IntegersMod(12)))
	element = testkit.Element(z12)
	plane   = testkit.Ring(z12, order.Lex, "x", "y")
)

func TestVectors(t *testing.T) {
	testkit.Check(t, 200, func(t *rapid.T) {
		F := testkit.Free(z12, 4, "x", "y").Draw(t, "F")
		vectors := testkit.Vector(F, element, 3, 2)
		v, w, f := vectors.Draw(t, "v"), vectors.Draw(t, "w"), testkit.Poly(F.Ring(), element, 3, 2).Draw(t, "f")
		u := v.Mul(f).Sub(w)
		degree := int64(-1)
		for i, entry := range u.Polys() {
			require.True(t, entry.Equal(v.At(i).Mul(f).Sub(w.At(i))))
			degree = max(degree, entry.Degree())
		}
		require.Equal(t, degree, u.Degree())
		for i, entry := range u.Entries() {
			require.True(t, !entry.IsZero() && entry.Equal(u.At(i)))
		}
		lead := f.LeadingTerm()
		require.True(t, v.MulTerm(lead.Coefficient, lead.Monomial).Equal(v.Mul(f.Sub(f.Tail()))))
		require.True(t, u.Scale(z12.FromInt(ring.NewInt(6))).Scale(z12.FromInt(ring.NewInt(2))).IsZero())
		require.True(t, u.Equal(ring.Must(F.Parse(u.String()))))

		terms, rest := slices.Collect(u.Terms()), u
		for i, term := range terms {
			require.True(t, i == 0 || F.Compare(terms[i-1].ModuleMonomial, term.ModuleMonomial) > 0)
			require.Equal(t, term, rest.LeadingTerm())
			rest = rest.Tail()
		}
		require.True(t, rest.IsZero())
		slices.Reverse(terms)
		require.True(t, u.Equal(F.FromTerms(terms...)))
	})
}

func TestMatrices(t *testing.T) {
	testkit.Check(t, 100, func(t *rapid.T) {
		F := testkit.Free(z12, 3, "x", "y").Draw(t, "F")
		size := testkit.Size{Rows: 3, Terms: 2, Degree: 2}
		C := testkit.Matrix(F, element, size).Draw(t, "C")
		B := testkit.Matrix(C.Source(), element, size).Draw(t, "B")
		A := testkit.Matrix(B.Source(), element, size).Draw(t, "A")
		equal := func(want, got matrix) {
			require.True(t, want.Equal(got), "want\n%v\ngot\n%v", want, got)
		}
		equal(A.Mul(B).Mul(C), A.Mul(B.Mul(C)))
		equal(B.Mul(C).Transpose(), C.Transpose().Mul(B.Transpose()))
		equal(C, C.Mul(F.Identity()))
		equal(C, C.Add(C).Sub(C))
		corner := F.Ring().Zero()
		for k, entry := range C.Column(0) {
			corner = corner.Add(B.Row(0).At(k).Mul(entry))
		}
		require.True(t, corner.Equal(B.Mul(C).Row(0).At(0)))
	})
}

func TestRowsKeepTheirPlaces(t *testing.T) {
	A := testkit.Rows(plane, "x", "12*y", "x")
	assert.Equal(t, "x\n0\nx", A.String())
	assert.Equal(t, "x\nx", A.NonZero().String())
	assert.False(t, A.IsZero())
	A.Rows()[0] = A.Row(1)
	B, C := A.Append(A.Row(0)), A.Append(A.Row(1))
	assert.Equal(t, []string{"x\n0\nx", "x\n0\nx\nx", "x\n0\nx\n0"}, []string{A.String(), B.String(), C.String()})
}

func TestExtremeRanks(t *testing.T) {
	none := module.NewFree(plane, 0, order.TOP)
	assert.Equal(t, "[]", ring.Must(none.Parse("[]")).String())
	empty := module.FromPolys(plane)
	assert.True(t, empty.Transpose().Transpose().Equal(empty))
	assert.True(t, empty.Combine(none.Zero()).IsZero())

	wide := module.NewFree(plane, 1<<30, order.POT)
	assert.Equal(t, 7, wide.Unit(1<<30-1).Add(wide.Unit(7)).LeadingTerm().Position)
}

func TestMismatches(t *testing.T) {
	F := module.NewFree(plane, 2, order.TOP)
	other := testkit.Ring(ring.Erase(ring.Must(ring.GF(7))), order.Lex, "x", "y")
	v, long, foreign := F.Unit(0), module.NewFree(plane, 3, order.TOP).Unit(0), module.NewFree(other, 2, order.TOP).Unit(0)
	for name, do := range map[string]func(){
		"rank":           func() { v.Add(long) },
		"ring":           func() { v.Sub(foreign) },
		"no module":      func() { v.Add(module.Vector[ring.Any]{}) },
		"factor":         func() { F.Zero().Mul(other.One()) },
		"entry":          func() { F.Vector(other.One(), plane.One()) },
		"entries":        func() { F.Vector(plane.One()) },
		"position":       func() { v.At(2) },
		"unit":           func() { F.Unit(-1) },
		"row":            func() { F.Matrix(long) },
		"generator":      func() { module.FromPolys(plane, other.Zero()) },
		"product":        func() { F.Identity().Mul(F.Matrix(v)) },
		"sum":            func() { F.Identity().Add(F.Matrix(v)) },
		"stack":          func() { module.Stack(F.Identity(), module.FromPolys(plane)) },
		"augment":        func() { module.Augment(F.Identity(), F.Matrix(v)) },
		"diagonal":       func() { module.BlockDiagonal(F.Identity(), module.FromPolys(other)) },
		"no block":       func() { module.BlockDiagonal(matrix{}) },
		"no such row":    func() { module.Submatrix(F.Identity(), []int{2}, nil) },
		"no such column": func() { module.Submatrix(F.Identity(), nil, []int{-1}) },
		"Jacobian":       func() { module.Jacobian(plane, other.One()) },
		"negative rank":  func() { module.NewFree(plane, -1, order.TOP) },
		"Schreyer order": func() { module.NewFree(plane, 2, order.Schreyer(order.TOP, nil)) },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				err, _ := recover().(error)
				assert.ErrorIs(t, err, poly.ErrMismatch)
			}()
			do()
		})
	}
	assert.False(t, v.Equal(foreign))
	_, err := F.ParseAll("[x, y]", "[x, y, 1]")
	assert.ErrorIs(t, err, poly.ErrMismatch)
	assert.ErrorContains(t, err, "vector 2")
	_, err = F.Parse("[x, z]")
	assert.ErrorContains(t, err, "column 5")
}
