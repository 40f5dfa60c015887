package schreyer

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Betti is a Betti table: for each module of a graded resolution, how many of its basis
// vectors have each degree. No count is 0.
type Betti []map[int64]int

// Betti returns the table of r as it stands, or an error that wraps [ErrNotGraded].
func (r *Resolution[E]) Betti() (Betti, error) { return (*resolution)(r).Betti() }

func (r *resolution) Betti() (Betti, error) {
	degrees, err := r.Degrees()
	if err != nil {
		return nil, err
	}
	return tabulate(degrees), nil
}

func tabulate(degrees [][]int64) Betti {
	table := make(Betti, len(degrees))
	for i, list := range degrees {
		table[i] = map[int64]int{}
		for _, d := range list {
			table[i][d]++
		}
	}
	return table
}

// MinimalBetti returns the table of [ResolveMinimal]. Over a field it needs only the ranks
// of the constant parts of the maps, which is far quicker than cancelling them.
//
// The table is an invariant of the module only over a field or a local ring. It does not
// show whether the resolution goes on: see [Resolution.Ended] and [Resolution.Period].
func MinimalBetti[E any](ctx context.Context, G *buchberger.Groebner[E], options ...run.Option) (Betti, error) {
	out, err := minimalBetti(ctx, basisOf(G), options)
	return out, typedError[E](err)
}

func minimalBetti(ctx context.Context, G core.Matrix, options []run.Option) (_ Betti, err error) {
	defer job.Catch(&err)
	if !ring.IsField(matrix(G).Ring().Coefficients()) {
		r, err := resolveMinimal(ctx, G, options)
		if err != nil {
			return nil, err
		}
		return r.Betti()
	}
	j := job.New(ctx, options)
	r, limit, err := resolveFurther(j, G)
	if err != nil {
		return nil, err
	}
	degrees, err := r.Degrees()
	if err != nil {
		return nil, err
	}
	table := tabulate(degrees)
	for i, A := range r.Maps() {
		echelon, err := buchberger.Basis(ctx, constantPart(matrix(A)), run.Threads(j.Threads))
		if err != nil {
			return nil, err
		}
		for _, t := range echelon.Matrix().LeadingTerms() {
			table[i][degrees[i][t.Position]]--
			table[i+1][degrees[i][t.Position]]--
		}
	}
	for _, column := range table {
		maps.DeleteFunc(column, func(_ int64, count int) bool { return count == 0 })
	}
	for len(table) > limit+1 || len(table) > 1 && len(table[len(table)-1]) == 0 {
		table = table[:len(table)-1]
	}
	return table, nil
}

func constantPart(A matrix) matrix {
	F, rows := module.NewFree(A.Ring(), A.Module().Rank(), order.TOP), A.Rows()
	for i, v := range rows {
		var entries []module.Entry[element]
		for b, f := range v.Entries() {
			if f.IsConstant() {
				entries = append(entries, module.Entry[element]{Position: b, Poly: f})
			}
		}
		rows[i] = F.FromEntries(entries...)
	}
	return F.Matrix(rows...)
}

// Ranks returns the total of each module.
func (b Betti) Ranks() []int {
	ranks := make([]int, len(b))
	for i, column := range b {
		for _, count := range column {
			ranks[i] += count
		}
	}
	return ranks
}

// String returns the usual layout, in which row d of column i counts the degree d + i:
//
//	       0 1 2
//	total: 1 3 2
//	    0: 1 . .
//	    1: . 3 2
//
// A run of more than 100 empty rows is left out.
func (b Betti) String() string {
	var rows []int64
	for i, column := range b {
		for degree := range column {
			rows = append(rows, degree-int64(i))
		}
	}
	slices.Sort(rows)
	lines := [][]string{{""}, {"total:"}}
	for i, rank := range b.Ranks() {
		lines[0], lines[1] = append(lines[0], strconv.Itoa(i)), append(lines[1], strconv.Itoa(rank))
	}
	rows = slices.Compact(rows)
	for k, last := range rows {
		d := last
		if k > 0 && last-rows[k-1] <= 101 {
			d = rows[k-1] + 1
		}
		for ; d <= last; d++ {
			line := []string{fmt.Sprint(d, ":")}
			for i, column := range b {
				if count := column[d+int64(i)]; count > 0 {
					line = append(line, strconv.Itoa(count))
				} else {
					line = append(line, ".")
				}
			}
			lines = append(lines, line)
		}
	}
	return align(lines)
}

func align(lines [][]string) string {
	widths := make([]int, len(lines[0]))
	for _, line := range lines {
		for i, cell := range line {
			widths[i] = max(widths[i], len(cell))
		}
	}
	text := make([]string, len(lines))
	for k, line := range lines {
		for i, cell := range line {
			line[i] = fmt.Sprintf("%*s", widths[i], cell)
		}
		text[k] = strings.Join(line, " ")
	}
	return strings.Join(text, "\n")
}
