package ideal

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/product"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// The graph of φ: R[Y] → R[X]/J is the ideal K = J + ⟨y_i - φ(y_i)⟩ of R[X,Y]. In an
// order that eliminates X, the kernel is K ∩ R[Y], and f is an image exactly when
// its normal form lies in R[Y]. That form is then a preimage. These are Theorems 26
// and 27 of Vogel, "Gröbner Bases", and they hold over any ring.

// Map is a homomorphism φ of R-algebras from R[Y] to R[X], or to a quotient of R[X].
// It is immutable and safe to share, and computes one basis for all preimages.
type Map[E any] ringMap

type ringMap struct {
	source, target *poly.Ring[element]
	images         []polynomial
	relations      []polynomial               // the generators of J
	graph          func() (*submodule, error) // makes it once, when it is first needed
}

// NewMap returns the map that sends variable i of source to images[i], a polynomial
// of target. The rings have the same coefficients, and may share names of variables.
func NewMap[E any](source, target *poly.Ring[E], images ...poly.Poly[E]) (*Map[E], error) {
	out, err := checkedMap((*poly.Ring[element])(source), (*poly.Ring[element])(target), core.Polys[polynomial](images))
	return (*Map[E])(out), err
}

func checkedMap(source, target *poly.Ring[element], images []polynomial) (*ringMap, error) {
	if source == nil || target == nil {
		return nil, errNil
	}
	if len(images) != source.NumVariables() {
		return nil, fmt.Errorf("%w: %d images for the %d variables of %v", poly.ErrMismatch, len(images), source.NumVariables(), source)
	}
	if _, err := target.Import(source.Zero()); err != nil {
		return nil, fmt.Errorf("%w: %v and %v have different coefficients", poly.ErrMismatch, source, target)
	}
	if err := target.Check(images...); err != nil {
		return nil, err
	}
	return newMap(source, target, slices.Clone(images), nil), nil
}

func newMap(source, target *poly.Ring[element], images, relations []polynomial) *ringMap {
	phi := &ringMap{source: source, target: target, images: images, relations: relations}
	phi.graph = sync.OnceValues(phi.makeGraph)
	return phi
}

// withoutX returns the elimination of X from R[X,Y].
func (phi *ringMap) withoutX() space.Elimination {
	n := phi.target.NumVariables()
	return variableRange(0, n, n+len(phi.images))
}

func (phi *ringMap) makeGraph() (*submodule, error) {
	R := phi.target
	o, _ := phi.withoutX().Orders()
	S, err := poly.NewRing(R.Coefficients(), o, append(R.Variables(), freshNames(R, len(phi.images))...)...)
	if err != nil {
		return nil, err
	}
	gens := slices.Concat(phi.images, phi.relations)
	for i, f := range gens {
		if gens[i] = rename(S, f); i < len(phi.images) {
			gens[i] = gens[i].Sub(S.Variable(R.NumVariables() + i))
		}
	}
	return newSubmodule(module.FromPolys(S, gens...))
}

// Modulo returns the map followed by the passage to the quotient by J, an ideal of
// the target. Its kernel is the preimage of J.
func (phi *Map[E]) Modulo(J *Ideal[E]) (*Map[E], error) {
	out, err := (*ringMap)(phi).Modulo((*ideal)(J))
	return (*Map[E])(out), err
}

func (phi *ringMap) Modulo(J *ideal) (*ringMap, error) {
	if err := generated(phi.target).sub.checkIdeal(J); err != nil {
		return nil, err
	}
	return newMap(phi.source, phi.target, phi.images, slices.Concat(phi.relations, J.generators())), nil
}

// Apply returns φ(h), by substitution. It does not reduce the result.
func (phi *Map[E]) Apply(ctx context.Context, h poly.Poly[E], options ...run.Option) (poly.Poly[E], error) {
	out, err := (*ringMap)(phi).Apply(ctx, polynomial(h), options...)
	return poly.Poly[E](out), err
}

func (phi *ringMap) Apply(ctx context.Context, h polynomial, options ...run.Option) (polynomial, error) {
	if err := phi.source.Check(h); err != nil {
		return polynomial{}, err
	}
	image, err := product.Substitute(job.New(ctx, options), (*core.Ring)(phi.target), core.Poly(h), core.Polys[core.Poly](phi.images))
	return polynomial(image), err
}

// Kernel returns the ideal of all h with φ(h) = 0: the relations among the images.
func (phi *Map[E]) Kernel(ctx context.Context, options ...run.Option) (*Ideal[E], error) {
	out, err := (*ringMap)(phi).Kernel(ctx, options...)
	return (*Ideal[E])(out), err
}

func (phi *ringMap) Kernel(ctx context.Context, options ...run.Option) (*ideal, error) {
	K, err := phi.graph()
	if err != nil {
		return nil, err
	}
	return asIdeal(eliminate(ctx, K.gens, phi.withoutX(), module.NewFree(phi.source, 1, order.TOP), options))
}

// Preimage reports whether f lies in the image of φ. If so, it returns an h with
// φ(h) = f.
func (phi *Map[E]) Preimage(ctx context.Context, f poly.Poly[E], options ...run.Option) (h poly.Poly[E], ok bool, err error) {
	out, ok, err := (*ringMap)(phi).Preimage(ctx, polynomial(f), options...)
	return poly.Poly[E](out), ok, err
}

func (phi *ringMap) Preimage(ctx context.Context, f polynomial, options ...run.Option) (h polynomial, ok bool, err error) {
	if err := phi.target.Check(f); err != nil {
		return h, false, err
	}
	K, err := phi.graph()
	if err != nil {
		return h, false, err
	}
	G, err := K.auxiliaryBasis(ctx, options)
	if err != nil {
		return h, false, err
	}
	remainder, err := G.NormalForm(ctx, rename(K.gens.Ring(), f), options...)
	if err != nil || !phi.withoutX().Spares(order.ModuleMonomial{Monomial: remainder.LeadingTerm().Monomial}) {
		return h, false, err
	}
	return contract(phi.source, remainder, phi.withoutX()), true, nil
}
