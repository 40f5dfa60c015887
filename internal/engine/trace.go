package engine

import (
	"errors"
	"fmt"
	"slices"
	"sync/atomic"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Trace is the run for the basis of an ideal, with the monomials of each generator and of each element of the basis.
type Trace struct {
	Run         *f4.Trace
	Gens, Basis [][]order.Monomial
}

// ErrMisfit says that the trace does not lead to the basis of some generators.
var ErrMisfit = errors.New("the system does not fit the trace")

// tracer is a method that may have traces. Where it has none, its error is errUntraced.
type tracer[E any] interface {
	learn(sp *space.Space, gens []sparse.Row[E]) ([]sparse.Row[E], *f4.Trace, error)
	// replay is f4.Replay on rows whose columns are 0, 1, 2, .... Those of the result leave out its zeros.
	replay(j *job.Job, t *f4.Trace, gens []sparse.Row[E], trusts bool) ([]sparse.Row[E], error)
}

var errUntraced = fmt.Errorf("%w: a trace needs a finite field, or a field of your own", core.ErrUnable)

func (d *direct[C]) learn(sp *space.Space, gens []sparse.Row[C]) ([]sparse.Row[C], *f4.Trace, error) {
	if !d.ring.Traits().Field {
		return nil, nil, errUntraced
	}
	s := d.startHomogenizable(sp, gens)
	defer s.Release()
	t := s.RecordWhole()
	if err := s.Run(); err != nil {
		return nil, nil, err
	}
	basis, err := s.Reduced(func(mono.Packed) bool { return true })
	return basis, t, err
}

func (d *direct[C]) replay(j *job.Job, t *f4.Trace, gens []sparse.Row[C], trusts bool) ([]sparse.Row[C], error) {
	if !d.ring.Traits().Field {
		return nil, errUntraced
	}
	tails, err := f4.Replay(j, t, d.ring, gens, trusts)
	rows := make([]sparse.Row[C], len(tails))
	for i, tail := range tails {
		if rows[i] = numbered(tail); slices.ContainsFunc(tail, d.ring.IsZero) {
			rows[i].Entries = slices.Clone(tail)
			sparse.DropZeros(rows[i:i+1], d.ring.IsZero)
		}
	}
	return rows, err
}

func (m *mapped[E, X]) learn(sp *space.Space, gens []sparse.Row[E]) ([]sparse.Row[E], *f4.Trace, error) {
	inner, ok := m.inner.(tracer[X])
	if !ok {
		return nil, nil, errUntraced
	}
	basis, t, err := inner.learn(sp, m.in(gens))
	return sparse.Convert(basis, m.from), t, err
}

func (m *mapped[E, X]) replay(j *job.Job, t *f4.Trace, gens []sparse.Row[E], trusts bool) ([]sparse.Row[E], error) {
	inner, ok := m.inner.(tracer[X])
	if !ok {
		return nil, errUntraced
	}
	tails, err := inner.replay(j, t, sparse.Convert(gens, m.to), trusts)
	return sparse.Convert(tails, m.from), err
}

func (e *door[E]) Learn(j *job.Job, R *core.Ring, gens []core.Poly) (t *Trace, basis []core.Poly, err error) {
	own, ok := e.method.(tracer[E])
	if !ok {
		return nil, nil, errUntraced
	}
	A := core.FromPolys(R, gens...)
	err = space.In(j, R.Order(), []order.Place{{}}, space.SizeFor(strategy.BasisHeadroom, A), func(sp *space.Space) error {
		polys, err := space.PackPolys[E](sp, gens)
		if err != nil {
			return err
		}
		t = new(Trace)
		if polys, t.Run, err = own.learn(sp, polys); err != nil {
			return err
		}
		G, err := space.UnpackAll(sp, A.Module(), polys)
		if err == nil {
			basis = G.Column(0)
		}
		return err
	})
	if err != nil {
		return nil, nil, err
	}
	for _, f := range gens {
		t.Gens = append(t.Gens, f.Monomials())
	}
	for _, g := range basis {
		t.Basis = append(t.Basis, g.Monomials())
	}
	return t, basis, nil
}

func (e *door[E]) Replay(j *job.Job, t *Trace, R *core.Ring, gens []core.Poly, trusts bool) ([]core.Poly, error) {
	space.Entries.Add(1)
	own, ok := e.method.(tracer[E])
	if !ok {
		return nil, errUntraced
	}
	if len(gens) != len(t.Gens) {
		return nil, fmt.Errorf("%w: it has %d generators, and the trace has %d", ErrMisfit, len(gens), len(t.Gens))
	}
	rows := make([]sparse.Row[E], 0, len(gens))
	for i, f := range gens {
		if !slices.Equal(f.Monomials(), t.Gens[i]) {
			var err error
			if f, err = padded(f, t.Gens[i]); err != nil {
				return nil, fmt.Errorf("%w: generator %d %w", ErrMisfit, i+1, err)
			}
		}
		if f.Len() > 0 {
			rows = append(rows, numbered(core.View[E](f)))
		}
	}
	tails, err := own.replay(j, t.Run, rows, trusts)
	if errors.Is(err, f4.ErrDiverged) {
		return nil, fmt.Errorf("%w: its reductions give other leading monomials, or more terms", ErrMisfit)
	} else if err != nil {
		return nil, err
	}
	return monicPolys(R, t.Basis, tails), nil
}

// padded returns f with a term, which may be zero, at each of some monomials. It is only for its coefficients.
func padded(f core.Poly, monomials []order.Monomial) (core.Poly, error) {
	R, rest := f.Ring(), 0
	coefficients := make([]core.Any, len(monomials))
	for k, m := range monomials {
		if coefficients[k] = R.Coefficients().Zero(); rest < f.Len() && f.Monomials()[rest] == m {
			coefficients[k], rest = f.Term(rest).Coefficient, rest+1
		}
	}
	if rest < f.Len() {
		return f, fmt.Errorf("has a term in %v", R.Term(R.Coefficients().One(), f.Monomials()[rest]))
	}
	return R.Adopt(monomials, core.Store(R.Coefficients(), coefficients)), nil
}

// naturals is 0, 1, 2, ..., as far as any call has needed.
var naturals atomic.Pointer[[]uint32]

func firstNaturals(n int) []uint32 {
	list := naturals.Load()
	if list == nil || len(*list) < n {
		longer := make([]uint32, 2*n)
		for i := range longer {
			longer[i] = uint32(i)
		}
		list = &longer
		naturals.Store(list)
	}
	return (*list)[:n:n]
}

// numbered returns some entries in the columns 0, 1, 2, ....
func numbered[C any](entries []C) sparse.Row[C] {
	return sparse.Row[C]{Columns: firstNaturals(len(entries)), Entries: entries}
}

// monicPolys returns the polynomials that lead with 1 at the first of their monomials, and have their tails at the others.
func monicPolys[E any](R *core.Ring, monomials [][]order.Monomial, tails []sparse.Row[E]) []core.Poly {
	basis, batch, one := make([]core.Poly, len(tails)), R.NewBatch(len(tails)), core.View[E](R.One())
	room := make([]E, 0, len(tails)+sparse.Entries(tails))
	for i, tail := range tails {
		own, coefficients := monomials[i], append(append(room, one...), tail.Entries...)
		if room = coefficients[len(coefficients):]; len(coefficients) < len(own) {
			own = append(make([]order.Monomial, 0, len(coefficients)), own[0])
			for _, k := range tail.Columns {
				own = append(own, monomials[i][1+k])
			}
		}
		basis[i] = batch.Adopt(i, own, core.FromView(R.Coefficients(), slices.Clip(coefficients)))
	}
	return basis
}
