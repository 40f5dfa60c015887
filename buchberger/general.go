package buchberger

import (
	"slices"

	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/syzygy"
)

// general is Buchberger's algorithm over any strongly discrete coherent ring,
// through its interface alone. It differs from Algorithm 6.2 in two ways. A
// remainder joins the list at once, and brings only the syzygies of terms in which
// it is the last to take part (syzygy.Colon). And the items of least degree mostly go first.
//
// Degree alone would not be fair. Over a ring that is not noetherian, the coefficients that lead
// at one monomial can go on for ever, as t/2, t/4, ... do, and keep an item of a higher degree
// waiting that would have ended the run. So at regular lengths of the list it is the turn of the
// oldest items, until one of them brings a new element. An endless run has endlessly many such
// turns, and an item has finitely many elders, so every item is treated. The leading terms of the
// list then generate those of the submodule in the limit (Theorem 4.11). If finitely many do, the
// list becomes a Gröbner basis, all further remainders are 0, and the run ends (Theorem 6.1).
type general struct {
	goal *space.Goal // or nil; only Through and Cut count
}

// eldersTurn is how many elements the list gains from one turn of the oldest items to the next.
// Any number is fair. An item taken before its degree is due may leave a needless element, so
// such turns are kept to a small share of the run.
const eldersTurn = 8

// completion is a growing list of elements of a submodule.
type completion struct {
	job       *job.Job
	list      matrix
	tracking  bool
	cofactors matrix // if tracking, list = cofactors·generators
	queue     []item // the oldest first
}

// item is an element that waits to be divided.
type item struct {
	degree           int64
	vector, cofactor vector
}

func (g general) complete(j *job.Job, gens matrix, tracking bool) (*completion, error) {
	source := gens.Source()
	c := &completion{job: j, list: gens.Module().Matrix(), tracking: tracking, cofactors: source.Matrix()}
	for i, f := range gens.Rows() {
		c.push(item{f.LeadingTerm().Monomial.Degree(), f, source.Unit(i)})
	}
	for len(c.queue) > 0 {
		next := c.pop()
		if g.goal != nil && next.degree > g.goal.Through {
			g.goal.Cut = true
			continue
		}
		err := j.Step(run.Progress{Phase: "basis", Degree: next.degree, Pairs: len(c.queue), Basis: c.list.Len()})
		if err == nil {
			err = c.treat(next)
		}
		if err != nil {
			return c, err
		}
	}
	return c, nil
}

func (c *completion) push(it item) {
	if !it.vector.IsZero() {
		c.queue = append(c.queue, it)
	}
}

// pop takes the oldest item of the least degree, or in the elders' turn the oldest of all.
func (c *completion) pop() item {
	at := 0
	if (c.list.Len()+1)%eldersTurn != 0 {
		for i := range c.queue {
			if c.queue[i].degree < c.queue[at].degree {
				at = i
			}
		}
	}
	next := c.queue[at]
	c.queue = slices.Delete(c.queue, at, at+1)
	return next
}

// treat divides an item, and adds its remainder to the list unless it is 0.
func (c *completion) treat(it item) error {
	q, r, err := division.Divide(c.job.Ctx, it.vector, c.list)
	if err != nil || r.IsZero() {
		return err
	}
	if c.tracking {
		c.cofactors = c.cofactors.Append(it.cofactor.Sub(c.cofactors.Combine(q)))
	}
	c.list = c.list.Append(r)
	k := c.list.Len() - 1
	S, err := syzygy.Colon(c.job.Ctx, c.list, k)
	if err != nil {
		return err
	}
	for _, s := range S.Rows() {
		next := item{degree: s.At(k).Degree() + r.LeadingTerm().Monomial.Degree(), vector: c.list.Combine(s)}
		if c.tracking {
			next.cofactor = c.cofactors.Combine(s)
		}
		c.push(next)
	}
	return nil
}

// Basis implements core.Bases.
func (g general) Basis(j *job.Job, gens core.Matrix) (core.Matrix, error) {
	c, err := g.complete(j, matrix(gens), false)
	if err != nil {
		return core.Matrix(c.list), err
	}
	reduced, err := pseudoReduce(j.Ctx, c.list, nil)
	if err != nil {
		return core.Matrix(c.list), err
	}
	return core.Matrix(reduced).ByLeadingMonomial(), nil
}

// Reducer implements core.Bases.
func (general) Reducer(basis core.Matrix) core.Reducer {
	return func(j *job.Job, targets core.Matrix) (core.Matrix, error) {
		_, remainders, err := division.DivideAll(j.Ctx, matrix(targets), matrix(basis))
		return core.Matrix(remainders), err
	}
}

// Lift implements core.Bases.
func (g general) Lift(j *job.Job, gens, targets core.Matrix) (core.Matrix, error) {
	c, err := g.complete(j, matrix(gens), true)
	if err != nil {
		return core.Matrix{}, err
	}
	quotients, _, err := division.DivideAll(j.Ctx, matrix(targets), c.list)
	if err != nil {
		return core.Matrix{}, err
	}
	return core.Matrix(quotients.Mul(c.cofactors)), nil
}
