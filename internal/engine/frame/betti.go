package frame

import (
	"maps"
	"math"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// Over a field, the minimal Betti numbers are the homology of the constant parts of any graded
// resolution. So they are the sizes of the frames, less the ranks of those parts. A part is zero unless
// two levels in a row have elements of its degree, and the frames alone show where that is so. Only
// the syzygies that lead up to such a part are filled in.

// unfilled is below every degree.
const unfilled = math.MinInt64

// Betti returns, for each module of the minimal resolution up to the given number of maps, how many of
// its basis vectors have each degree. The ring is a field, and the basis is minimal and homogeneous in
// the degrees of the table. The unit vector with the tie i has the degree degrees[i].
func Betti[C any](j *job.Job, R linear.Ring[C], table *mono.Table, basis []sparse.Row[C], degrees []int64, limit int) ([]map[int64]int, error) {
	counts := []map[int64]int{tally(degrees)}
	l, err := First(j, R, table, basis)
	for ; err == nil; l, err = l.next(unfilled) {
		if counts = append(counts, tally(l.degrees())); l.Ended() || len(counts)-2 >= limit {
			break
		}
	}
	if err != nil {
		return nil, err
	}
	needed := neededDegrees(counts)
	if len(needed) == 0 {
		return counts, nil
	}
	l, err = First(j, R, table, keepTerms(basis, freeOfRegularVariables(table, sparse.Leading(basis), slices.Max(degrees) > 0)))
	cancelled := make([]bool, len(degrees))
	for i := 0; err == nil; i++ {
		own := l.degrees()
		if cancelled, err = l.cancel(own, degrees, cancelled); err != nil {
			break
		}
		for k, gone := range cancelled {
			if gone {
				counts[i][own[k]]--
				counts[i+1][own[k]]--
			}
		}
		if i+1 == len(needed) {
			break
		}
		degrees = own
		l, err = l.next(needed[i+1])
	}
	return counts, err
}

func tally(degrees []int64) map[int64]int {
	counts := map[int64]int{}
	for _, d := range degrees {
		counts[d]++
	}
	return counts
}

// neededDegrees returns the degree up to which each level must be filled in, as far as any must.
func neededDegrees(counts []map[int64]int) []int64 {
	needed, most := []int64(nil), int64(unfilled)
	for i := len(counts) - 1; i > 0; i-- {
		for d := range counts[i] {
			if counts[i-1][d] > 0 {
				most = max(most, d)
			}
		}
		if most != unfilled {
			needed = append(needed, most)
		}
	}
	slices.Reverse(needed)
	return needed
}

// freeOfRegularVariables marks the monomials that have only the variables of the leading ones. The others
// are a regular sequence on the quotient, so setting them to zero keeps the Betti numbers, and the frame.
// Shifts are powers of the first variable, which must stay if there are any.
func freeOfRegularVariables(t *mono.Table, leading []uint32, shifted bool) []bool {
	free := slices.Repeat([]bool{true}, t.Len())
	for x := range t.Variables() {
		has := func(id uint32) bool { return t.Exponent(t.At(id), x) > 0 }
		if x == 0 && shifted || slices.ContainsFunc(leading, has) {
			continue
		}
		for id := range free {
			free[id] = free[id] && !has(uint32(id))
		}
	}
	return free
}

// degrees returns those of the elements.
func (l *Level[C]) degrees() []int64 {
	degrees := make([]int64, len(l.Polys))
	for i := range degrees {
		degrees[i] = l.Table.Degree(l.Leading(int32(i)))
	}
	return degrees
}

// cancel marks some elements whose constant parts are a basis of the span of all, given the degrees
// of the elements and of the positions.
//
// Positions that the level before has marked are left out. The constant parts lie in the kernel of
// that level's, which is independent on those positions, so they are determined by the others.
func (l *Level[C]) cancel(own, positions []int64, before []bool) ([]bool, error) {
	marked := make([]bool, len(own))
	columns, widths := constantColumns(l.Table, positions, before)
	elements := map[int64][]int{}
	for i, d := range own {
		if widths[d] > 0 {
			elements[d] = append(elements[d], i)
		}
	}
	for _, d := range slices.Sorted(maps.Keys(elements)) {
		var rows []sparse.Row[C]
		var indices []int
		for _, i := range elements[d] {
			var row sparse.Row[C]
			for k, id := range l.Polys[i].Columns {
				if c := columns[id]; c != mono.Missing {
					row.Columns, row.Entries = append(row.Columns, c), append(row.Entries, l.Polys[i].Entries[k])
				}
			}
			if !row.Empty() {
				rows, indices = append(rows, row), append(indices, i)
			}
		}
		if err := l.job.Step(run.Progress{Phase: "ranks", Degree: d, Rows: len(rows), Columns: widths[d]}); err != nil {
			return nil, err
		}
		chosen, err := l.solver.Independent(&linear.Matrix[C]{Pivots: make([]sparse.Row[C], widths[d]), Rows: rows})
		if err != nil {
			return nil, err
		}
		for _, k := range chosen {
			marked[indices[k]] = true
		}
	}
	return marked, nil
}

// constantColumns numbers the unit vectors of each degree in a table, from the greatest, but for those
// that are left out. It returns the column of each monomial, or mono.Missing, and how many each degree has.
func constantColumns(t *mono.Table, positions []int64, without []bool) (columns []uint32, widths map[int64]int) {
	columns, widths = slices.Repeat([]uint32{mono.Missing}, t.Len()), map[int64]int{}
	var units []uint32 // one number for each
	byTie := slices.Repeat([]uint32{mono.Missing}, len(positions))
	isUnit := func(m mono.Packed) bool { return t.Degree(m) == positions[t.Tie(m)] && !without[t.Tie(m)] }
	for id := range uint32(t.Len()) {
		if m := t.At(id); isUnit(m) && byTie[t.Tie(m)] == mono.Missing {
			units, byTie[t.Tie(m)] = append(units, id), id
		}
	}
	t.Sort(units)
	for _, id := range units {
		tie := t.Tie(t.At(id))
		byTie[tie] = uint32(widths[positions[tie]])
		widths[positions[tie]]++
	}
	for id := range columns {
		if m := t.At(uint32(id)); isUnit(m) {
			columns[id] = byTie[t.Tie(m)]
		}
	}
	return columns, widths
}
