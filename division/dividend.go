package division

import (
	"container/heap"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// dividend is a vector that changes in place, so that a step of a division costs
// the length of the divisor and not that of what is left to divide.
type dividend[E any] struct {
	F            *module.Free[E]
	R            ring.Discrete[E]
	coefficients map[order.ModuleMonomial]E
	monomials    []order.ModuleMonomial // the keys, as a heap with the greatest first
}

func newDividend[E any](F *module.Free[E], u module.Vector[E]) *dividend[E] {
	d := &dividend[E]{F: F, R: F.Ring().Coefficients(), coefficients: map[order.ModuleMonomial]E{}}
	d.add(d.R.One(), order.Monomial{}, u)
	return d
}

// add adds c·m·v.
func (d *dividend[E]) add(c E, m order.Monomial, v module.Vector[E]) {
	for position, f := range v.Entries() {
		for t := range f.Terms() {
			at, sum := order.ModuleMonomial{Monomial: m.Mul(t.Monomial), Position: position}, d.R.Mul(c, t.Coefficient)
			if before, ok := d.coefficients[at]; ok {
				sum = d.R.Add(before, sum)
			} else {
				heap.Push(d, at)
			}
			d.coefficients[at] = sum
		}
	}
}

// takeLeading removes and returns the leading term, unless the vector is 0.
func (d *dividend[E]) takeLeading() (t module.Term[E], ok bool) {
	for d.Len() > 0 {
		t = module.Term[E]{Coefficient: d.coefficients[d.monomials[0]], ModuleMonomial: d.monomials[0]}
		heap.Pop(d)
		delete(d.coefficients, t.ModuleMonomial)
		if !d.R.IsZero(t.Coefficient) {
			return t, true
		}
	}
	return t, false
}

func (d *dividend[E]) Len() int           { return len(d.monomials) }
func (d *dividend[E]) Less(i, j int) bool { return d.F.Compare(d.monomials[i], d.monomials[j]) > 0 }
func (d *dividend[E]) Swap(i, j int)      { d.monomials[i], d.monomials[j] = d.monomials[j], d.monomials[i] }
func (d *dividend[E]) Push(m any)         { d.monomials = append(d.monomials, m.(order.ModuleMonomial)) }

func (d *dividend[E]) Pop() any {
	d.monomials = d.monomials[:d.Len()-1]
	return nil
}
