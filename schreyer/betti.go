package schreyer

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/chain"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// Betti is a Betti table: for each module of a graded resolution, how many of its basis
// vectors have each degree. No count is 0.
type Betti []map[int64]int

// Betti returns the table of r as it stands, or an error that wraps [ErrNotGraded].
func (r *Resolution[E]) Betti() (Betti, error) { return countsOf((*resolution)(r).Tally()) }

func countsOf(t chain.Table, err error) (Betti, error) {
	if err != nil {
		return nil, err
	}
	return t.Counts, nil
}

// MinimalBetti returns the table of [ResolveMinimal]. Over a field it needs only the ranks
// of the constant parts of the maps, which is far quicker than cancelling them.
//
// The table is an invariant of the module only over a field or a local ring. It does not
// show whether the resolution goes on: see [Resolution.Ended] and [Resolution.Period].
func MinimalBetti[E any](ctx context.Context, G *buchberger.Groebner[E], options ...run.Option) (Betti, error) {
	out, err := minimalBetti(ctx, inputOf(G), options)
	return out, typedError[E](err)
}

func minimalBetti(ctx context.Context, in input, options []run.Option) (_ Betti, err error) {
	defer job.Catch(&err)
	R, q, err := in.request()
	if err != nil {
		return nil, err
	}
	return countsOf(R.Betti(job.New(ctx, options), q))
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
