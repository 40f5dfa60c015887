package algebra_test

import (
	"context"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/ring/ringtest"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/slist"
	"github.com/coherent-go/coherent/verify"
)

var (
	ctx = context.Background()
	zz  = ring.Integers()
	qq  = ring.Rationals()
)

type (
	polynomial = poly.Poly[ring.Any]
	vector     = module.Vector[ring.Any]
	matrix     = module.Matrix[ring.Any]
)

// erased returns r on boxed elements, so that the helpers here are compiled once for all rings.
func erased[E any](r ring.Ring[E]) ring.Ring[ring.Any] { return ring.Erase(r).(ring.Ring[ring.Any]) }

func mod(n uint64) ring.Ring[uint64] { return ring.Must(ring.IntegersMod(n)) }

// adjoin returns base[variable]/(relations).
func adjoin[E any](base ring.Ring[E], variable string, relations ...string) algebra.Algebra[E] {
	return ring.Must(algebra.Adjoin(ctx, base, []string{variable}, relations))
}

func times[A, B any](a ring.Ring[A], b ring.Ring[B], more ...algebra.Factor) ring.Ring[algebra.Tuple] {
	return ring.Must(algebra.Product(append([]algebra.Factor{algebra.FactorOf(a), algebra.FactorOf(b)}, more...)...))
}

func elements(r ring.Discrete[ring.Any], texts ...string) (list []ring.Any) {
	R := testkit.Ring(r, order.Lex)
	for _, text := range texts {
		list = append(list, R.MustParse(text).LeadingTerm().Coefficient)
	}
	return list
}

// opaque hides every ability of a ring, so that the general algorithms run over it.
type opaque struct{ ring.Ring[ring.Any] }

// over returns M over r, which is its coefficient ring with other abilities.
func over(r ring.Discrete[ring.Any], M matrix) matrix {
	R := testkit.Ring(r, M.Ring().Order(), M.Ring().Variables()...)
	return module.Map(module.NewFree(R, M.Module().Rank(), M.Module().Order()), M, func(f polynomial) polynomial {
		return poly.Map(R, f, func(c ring.Any) ring.Any { return c })
	})
}

// reread returns M as a matrix of F, by way of its text.
func reread(F *module.Free[ring.Any], M matrix) matrix {
	var texts []string
	for _, v := range M.Rows() {
		texts = append(texts, v.String())
	}
	return ring.Must(F.ParseAll(texts...))
}

// promise is what a ring offers beyond right answers.
type promise int

const (
	noetherian promise = iota // every basis is finite
	principal                 // it is canonical too, and a resolution ends or repeats
	lawful                    // a basis is found whenever there is a finite one
)

// exercise checks the laws of r, and every kind of answer on random submodules.
func exercise(t *testing.T, r ring.Ring[ring.Any], p promise, cases int, samples ...string) {
	t.Run(r.String(), func(t *testing.T) {
		special := elements(r, samples...)
		require.NoError(t, ringtest.Check(r, special...))
		size, coefficient := testkit.Size{Rows: 3, Terms: 2, Degree: 1}, testkit.Element(r, special...)
		testkit.Check(t, cases, func(t *rapid.T) {
			F := testkit.Free(r, 2, "x", "y").Draw(t, "module")
			gens := testkit.Matrix(F, coefficient, size).Draw(t, "generators")
			if p == lawful && !hasFiniteBasis(t, gens) {
				t.Skip("the leading terms may not be finitely generated")
			}
			testkit.Equal(t, gens, reread(F, gens))
			G := checkBasis(t, gens, p)
			checkMembers(t, G, testkit.Vector(gens.Source(), coefficient, 2, 1).Draw(t, "cofactors"), testkit.Vector(F, coefficient, 2, 1).Draw(t, "target"))

			S, err := schreyer.Syzygies(ctx, gens)
			require.NoError(t, err)
			testkit.Proved(t, func(prover verify.Prover[ring.Any]) error { return verify.Syzygies(ctx, gens, S, prover) })

			res, err := schreyer.Resolve(ctx, G)
			require.NoError(t, err)
			testkit.Proved(t, func(prover verify.Prover[ring.Any]) error { return verify.Resolution(ctx, gens, res, prover) })
			if period, _ := res.Period(); p == principal {
				require.True(t, res.Ended() || period > 0, "%v", res)
			}
		})
	})
}

// hasFiniteBasis reports whether the levels of gens end soon, which shows a finite basis.
func hasFiniteBasis(t *rapid.T, gens matrix) bool {
	const patience = 12 // elements
	for _, err := range slist.Levels(ctx, gens, run.MaxBasis(patience)) {
		if err != nil {
			require.ErrorAs(t, err, new(*run.BudgetError))
			return false
		}
	}
	return true
}

// checkBasis holds the default path equal to the general algorithm on the interface alone.
func checkBasis(t *rapid.T, gens matrix, p promise) *buchberger.Groebner[ring.Any] {
	G := testkit.Basis(t, gens)
	T := ring.Must(G.Lift(ctx, G.Matrix()))
	testkit.Proved(t, func(verify.Prover[ring.Any]) error { return verify.Basis(ctx, gens, G.Matrix(), T) })
	r := gens.Ring().Coefficients().(ring.Ring[ring.Any])
	H := over(r, testkit.Basis(t, over(opaque{r}, gens)).Matrix())
	testkit.SameSpan(t, H, G.Matrix())
	testkit.SameSpan(t, testkit.Leading(H), testkit.Leading(G.Matrix()))
	if p == principal {
		rows := gens.Append(H.Rows()...).Rows()
		slices.Reverse(rows)
		testkit.Equal(t, G.Matrix(), testkit.Basis(t, gens.Module().Matrix(rows...)).Matrix())
	} else {
		testkit.Equal(t, G.Matrix(), ring.Must(buchberger.PseudoReduce(ctx, G.Matrix())))
	}
	return G
}

func checkMembers(t *rapid.T, G *buchberger.Groebner[ring.Any], c, v vector) {
	gens := G.Generators()
	inside := gens.Module().Matrix(gens.Combine(c))
	C, err := G.Lift(ctx, inside, run.Threads(1))
	require.NoError(t, err)
	testkit.Equal(t, inside, C.Mul(gens))
	testkit.Proved(t, func(verify.Prover[ring.Any]) error { return verify.Member(ctx, gens, inside.Row(0), C.Row(0)) })
	rest, err := G.NormalForms(ctx, gens.Module().Matrix(v))
	require.NoError(t, err)
	if rest.IsZero() {
		testkit.Equal(t, gens.Module().Matrix(v), ring.Must(G.Lift(ctx, gens.Module().Matrix(v))).Mul(gens))
	} else {
		testkit.Proved(t, func(prover verify.Prover[ring.Any]) error { return verify.NonMember(ctx, gens, v, rest.Row(0), prover) })
	}
}

func TestOneVariableOverAField(t *testing.T) {
	nine := adjoin(mod(3), "t", "t^2+1")
	exercise(t, erased(adjoin(qq, "t")), principal, 10, "1/2")
	exercise(t, erased(adjoin(mod(2), "t")), principal, 10)
	exercise(t, erased(nine), principal, 10)
	exercise(t, erased(adjoin(qq, "t", "t^3-2")), principal, 10)
	exercise(t, erased(adjoin(mod(5), "t", "t^2*(t+1)^2*(t+2)")), principal, 20, "t+1", "t+2")
	exercise(t, erased(adjoin(nine, "s", "s^2+1")), principal, 10, "s+t", "s-t")
	exercise(t, erased(ring.Must(algebra.RationalFunctions(mod(7), "t"))), principal, 10, "1/(t+1)")
}

func TestAlgebras(t *testing.T) {
	exercise(t, erased(adjoin(zz, "u")), noetherian, 10)
	exercise(t, erased(ring.Must(algebra.Parse(ctx, zz, []string{"u", "v"}))), noetherian, 5)
	exercise(t, erased(adjoin(zz, "w", "w^2+5")), noetherian, 10, "w+1")
	exercise(t, erased(adjoin(mod(4), "u", "u^2")), noetherian, 10)
	exercise(t, erased(adjoin(zz, "u", "2*u^2", "6*u")), noetherian, 5)
	exercise(t, erased(adjoin(adjoin(mod(4), "u", "u^2"), "v", "v^2-u")), noetherian, 3)
	exercise(t, erased(adjoin(times(mod(2), mod(3)), "u", "(1,0)*u^2")), noetherian, 3, "(0,1)")
}

func TestProducts(t *testing.T) {
	exercise(t, erased(times(mod(2), mod(4), algebra.FactorOf(mod(8)))), principal, 20, "(0,2,2)", "(1,0,4)", "(1,1,0)")
	exercise(t, erased(times(zz, zz)), principal, 20, "(1,0)", "(0,3)")
	exercise(t, erased(times(zz, mod(4))), principal, 20, "(1,0)", "(0,1)", "(3,2)")
	exercise(t, erased(times(times(qq, mod(9)), adjoin(mod(2), "t", "t^3"))), principal, 10, "((1/2,3),t)", "((0,1),0)")
	exercise(t, erased(times(adjoin(mod(4), "u", "u^2"), mod(3))), noetherian, 5, "(u,0)")
	exercise(t, erased(ring.Must(algebra.Sequences(mod(4)))), principal, 20, "(1,0)", "(0,2,1)", "(1,1,0,2)")
	exercise(t, erased(ring.Must(algebra.Sequences(zz))), principal, 10, "(1,0)", "(0,2,1)")
}

func TestDomainsThatAreNotNoetherian(t *testing.T) {
	exercise(t, erased(ring.Must(algebra.Nonarchimedean(ring.NewInt(2), "t"))), lawful, 10, "t/4", "1/(3+t)")
	exercise(t, erased(ring.Must(algebra.Composite("u", "v"))), lawful, 5, "v/(2*u)", "u/(1+v)")
}
