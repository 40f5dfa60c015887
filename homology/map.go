package homology

import (
	"context"
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// Map is a homomorphism of modules. It need not keep degrees.
type Map[E any] morphism

type morphism struct {
	source, target *presented
	matrix         matrix
}

// ErrNotMap says that a matrix does not take the relations of its source to 0.
var ErrNotMap = errors.New("not a map of modules")

// NewMap returns the map from M to N that takes generator i to row i of A. If there is none, the error
// wraps [ErrNotMap].
func NewMap[E any](ctx context.Context, M, N *Module[E], A module.Matrix[E], options ...run.Option) (*Map[E], error) {
	f, err := newMap(job.New(ctx, options), (*presented)(M), (*presented)(N), matrix(A))
	return (*Map[E])(f), err
}

func newMap(j *job.Job, M, N *presented, A matrix) (_ *morphism, err error) {
	defer job.Catch(&err)
	if err := sameRing(M, N); err != nil {
		return nil, err
	}
	if A, err = N.elements(A); err != nil {
		return nil, err
	} else if A.Len() != M.rank() {
		return nil, mismatch("%d images for %d generators", A.Len(), M.rank())
	}
	images, err := M.ring.chain.Mul(j, M.relations, A)
	if err != nil {
		return nil, err
	}
	if i, err := N.firstNonZero(j, images); err != nil {
		return nil, err
	} else if i >= 0 {
		return nil, fmt.Errorf("%w: the image of relation %d is not 0", ErrNotMap, i+1)
	}
	return &morphism{M, N, A}, nil
}

// Identity returns the identity of M.
func (M *Module[E]) Identity() *Map[E] { return (*Map[E])((*presented)(M).identity()) }

func (M *presented) identity() *morphism { return &morphism{M, M, M.relations.Module().Identity()} }

// Source returns the module that f goes from.
func (f *Map[E]) Source() *Module[E] { return (*Module[E])(f.source) }

// Target returns the module that f goes to.
func (f *Map[E]) Target() *Module[E] { return (*Module[E])(f.target) }

// Matrix returns the images of the generators, as rows. The image of an element v is Matrix().Combine(v).
func (f *Map[E]) Matrix() module.Matrix[E] { return module.Matrix[E](f.matrix) }

// String returns the rows of the matrix, one on a line.
func (f *Map[E]) String() string { return f.matrix.String() }

// checkMaps returns an error unless some maps have one ring.
func checkMaps(maps ...*morphism) error {
	for _, f := range maps {
		if f == nil {
			return errNil
		} else if err := sameRing(maps[0].source, f.source); err != nil {
			return err
		}
	}
	return nil
}

// Then returns the composition: f, and then g. The target of f and the source of g must have the same
// generators and relations.
func (f *Map[E]) Then(g *Map[E]) (*Map[E], error) {
	h, err := (*morphism)(f).then((*morphism)(g))
	return (*Map[E])(h), err
}

func (f *morphism) then(g *morphism) (_ *morphism, err error) {
	defer job.Catch(&err)
	if err := checkMaps(f, g); err != nil {
		return nil, err
	} else if !f.target.same(g.source) {
		return nil, mismatch("the target of the first map is not the source of the second")
	}
	return &morphism{f.source, g.target, f.matrix.Mul(g.matrix)}, nil
}

// Add returns f + g, for maps with the same source and the same target.
func (f *Map[E]) Add(g *Map[E]) (*Map[E], error) {
	h, err := (*morphism)(f).combine((*morphism)(g), matrix.Add)
	return (*Map[E])(h), err
}

// Sub returns f - g, which is zero exactly if they are the same map.
func (f *Map[E]) Sub(g *Map[E]) (*Map[E], error) {
	h, err := (*morphism)(f).combine((*morphism)(g), matrix.Sub)
	return (*Map[E])(h), err
}

func (f *morphism) combine(g *morphism, op func(A, B matrix) matrix) (*morphism, error) {
	if err := checkMaps(f, g); err != nil {
		return nil, err
	} else if !f.source.same(g.source) || !f.target.same(g.target) {
		return nil, mismatch("the maps differ in their source or their target")
	}
	return &morphism{f.source, f.target, op(f.matrix, g.matrix)}, nil
}

// Scale returns c·f.
func (f *Map[E]) Scale(c poly.Poly[E]) (*Map[E], error) {
	g, err := (*morphism)(f).scale(core.Poly(c))
	return (*Map[E])(g), err
}

func (f *morphism) scale(c core.Poly) (_ *morphism, err error) {
	defer job.Catch(&err)
	if err := f.matrix.Ring().Check(c); err != nil {
		return nil, err
	}
	return &morphism{f.source, f.target, f.matrix.Module().Map(f.matrix, c.Mul)}, nil
}

// SumMap returns the direct sum of maps, from the [Sum] of their sources to that of their targets.
func SumMap[E any](f *Map[E], others ...*Map[E]) (*Map[E], error) {
	all := []*morphism{(*morphism)(f)}
	for _, g := range others {
		all = append(all, (*morphism)(g))
	}
	h, err := sumMap(all)
	return (*Map[E])(h), err
}

func sumMap(all []*morphism) (*morphism, error) {
	if err := checkMaps(all...); err != nil {
		return nil, err
	}
	var sources, targets []*presented
	var blocks []matrix
	for _, f := range all {
		sources, targets, blocks = append(sources, f.source), append(targets, f.target), append(blocks, f.matrix)
	}
	M, _ := sum(sources) // they have one ring
	N, _ := sum(targets)
	return &morphism{M, N, blocks[0].BlockDiagonal(blocks[1:])}, nil
}

// Kernel returns the inclusion of the kernel in the source of f.
func (f *Map[E]) Kernel(ctx context.Context, options ...run.Option) (*Map[E], error) {
	g, err := (*morphism)(f).kernel(job.New(ctx, options))
	return (*Map[E])(g), err
}

func (f *morphism) kernel(j *job.Job) (*morphism, error) {
	H, err := homologyAt(j, f.source.relations.Module().Matrix(), f)
	if err != nil {
		return nil, err
	}
	return &morphism{H.module, f.source, H.representatives}, nil
}

// Image returns the inclusion of the image in the target of f.
func (f *Map[E]) Image(ctx context.Context, options ...run.Option) (*Map[E], error) {
	g, err := (*morphism)(f).image(job.New(ctx, options))
	return (*Map[E])(g), err
}

func (f *morphism) image(j *job.Job) (*morphism, error) {
	H, err := newSubquotient(j, f.target, f.matrix.NonZero())
	if err != nil {
		return nil, err
	}
	return &morphism{H.module, f.target, H.representatives}, nil
}

// Cokernel returns the projection from the target of f to the cokernel, which has the same generators.
func (f *Map[E]) Cokernel() *Map[E] { return (*Map[E])((*morphism)(f).cokernel()) }

func (f *morphism) cokernel() *morphism {
	return &morphism{f.target, f.target.modulo(f.matrix), f.matrix.Module().Identity()}
}

// modulo returns M with more relations.
func (M *presented) modulo(A matrix) *presented {
	return M.ring.module(M.relations.Append(A.NonZero().Rows()...), M.shifts)
}

// IsZero reports whether f takes every element to 0.
func (f *Map[E]) IsZero(ctx context.Context, options ...run.Option) (bool, error) {
	return (*morphism)(f).isZero(job.New(ctx, options))
}

func (f *morphism) isZero(j *job.Job) (_ bool, err error) {
	defer job.Catch(&err)
	i, err := f.target.firstNonZero(j, f.matrix)
	return err == nil && i < 0, err
}

// IsInjective reports whether the kernel of f is 0.
func (f *Map[E]) IsInjective(ctx context.Context, options ...run.Option) (bool, error) {
	return (*morphism)(f).isInjective(job.New(ctx, options))
}

func (f *morphism) isInjective(j *job.Job) (_ bool, err error) {
	defer job.Catch(&err)
	K, err := f.source.ring.chain.Preimage(j, f.matrix, f.target.relations, f.source.relations)
	if err != nil {
		return false, err
	}
	i, err := f.source.firstNonZero(j, K)
	return err == nil && i < 0, err
}

// IsSurjective reports whether the cokernel of f is 0.
func (f *Map[E]) IsSurjective(ctx context.Context, options ...run.Option) (bool, error) {
	return (*morphism)(f).cokernel().isZero(job.New(ctx, options))
}

// IsIsomorphism reports whether f is both injective and surjective. [Map.Lift] then gives its inverse.
func (f *Map[E]) IsIsomorphism(ctx context.Context, options ...run.Option) (bool, error) {
	if ok, err := f.IsSurjective(ctx, options...); !ok {
		return false, err
	}
	return f.IsInjective(ctx, options...)
}

// Lift returns, for each row, an element of the source that f takes to it. If a row is outside the
// image, the error wraps buchberger.ErrNotMember.
func (f *Map[E]) Lift(ctx context.Context, elements module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	A, err := (*morphism)(f).lift(job.New(ctx, options), matrix(elements))
	return module.Matrix[E](A), err
}

func (f *morphism) lift(j *job.Job, A matrix) (none matrix, err error) {
	defer job.Catch(&err)
	if A, err = f.target.elements(A); err != nil {
		return none, err
	}
	if i, err := f.target.modulo(f.matrix).firstNonZero(j, A); err != nil {
		return none, err
	} else if i >= 0 {
		return none, fmt.Errorf("row %d is %w", i+1, buchberger.ErrNotMember)
	}
	return f.source.ring.chain.Lift(j, f.matrix.Append(f.target.relations.Rows()...), A, f.matrix.Len())
}
