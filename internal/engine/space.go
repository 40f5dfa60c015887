package engine

import (
	"errors"
	"math/bits"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
)

// space is a free module as the engine sees it: an order, a place for each
// position, and a table of the monomials met so far.
type space struct {
	job    *job.Job
	order  order.Order
	places []order.Place
	table  *mono.Table
	// without is what the results of a basis are to be free of.
	without Elimination
}

func placesOf(m order.Module, rank int) []order.Place {
	places := make([]order.Place, rank)
	for i := range places {
		places[i] = m.Place(i)
	}
	return places
}

// sizing says how large the packed monomials of a computation are at first.
type sizing struct {
	variables int
	width     int // of an exponent
	ties      int // at least
}

// sizeFor returns room for a multiple of the degrees of some matrices.
func sizeFor[E any](headroom int64, matrices ...module.Matrix[E]) sizing {
	degree := int64(1)
	for _, A := range matrices {
		graded := A.Module().Order() == order.TOP && (A.Ring().Order() == order.DegRevLex || A.Ring().Order() == order.DegLex)
		for i := range A.Len() {
			if v := A.Row(i); graded {
				degree = max(degree, v.LeadingTerm().Monomial.Degree())
			} else {
				degree = max(degree, v.Degree())
			}
		}
	}
	return sizeOf(matrices[0].Ring().NumVariables(), degree*headroom)
}

func sizeOf(variables int, degree int64) sizing {
	return sizing{variables: variables, width: bits.Len64(uint64(degree)) + 1}
}

// inSpace calls do, and again with wider monomials for as long as they overflow.
func inSpace(j *job.Job, o order.Order, places []order.Place, size sizing, do func(*space) error) error {
	Entries.Add(1)
	blocks, ties := 1, max(1, size.ties)
	for _, p := range places {
		blocks, ties = max(blocks, p.Block+1), max(ties, p.Tie+1)
	}
	for width := size.width; ; width = min(2*width, 64) {
		layout := mono.NewLayout(o, size.variables, width, blocks, ties)
		table := mono.NewTable(layout)
		err := do(&space{job: j, order: o, places: places, table: table})
		table.Release()
		if !errors.Is(err, mono.ErrOverflow) {
			return err
		}
		if width = layout.Bits; width == 64 {
			return order.ErrExponent
		}
		if size.ties > 0 {
			ties = 1 << 30
		}
	}
}

// byLeading sorts polynomials by increasing leading monomial.
func byLeading[C any](t *mono.Table, polys []macaulay.Poly[C]) {
	slices.SortStableFunc(polys, func(p, q macaulay.Poly[C]) int {
		return t.Compare(t.At(p.Monomials[0]), t.At(q.Monomials[0]))
	})
}

// convert returns polys with each coefficient sent through image, and without the
// terms that vanish, if isZero is not nil.
func convert[A, B any](polys []macaulay.Poly[A], image func(A) B, isZero func(B) bool) []macaulay.Poly[B] {
	out := make([]macaulay.Poly[B], len(polys))
	var room []B // for several short ones
	left := terms(polys)
	for i, p := range polys {
		if len(room) < p.Len() {
			room = make([]B, max(p.Len(), min(left, 512)))
		}
		q := macaulay.Poly[B]{Monomials: p.Monomials, Coefficients: room[:p.Len():p.Len()]}
		room, left = room[p.Len():], left-p.Len()
		for k, c := range p.Coefficients {
			q.Coefficients[k] = image(c)
		}
		if isZero != nil && slices.ContainsFunc(q.Coefficients, isZero) {
			q.Monomials = nil
			for k, c := range q.Coefficients {
				if !isZero(c) {
					q.Monomials = append(q.Monomials, p.Monomials[k])
				}
			}
			q.Coefficients = slices.DeleteFunc(q.Coefficients, isZero)
		}
		out[i] = q
	}
	return out
}
