package algebra_test

import (
	"context"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/syzygy"
	"github.com/coherent-go/coherent/verify"
)

// basisLeadingWith draws a Gröbner basis in x and y with the given leading coefficients. It is
// the image of terms under x → x + a·y + b, y → y + c and e1 → e1 + d·e2, which is an
// automorphism that keeps every leading term.
func basisLeadingWith(t *rapid.T, r ring.Ring[ring.Any], element *rapid.Generator[ring.Any], leading []ring.Any) matrix {
	R := testkit.Ring(r, rapid.SampledFrom([]order.Order{order.Lex, order.DegRevLex}).Draw(t, "order"), "x", "y")
	F := module.NewFree(R, 2, rapid.SampledFrom([]order.Precedence{order.TOP, order.POT}).Draw(t, "precedence"))
	constant := func() polynomial { return R.Constant(element.Draw(t, "constant")) }
	x, y := R.Sum(R.Variable(0), constant().Mul(R.Variable(1)), constant()), R.Variable(1).Add(constant())
	units := []vector{F.Vector(R.One(), constant()), F.Unit(1)}
	G := F.Matrix()
	for _, c := range leading {
		m := testkit.Monomial(2, 2).Draw(t, "monomial")
		G = G.Append(units[rapid.IntRange(0, 3).Draw(t, "position")/3].Mul(x.Pow(m.Exponent(0)).Mul(y.Pow(m.Exponent(1)))).Scale(c))
	}
	return G
}

// isBasis tests the definition: the leading terms of G generate those of its span.
func isBasis(t testkit.T, G matrix) bool {
	return ring.Must(testkit.Basis(t, testkit.Leading(G)).NormalForms(ctx, testkit.Leading(testkit.Basis(t, G).Matrix()))).IsZero()
}

func regularRelations(t *testing.T, r ring.Ring[ring.Any], unit string, texts ...string) {
	sequence, constants := elements(r, texts...), testkit.Ring(r, order.Lex)
	require.NoError(t, algebra.CheckRegular(ctx, constants, ring.Must(constants.ParseAll(texts...))))
	seen := map[bool]int{}
	testkit.Over(t, 25, testkit.NewCase(r), func(t *rapid.T, c testkit.Case) {
		powers := rapid.SliceOfN(testkit.Monomial(len(sequence), 2), 2, 4).Draw(t, "powers")
		var leading []ring.Any
		for _, b := range powers {
			f := constants.MustParse(unit).Pow(rapid.IntRange(0, 1).Draw(t, "unit"))
			for k, s := range sequence {
				f = f.Mul(constants.Constant(s).Pow(b.Exponent(k)))
			}
			leading = append(leading, f.LeadingTerm().Coefficient)
		}
		G := basisLeadingWith(t, r, c.Element, leading)
		if rapid.Bool().Draw(t, "without the first tail") {
			G = testkit.Leading(G.Module().Matrix(G.Row(0))).Append(G.Rows()[1:]...)
		}

		S, err := algebra.RegularRelations(ctx, G, sequence, powers)
		seen[err == nil]++
		if !isBasis(t, G) { // Theorem 3.6
			require.ErrorIs(t, err, schreyer.ErrNotBasis)
			return
		}
		require.NoError(t, err)
		require.True(t, S.Mul(G).IsZero()) // Theorem 3.7
		testkit.Spans(t, S, ring.Must(schreyer.Syzygies(ctx, G)))

		require.True(t, isBasis(t, S)) // Theorem 3.9
		leads, got := G.LeadingTerms(), S.LeadingTerms()
		for i, f := range leads {
			for j := i + 1; j < len(leads); j++ {
				if f.Position != leads[j].Position {
					continue
				}
				lcm := r.One()
				for k, s := range sequence {
					for range max(powers[i].Exponent(k), powers[j].Exponent(k)) {
						lcm = r.Mul(lcm, s)
					}
				}
				require.Equal(t, order.ModuleMonomial{Monomial: f.Monomial.LCM(leads[j].Monomial).Quo(f.Monomial), Position: i}, got[0].ModuleMonomial)
				require.True(t, ring.Equal(r, r.Mul(got[0].Coefficient, f.Coefficient), lcm))
				got = got[1:]
			}
		}
		require.Empty(t, got)
	})
	assert.Len(t, seen, 2, "both a basis and a list that is none must come up over %v", r)
}

func TestProductRingsTheorems3_6To3_9(t *testing.T) {
	regularRelations(t, erased(zz), "-1", "6", "5")
	regularRelations(t, erased(adjoin(zz, "u")), "-1", "2", "u")
	regularRelations(t, erased(ring.Must(algebra.Parse(ctx, mod(4), []string{"u", "v"}))), "1 + 2*u", "u", "v")
}

func TestRegularRelationsRefuseBadInput(t *testing.T) {
	G, two := testkit.Rows(testkit.Ring(erased(zz), order.Lex, "x"), "2*x + 1", "-4*x"), elements(erased(zz), "2")
	s := func(e int) order.Monomial { return order.Variable(0, e) }
	err := failure(algebra.RegularRelations(ctx, G, two, []order.Monomial{s(1), s(2)}))
	assert.EqualError(t, err, "not a Gröbner basis: the S'-element of rows 1 and 2 leaves the remainder [2]")
	for _, wrong := range []order.Monomial{s(1), s(order.MaxExponent), order.NewMonomial(2, 1)} {
		err = failure(algebra.RegularRelations(ctx, G, two, []order.Monomial{s(1), wrong}))
		assert.ErrorIs(t, err, poly.ErrMismatch)
		assert.ErrorContains(t, err, "-4 of row 2")
	}
	assert.ErrorIs(t, failure(algebra.RegularRelations(ctx, G, two, nil)), poly.ErrMismatch)
	assert.ErrorIs(t, failure(algebra.RegularRelations(ctx, G.Module().Matrix(G.Module().Zero()), two, []order.Monomial{s(1)})), poly.ErrMismatch)
	assert.ErrorIs(t, failure(algebra.RegularRelations(ctx, matrix{}, two, nil)), poly.ErrMismatch)
	ended, end := context.WithCancel(ctx)
	end()
	assert.ErrorIs(t, failure(algebra.RegularRelations(ended, G, two, []order.Monomial{s(1), s(2)})), context.Canceled)
}

// endsInTime requires a resolution of length at most n + 1 = 3 for bases whose leading
// coefficients are among regular, and that a zero divisor in their place has none.
func endsInTime(t *testing.T, r ring.Ring[ring.Any], zeroDivisor string, regular ...string) (longest int) {
	testkit.Over(t, 25, testkit.NewCase(r, elements(r, zeroDivisor)...), func(t *rapid.T, c testkit.Case) {
		leading := rapid.SliceOfN(rapid.SampledFrom(elements(r, regular...)), 3, 6).Draw(t, "leading coefficients")
		G := basisLeadingWith(t, r, c.Element, leading)
		require.True(t, isBasis(t, G))
		res, err := schreyer.Resolve(ctx, testkit.Basis(t, G))
		require.NoError(t, err)
		require.True(t, res.Ended(), "%v", res)
		require.LessOrEqual(t, res.Len(), 3)
		require.NoError(t, verify.Resolution(ctx, G, res, buchberger.Certify[ring.Any]))
		longest = max(longest, res.Len())
	})
	assert.False(t, resolve(t, r, nil, zeroDivisor+"*x").Ended())
	return longest
}

// In a proper quotient of a principal ideal domain, what is no zero divisor is a unit. So
// the length is at most n, one less than printed.
func TestProductRingsCorollary5_7(t *testing.T) {
	assert.Equal(t, 2, endsInTime(t, erased(mod(12)), "2", "1", "5", "7"))
	assert.Equal(t, 2, endsInTime(t, erased(adjoin(mod(3), "t", "t^2*(t + 1)")), "t", "1", "t + 2"))
}

func TestProductRingsCorollary6_6(t *testing.T) {
	assert.Equal(t, 3, endsInTime(t, erased(times(zz, zz)), "(1,0)", "(2,1)", "(3,2)", "(4,-6)", "1"))
	assert.Equal(t, 3, endsInTime(t, erased(times(zz, mod(4))), "(1,2)", "(2,1)", "(3,3)", "(4,1)", "1"))
}

func TestProductRingsCorollary6_9(t *testing.T) {
	assert.Equal(t, 3, endsInTime(t, erased(ring.Must(algebra.Sequences(zz))), "(1,0)", "(2,1)", "(3,1,2)", "(4,-6,5,3)", "1"))
	assert.Equal(t, 2, endsInTime(t, erased(ring.Must(algebra.Sequences(mod(4)))), "(1,2)", "(3,1)", "(1,1,3)"))
}

// pairsSuffice requires that syzygies with at most two entries generate those of the
// terms, and so decide whether a list is a basis.
func pairsSuffice(t *testing.T, r ring.Ring[ring.Any], entries []int, special ...string) {
	testkit.Over(t, 15, testkit.NewCase(r, elements(r, special...)...), func(t *rapid.T, c testkit.Case) {
		F := testkit.Free(r, 2, "x", "y").Draw(t, "module")
		f := F.Matrix(rapid.SliceOfN(testkit.Vector(F, c.Element, 2, 1), 3, 4).Draw(t, "generators")...).NonZero()
		S, err := syzygy.Pairs(ctx, f)
		require.NoError(t, err)
		for _, s := range S.Rows() {
			require.Contains(t, entries, len(slices.Collect(s.Terms())))
		}
		testkit.SameSpan(t, ring.Must(syzygy.OfTerms(ctx, f)), S)
		_, rest, err := division.DivideAll(ctx, S.Mul(f), f)
		require.NoError(t, err)
		require.Equal(t, ring.Must(buchberger.Criterion(ctx, f)) == nil, rest.IsZero())
	})
}

func TestCoherentRemark4_10(t *testing.T) {
	pairsSuffice(t, erased(adjoin(zz, "w", "w^2 + 5")), []int{2}, "w + 1") // Prüfer, and not Bézout
	pairsSuffice(t, erased(valuation), []int{2})                           // Prüfer, and not noetherian
	pairsSuffice(t, erased(mod(12)), []int{1, 2})

	// The syzygies of 2 and 1 + w need two generators, so one pair has two S-polynomials.
	R := testkit.Ring(adjoin(zz, "w", "w^2 + 5"), order.Lex, "x", "y")
	terms := testkit.Rows(R, "2*x", "(1 + w)*y")
	testkit.SameSpan(t, testkit.Rows(R, "[(1 + w)*y, -2*x]", "[3*y, (w - 1)*x]"), ring.Must(syzygy.Pairs(ctx, terms)))
	ended, end := context.WithCancel(ctx)
	end()
	assert.ErrorIs(t, failure(syzygy.Pairs(ended, terms)), context.Canceled)

	for _, r := range []ring.Ring[algebra.Element[ring.Int]]{adjoin(zz, "w"), adjoin(zz, "w", "w^2 + 3")} {
		err := failure(syzygy.Pairs(ctx, testkit.Rows(testkit.Ring(r, order.Lex, "x"), "x", "2*x", "w + 1")))
		assert.ErrorIs(t, err, ring.ErrUnable)
		assert.ErrorContains(t, err, "2 and w + 1 of rows 2 and 3")
	}
}
