package engine

import (
	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// method is a way to compute over one ring, on packed polynomials with coefficients of type E. It
// may convert them to another type on the way. It changes none of its input, and a result may share
// memory with that.
type method[E any] interface {
	// basis returns the wanted elements of the reduced strong basis, or what sp.Goal asks for. With an
	// error it returns some elements of the submodule.
	basis(sp *space.Space, gens []sparse.Row[E]) ([]sparse.Row[E], error)
	// reduction prepares to reduce by a strong basis.
	reduction(sp *space.Space, basis []sparse.Row[E]) reduction[E]
	// cancel reduces targets until they are zero at the eliminated positions. It completes the
	// basis of gens only as far as that takes.
	cancel(sp *space.Space, gens, targets []sparse.Row[E]) ([]sparse.Row[E], error)
	// collect returns generators of the elements that are zero at the eliminated positions.
	collect(sp *space.Space, gens []sparse.Row[E]) ([]sparse.Row[E], error)
	// prune returns the indices of some polynomials that generate the same submodule as all, modulo known.
	prune(sp *space.Space, known, polys []sparse.Row[E], thorough bool) ([]int, error)
	// betti is frame.Betti.
	betti(sp *space.Space, basis []sparse.Row[E], limit int) ([]map[int64]int, error)
	// resolve visits the levels of a resolution for as long as visit asks for more.
	resolve(sp *space.Space, basis []sparse.Row[E], visit func(level[E]) (more bool, err error)) error
}

// direct is the method that runs F4 in one arithmetic.
type direct[C any] struct{ ring linear.Ring[C] }

//go:noinline
func (d *direct[C]) start(sp *space.Space, gens []sparse.Row[C]) *f4.State[C] {
	if sp.Goal == nil {
		return f4.New(sp.Job, d.ring, sp.Table, len(sp.Places), gens)
	}
	s := f4.New(sp.Job, d.ring, sp.Table, len(sp.Places), nil)
	s.Pursue(*sp.Goal, gens)
	return s
}

// startHomogenizable is start for a run that may be homogenized, and so leave the table of sp.
func (d *direct[C]) startHomogenizable(sp *space.Space, gens []sparse.Row[C]) *f4.State[C] {
	s := d.start(sp, gens)
	s.MayHomogenize()
	return s
}

func (d *direct[C]) basis(sp *space.Space, gens []sparse.Row[C]) ([]sparse.Row[C], error) {
	s := d.startHomogenizable(sp, gens)
	defer s.Release()
	if t := d.ring.Traits(); strategy.RunsSideBySide(t.Chain, t.Field, sp.Table.IsBounded()) {
		return d.sideBySide(sp, d.start(sp, gens), s)
	}
	return d.complete(sp, s, gens)
}

// sideBySide advances two runs in turn, and returns the basis of the one that ends first. It
// releases the plain one.
func (d *direct[C]) sideBySide(sp *space.Space, plain, other *f4.State[C]) ([]sparse.Row[C], error) {
	defer plain.Release()
	s := plain
	var err error
	for err == nil && !s.Done() {
		if s = plain; strategy.HomogenizedIsNext(plain.Work(), other.Work()) {
			s = other
		}
		err = s.Step()
	}
	return d.finish(sp, s, err)
}

// complete returns the basis of gens, whose run s has started. If that grows large in an order that is
// not graded, it tries a change of order from degrevlex instead, and leaves s unfinished.
func (d *direct[C]) complete(sp *space.Space, s *f4.State[C], gens []sparse.Row[C]) ([]sparse.Row[C], error) {
	if gens = gens[:sp.Goal.Generators(len(gens))]; d.ring.Traits().Field && mayChangeOrder(sp, len(gens)) && (sp.Goal == nil || sp.Goal.Through == 0) {
		for limit := strategy.TermsBeforeChangeOfOrder(sparse.Entries(gens)); !s.Done() && sparse.Entries(s.Polys) < limit; {
			if err := s.Step(); err != nil {
				return d.finish(sp, s, err)
			}
		}
		if !s.Done() {
			if basis, err := d.changeOrder(sp, gens); err != nil {
				return d.finish(sp, s, err)
			} else if basis != nil {
				return onlyWanted(sp, basis), nil
			}
		}
	}
	return d.finish(sp, s, s.Run())
}

// finish returns the basis of a run that has ended with err.
func (d *direct[C]) finish(sp *space.Space, s *f4.State[C], err error) ([]sparse.Row[C], error) {
	var basis []sparse.Row[C]
	if err == nil && sp.Goal.IsLazy() {
		basis, err = s.Elements()
	} else if err == nil {
		basis, err = s.Reduced(sp.Wanted)
	}
	if err != nil {
		basis, _ = s.Elements() // fewer elements are as good a partial result
		return firstTerms(basis), err
	}
	if sp.Goal != nil {
		*sp.Goal = s.Outcome()
	}
	return basis, err
}
