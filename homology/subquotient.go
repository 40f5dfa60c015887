package homology

import (
	"context"

	"github.com/coherent-go/coherent/internal/chain"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

// Subquotient is a module of cycles modulo boundaries, such as Ext or the homology of a complex. The
// function that returns it says what a cycle is.
type Subquotient[E any] subquotient

type subquotient struct {
	module          *presented
	chains          *presented // modulo the boundaries
	representatives matrix
	resolution      *chain.Resolution // or nil
}

// homologyAt returns the kernel of a map, modulo some of its elements.
func homologyAt(j *job.Job, boundaries matrix, out *morphism) (_ *subquotient, err error) {
	defer job.Catch(&err)
	chains := out.source.modulo(boundaries)
	if out.matrix.IsZero() {
		_, from, err := chains.prune(j)
		if err != nil {
			return nil, err
		}
		return &subquotient{module: from.source, chains: chains, representatives: from.matrix}, nil
	}
	cycles, err := chains.ring.chain.Preimage(j, out.matrix, out.target.relations, chains.relations)
	if err != nil {
		return nil, err
	}
	return newSubquotient(j, chains, cycles)
}

// newSubquotient returns the submodule that some elements generate.
func newSubquotient(j *job.Job, chains *presented, cycles matrix) (_ *subquotient, err error) {
	defer job.Catch(&err)
	R := chains.ring
	relations, err := R.chain.Preimage(j, cycles, chains.relations, cycles.Source().Matrix())
	if err != nil {
		return nil, err
	}
	_, from, err := R.module(relations, R.chain.Degrees(cycles, chains.shifts)).prune(j)
	if err != nil {
		return nil, err
	}
	representatives, err := R.chain.Mul(j, from.matrix, cycles)
	if err != nil {
		return nil, err
	}
	return &subquotient{module: from.source, chains: chains, representatives: representatives}, nil
}

// Module returns the module of the classes, with a small presentation.
func (H *Subquotient[E]) Module() *Module[E] { return (*Module[E])(H.module) }

// Representatives returns a cycle for each generator of the module. A class c has the representative
// Representatives().Combine(c).
func (H *Subquotient[E]) Representatives() module.Matrix[E] {
	return module.Matrix[E](H.representatives)
}

// Classes returns the class of each row. If one is not a cycle, the error wraps buchberger.ErrNotMember.
func (H *Subquotient[E]) Classes(ctx context.Context, cycles module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	A, err := (*subquotient)(H).classes(job.New(ctx, options), matrix(cycles))
	return module.Matrix[E](A), err
}

func (H *subquotient) classes(j *job.Job, cycles matrix) (matrix, error) {
	return (&morphism{H.module, H.chains, H.representatives}).lift(j, cycles)
}

// Resolution returns the resolution that the cycles of [Ext] or [Tor] refer to, and otherwise nil.
func (H *Subquotient[E]) Resolution() *schreyer.Resolution[E] {
	return (*schreyer.Resolution[E])(H.resolution)
}

// Induced returns the map of classes from H to K that takes the cycle v to v·A, as a map of complexes
// does. If A takes some cycle of H outside those of K, the error wraps buchberger.ErrNotMember. If it
// does so with a boundary, the error wraps [ErrNotMap].
func (H *Subquotient[E]) Induced(ctx context.Context, K *Subquotient[E], A module.Matrix[E], options ...run.Option) (*Map[E], error) {
	f, err := (*subquotient)(H).checkedInduced(job.New(ctx, options), (*subquotient)(K), matrix(A))
	return (*Map[E])(f), err
}

func (H *subquotient) checkedInduced(j *job.Job, K *subquotient, A matrix) (*morphism, error) {
	if H == nil || K == nil {
		return nil, errNil
	}
	f, err := newMap(j, H.chains, K.chains, A)
	if err != nil {
		return nil, err
	}
	return H.induced(j, K, f.matrix)
}

func (H *subquotient) induced(j *job.Job, K *subquotient, A matrix) (_ *morphism, err error) {
	defer job.Catch(&err)
	images, err := H.module.ring.chain.Mul(j, H.representatives, A)
	if err == nil {
		images, err = K.classes(j, images)
	}
	if err != nil {
		return nil, err
	}
	return &morphism{H.module, K.module, images}, nil
}
