package gates

import (
	"container/heap"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

// Substitute returns each of fs in terms of the inputs, with no power of a bit.
func (c *Circuit) Substitute(j *job.Job, fs []core.Poly) (out []core.Poly, err error) {
	p, out := c.newProducts(j), make([]core.Poly, len(fs))
	for i, f := range fs {
		if out[i], err = p.substitute(f); err != nil {
			return nil, err
		}
	}
	return out, nil
}

// substitute goes down from the outputs. Each term waits with the first of its gates, so a step touches
// only the terms that it changes, and like terms have all met before they are expanded.
func (p *products) substitute(f core.Poly) (core.Poly, error) {
	if !p.changes(f) {
		return f, nil
	}
	var done sum
	var next queue
	waiting := map[int]*sum{}
	emit := func(c core.Any, powers []order.Power) {
		first, s := -1, &done
		for _, power := range powers {
			if x := power.Variable; p.isGate(x) && (first < 0 || p.rank(x) < p.rank(first)) {
				first = x
			}
		}
		if first >= 0 {
			if s = waiting[first]; s == nil {
				s = new(sum)
				waiting[first] = s
				next = append(next, ranked{p.rank(first), first})
				heap.Fix(&next, len(next)-1)
			}
		}
		p.add(s, c, powers)
	}
	for _, t := range p.load(f) {
		emit(t.coefficient, t.powers)
	}
	for steps := 1; len(next) > 0; steps++ {
		x := next[0].variable
		heap.Pop(&next)
		terms := p.collect(waiting[x])
		delete(waiting, x)
		var degree int64
		for _, t := range terms {
			degree = max(degree, t.Monomial.Degree())
		}
		if steps%strategy.GatesPerReport == 0 || len(terms) > strategy.LooseTerms || p.job.MaxDegree > 0 && degree > p.job.MaxDegree {
			if err := p.job.Step(run.Progress{Phase: "substitution", Degree: degree, Pairs: len(next) + len(terms)}); err != nil {
				return core.Poly{}, err
			}
		}
		if err := p.replace(terms, x, emit); err != nil {
			return core.Poly{}, err
		}
	}
	return p.ring.FromTerms(p.collect(&done)...), nil
}

// changes reports whether f has a gate, or a power of a bit.
func (c *Circuit) changes(f core.Poly) bool {
	for _, m := range f.Monomials() {
		for x, e := range m.Powers() {
			if c.isGate(x) || e > 1 && c.variables[x].bit {
				return true
			}
		}
	}
	return false
}

type ranked struct{ rank, variable int }

// queue is a heap of gates, with the least rank first.
type queue []ranked

func (q *queue) Len() int           { return len(*q) }
func (q *queue) Less(i, k int) bool { return (*q)[i].rank < (*q)[k].rank }
func (q *queue) Swap(i, k int)      { (*q)[i], (*q)[k] = (*q)[k], (*q)[i] }
func (q *queue) Push(x any)         { *q = append(*q, x.(ranked)) }

func (q *queue) Pop() any {
	*q = (*q)[:len(*q)-1]
	return nil
}

// Expanded returns c with each value in terms of the inputs, and then sent through reduce, which
// must keep its class. It goes up from the inputs. That is the quicker way if they are few, since no
// value can then be long.
func (c *Circuit) Expanded(j *job.Job, reduce func(core.Poly) (core.Poly, error)) (_ *Circuit, err error) {
	c = c.clone()
	p := c.newProducts(j)
	for k, x := range slices.Backward(c.sorted()) {
		if k%strategy.GatesPerReport == 0 {
			err = j.Step(run.Progress{Phase: "substitution", Pairs: k, Basis: c.gates - k})
		}
		var value core.Poly
		if err == nil {
			value, err = p.substitute(c.variables[x].value)
		}
		if err == nil {
			c.variables[x].value, err = reduce(value)
		}
		if err != nil {
			return nil, err
		}
	}
	return c, nil
}
