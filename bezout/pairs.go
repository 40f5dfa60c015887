package bezout

import (
	"context"
	"slices"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// SPolynomial returns S(f, g) = b·X^β·f - a·X^α·g, in which the leading terms cancel
// and a and b are coprime, or 0 if f and g lead at different positions. For f = g
// it returns the auto-S-polynomial b·f, where b generates the annihilator of LC(f).
// It is Algorithm 2.4.
func SPolynomial[E any](f, g module.Vector[E]) (module.Vector[E], error) {
	out, err := sPolynomialByGCD(vector(f), vector(g))
	return module.Vector[E](out), err
}

func sPolynomialByGCD(f, g vector) (vector, error) {
	R, err := need[ring.Bezout[element]](f.Module(), g)
	if err != nil {
		return vector{}, err
	}
	return sPolynomial(R, f, g)
}

// SPolynomialValuation is [SPolynomial] over a valuation ring, with b = 1 if LC(g)
// divides LC(f), and a = 1 otherwise. It is Algorithm 3.2. Over a ring that is not
// known to be a valuation ring, the error wraps ring.ErrUnable.
func SPolynomialValuation[E any](f, g module.Vector[E]) (module.Vector[E], error) {
	out, err := sPolynomialValuation(vector(f), vector(g))
	return module.Vector[E](out), err
}

func sPolynomialValuation(f, g vector) (vector, error) {
	R, err := valuation(f.Module(), g)
	if err != nil {
		return vector{}, err
	}
	return sPolynomial(comparing{R}, f, g)
}

// comparing finds a gcd as Algorithm 3.2 does.
type comparing struct{ ring.Bezout[element] }

func (R comparing) GCD(f, g element) ring.GCD[element] {
	if a, ok := R.Divide(f, g); ok {
		return ring.GCD[element]{D: g, A: a, B: R.One(), S: R.Zero(), T: R.One()}
	}
	b, _ := R.Divide(g, f)
	return ring.GCD[element]{D: f, A: R.One(), B: b, S: R.One(), T: R.Zero()}
}

func sPolynomial(R ring.Bezout[element], f, g vector) (_ vector, err error) {
	defer job.Catch(&err)
	both := f.Module().Matrix(f, g)
	if f.Equal(g) {
		return both.Combine(pair(R, both, 0, 0)), nil
	}
	return both.Combine(pair(R, both, 0, 1)), nil
}

// pair returns S_ij, the syzygy of leading terms that gives S(g[i], g[j]). The
// indices decide whether it is an auto-S-polynomial, since rows may be equal.
func pair(R ring.Bezout[element], g matrix, i, j int) vector {
	s, t := g.Row(i).LeadingTerm(), g.Row(j).LeadingTerm()
	switch {
	case i == j:
		return g.Source().Unit(i).Scale(R.Annihilator(s.Coefficient))
	case s.Position != t.Position:
		return g.Source().Zero()
	}
	gcd, lcm := R.GCD(s.Coefficient, t.Coefficient), s.Monomial.LCM(t.Monomial)
	return g.Source().FromTerms(term(gcd.B, lcm.Quo(s.Monomial), i), term(R.Neg(gcd.A), lcm.Quo(t.Monomial), j))
}

// SyzygiesOfTerms returns generators of the syzygies of the leading terms of g: the
// S_ij for i ≤ j, in lexicographic order and without those that are 0. It is
// Algorithm 2.7.
func SyzygiesOfTerms[E any](ctx context.Context, g module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	out, err := syzygiesOfTerms(ctx, matrix(g), options)
	return module.Matrix[E](out), err
}

func syzygiesOfTerms(ctx context.Context, g matrix, options []run.Option) (none matrix, err error) {
	R, err := ring.Need[ring.Bezout[element]](g.Ring().Coefficients())
	if err != nil {
		return none, err
	}
	var S []vector
	call := job.New(ctx, options)
	for i := range g.Len() {
		for j := i; j < g.Len(); j++ {
			if err := call.Err(); err != nil {
				return none, err
			}
			S = append(S, pair(R, g, i, j))
		}
	}
	return g.Source().Matrix(S...).NonZero(), nil
}

// Pairwise returns generators of the syzygies of the ring elements a, each with at
// most two entries: for i < j the obvious syzygy of a[i] and a[j], and for i = j the
// annihilator of a[i], unless it is 0. It is Proposition 3.3 of the paper on
// coherent rings.
func Pairwise[E any](r ring.Bezout[E], a []E) (syzygies [][]E) {
	for i := range a {
		for j := i; j < len(a); j++ {
			s := slices.Repeat([]E{r.Zero()}, len(a))
			if i < j {
				gcd := r.GCD(a[i], a[j])
				s[i], s[j] = gcd.B, r.Neg(gcd.A)
			} else if s[i] = r.Annihilator(a[i]); r.IsZero(s[i]) {
				continue
			}
			syzygies = append(syzygies, s)
		}
	}
	return syzygies
}
