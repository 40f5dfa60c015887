package engine

import (
	"errors"
	"math"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/mfactor"
	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

// Over a field of parameters, fractions swell and each costs a gcd. There are two ways around them.
//
// One takes the parameters as a last block of variables, and so computes over the field below. That has
// the vector kernels, or the primes, and it finds few polynomials that must not vanish. But it also solves the
// problem for all the special values of the parameters, which can be far more work.
//
// The other keeps rows of polynomials in the parameters, each known only up to a factor. Its identities
// survive any values for which the factors that it has divided by, and the leads of the result, are not 0.

// Parametric is a field of parameters.
type Parametric interface {
	// IsSparse reports whether it is over QQ or a finite field. The other methods need that.
	IsSparse() bool
	// Sparse returns the ring of the numerators and denominators.
	Sparse() mpoly.Ring
	Split(a core.Any) (num, den mpoly.Poly)
	// Join returns num/den, which is in lowest terms.
	Join(num, den mpoly.Poly) core.Any
	// BlockBasis takes rows without denominators. It returns a minimal basis of them, which is found
	// with the parameters as variables and has no denominators either.
	BlockBasis(j *job.Job, gens core.Matrix) (core.Matrix, error)
	String() string
}

// parametricDoor is the door of a field of parameters.
type parametricDoor struct {
	*door[core.Any]
	field Parametric
}

// blockTurn and rowsTurn are the work of one turn of each way. They take about the same time, since the work
// of F4 is short of the truth in many variables. The block goes first, and ends a small problem in one turn.
const blockTurn, rowsTurn = 1_000_000, 2_000_000

// parametric returns c as a field that has the door above, if it is one.
func parametric(c *core.Coefficients) (Parametric, bool) {
	K, ok := core.Structure[Parametric](c)
	return K, ok && K.IsSparse()
}

// Basis lets the two ways take turns. Only what the winner has assumed counts.
func (e parametricDoor) Basis(j *job.Job, gens core.Matrix) (core.Matrix, error) {
	results := [2]core.Matrix{gens.Module().Matrix(), gens.Module().Matrix()}
	var assumed [2][]any
	way := func(i int, basis func(*job.Job, core.Matrix) (core.Matrix, error)) job.Way {
		return func(try *job.Job) (err error) {
			if j.Assume != nil {
				try.Assume = func(_ string, f any) { assumed[i] = append(assumed[i], f) }
			}
			results[i], err = basis(try, gens)
			return err
		}
	}
	winner, err := j.Alternate([]int64{blockTurn, rowsTurn}, way(0, e.byBlock), way(1, e.byRows))
	if winner == 0 && isOwnFault(err) { // the degree and the size of the block are not those of the problem
		winner, assumed[1] = 1, nil
		err = way(1, e.byRows)(j.Limited(math.MaxInt64))
	}
	for _, f := range assumed[winner] {
		j.Assume(e.field.String(), f)
	}
	return results[winner], err
}

// Eliminate finds the whole basis first, so that both ways get their turns.
func (e parametricDoor) Eliminate(j *job.Job, gens core.Matrix, x space.Elimination, F *core.Free) (core.Matrix, error) {
	o, m := x.Orders()
	G, err := e.Basis(j, core.NewFree(gens.Ring().Reordered(o), gens.Module().Rank(), m).Reordered(gens))
	if err != nil {
		return core.Matrix{}, err
	}
	spared := slices.DeleteFunc(slices.Clone(G.Rows()), func(v core.Vector) bool {
		lead := v.LeadingTerm()
		for i := range lead.Monomial.Powers() {
			if x.Variables != nil && x.Variables[i] {
				return true
			}
		}
		return lead.Position < x.Positions
	})
	return e.door.Eliminate(j, G.Module().AdoptRows(spared), x, F)
}

func isOwnFault(err error) bool {
	var budget *run.BudgetError
	return errors.Is(err, order.ErrExponent) || errors.As(err, &budget) && budget.Budget != run.Memory
}

// byRows returns the reduced basis by the second way.
func (e parametricDoor) byRows(j *job.Job, gens core.Matrix) (core.Matrix, error) {
	return e.Pursue(j, gens, 0, nil, nil)
}

// byBlock returns the reduced basis by the first way. By Kalkbrener's theorem ("On the stability of Gröbner
// bases under specializations", 1997) it specializes wherever the leading coefficients do not vanish.
func (e parametricDoor) byBlock(j *job.Job, gens core.Matrix) (G core.Matrix, err error) {
	F, m := gens.Module(), parameters{e.field, e.ring}
	inSpace := func(A core.Matrix, do func(*space.Space, []sparse.Row[core.Any]) []sparse.Row[core.Any]) (B core.Matrix, err error) {
		err = space.In(j, F.Ring().Order(), space.Places(F.Order(), F.Rank()), space.SizeFor(2, A), func(sp *space.Space) (err error) {
			defer job.Recover(&err)
			rows, err := space.Pack[core.Any](sp, A)
			if err == nil {
				B, err = space.UnpackAll(sp, F, do(sp, rows))
			}
			return err
		})
		return B, err
	}
	G, err = inSpace(gens, func(sp *space.Space, rows []sparse.Row[core.Any]) []sparse.Row[core.Any] {
		rows, _ = m.clear(sp, rows)
		one := m.field.Sparse().One()
		return sparse.Convert(rows, func(a core.Any) core.Any { return m.field.Join(linear.PolyOf(a), one) })
	})
	if err == nil {
		G, err = m.field.BlockBasis(j, G)
	}
	if err == nil {
		G, err = inSpace(G, m.reduceTails)
	}
	if err != nil {
		return F.Matrix(), err
	}
	return G, nil
}

// parameters is the method of the second way.
type parameters struct {
	field Parametric
	ring  *core.Coefficients
}

func (m parameters) sparse(sp *space.Space) mpoly.Ring {
	R := m.field.Sparse()
	R.Job = sp.Job
	return R
}

// assume reports that f is taken not to vanish.
func (m parameters) assume(sp *space.Space, f mpoly.Poly) {
	if sp.Job.Assume != nil && !f.IsConstant() {
		sp.Job.Assume(m.field.String(), f)
	}
}

// reliance says what a result on rows of polynomials needs, besides that its own denominators are not 0.
type reliance int

const (
	onNothing  reliance = iota // it is an identity, which can be multiplied out
	onContents                 // the rows must stay in the submodule
	onLeads                    // and those that are not in the result must keep their leading terms
)

// whole returns the method on rows of polynomials.
func (m parameters) whole(sp *space.Space, relies reliance) *direct[core.Any] {
	from := func(level reliance) func(mpoly.Poly) {
		return func(f mpoly.Poly) {
			if relies >= level {
				m.assume(sp, f)
			}
		}
	}
	return &direct[core.Any]{linear.Polynomials{Ring: m.sparse(sp), Divided: from(onContents), Leads: from(onLeads)}}
}

// clear returns each row times its least common denominator, and those.
func (m parameters) clear(sp *space.Space, rows []sparse.Row[core.Any]) (whole []sparse.Row[core.Any], scales []core.Any) {
	R := m.sparse(sp)
	for _, row := range rows {
		nums, dens, common := make([]mpoly.Poly, row.Len()), make([]mpoly.Poly, row.Len()), R.One()
		for i := range nums {
			nums[i], dens[i] = m.field.Split(row.Entries[i])
			_, _, lacking := mfactor.GCD(R, common, dens[i])
			common = R.Mul(common, lacking)
		}
		for i, f := range nums {
			nums[i] = R.Mul(f, R.Quo(common, dens[i]))
		}
		m.assume(sp, common)
		whole, scales = append(whole, sparse.Row[core.Any]{Columns: row.Columns, Entries: core.BoxAll(nums)}), append(scales, linear.BoxPoly(common))
	}
	return whole, scales
}

// divide returns each row over its scale, or over its lead if the scales are nil.
func (m parameters) divide(sp *space.Space, rows []sparse.Row[core.Any], scales []core.Any) []sparse.Row[core.Any] {
	R, out := m.sparse(sp), make([]sparse.Row[core.Any], len(rows))
	for i, row := range rows {
		if out[i] = (sparse.Row[core.Any]{Columns: row.Columns, Entries: make([]core.Any, row.Len())}); row.Empty() && scales == nil {
			continue
		}
		var scale mpoly.Poly
		if scales == nil {
			scale = linear.PolyOf(row.Entries[0])
		} else {
			scale = linear.PolyOf(scales[i])
		}
		m.assume(sp, scale)
		for k := range out[i].Entries {
			_, num, den := mfactor.GCD(R, linear.PolyOf(row.Entries[k]), scale)
			out[i].Entries[k] = m.field.Join(num, den)
		}
	}
	return out
}

// reduceTails returns the reduced basis, given a minimal one without denominators.
func (m parameters) reduceTails(sp *space.Space, basis []sparse.Row[core.Any]) []sparse.Row[core.Any] {
	basis, _ = m.clear(sp, basis)
	tails, scales := make([]sparse.Row[core.Any], len(basis)), make([]core.Any, len(basis))
	for i, row := range basis {
		tails[i], scales[i] = row.Tail(), row.Entries[0]
		m.assume(sp, linear.PolyOf(scales[i]))
	}
	tails, err := remainders(sp.Job, macaulay.BasisOf(m.whole(sp, onNothing).ring, sp.Table, basis), tails, sparse.Row[core.Any]{}, scales)
	if err != nil {
		job.Abort(err)
	}
	for i, tail := range m.divide(sp, tails, scales) {
		basis[i] = sparse.WithTail(sparse.Row[core.Any]{Columns: basis[i].Columns, Entries: []core.Any{m.ring.One()}}, tail)
	}
	return basis
}

func (m parameters) basis(sp *space.Space, gens []sparse.Row[core.Any]) (_ []sparse.Row[core.Any], err error) {
	defer job.Recover(&err)
	gens, _ = m.clear(sp, gens)
	relies := onContents
	if sp.Without.Positions > 0 || len(sp.Without.Variables) > 0 {
		relies = onLeads
	}
	if gens, err = m.whole(sp, relies).basis(sp, gens); err != nil { // a partial result, which is wanted at once
		one := m.field.Sparse().One()
		if !job.Interrupted(err) {
			return nil, err
		}
		return sparse.Convert(firstTerms(gens), func(a core.Any) core.Any { return m.field.Join(linear.PolyOf(a), one) }), err
	}
	return m.divide(sp, gens, nil), nil
}

// reduction clears the denominators of the basis at its first use, when there is an error to return.
func (m parameters) reduction(_ *space.Space, basis []sparse.Row[core.Any]) reduction[core.Any] {
	var b *macaulay.Basis[core.Any]
	return func(sp *space.Space, targets []sparse.Row[core.Any], factor sparse.Row[core.Any]) (_ []sparse.Row[core.Any], err error) {
		defer job.Recover(&err)
		n, R := len(targets), m.whole(sp, onNothing).ring
		if b == nil {
			reducers, _ := m.clear(sp, basis)
			b = macaulay.BasisOf(R, sp.Table, reducers)
		}
		b.Ring = R
		rows, scales := m.clear(sp, append(targets, factor))
		scales[0] = R.Mul(scales[0], scales[n])
		if rows, err = remainders(sp.Job, b, rows[:n], rows[n], scales); err != nil {
			return nil, err
		}
		return m.divide(sp, rows, scales), nil
	}
}

func (m parameters) cancel(sp *space.Space, gens, targets []sparse.Row[core.Any]) (_ []sparse.Row[core.Any], err error) {
	defer job.Recover(&err)
	gens, _ = m.clear(sp, gens)
	rows, scales := m.clear(sp, targets)
	if rows, err = m.whole(sp, onNothing).scaledCancel(sp, gens, rows, scales); err != nil {
		return nil, err
	}
	return m.divide(sp, rows, scales), nil
}

func (m parameters) collect(sp *space.Space, gens []sparse.Row[core.Any]) (_ []sparse.Row[core.Any], err error) {
	defer job.Recover(&err)
	if gens, _ = m.clear(sp, gens); areTaggedTerms(sp, gens) { // their syzygies need no matrix, which would tell of these
		for _, g := range gens {
			m.assume(sp, linear.PolyOf(g.Entries[0]))
		}
	}
	if gens, err = m.whole(sp, onLeads).collect(sp, gens); err != nil {
		return nil, err
	}
	return m.divide(sp, gens, nil), nil
}

func (m parameters) prune(sp *space.Space, known, polys []sparse.Row[core.Any], thorough bool) (_ []int, err error) {
	defer job.Recover(&err)
	known, _ = m.clear(sp, known)
	polys, _ = m.clear(sp, polys)
	return m.whole(sp, onLeads).prune(sp, known, polys, thorough)
}

func (m parameters) betti(sp *space.Space, basis []sparse.Row[core.Any], limit int) ([]map[int64]int, error) {
	return (&direct[core.Any]{linear.NewGeneral(m.ring)}).betti(sp, basis, limit)
}

// resolve needs the quotients of its divisions, which rows of polynomials do not give. It divides only by 1.
func (m parameters) resolve(sp *space.Space, basis []sparse.Row[core.Any], visit func(level[core.Any]) (bool, error)) error {
	return (&direct[core.Any]{linear.NewGeneral(m.ring)}).resolve(sp, basis, visit)
}
