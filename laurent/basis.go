package laurent

import (
	"context"
	"errors"
	"slices"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

// A submodule M over the Laurent ring is determined by its contraction, the vectors
// of M that have no negative exponent. The cleared generators need not span it:
// x + 2 and 2 give x but not 1. The contraction is their saturation by the product
// u of the invertible variables, which is found by eliminating t from them and
// u·t - 1.

// Groebner is the basis of a submodule over a Laurent ring, with the generators
// that it came from. It is immutable and safe to share.
type Groebner[E any] groebner

type groebner struct {
	gens        matrix
	cleared     cleared
	extension   extension
	extended    *buchberger.Groebner[element] // of the cleared generators and u·t - 1
	contraction *buchberger.Groebner[element]
}

// Basis returns a basis of the submodule that the rows of gens generate: the
// Gröbner basis of those of its vectors that have no negative exponent.
//
// Over a ring.Canonical it depends on the submodule and the order alone. Over any
// ring it stays the same when a generator is multiplied by an invertible monomial.
// If a budget or ctx ends the call, the error is a [*buchberger.PartialError].
func Basis[E any](ctx context.Context, gens Matrix[E], options ...run.Option) (basis *Groebner[E], err error) {
	out, err := newBasis(ctx, matrix(gens), options)
	return (*Groebner[E])(out), typedError[E](err)
}

func newBasis(ctx context.Context, gens matrix, options []run.Option) (basis *groebner, err error) {
	defer job.Catch(&err)
	F := gens.free
	if err := F.check(F); err != nil {
		return nil, err
	}
	x, err := F.ring.extend(order.Blocks(
		order.Block{Size: 1, Order: order.Lex},
		order.Block{Size: len(F.ring.names), Order: order.DegRevLex}))
	if err != nil {
		return nil, err
	}
	G := &groebner{gens: gens, cleared: gens.cleared(), extension: x}
	G.extended, err = buchberger.Basis(ctx, x.present(F.ring.FromMatrix(G.cleared.polys)), options...)
	if partial := (*buchberger.PartialError[element])(nil); errors.As(err, &partial) {
		return nil, &buchberger.PartialError[element]{Partial: x.project(F, partial.Partial.Rows()).Clear().NonZero(), Err: partial.Err}
	} else if err != nil {
		return nil, err
	}
	kept := slices.DeleteFunc(G.extended.Matrix().Rows(), func(v module.Vector[element]) bool {
		return v.LeadingTerm().Monomial.Exponent(0) > 0
	})
	polys, _ := x.project(F, kept).common()
	if G.contraction, err = buchberger.Basis(ctx, polys, options...); err != nil {
		return nil, err
	}
	return G, nil
}

// Matrix returns the elements of the basis, by increasing leading term.
func (G *Groebner[E]) Matrix() Matrix[E] { return Matrix[E]((*groebner)(G).Matrix()) }

func (G *groebner) Matrix() matrix { return G.gens.free.ring.FromMatrix(G.contraction.Matrix()) }

// Polys returns the elements of the basis of an ideal. It panics with poly.ErrMismatch if the
// rank is not one.
func (G *Groebner[E]) Polys() []Poly[E] { return polysAs[Poly[E]]((*groebner)(G).Polys()) }

func (G *groebner) Polys() []polynomial {
	var fs []polynomial
	for _, f := range G.contraction.Polys() {
		fs = append(fs, G.gens.free.ring.FromPoly(f))
	}
	return fs
}

// Contraction returns the same elements, as the basis of a submodule over the
// polynomial ring.
func (G *Groebner[E]) Contraction() *buchberger.Groebner[E] {
	return (*buchberger.Groebner[E])(G.contraction)
}

// Generators returns the generators as they were given.
func (G *Groebner[E]) Generators() Matrix[E] { return Matrix[E](G.gens) }

// Len returns the number of elements.
func (G *Groebner[E]) Len() int { return G.contraction.Len() }

// String returns the elements, one on a line.
func (G *Groebner[E]) String() string { return G.contraction.String() }

// Resolve returns a free resolution of the quotient by the submodule of G.
//
// Inverting variables keeps a sequence exact, so it is schreyer.Resolve of the
// contraction, with the same bound on the length, the same period and the same
// errors. Its maps have no negative exponent; [Ring.FromMatrix] converts them.
//
// Over a ring that is no ring.Bezout, such as ZZ[w]/(w^2+5), there is no such bound, and the
// contraction can be far larger than the generators. So it resolves those, with their denominators cleared.
func Resolve[E any](ctx context.Context, G *Groebner[E], options ...run.Option) (*schreyer.Resolution[E], error) {
	if G == nil {
		G = new(Groebner[E]) // which schreyer refuses
	}
	B, err := (*groebner)(G).toResolve(ctx, options)
	if err != nil {
		return nil, err
	}
	return schreyer.Resolve(ctx, (*buchberger.Groebner[E])(B), options...)
}

// toResolve returns the basis of a submodule over the polynomials that spans that of G.
func (G *groebner) toResolve(ctx context.Context, options []run.Option) (*buchberger.Groebner[element], error) {
	if G.contraction == nil {
		return nil, nil
	} else if _, ok := ring.As[ring.Bezout[element]](G.cleared.polys.Ring().Coefficients()); ok {
		return G.contraction, nil
	}
	B, err := buchberger.Basis(ctx, G.cleared.polys, options...)
	if job.Interrupted(err) { // the contraction still serves, and its resolution gives the right kind of error
		return G.contraction, nil
	}
	return B, err
}
