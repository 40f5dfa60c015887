package ideal_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
)

func TestDefinitions(t *testing.T) {
	definitions(t, zz)
	definitions(t, zz12)
	definitions(t, gf7)
	definitions(t, qq)
	definitions(t, erase(must(ring.Truncated(2, "e", 3))))
}

func definitions(t *testing.T, r ring.Discrete[ring.Any]) {
	for name, property := range map[string]func(sampler){
		"membership": membership, "comparison": comparison, "arithmetic": arithmetic,
		"intersection": intersection, "quotient": quotient, "conductor": conductor,
		"saturation": saturation, "elimination": elimination, "constants": constants,
		"radical": radical, "finiteness": finiteness, "inverse": inverse,
		"multiplication": multiplication, "map": ringMap, "system": linearSystem, "equations": equations,
	} {
		t.Run(name, func(t *testing.T) { holds(t, r, 25, property) })
	}
}

// Adding a member changes no normal form, and f minus its normal form is a member.
func membership(s sampler) {
	I, f, member := s.ideal(), s.poly(), s.R.Zero()
	for _, g := range I.Generators() {
		member = member.Add(g.Mul(s.poly()))
	}
	require.True(s, must(I.Contains(ctx, member)))
	forms := must(I.NormalForms(ctx, []poly.Poly[ring.Any]{f, f.Add(member)}))
	require.True(s, forms[0].Equal(forms[1]), "%v and %v", forms[0], forms[1])
	require.Equal(s, forms[0].IsZero(), must(I.Contains(ctx, f)))

	difference := module.FromPolys(s.R, f.Sub(forms[0]))
	testkit.Equal(s, difference, must(must(I.Basis(ctx)).Lift(ctx, difference)).Mul(I.Submodule().Generators()))
}

// M includes N if it contains each generator, and M = N if each includes the other.
func comparison(s sampler) {
	F := s.free()
	M, N := s.submodule(F), s.submodule(F)
	all := !slices.ContainsFunc(N.Generators().Rows(), func(v module.Vector[ring.Any]) bool { return !must(M.Contains(ctx, v)) })
	require.Equal(s, all, must(M.Includes(ctx, N)))
	require.Equal(s, all, must(must(M.Sum(N)).Equal(ctx, M)))
	require.Equal(s, must(M.Basis(ctx)).Matrix().Equal(must(N.Basis(ctx)).Matrix()), must(M.Equal(ctx, N)))
}

// A product has the products of generators, and a power is a repeated product.
func arithmetic(s sampler) {
	I, J, K, M := s.ideal(), s.ideal(), s.ideal(), s.submodule(s.free())
	want := M.Module().Matrix()
	for _, v := range M.Generators().Rows() {
		for _, f := range J.Generators() {
			want = want.Append(v.Mul(f))
		}
	}
	testkit.Equal(s, want.NonZero(), must(M.Product(ctx, J)).Generators())
	same(s, must(must(I.Product(ctx, K)).Sum(must(J.Product(ctx, K)))), must(must(I.Sum(J)).Product(ctx, K)))
	product := must(ideal.New(s.R, s.R.One()))
	for n := range 3 {
		same(s, product, must(I.Power(ctx, n)))
		product = must(product.Product(ctx, I))
	}
}

// coefficients returns all c with c·A in M, from syzygies.
func coefficients(A module.Matrix[ring.Any], M *ideal.Submodule[ring.Any]) module.Matrix[ring.Any] {
	F := A.Source()
	C := F.Matrix()
	for _, s := range must(schreyer.Syzygies(ctx, A.Append(M.Generators().Rows()...))).Rows() {
		C = C.Append(F.Vector(s.Polys()[:A.Len()]...))
	}
	return C
}

// M ∩ N has the combinations of the generators of M that lie in N.
func intersection(s sampler) {
	F := s.free()
	M, N := s.submodule(F), s.submodule(F)
	want := coefficients(M.Generators(), N).Mul(M.Generators())
	testkit.SameSpan(s, want, must(M.Intersect(ctx, N)).Generators())
}

// M : J has the v with f·v in M for each generator f of J.
func quotient(s sampler) {
	F, J := s.free(), s.ideal()
	M, want := s.submodule(F), must(ideal.Span(F.Identity()))
	all := want
	for _, f := range J.Generators() {
		multiples := F.Matrix()
		for _, e := range all.Generators().Rows() {
			multiples = multiples.Append(e.Mul(f))
		}
		want = must(want.Intersect(ctx, must(ideal.Span(coefficients(multiples, M)))))
	}
	got := must(M.Quotient(ctx, J))
	sameModule(s, want, got)
	s.includes(M, must(got.Product(ctx, J)))
}

// M : N has the f with f·v in M for each generator v of N. Annihilators are cases.
func conductor(s sampler) {
	F := s.free()
	M, N := s.submodule(F), s.submodule(F)
	definition := func(M *ideal.Submodule[ring.Any], vs module.Matrix[ring.Any]) *ideal.Ideal[ring.Any] {
		I := must(ideal.New(s.R, s.R.One()))
		for _, v := range vs.Rows() {
			I = must(I.Intersect(ctx, must(ideal.New(s.R, coefficients(F.Matrix(v), M).Column(0)...))))
		}
		return I
	}
	same(s, definition(M, N.Generators()), must(M.Conductor(ctx, N)))
	same(s, definition(M, F.Identity()), must(M.QuotientAnnihilator(ctx)))
	same(s, definition(must(ideal.Span(F.Matrix())), M.Generators()), must(M.Annihilator(ctx)))
}

// M : J^∞ is where M, M : J, (M : J) : J, ... stops growing.
func saturation(s sampler) {
	M, J := s.submodule(s.free()), s.ideal()
	want := M
	for next := must(M.Quotient(ctx, J)); !must(want.Includes(ctx, next)); next = must(next.Quotient(ctx, J)) {
		want = next
	}
	sameModule(s, want, must(M.Saturate(ctx, J)))
}

// The result lies in M, and has the vectors without y, which a basis in lex shows.
func elimination(s sampler) {
	F := s.free()
	M := s.submodule(F)
	got := must(M.Eliminate(ctx, []string{"y"}))
	require.Equal(s, []string{"x"}, got.Module().Ring().Variables())
	s.includes(M, must(got.In(s.R)))

	lex := testkit.Ring(s.R.Coefficients(), order.Lex, "y", "x")
	G := testkit.Basis(s, module.NewFree(lex, F.Rank(), order.TOP).Matrix(must(M.In(lex)).Generators().Rows()...))
	for _, v := range G.Matrix().Rows() {
		require.Equal(s, v.LeadingTerm().Monomial.Exponent(0) == 0, must(must(got.In(lex)).Contains(ctx, v)), "%v", v)
	}
}

// A constant lies in I exactly when the constants of I generate it.
func constants(s sampler) {
	I, r := s.ideal(), must(ring.Need[ring.Ring[ring.Any]](s.R.Coefficients()))
	found := must(I.Constants(ctx))
	for _, c := range append(found, r.One(), s.element().Draw(s.T, "c")) {
		_, generated, err := r.Member(ctx, c, found)
		require.NoError(s, err)
		require.Equal(s, generated, must(I.Contains(ctx, s.R.Constant(c))))
	}
	require.Equal(s, must(I.Contains(ctx, s.R.One())), must(I.IsUnit(ctx)))
	require.NotEqual(s, must(I.IsUnit(ctx)), must(I.Solvable(ctx)))
}

// f lies in the radical if a power of it lies in I. For these sizes the 16th will do.
func radical(s sampler) {
	I, f := s.ideal(), s.poly()
	inside := must(I.Contains(ctx, f.Pow(16)))
	require.Equal(s, inside, must(I.RadicalContains(ctx, f)))
	require.Equal(s, inside, must(I.SameRadical(ctx, must(I.Sum(must(ideal.New(s.R, f)))))))
	require.True(s, must(I.SameRadical(ctx, must(I.Power(ctx, 2)))))
}

// The quotient is finite if each variable is a root of a monic polynomial.
func finiteness(s sampler) {
	I, integral := s.ideal(), true
	for _, other := range s.R.Variables() {
		G := must(must(I.Eliminate(ctx, []string{other})).Basis(ctx)).Polys()
		integral = integral && slices.ContainsFunc(G, func(g poly.Poly[ring.Any]) bool {
			return s.R.Constant(g.LeadingTerm().Coefficient).Equal(s.R.One())
		})
	}
	require.Equal(s, integral, must(I.IsFinite(ctx)))
	// Over an artinian ring the two notions agree. TestSolutionsOverZZ has the rest.
	if integral || s.R.Coefficients().String() != "ZZ" {
		require.Equal(s, integral, must(I.FinitelyManySolutions(ctx)))
	}
}

// f has an inverse if I + ⟨f⟩ is the whole ring.
func inverse(s sampler) {
	I, f := rapid.SampledFrom([]func() *ideal.Ideal[ring.Any]{s.finite, s.ideal}).Draw(s.T, "kind")(), s.poly()
	Q, err := I.QuotientRing(ctx)
	if must(I.IsUnit(ctx)) {
		require.ErrorIs(s, err, ring.ErrInvalid)
		return
	}
	require.NoError(s, err)
	require.True(s, must(I.NormalForm(ctx, f)).Equal(Q.FromPoly(f).Poly()))
	b, ok, err := Q.Inverse(ctx, Q.FromPoly(f))
	require.NoError(s, err)
	require.Equal(s, must(must(I.Sum(must(ideal.New(s.R, f)))).IsUnit(ctx)), ok)
	if ok {
		require.True(s, must(I.Contains(ctx, f.Mul(b.Poly()).Sub(s.R.One()))))
	}
}

// Row i of the matrix writes f·m_i in the standard monomials, which are all the
// monomials that lead their own normal form.
func multiplication(s sampler) {
	I, f := s.finite(), s.poly()
	if must(I.IsUnit(ctx)) {
		require.Empty(s, must(I.Submodule().StandardMonomials(ctx)))
		return
	}
	Q := must(I.QuotientRing(ctx))
	standard := must(Q.StandardMonomials(ctx))
	for e := range 25 {
		m := order.NewMonomial(e/5, e%5)
		term := s.R.Term(s.R.Coefficients().One(), m)
		form := must(I.NormalForm(ctx, term))
		require.Equal(s, !form.IsZero() && form.LeadingTerm().Monomial == m, slices.ContainsFunc(standard, term.Equal))
	}
	A := must(Q.MultiplicationMatrix(ctx, Q.FromPoly(f)))
	require.Len(s, A, len(standard))
	for i, row := range A {
		rest := f.Mul(standard[i])
		for k, c := range row {
			rest = rest.Sub(standard[k].Scale(c))
		}
		require.True(s, must(I.Contains(ctx, rest)))
	}
}

// The kernel has the h with φ(h) = 0, and every φ(h) has a preimage.
func ringMap(s sampler) {
	J, h, f := s.ideal(), s.poly(), s.poly()
	phi := must(must(ideal.NewMap(s.R, s.R, s.poly(), s.poly())).Modulo(J))
	vanishes := func(h poly.Poly[ring.Any]) bool { return must(J.Contains(ctx, must(phi.Apply(ctx, h)))) }
	K := must(phi.Kernel(ctx))
	for _, g := range append(K.Generators(), h) {
		require.Equal(s, vanishes(g), must(K.Contains(ctx, g)))
	}
	back, ok, err := phi.Preimage(ctx, must(phi.Apply(ctx, h)))
	require.NoError(s, err)
	require.True(s, ok)
	require.True(s, must(K.Contains(ctx, back.Sub(h))))

	back, ok, err = phi.Preimage(ctx, f)
	require.NoError(s, err)
	require.True(s, !ok || must(J.Contains(ctx, must(phi.Apply(ctx, back)).Sub(f))))
}

// x·A = b is solved when b combines the rows, and solutions differ by the kernel.
func linearSystem(s sampler) {
	M := s.submodule(s.free())
	A := M.Generators().Append(s.vector(M.Module()))
	K := must(ideal.LeftKernel(ctx, A))
	testkit.SameSpan(s, must(schreyer.Syzygies(ctx, A)), K.Generators())

	x := s.vector(A.Source())
	found, ok, err := ideal.SolveLeft(ctx, A, A.Combine(x))
	require.NoError(s, err)
	require.True(s, ok)
	require.True(s, must(K.Contains(ctx, found.Sub(x))))

	b := s.vector(A.Module())
	found, ok, err = ideal.SolveLeft(ctx, A, b)
	require.NoError(s, err)
	require.Equal(s, must(must(ideal.Span(A)).Contains(ctx, b)), ok)
	require.True(s, !ok || A.Combine(found).Equal(b))
}

// A·x = b is solved when b combines the columns, and solutions differ by the kernel.
func equations(s sampler) {
	F := module.NewFree(s.R, 3, order.POT)
	A := s.submodule(F).Generators()
	columns, K := A.Transpose(), must(ideal.Kernel(ctx, A))
	require.True(s, K.Generators().Mul(columns).IsZero())

	x := s.vector(F)
	found, ok, err := ideal.Solve(ctx, A, columns.Combine(x))
	require.NoError(s, err)
	require.True(s, ok)
	require.True(s, must(K.Contains(ctx, found.Sub(x))))

	b := s.vector(A.Source())
	found, ok, err = ideal.Solve(ctx, A, b)
	require.NoError(s, err)
	require.Equal(s, must(must(ideal.Span(columns)).Contains(ctx, b)), ok)
	require.True(s, !ok || columns.Combine(found).Equal(b))
}
