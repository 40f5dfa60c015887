package chain

import (
	"maps"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
)

// Table is a Betti table, and how its resolution goes on.
type Table struct {
	Counts        []map[int64]int
	Period, Start int
	Ended         bool
}

// Tally returns the Betti table of r as it stands.
func (r *Resolution) Tally() (Table, error) {
	degrees, err := r.Degrees()
	t := Table{make([]map[int64]int, len(degrees)), r.period, r.start, r.ended}
	for i, list := range degrees {
		t.Counts[i] = map[int64]int{}
		for _, d := range list {
			t.Counts[i][d]++
		}
	}
	return t, err
}

// Betti returns the table of [Ring.Resolve]. For polynomials over a field it builds no minimal map.
func (R *Ring) Betti(j *job.Job, q Request) (t Table, err error) {
	if q.FindShifts {
		if q.Presentation, err = R.grade(j, q.Relations, q.Basis); err != nil {
			return t, interrupted(err, q.Relations, 1)
		}
	}
	if q.FindShifts = false; q.Shifts == nil && R.IsGraded() { // a smaller presentation may be graded
		c := R.newShrinker(j, q.Relations.Module(), nil)
		if err := c.present(q.Relations, true); err != nil {
			return t, interrupted(err, q.Relations, 1)
		}
		q.Presentation = Presentation{c.matrix(0), R.Shifts(c.matrix(0))}
	}
	if q.Shifts == nil {
		return t, errUngraded
	}
	tuned, ok := engine.For(R.P.Coefficients())
	if !ok || !R.isField() || len(R.Modulo) > 0 || len(R.P.Variables()) == 0 || len(q.Shifts) == 0 {
		r, err := R.Resolve(j, q)
		if err != nil {
			return t, err
		}
		return r.Tally()
	}
	span, err := R.shiftedSpan(j, q.Relations, q.Shifts)
	if err != nil {
		return t, interrupted(err, q.Relations, 1)
	}
	limit := len(R.P.Variables())
	if j.HasLength {
		limit = min(limit, j.Length)
	}
	var counts []map[int64]int
	if gens := q.Relations.NonZero(); isRegular(gens, span.basis) {
		counts = koszulCounts(R.Degrees(gens, []int64{0}))
	} else if counts, err = tuned.Betti(j, span.basis, limit); err != nil {
		return t, interrupted(err, q.Relations, limit)
	}
	var ranks []int
	for i, column := range counts[:min(len(counts), limit+1)] {
		maps.DeleteFunc(column, func(_ int64, count int) bool { return count == 0 })
		if i > 0 && len(column) == 0 {
			break
		}
		t.Counts, ranks = append(t.Counts, map[int64]int{}), append(ranks, 0)
		for d, count := range column {
			t.Counts[i][d+slices.Min(q.Shifts)] = count
			ranks[i] += count
		}
	}
	t.Ended = isWhole(ranks, span.basis)
	return t, nil
}

// maxKoszul is the most generators whose Betti numbers, which add up to 2^n, are sure to fit an int.
const maxKoszul = 30

// isRegular reports whether homogeneous generators over a field are a regular sequence, given their basis.
func isRegular(gens, basis core.Matrix) bool {
	return gens.Module().Rank() == 1 && gens.Len() <= maxKoszul && !slices.ContainsFunc(basis.Rows(), hasConstant) && hasGrade(basis, gens.Len())
}

// koszulCounts returns the table of the Koszul complex of polynomials of the given degrees.
func koszulCounts(degrees []int64) []map[int64]int {
	counts := []map[int64]int{{0: 1}}
	for _, d := range degrees {
		counts = append(counts, map[int64]int{})
		for i := len(counts) - 1; i > 0; i-- {
			for degree, count := range counts[i-1] {
				counts[i][degree+d] += count
			}
		}
	}
	return counts
}

// isWhole reports whether the last map of a resolution over a domain is injective. It is exactly if
// the alternating sum of the ranks is the rank of the quotient: the number of positions at which no
// element of the basis leads.
func isWhole(ranks []int, basis core.Matrix) bool {
	led, sum := map[int]bool{}, 0
	for _, v := range basis.Rows() {
		led[v.LeadingTerm().Position] = true
	}
	for _, rank := range slices.Backward(ranks) {
		sum = rank - sum
	}
	return sum == basis.Module().Rank()-len(led)
}
