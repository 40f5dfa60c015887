package homology

import (
	"context"
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// Complex is a chain complex 0 → Cn → ... → C1 → C0 → 0 of modules. Its maps are numbered as those
// of a resolution: map i goes from C(i+1) to Ci.
type Complex[E any] sequence

type sequence struct {
	first *presented
	maps  []*morphism
}

// ErrNotComplex says that two maps in a row do not compose to 0.
var ErrNotComplex = errors.New("not a complex")

// NewComplex returns the complex with the given maps, at least one, starting with that from C1 to C0.
// If they do not make one, the error wraps [ErrNotComplex].
func NewComplex[E any](ctx context.Context, maps []*Map[E], options ...run.Option) (*Complex[E], error) {
	erased := make([]*morphism, len(maps))
	for i, f := range maps {
		erased[i] = (*morphism)(f)
	}
	C, err := newComplex(job.New(ctx, options), erased)
	return (*Complex[E])(C), err
}

func newComplex(j *job.Job, maps []*morphism) (_ *sequence, err error) {
	defer job.Catch(&err)
	if len(maps) == 0 {
		return nil, mismatch("a complex needs a map")
	} else if err := checkMaps(maps...); err != nil {
		return nil, err
	}
	for i, f := range maps[:len(maps)-1] {
		if !maps[i+1].target.same(f.source) {
			return nil, mismatch("the target of map %d is not the source of map %d", i+1, i)
		}
		twice, err := f.source.ring.chain.Mul(j, maps[i+1].matrix, f.matrix)
		if err != nil {
			return nil, err
		}
		if k, err := f.target.firstNonZero(j, twice); err != nil {
			return nil, err
		} else if k >= 0 {
			return nil, fmt.Errorf("%w: the boundary of the boundary of generator %d of C%d is not 0", ErrNotComplex, k+1, i+2)
		}
	}
	return &sequence{maps[0].target, maps}, nil
}

// Koszul returns the Koszul complex of some polynomials on M. Ck has a copy of M for each k of them, in
// lexicographic order.
func Koszul[E any](ctx context.Context, M *Module[E], fs []poly.Poly[E], options ...run.Option) (*Complex[E], error) {
	C, err := koszul(job.New(ctx, options), (*presented)(M), core.Polys[core.Poly](fs))
	return (*Complex[E])(C), err
}

func koszul(j *job.Job, M *presented, fs []core.Poly) (_ *sequence, err error) {
	defer job.Catch(&err)
	if err := sameRing(M); err != nil {
		return nil, err
	}
	R := M.ring.chain
	if err := R.P.Check(fs...); err != nil {
		return nil, err
	}
	maps, err := R.Koszul(j, fs, len(fs))
	if err != nil {
		return nil, err
	}
	C, degrees := &sequence{first: M}, []int64{0}
	for i, A := range maps {
		if err := j.Err(); err != nil {
			return nil, err
		}
		degrees = R.Degrees(A, degrees)
		C.maps = append(C.maps, &morphism{M.copies(A.Len(), degrees), C.module(i), M.spread(A)})
	}
	return C, nil
}

// Len returns the number of maps.
func (C *Complex[E]) Len() int { return len(C.maps) }

// Module returns Ci, which is 0 unless 0 ≤ i ≤ Len().
func (C *Complex[E]) Module(i int) *Module[E] { return (*Module[E])((*sequence)(C).module(i)) }

func (C *sequence) module(i int) *presented {
	switch {
	case i == 0:
		return C.first
	case i < 0 || i > len(C.maps):
		return C.first.ring.free(0)
	}
	return C.maps[i-1].source
}

// Map returns the map from C(i+1) to Ci, which is 0 unless 0 ≤ i < Len().
func (C *Complex[E]) Map(i int) *Map[E] { return (*Map[E])((*sequence)(C).at(i)) }

func (C *sequence) at(i int) *morphism {
	if 0 <= i && i < len(C.maps) {
		return C.maps[i]
	}
	M, N := C.module(i+1), C.module(i)
	return &morphism{M, N, zero(M.relations.Module(), N.rank())}
}

// Homology returns the kernel of the map from Ci, modulo the image of the map to it. A cycle is an
// element of Ci.
func (C *Complex[E]) Homology(ctx context.Context, i int, options ...run.Option) (*Subquotient[E], error) {
	H, err := (*sequence)(C).homology(job.New(ctx, options), i)
	return (*Subquotient[E])(H), err
}

func (C *sequence) homology(j *job.Job, i int) (*subquotient, error) {
	return homologyAt(j, C.at(i).matrix, C.at(i-1))
}
