package render

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/cmd/coherent/internal/words"
	"github.com/coherent-go/coherent/problem"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
)

// Ending is how a resolution goes on after its last map.
type Ending struct {
	Length        int // the number of maps
	Period, Start int // as in [schreyer.Resolution.Period]
	Ended         bool
}

// EndingOf returns what r says of itself.
func EndingOf(r *schreyer.Resolution[ring.Any]) Ending {
	period, start := r.Period()
	return Ending{r.Len(), period, start, r.Ended()}
}

// sequel says it in words.
func (e Ending) sequel() string {
	switch {
	case e.Ended:
		return fmt.Sprintf("the resolution ends, with length %d", e.Length)
	case e.Period == 1:
		return fmt.Sprintf("the resolution is infinite: d%d repeats for ever", e.Start+1)
	case e.Period == 2:
		return fmt.Sprintf("the resolution is infinite: d%d and d%d repeat for ever", e.Start+1, e.Start+2)
	}
	return fmt.Sprintf("the resolution is cut off after %s; --length sets their number", words.Count(e.Length, "map"))
}

// fields says it in JSON.
func (e Ending) fields() []Field {
	fields := []Field{{"period", e.Period}, {"ended", e.Ended}}
	if e.Period > 0 {
		fields = append(fields, Field{"period_start", e.Start})
	}
	return fields
}

// Resolution writes the ranks, then the maps. Unless h has vectors, the text of the first map lists
// polynomials where it can.
func (p *Printer) Resolution(h problem.Header, r *schreyer.Resolution[ring.Any], end Ending) error {
	ranks := r.Ranks()
	var lists iter.Seq2[int, problem.List] = func(yield func(int, problem.List) bool) {
		for i := range r.Len() {
			d := problem.NewMapList(r, i)
			if d.Name, d.Vectors = "d_"+strconv.Itoa(i+1), true; !yield(i, d) {
				return
			}
		}
	}
	switch {
	case p.format == "json":
		return p.JSON(append([]Field{{"ranks", ranks}, {"maps", lists}}, end.fields()...)...)
	case p.isExport():
		var all []problem.List
		for _, d := range lists {
			all = append(all, d)
		}
		return p.document(h, end.sequel(), all...)
	}
	p.Printf("ranks: %s\n%s\n", strings.Trim(fmt.Sprint(ranks), "[]"), end.sequel())
	for i, d := range lists {
		p.Printf("\nd%d: R^%d -> R^%d", i+1, d.Len(), d.Rank())
		if end.Period > 0 && i >= end.Start+end.Period {
			p.Printf(" is d%d again\n", end.Start+(i-end.Start)%end.Period+1)
			continue
		}
		p.Print("\n")
		d.Vectors = h.Vectors || i > 0
		p.Lines(d, "  ")
	}
	return nil
}

// Betti writes a table. It is minimal if it depends on the module alone.
func (p *Printer) Betti(table schreyer.Betti, end Ending, minimal bool) error {
	if p.format != "json" {
		verdict := "the table is minimal"
		if !minimal {
			verdict = "the table may not be minimal: unless the coefficient ring is local, it can change with the order"
		}
		p.Printf("%v\n%s\n%s\n", table, end.sequel(), verdict)
		return nil
	}
	type entry struct {
		Module int   `json:"module"`
		Degree int64 `json:"degree"`
		Count  int   `json:"count"`
	}
	entries := []entry{}
	for i, column := range table {
		for _, degree := range slices.Sorted(maps.Keys(column)) {
			entries = append(entries, entry{i, degree, column[degree]})
		}
	}
	return p.JSON(slices.Concat([]Field{{"ranks", table.Ranks()}, {"betti", entries}}, end.fields(), []Field{{"minimal", minimal}})...)
}
