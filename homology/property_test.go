package homology_test

import (
	"context"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/homology"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

type (
	element   = ring.Any
	matrix    = module.Matrix[element]
	presented = homology.Module[element]
	morphism  = homology.Map[element]
)

var ctx = context.Background()

// own hides every ability of a ring but coherence, as a user's own ring may lack them.
type own struct{ ring.Ring[element] }

// world is a ring to work over, with the means to draw in it.
type world struct {
	*homology.Ring[element]
	element *rapid.Generator[element]
	degree  int
}

// overRings checks a property on n cases over each kind of ring, and fewer over the slow ones.
func overRings(t *testing.T, n int, property func(*rapid.T, world)) {
	zz := testkit.NewCase(ring.Integers())
	u := testkit.NewCase(ring.Must(algebra.New(ctx, testkit.Ring(zz.Ring, order.DegRevLex, "u"), nil)))
	z6 := testkit.NewCase(ring.Must(ring.IntegersMod(6)))
	pair := testkit.NewCase(ring.Must(algebra.Product(algebra.FactorOf(zz.Ring), algebra.FactorOf(z6.Ring))))
	for _, c := range []struct {
		testkit.Case
		variables []string
		degree, n int
	}{
		{testkit.NewCase(ring.Must(ring.GF(5))), []string{"x", "y"}, 2, n},
		{testkit.NewCase(ring.Rationals()), []string{"x", "y"}, 1, n / 2},
		{zz, []string{"x"}, 2, n},
		{zz, []string{"x", "y"}, 1, n / 2},
		{testkit.NewCase(ring.Must(ring.IntegersMod(12))), []string{"x", "y"}, 1, n},
		{testkit.NewCase(ring.Must(ring.IntegersModPowerOfTwo(32))), []string{"x"}, 1, n / 4},
		{testkit.NewCase(ring.Must(ring.Truncated(2, "e", 3))), []string{"x"}, 2, n / 2},
		{u, []string{"x"}, 1, n / 4},
		{pair, []string{"x"}, 1, n / 4},
		{testkit.Case{Ring: own{z6.Ring}, Element: z6.Element}, []string{"x"}, 1, n / 4},
	} {
		testkit.Over(t, c.n, c.Case, func(t *rapid.T, _ testkit.Case) {
			P := testkit.Ring(c.Ring, rapid.SampledFrom([]order.Order{order.DegRevLex, order.Lex}).Draw(t, "order"), c.variables...)
			modulo := ring.Must(P.ParseList(rapid.SampledFrom([]string{"0", "0", "x^2", "x^2 - 1", "[x^3, 2*x]"}).Draw(t, "modulo")))
			degrees := rapid.SliceOfN(rapid.IntRange(1, 2), len(c.variables), len(c.variables)).Draw(t, "degrees")
			property(t, world{ring.Must(homology.NewGradedRing(ctx, P, degrees, modulo)), c.Element, c.degree})
		})
	}
}

func (w world) free(rank int) *module.Free[element] {
	return module.NewFree(w.Ambient(), rank, order.TOP)
}

// matrix draws a matrix with the given numbers of rows and columns.
func (w world) matrix(t *rapid.T, rows, columns int) matrix {
	F := w.free(columns)
	return F.Matrix(rapid.SliceOfN(testkit.Vector(F, w.element, 2, w.degree), rows, rows).Draw(t, "rows")...)
}

func (w world) module(t *rapid.T) *presented {
	return ring.Must(w.Present(w.matrix(t, rapid.IntRange(1, 2).Draw(t, "relations"), rapid.IntRange(1, 2).Draw(t, "rank"))))
}

// mapFrom draws a map from M.
func (w world) mapFrom(t *rapid.T, M *presented) *morphism {
	N := w.module(t)
	A := w.matrix(t, M.Rank(), N.Rank())
	return ring.Must(homology.NewMap(ctx, M, ring.Must(w.Present(module.Stack(N.Relations(), M.Relations().Mul(A)))), A))
}

// disguise returns an isomorphism from M to a module with one more generator, and other relations.
func (w world) disguise(t *rapid.T, M *presented) *morphism {
	n := M.Rank()
	A := module.Augment(w.free(n).Identity(), w.matrix(t, n, 1))
	v := w.matrix(t, 1, n).Mul(A).Add(w.free(n + 1).Matrix(w.free(n + 1).Unit(n)))
	return ring.Must(homology.NewMap(ctx, M, ring.Must(w.Present(module.Stack(v, M.Relations().Mul(A), v))), A))
}

// whole returns A with the relations of the ring at each position.
func (w world) whole(A matrix) matrix {
	for _, e := range A.Module().Identity().Rows() {
		for _, f := range w.Modulo() {
			A = A.Append(e.Mul(f))
		}
	}
	return A
}

func holds(t *rapid.T, what string, question func(context.Context, ...run.Option) (bool, error)) {
	require.True(t, ring.Must(question(ctx)), what)
}

func sameMap(t *rapid.T, f, g *morphism) { holds(t, "the same map", ring.Must(f.Sub(g)).IsZero) }

// checked returns f, once it has been seen to respect the relations.
func checked(f *morphism) *morphism {
	return ring.Must(homology.NewMap(ctx, f.Source(), f.Target(), f.Matrix()))
}

// alike requires that two modules have the same Fitting ideals and annihilator.
func alike(t *rapid.T, M, N *presented) {
	for k := range max(M.Rank(), N.Rank()) {
		require.True(t, ring.Must(ring.Must(M.Fitting(ctx, k)).Equal(ctx, ring.Must(N.Fitting(ctx, k)))), "Fitting ideal %d of %v and %v", k, M, N)
	}
	require.True(t, ring.Must(ring.Must(M.Annihilator(ctx)).Equal(ctx, ring.Must(N.Annihilator(ctx)))))
}

func TestPruningIsAnIsomorphism(t *testing.T) {
	overRings(t, 12, func(t *rapid.T, w world) {
		M := w.disguise(t, w.module(t)).Target()
		to, from, err := M.Prune(ctx)
		require.NoError(t, err)
		sameMap(t, M.Identity(), ring.Must(checked(to).Then(checked(from))))
		N := to.Target()
		sameMap(t, N.Identity(), ring.Must(from.Then(to)))
		for i := range N.Rank() {
			column := ring.Must(ideal.New(w.Ambient(), slices.Concat(N.Relations().Column(i), w.Modulo())...))
			require.False(t, ring.Must(column.IsUnit(ctx)), "generator %d of %v is needless", i, N)
		}
		require.Equal(t, N.Rank() == 0, ring.Must(M.IsZero(ctx)))
	})
}

func TestInvariantsFollowTheirDefinitions(t *testing.T) {
	overRings(t, 8, func(t *rapid.T, w world) {
		M := w.module(t)
		want := ring.Must(ring.Must(ideal.Span(w.whole(M.Relations()))).QuotientAnnihilator(ctx))
		require.True(t, ring.Must(want.Equal(ctx, ring.Must(M.Annihilator(ctx)))))
		for size := 1; size <= M.Rank(); size++ {
			want := ring.Must(ideal.New(w.Ambient(), append(ring.Must(module.Minors(ctx, M.Relations(), size)), w.Modulo()...)...))
			require.True(t, ring.Must(want.Equal(ctx, ring.Must(M.Fitting(ctx, M.Rank()-size)))))
		}
	})
}

func TestKernelImageAndCokernelAreExact(t *testing.T) {
	overRings(t, 8, func(t *rapid.T, w world) {
		f := w.mapFrom(t, w.module(t))
		kernel, image := checked(ring.Must(f.Kernel(ctx))), checked(ring.Must(f.Image(ctx)))
		holds(t, "the kernel is a submodule", kernel.IsInjective)
		holds(t, "the image is a submodule", image.IsInjective)
		S := ring.Must(schreyer.Syzygies(ctx, w.whole(module.Stack(f.Matrix(), f.Target().Relations()))))
		S = matrix(core.Matrix(S).Moved((*core.Free)(w.free(f.Source().Rank())), 0))
		testkit.SameSpan(t, S, w.whole(kernel.Cokernel().Target().Relations()))
		testkit.SameSpan(t, w.whole(f.Cokernel().Target().Relations()), w.whole(image.Cokernel().Target().Relations()))

		onto := ring.Must(homology.NewMap(ctx, kernel.Cokernel().Target(), image.Source(), ring.Must(image.Lift(ctx, f.Matrix()))))
		holds(t, "the source modulo the kernel is the image", onto.IsIsomorphism)
		require.Equal(t, kernel.Source().Rank() == 0, ring.Must(f.IsInjective(ctx)))
		require.Equal(t, image.Source().Rank() == 0, ring.Must(f.IsZero(ctx)))
	})
}

func TestResolutionsAreProved(t *testing.T) {
	overRings(t, 12, func(t *rapid.T, w world) {
		M := ring.Must(w.Present(w.matrix(t, rapid.IntRange(1, 3).Draw(t, "relations"), rapid.IntRange(1, 2).Draw(t, "rank"))))
		resolve := M.Resolve
		if rapid.Bool().Draw(t, "as given") {
			resolve = M.ResolveAsGiven
		}
		r := ring.Must(resolve(ctx))
		require.NoError(t, verify.ResolutionModulo(ctx, M.Relations(), r, w.Modulo(), buchberger.Certify))
		if table, err := r.Betti(); err == nil && ring.IsField(w.Ambient().Coefficients()) && r.Module().Rank() < M.Rank() {
			require.Equal(t, table, ring.Must(M.Betti(ctx)).Betti)
		}
	})
}

func TestTorIsSymmetric(t *testing.T) {
	overRings(t, 8, func(t *rapid.T, w world) {
		M, N, i := w.module(t), w.module(t), rapid.IntRange(0, 2).Draw(t, "i")
		T := ring.Must(homology.Tor(ctx, M, N, i)).Module()
		alike(t, T, ring.Must(homology.Tor(ctx, N, M, i)).Module())
		if i == 0 {
			alike(t, T, ring.Must(homology.Tensor(M, N)))
		}
	})
}

func TestExtZeroIsHom(t *testing.T) {
	overRings(t, 8, func(t *rapid.T, w world) {
		f := w.mapFrom(t, w.module(t))
		H := ring.Must(homology.Hom(ctx, f.Source(), f.Target()))
		alike(t, H.Module(), ring.Must(homology.Ext(ctx, f.Source(), f.Target(), 0)).Module())
		sameMap(t, f, ring.Must(H.Map(ring.Must(H.Element(ctx, f)))))
		for _, e := range H.Module().Identity().Matrix().Rows() {
			checked(ring.Must(H.Map(e)))
		}
		for _, v := range H.Module().Relations().Rows() {
			holds(t, "a relation is the zero map", ring.Must(H.Map(v)).IsZero)
		}
	})
}

func TestNoAnswerDependsOnThePresentation(t *testing.T) {
	overRings(t, 8, func(t *rapid.T, w world) {
		f, g, i := w.disguise(t, w.module(t)), w.disguise(t, w.module(t)), rapid.IntRange(0, 2).Draw(t, "i")
		holds(t, "Ext", checked(ring.Must(homology.ExtMap(ctx, f, g, i))).IsIsomorphism)
		holds(t, "Tor", checked(ring.Must(homology.TorMap(ctx, f, g, i))).IsIsomorphism)
		if i == 0 {
			holds(t, "Hom", checked(ring.Must(homology.HomMap(ctx, f, g))).IsIsomorphism)
			holds(t, "tensor", checked(ring.Must(homology.TensorMap(f, g))).IsIsomorphism)
		}
	})
}

func TestInducedMapsCompose(t *testing.T) {
	overRings(t, 4, func(t *rapid.T, w world) {
		f := w.mapFrom(t, w.module(t))
		g, id := w.mapFrom(t, f.Target()), w.module(t).Identity()
		fg := ring.Must(f.Then(g))
		tor := func(h *morphism) *morphism { return ring.Must(homology.TorMap(ctx, h, id, 1)) }
		sameMap(t, tor(fg), ring.Must(tor(f).Then(tor(g))))
		ext := func(h *morphism) *morphism { return ring.Must(homology.ExtMap(ctx, h, id, 1)) }
		sameMap(t, ext(fg), ring.Must(ext(g).Then(ext(f))))
	})
}

// The polynomials kill the homology of their Koszul complex, which starts with the quotient by them.
func TestKoszulHomology(t *testing.T) {
	overRings(t, 4, func(t *rapid.T, w world) {
		M, fs := w.module(t), w.matrix(t, 2, 1)
		K := ring.Must(homology.Koszul(ctx, M, fs.Column(0)))
		ring.Must(homology.NewComplex(ctx, []*morphism{K.Map(0), K.Map(1), K.Map(2)}))
		alike(t, ring.Must(K.Homology(ctx, 0)).Module(), ring.Must(homology.Tensor(M, ring.Must(w.Present(fs)))))
		for i := 1; i <= 2; i++ {
			H := ring.Must(K.Homology(ctx, i))
			id := H.Module().Identity()
			sameMap(t, id, ring.Must(H.Induced(ctx, H, K.Module(i).Identity().Matrix())))
			require.True(t, ring.Must(K.Module(i-1).NormalForms(ctx, H.Representatives().Mul(K.Map(i-1).Matrix()))).IsZero())
			for _, f := range fs.Column(0) {
				holds(t, "it is killed", ring.Must(id.Scale(f)).IsZero)
			}
		}
	})
}

// homogeneous draws a matrix that is homogeneous for the given degrees of variables and positions.
func homogeneous(t *rapid.T, P *poly.Ring[element], weights []int, shifts []int64) matrix {
	F := module.NewFree(P, len(shifts), order.TOP)
	A := F.Matrix()
	for range rapid.IntRange(1, 6).Draw(t, "rows") {
		var terms []module.Term[element]
		var degree int64
		for k := range 12 {
			m := order.ModuleMonomial{Monomial: testkit.Monomial(len(weights), 3).Draw(t, "m"), Position: rapid.IntRange(0, len(shifts)-1).Draw(t, "at")}
			d := shifts[m.Position]
			for i, w := range weights {
				d += int64(w * m.Monomial.Exponent(i))
			}
			if k == 0 && m.Monomial.Degree() < 2 {
				m, d = m.Mul(order.Variable(1, 1)), d+int64(weights[1])
			}
			if k == 0 || d == degree {
				c := P.Coefficients().FromInt(ring.NewInt(int64(rapid.IntRange(1, 4).Draw(t, "c"))))
				terms, degree = append(terms, module.Term[element]{Coefficient: c, ModuleMonomial: m}), d
			}
		}
		A = A.Append(F.FromTerms(terms...))
	}
	return A
}

// The three ways to a minimal table: ranks, cancelled frames, and kernels.
func TestBettiNumbersAgree(t *testing.T) {
	for _, c := range []testkit.Case{testkit.NewCase(ring.Must(ring.GF(2))), testkit.NewCase(ring.Must(ring.GF(32003))), testkit.NewCase(ring.Rationals())} {
		testkit.Over(t, 40, c, func(t *rapid.T, c testkit.Case) {
			P := testkit.Ring(c.Ring, testkit.Order(4).Draw(t, "order"), "a", "b", "c", "d")
			weights := rapid.SliceOfN(rapid.SampledFrom([]int{1, 1, 1, 2}), 4, 4).Draw(t, "weights")
			shifts := rapid.SliceOfN(rapid.Int64Range(-1, 1), 1, 2).Draw(t, "shifts")
			R := ring.Must(homology.NewGradedRing(ctx, P, weights, nil))
			M := ring.Must(ring.Must(R.Present(homogeneous(t, P, weights, shifts))).WithShifts(shifts...))
			length := run.Length(rapid.IntRange(0, 5).Draw(t, "length"))
			table, r := ring.Must(M.Betti(ctx, length)), ring.Must(M.Resolve(ctx, length))
			require.Equal(t, ring.Must(r.Betti()), table.Betti)
			require.Equal(t, r.Ended(), table.Ended)
			to, _, err := M.Prune(ctx)
			require.NoError(t, err)
			require.Equal(t, table.Betti, ring.Must(ring.Must(to.Target().ResolveAsGiven(ctx, length)).Betti()))
		})
	}
}

// An abelian group needs as many generators as its Smith form has entries that are not units.
func TestGroupsGetTheLeastGenerators(t *testing.T) {
	testkit.Check(t, 60, func(t *rapid.T) {
		P := testkit.Ring(rapid.SampledFrom([]ring.Discrete[element]{zz, mod(360)}).Draw(t, "ring"), order.DegRevLex)
		entry := rapid.Map(rapid.SampledFrom([]int64{0, 0, 0, 0, 2, 3, 4, 6, 10, 15}), func(n int64) poly.Poly[element] {
			return P.Constant(P.Coefficients().FromInt(ring.NewInt(n)))
		})
		F := module.NewFree(P, 4, order.TOP)
		A := F.Matrix()
		for range 4 {
			A = A.Append(F.Vector(rapid.SliceOfN(entry, 4, 4).Draw(t, "row")...))
		}
		to, _, err := ring.Must(ring.Must(homology.NewRing(ctx, P, nil)).Present(A)).Prune(ctx)
		require.NoError(t, err)
		want := ring.Must(ring.Must(ideal.Span(A)).AbelianGroup(ctx))
		require.Equal(t, want.Rank+len(want.Invariants), to.Target().Rank())
		holds(t, "it is the same group", checked(to).IsIsomorphism)
	})
}
