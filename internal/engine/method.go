package engine

import (
	"github.com/coherent-go/coherent/internal/arith/kernel"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/shape"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// method computes with polynomials over elements of type E, in whatever arithmetic it
// likes.
type method[E any] interface {
	// basis returns the wanted elements of the reduced strong basis, or with an error some
	// elements of the submodule.
	basis(sp *space, gens []macaulay.Poly[E]) ([]macaulay.Poly[E], error)
	// reduction prepares to reduce by a strong basis.
	reduction(sp *space, basis []macaulay.Poly[E]) reduction[E]
	// cancel reduces targets until they have only wanted positions, by as little of the
	// basis of gens as that takes.
	cancel(sp *space, gens, targets []macaulay.Poly[E]) ([]macaulay.Poly[E], error)
	// collect returns generators of the elements that have only wanted positions.
	collect(sp *space, gens []macaulay.Poly[E]) ([]macaulay.Poly[E], error)
	// prune returns the indices of some polynomials that generate the same submodule as all.
	prune(sp *space, polys []macaulay.Poly[E]) ([]int, error)
	// resolve visits the levels of a resolution for as long as visit asks for more.
	resolve(sp *space, basis []macaulay.Poly[E], visit func(level[E]) (more bool, err error)) error
}

// direct is the method that runs F4 in one arithmetic.
type direct[E, C any] struct {
	ring linear.Ring[C]
	in   func(E) C
	out  func(C) E
}

func (d direct[E, C]) inward(polys []macaulay.Poly[E]) []macaulay.Poly[C] {
	return convert(polys, d.in, d.ring.IsZero)
}

func (d direct[E, C]) outward(polys []macaulay.Poly[C]) []macaulay.Poly[E] {
	return convert(polys, d.out, nil)
}

func (d direct[E, C]) start(sp *space, gens []macaulay.Poly[E]) *f4.State[C] {
	return f4.New(sp.job, d.ring, sp.table, len(sp.places), d.inward(gens))
}

// startHomogenizable is start for a run that may be homogenized, and so leave the table of sp.
func (d direct[E, C]) startHomogenizable(sp *space, gens []macaulay.Poly[E]) *f4.State[C] {
	s := d.start(sp, gens)
	s.MayHomogenize()
	return s
}

func (d direct[E, C]) basis(sp *space, gens []macaulay.Poly[E]) ([]macaulay.Poly[E], error) {
	s := d.startHomogenizable(sp, gens)
	defer s.Release()
	if t := d.ring.Traits(); t.Chain && !t.Field && !sp.table.IsBounded() {
		return d.sideBySide(sp, d.start(sp, gens), s)
	}
	return d.complete(sp, s, gens)
}

// sideBySide returns the basis of the run that ends first, and releases the plain one.
//
// Modulo a power of p, homogenizing can save a factor of a hundred, or cost as much: a monomial
// may come to lead with each power of p, each at its own power of h. So the plain run gets a
// start, and then three quarters of the work.
func (d direct[E, C]) sideBySide(sp *space, plain, other *f4.State[C]) ([]macaulay.Poly[E], error) {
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
func (d direct[E, C]) complete(sp *space, s *f4.State[C], gens []macaulay.Poly[E]) ([]macaulay.Poly[E], error) {
	if !sp.table.Graded && d.ring.Traits().Field && len(sp.places) == 1 && sp.places[0] == (order.Place{}) && len(gens) >= sp.table.Variables() {
		for limit := 2*terms(gens) + 200; !s.Done() && terms(s.Polys) < limit; {
			if err := s.Step(); err != nil {
				return d.finish(sp, s, err)
			}
		}
		if !s.Done() {
			if basis, err := d.changeOrder(sp, gens); err != nil {
				return d.finish(sp, s, err)
			} else if basis != nil {
				return d.outward(onlyWanted(sp, basis)), nil
			}
		}
	}
	return d.finish(sp, s, s.Run())
}

func terms[C any](polys []macaulay.Poly[C]) (n int) {
	for _, p := range polys {
		n += p.Len()
	}
	return n
}

// finish returns the basis of a run that has ended with err.
func (d direct[E, C]) finish(sp *space, s *f4.State[C], err error) ([]macaulay.Poly[E], error) {
	var basis []macaulay.Poly[C]
	if err == nil {
		basis, err = s.Reduced(sp.wanted)
	}
	if err != nil {
		basis = firstTerms(s.Elements(), partialTerms)
	}
	return d.outward(basis), err
}

// choose returns the method for a ring.
func choose[E any](r ring.Canonical[E]) method[E] {
	if m, ok := builtIn(r).(method[E]); ok {
		return m
	}
	if residues, ok := ring.As[ring.Residues[E]](r); ok {
		if own, err := ring.IntegersModBig(residues.Modulus()); err == nil {
			inner, _ := builtIn(own).(method[ring.Int])
			return mapped[E, ring.Int]{inner, residues.Lift, r.FromInt}
		}
	}
	return mapped[E, any]{boxedMethod(boxedRing[E]{r}), box[E], unbox[E]}
}

func general[E any](r ring.Canonical[E]) direct[E, E] {
	return direct[E, E]{linear.NewGeneral(r), same[E], same[E]}
}

// builtIn returns the method of a ring of package ring, or nil. It is not generic,
// so that the kernels are compiled here once, and not in each calling package.
func builtIn(r any) any {
	shaped, ok := r.(shape.Shaped)
	if !ok {
		return nil
	}
	switch s := shaped.Shape(); s.Kind {
	case shape.Integers:
		return integers()
	case shape.Rationals:
		return newRationals()
	case shape.Local:
		R := ring.Must(ring.IntegersAt(ring.Int(s.Prime)))
		return local{general(R), R}
	case shape.Residues:
		if words, ok := r.(ring.Residues[uint64]); ok {
			return residueMethod(words)
		}
		large, _ := r.(ring.Residues[ring.Int])
		return residueMethod(large)
	case shape.Series:
		packing, size := kernel.SeriesPacking(s.Series)
		if size == 8 {
			return seriesIn[uint8](s.Series, packing)
		}
		return seriesIn[uint64](s.Series, packing)
	default:
		return nil
	}
}

func integers() method[ring.Int] {
	return direct[ring.Int, zint.Int]{
		linear.Integers{}, func(a ring.Int) zint.Int { return zint.Int(a) }, func(a zint.Int) ring.Int { return ring.Int(a) },
	}
}

func seriesIn[C kernel.Lane](s, packing word.Series) method[uint64] {
	d := direct[uint64, C]{linear.Series[C](packing), func(a uint64) C { return C(a) }, func(a C) uint64 { return uint64(a) }}
	if packing != s {
		d.in = func(a uint64) C { return C(s.Repack(a, packing)) }
		d.out = func(a C) uint64 { return packing.Repack(uint64(a), s) }
	}
	return d
}
