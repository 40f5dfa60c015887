package engine

import (
	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/order"
)

// method computes with polynomials over elements of type E, in whatever arithmetic it
// likes.
type method[E any] interface {
	// basis returns the wanted elements of the reduced strong basis, or with an error some
	// elements of the submodule.
	basis(sp *space.Space, gens []sparse.Row[E]) ([]sparse.Row[E], error)
	// reduction prepares to reduce by a strong basis.
	reduction(sp *space.Space, basis []sparse.Row[E]) reduction[E]
	// cancel reduces targets until they have only wanted positions, by as little of the
	// basis of gens as that takes.
	cancel(sp *space.Space, gens, targets []sparse.Row[E]) ([]sparse.Row[E], error)
	// collect returns generators of the elements that have only wanted positions.
	collect(sp *space.Space, gens []sparse.Row[E]) ([]sparse.Row[E], error)
	// prune returns the indices of some polynomials that generate the same submodule as all.
	prune(sp *space.Space, polys []sparse.Row[E]) ([]int, error)
	// resolve visits the levels of a resolution for as long as visit asks for more.
	resolve(sp *space.Space, basis []sparse.Row[E], visit func(level[E]) (more bool, err error)) error
}

// direct is the method that runs F4 in one arithmetic.
type direct[C any] struct{ ring linear.Ring[C] }

func (d direct[C]) start(sp *space.Space, gens []sparse.Row[C]) *f4.State[C] {
	return f4.New(sp.Job, d.ring, sp.Table, len(sp.Places), gens)
}

// startHomogenizable is start for a run that may be homogenized, and so leave the table of sp.
func (d direct[C]) startHomogenizable(sp *space.Space, gens []sparse.Row[C]) *f4.State[C] {
	s := d.start(sp, gens)
	s.MayHomogenize()
	return s
}

func (d direct[C]) basis(sp *space.Space, gens []sparse.Row[C]) ([]sparse.Row[C], error) {
	s := d.startHomogenizable(sp, gens)
	defer s.Release()
	if t := d.ring.Traits(); t.Chain && !t.Field && !sp.Table.IsBounded() {
		return d.sideBySide(sp, d.start(sp, gens), s)
	}
	return d.complete(sp, s, gens)
}

// sideBySide returns the basis of the run that ends first, and releases the plain one.
//
// Modulo a power of p, homogenizing can save a factor of a hundred, or cost as much: a monomial
// may come to lead with each power of p, each at its own power of h. So the plain run gets a
// start, and then three quarters of the work.
func (d direct[C]) sideBySide(sp *space.Space, plain, other *f4.State[C]) ([]sparse.Row[C], error) {
	const start = 1 << 20
	defer plain.Release()
	s := plain
	var err error
	for err == nil && !s.Done() {
		if s = plain; plain.Work() > start+3*other.Work() {
			s = other
		}
		err = s.Step()
	}
	return d.finish(sp, s, err)
}

// complete runs s to the end, unless its order is a slow one, the run grows large, and
// a change of order can take over.
func (d direct[C]) complete(sp *space.Space, s *f4.State[C], gens []sparse.Row[C]) ([]sparse.Row[C], error) {
	if !sp.Table.Graded && d.ring.Traits().Field && len(sp.Places) == 1 && sp.Places[0] == (order.Place{}) && len(gens) >= sp.Table.Variables() {
		for limit := 2*sparse.Entries(gens) + 200; !s.Done() && sparse.Entries(s.Polys) < limit; {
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
func (d direct[C]) finish(sp *space.Space, s *f4.State[C], err error) ([]sparse.Row[C], error) {
	var basis []sparse.Row[C]
	if err == nil {
		basis, err = s.Reduced(sp.Wanted)
	}
	if err != nil {
		basis = firstTerms(s.Elements(), partialTerms)
	}
	return basis, err
}
