package chain

import (
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// Koszul returns the first maps of the Koszul complex of fs, up to a limit. Module k has a basis vector
// for each k of the polynomials, in lexicographic order.
func (R *Ring) Koszul(j *job.Job, fs []core.Poly, limit int) (maps []core.Matrix, err error) {
	signed := [2][]core.Poly{fs, make([]core.Poly, len(fs))}
	for i, f := range fs {
		signed[1][i] = f.Neg()
	}
	subsets := [][]int{nil}
	for range min(len(fs), limit) {
		F, index := R.Free(len(subsets)), make(map[string]int, len(subsets))
		for i, s := range subsets {
			index[key(s)] = i
		}
		var larger [][]int
		var rows []core.Vector
		for _, s := range subsets {
			if err := j.Step(run.Progress{Phase: "resolution", Basis: len(rows)}); err != nil {
				return nil, err
			}
			for next := len(fs) - 1; next >= 0 && (len(s) == 0 || next > s[len(s)-1]); next-- {
				larger = append(larger, append(slices.Clip(s), next))
			}
			slices.Reverse(larger[len(rows):])
			for _, t := range larger[len(rows):] {
				entries := make([]core.Entry, len(t))
				for k, i := range t {
					entries[k] = core.Entry{Position: index[key(slices.Concat(t[:k], t[k+1:]))], Poly: signed[k%2][i]}
				}
				rows = append(rows, F.Collect(entries))
			}
		}
		maps, subsets = append(maps, F.Matrix(rows...)), larger
	}
	return maps, nil
}

func key(subset []int) string { return fmt.Sprint(subset) }

// hasGrade reports whether the leading terms of a strong basis show that its ideal has a grade of at
// least k. If k polynomials generate it, their Koszul complex is then exact.
//
// Polynomials over a principal ideal ring are Cohen-Macaulay, so the grade is the height, and that is
// no less than the height of the leading terms. A prime that holds those has a prime p of the
// coefficients, and a variable of each term whose coefficient is outside p.
func hasGrade(basis core.Matrix, k int) bool {
	r := basis.Ring().Coefficients()
	var terms []core.ModuleTerm
	// The coefficients in p are the multiples of their gcd, so these gcds stand for all primes.
	gcds := []core.Any{r.Zero()}
	for _, v := range basis.Rows() {
		t := v.LeadingTerm()
		terms = append(terms, t)
		for _, g := range gcds {
			d := r.Canonical.GCD(g, t.Coefficient).D
			d = r.Mul(d, r.Canonical.Normalize(d))
			if _, unit := r.Canonical.Divide(r.One(), d); !unit && !slices.ContainsFunc(gcds, func(e core.Any) bool { return r.Equal(d, e) }) {
				gcds = append(gcds, d)
			}
		}
		if len(gcds) > strategy.GradePrimes {
			return false
		}
	}
	for _, g := range gcds {
		var supports [][]int
		for _, t := range terms {
			if _, inside := r.Canonical.Divide(t.Coefficient, g); !inside {
				var support []int
				for x := range t.Monomial.Len() {
					if t.Monomial.Exponent(x) > 0 {
						support = append(support, x)
					}
				}
				supports = append(supports, support)
			}
		}
		variables, steps := k-1, strategy.GradeSteps
		if r.IsZero(r.Canonical.Annihilator(g)) { // p has height 1
			variables--
		}
		if mayMeetAll(supports, variables, &steps) {
			return false
		}
	}
	return true
}

// mayMeetAll reports whether at most n variables meet each support, or the steps to find out are spent.
func mayMeetAll(supports [][]int, n int, steps *int) bool {
	if n <= 0 || len(supports) == 0 {
		return n >= 0 && len(supports) == 0
	}
	if *steps -= len(supports); *steps < 0 {
		return true
	}
	for _, x := range slices.MinFunc(supports, func(a, b []int) int { return len(a) - len(b) }) {
		if mayMeetAll(slices.DeleteFunc(slices.Clone(supports), func(s []int) bool { return slices.Contains(s, x) }), n-1, steps) {
			return true
		}
	}
	return false
}

// byKoszul finishes with the Koszul complex of the first map, if that is known to be exact. With a
// second map at hand, it is enough that the Koszul relations span it: then all higher homology vanishes too.
func (s *resolver) byKoszul() (exact bool, err error) {
	R, A := s.ring, s.matrix(0)
	if A.Module().Rank() != 1 || A.Len() > len(R.P.Variables())+strategy.CoefficientGrade {
		return false, nil
	}
	canonical := R.P.Coefficients().Canonical != nil
	if canonical {
		span, err := s.firstSpan()
		if err != nil {
			return false, err
		}
		exact = hasGrade(span.basis, A.Len()+len(R.Modulo))
	}
	if !exact && len(s.maps) == 2 && A.Len() > 1 && (!canonical || len(R.Modulo) > 0) {
		maps, err := R.Koszul(s.job, A.Column(0), 2)
		if err == nil {
			exact, err = R.Includes(s.job, maps[1], s.matrix(1))
		}
		if err != nil {
			return false, err
		}
	}
	if !exact {
		return false, nil
	}
	limit := A.Len()
	if s.job.HasLength {
		limit = min(limit, max(s.limit, 1))
	}
	maps, err := R.Koszul(s.job, A.Column(0), limit)
	if err != nil {
		return false, err
	}
	s.replace(0, maps, limit == A.Len())
	return true, nil
}
