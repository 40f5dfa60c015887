package core

import (
	"container/heap"

	"github.com/coherent-go/coherent/order"
)

// Accumulator is a vector that changes in place, so that a step of a division costs the length
// of the divisor and not that of what is left to divide.
type Accumulator struct {
	queue
	slots map[order.ModuleMonomial]int32 // in sums, of the monomials of the queue
	sums  any                            // see table.addMul
	used  int32                          // of sums
	spare []int32                        // the slots that have been taken, and are zero
	at    []int32
}

// NewAccumulator returns an accumulator that holds v.
func (F *Free) NewAccumulator(v Vector) *Accumulator {
	a := &Accumulator{queue: queue{free: F}, slots: map[order.ModuleMonomial]int32{}}
	a.Add(F.ring.coefficients.One(), order.Monomial{}, v)
	return a
}

// Add adds c·m·v.
func (a *Accumulator) Add(c Any, m order.Monomial, v Vector) {
	for _, e := range v.entries {
		a.at = a.at[:0]
		for _, own := range e.Poly.monomials {
			product := order.ModuleMonomial{Monomial: m.Mul(own), Position: e.Position}
			slot, known := a.slots[product]
			if !known {
				slot = a.newSlot()
				a.slots[product] = slot
				a.monomials = append(a.monomials, product)
				heap.Fix(&a.queue, len(a.monomials)-1)
			}
			a.at = append(a.at, slot)
		}
		a.sums = e.Poly.table().addMul(a.sums, a.at, c, e.Poly.coefficients)
	}
}

func (a *Accumulator) newSlot() (slot int32) {
	if n := len(a.spare); n > 0 {
		slot, a.spare = a.spare[n-1], a.spare[:n-1]
		return slot
	}
	a.used++
	return a.used - 1
}

// TakeLeading removes and returns the leading term, unless the vector is 0.
func (a *Accumulator) TakeLeading() (t ModuleTerm, ok bool) {
	c := a.free.ring.coefficients
	for len(a.monomials) > 0 {
		m := a.monomials[0]
		heap.Pop(&a.queue)
		slot := a.slots[m]
		t, a.spare = ModuleTerm{c.table.take(a.sums, slot, c.Zero()), m}, append(a.spare, slot)
		if delete(a.slots, m); !c.IsZero(t.Coefficient) {
			return t, true
		}
	}
	return t, false
}

// queue is a heap of monomials, with the greatest first.
type queue struct {
	free      *Free
	monomials []order.ModuleMonomial
}

func (q *queue) Len() int           { return len(q.monomials) }
func (q *queue) Less(i, j int) bool { return q.free.Compare(q.monomials[i], q.monomials[j]) > 0 }
func (q *queue) Swap(i, j int)      { q.monomials[i], q.monomials[j] = q.monomials[j], q.monomials[i] }
func (q *queue) Push(m any)         { q.monomials = append(q.monomials, m.(order.ModuleMonomial)) }

func (q *queue) Pop() any {
	q.monomials = q.monomials[:len(q.monomials)-1]
	return nil
}
