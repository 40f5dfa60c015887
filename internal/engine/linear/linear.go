// Package linear reduces sparse rows by sparse pivots over a principal ideal ring,
// and brings rows to echelon form.
//
// A pivot need not lead with a unit. An entry that it does not divide leaves its
// canonical remainder, and in an echelon form such a row and the pivot give way to
// their gcd combination (the Howell form, or over ZZ the Hermite form).
package linear

import (
	"math/rand/v2"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
)

// Ring is a principal ideal ring, as the engine sees it. A lead is a canonical
// associate that is not zero.
type Ring[C any] interface {
	One() C
	IsZero(a C) bool
	IsOne(a C) bool
	Add(a, b C) C
	Mul(a, b C) C
	Neg(a C) C
	// Associate returns the lead d = u·a, for a unit u and a ≠ 0.
	Associate(a C) (d, u C)
	// QuoRem divides a by a lead.
	QuoRem(a, lead C) (q, r C)
	// GCD is the gcd of a ≠ 0 and a lead.
	GCD(a, lead C) core.GCD[C]

	// The other operations take leads only.

	Divides(d, e C) bool
	// Meet returns the lead of the gcd.
	Meet(d, e C) C
	// LCM returns a lead, or 0.
	LCM(d, e C) C
	// Annihilator returns a lead, or 0.
	Annihilator(d C) C

	Traits() Traits
	// NewBlock returns the dense work space that suits the ring.
	NewBlock(*job.Job) Block[C]
}

// Traits are the facts about a ring that change the strategy.
type Traits struct {
	// Chain says that of two leads, one divides the other.
	Chain bool
	// Field says that every lead is a unit.
	Field bool
	// Swells says that entries can grow without bound.
	Swells bool
	// Scales says that the ring is a field in which a row is known only up to a factor,
	// which a block may change. Then a lead need not be 1.
	Scales bool
}

// Block holds a few dense rows, its lanes.
type Block[C any] interface {
	Lanes() int
	// Grow makes room for a number of columns. The block must be zero.
	Grow(columns int)
	// Load puts a row into a lane that is zero in its columns.
	Load(lane int, row sparse.Row[C])
	// Next returns the first column from the given one on that may not be zero, or -1.
	Next(column int) int
	// Eliminate divides a column by the lead of its pivot, subtracts these
	// multiples of the pivot, which may be empty, and returns a lane in which a
	// remainder is left, or -1.
	Eliminate(column int, pivot sparse.Row[C]) (lane int)
	// Divide is like Eliminate, but leaves the quotients in the column.
	Divide(column int, pivot sparse.Row[C])
	// Take returns a lane, which is zero before a column, and makes it zero.
	Take(lane, column int) sparse.Row[C]
	// Unload puts each of the first lanes into rows, and makes the block zero.
	Unload(rows []sparse.Row[C])
	// Release hands the memory of the block on.
	Release()
}

// mixer is a block over a finite field that can hold random combinations of rows.
type mixer[C any] interface {
	// Bits returns the logarithm to base 2 of the number of values from which a multiplier is drawn.
	Bits() float64
	// Mix adds a random multiple of a row to each lane. The row comes in two parts, as a Matrix has it.
	Mix(head, tail sparse.Row[C], random *rand.Rand)
}

// scaler is a ring that may have a quick way to multiply many entries by one element.
type scaler[C any] interface {
	// Scale sets dst to the products, or reports that it cannot. It can only if none of them is zero.
	Scale(dst, entries []C, c C) bool
}

// Scale returns c·row.
func Scale[C any](R Ring[C], c C, row sparse.Row[C]) sparse.Row[C] {
	if R.IsOne(c) {
		return row
	}
	if R.IsZero(c) {
		return sparse.Row[C]{}
	}
	out, whole := sparse.Row[C]{Columns: row.Columns, Entries: make([]C, len(row.Columns))}, true
	if own, ok := R.(scaler[C]); ok && own.Scale(out.Entries, row.Entries, c) {
		return out
	}
	for i := range out.Entries {
		out.Entries[i] = R.Mul(c, row.Entries[i])
		whole = whole && !R.IsZero(out.Entries[i])
	}
	if !whole {
		return sparse.DropZeros([]sparse.Row[C]{out}, R.IsZero)[0]
	}
	return out
}

// Add returns a + b.
func Add[C any](R Ring[C], a, b sparse.Row[C]) sparse.Row[C] {
	if a.Empty() {
		return b
	} else if b.Empty() {
		return a
	}
	n := max(len(a.Columns), len(b.Columns))
	out := sparse.Row[C]{Columns: make([]uint32, 0, n), Entries: make([]C, 0, n)}
	for !a.Empty() && !b.Empty() {
		if a.Columns[0] > b.Columns[0] {
			a, b = b, a
		}
		e := a.Entries[0]
		if a.Columns[0] == b.Columns[0] {
			e, b = R.Add(e, b.Entries[0]), b.Tail()
		}
		if !R.IsZero(e) {
			out.Columns, out.Entries = append(out.Columns, a.Columns[0]), append(out.Entries, e)
		}
		a = a.Tail()
	}
	out.Columns = append(append(out.Columns, a.Columns...), b.Columns...)
	out.Entries = append(append(out.Entries, a.Entries...), b.Entries...)
	return out
}

// Normalize returns the multiple of a row by a unit that starts with a lead.
//
//go:noinline
func Normalize[C any](R Ring[C], row sparse.Row[C]) sparse.Row[C] {
	_, u := R.Associate(row.Entries[0])
	return Scale(R, u, row)
}
