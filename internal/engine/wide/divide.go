package wide

import (
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

// Divisors is a strong basis over a ring with canonical forms. Each element is filed under one
// variable of its leading monomial, so a term meets only those filed under its own.
type Divisors struct {
	free  *core.Free
	filed map[int][]divisor // with the constants under -1
	count int
}

type divisor struct {
	lead  core.ModuleTerm
	tail  core.Vector
	index int
}

// NewDivisors returns the divisors of a strong basis whose leading coefficients are normal.
func NewDivisors(basis core.Matrix) *Divisors {
	d := &Divisors{free: basis.Module(), filed: map[int][]divisor{}}
	for _, g := range basis.Rows() {
		d.Add(g)
	}
	return d
}

// Add files an element under the variable that has the fewest.
func (d *Divisors) Add(g core.Vector) {
	lead, key := g.LeadingTerm(), -1
	for i := range lead.Monomial.Powers() {
		if key < 0 || len(d.filed[i]) < len(d.filed[key]) {
			key = i
		}
	}
	d.filed[key], d.count = append(d.filed[key], divisor{lead, g.Tail(), d.count}), d.count+1
}

// best returns the element with the least coefficient, for divisibility, whose monomial divides m.
func (d *Divisors) best(m order.ModuleMonomial) (best *divisor) {
	r := d.free.Ring().Coefficients().Canonical
	consider := func(list []divisor) {
		for k := range list {
			if !list[k].lead.Divides(m) {
				continue
			}
			if best == nil {
				best = &list[k]
			} else if _, less := r.Divide(best.lead.Coefficient, list[k].lead.Coefficient); less {
				best = &list[k]
			}
		}
	}
	consider(d.filed[-1])
	for i := range m.Monomial.Powers() {
		consider(d.filed[i])
	}
	return best
}

// Remainder returns the canonical remainder of v.
func (d *Divisors) Remainder(j *job.Job, v core.Vector) (core.Vector, error) {
	return d.divide(j, v, nil)
}

// divide is Remainder, and appends the terms of the quotients to a list, unless that is nil.
func (d *Divisors) divide(j *job.Job, v core.Vector, quotients *[]core.ModuleTerm) (core.Vector, error) {
	c, left := d.free.Ring().Coefficients(), d.free.NewAccumulator(v)
	var rest []core.ModuleTerm
	for t, ok := left.TakeLeading(); ok; t, ok = left.TakeLeading() {
		if g := d.best(t.ModuleMonomial); g != nil {
			var q core.Any
			if q, t.Coefficient = c.Canonical.QuoRem(t.Coefficient, g.lead.Coefficient); !c.IsZero(q) {
				m := t.Monomial.Quo(g.lead.Monomial)
				if left.Add(c.Neg(q), m, g.tail); quotients != nil {
					*quotients = append(*quotients, core.ModuleTerm{Coefficient: q, ModuleMonomial: order.ModuleMonomial{Monomial: m, Position: g.index}})
				}
			}
		}
		if !c.IsZero(t.Coefficient) {
			rest = append(rest, t)
		}
		j.Spend(strategy.TermWork)
		if err := j.Err(); err != nil {
			return core.Vector{}, err
		}
	}
	return d.free.FromTerms(rest), nil
}

// Remainders is a core.Reducer.
func (d *Divisors) Remainders(j *job.Job, targets core.Matrix) (_ core.Matrix, err error) {
	rows := make([]core.Vector, targets.Len())
	for i, v := range targets.Rows() {
		if err = j.Step(run.Progress{Phase: "division", Pairs: len(rows) - i}); err == nil {
			rows[i], err = d.Remainder(j, v)
		}
		if err != nil {
			return core.Matrix{}, err
		}
	}
	return d.free.AdoptRows(rows), nil
}

// Reduced returns the reduced basis, given a minimal strong one with normal leading coefficients.
// A tail is reduced only by smaller elements, so these are reduced already.
func Reduced(j *job.Job, basis core.Matrix) (core.Matrix, error) {
	F := basis.Module()
	d, rows := NewDivisors(F.Matrix()), make([]core.Vector, 0, basis.Len())
	for _, g := range basis.ByLeadingMonomial().Rows() {
		if err := j.Step(run.Progress{Phase: "basis", Pairs: basis.Len() - len(rows), Basis: len(rows)}); err != nil {
			return F.AdoptRows(rows), err
		}
		tail := g.Tail()
		rest, err := d.Remainder(j, tail)
		if err != nil {
			return F.AdoptRows(rows), err
		}
		if !rest.Equal(tail) {
			g = g.Sub(tail).Add(rest)
		}
		d.Add(g)
		rows = append(rows, g)
	}
	return F.AdoptRows(rows), nil
}

// Lift returns the cofactors of members, for generators that are [Evident] as they stand.
func Lift(j *job.Job, gens, targets core.Matrix) (core.Matrix, error) {
	d := NewDivisors(gens.Module().Matrix())
	for i, g := range gens.Rows() {
		if d.count = i; !g.IsZero() {
			d.Add(g)
		}
	}
	F, rows := gens.Source(), make([]core.Vector, targets.Len())
	for i, v := range targets.Rows() {
		var quotients []core.ModuleTerm
		err := j.Step(run.Progress{Phase: "division", Pairs: len(rows) - i})
		if err == nil {
			_, err = d.divide(j, v, &quotients)
		}
		if err != nil {
			return core.Matrix{}, err
		}
		rows[i] = F.FromTerms(quotients)
	}
	return F.AdoptRows(rows), nil
}
