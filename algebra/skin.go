package algebra

import (
	"context"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// dressed is an element type of this package.
type dressed interface{ ~struct{ box } }

func bare[T dressed](a T) element { return struct{ box }(a).box }

// skin is a ring of this package as its user sees it: with elements T in place of the boxes that
// they consist of. Programs compile it again for each T, so it has no other job.
type skin[T dressed] struct {
	r      ring.Ring[element]
	inside *core.Coefficients
}

// dress returns r, unless that is nil, with elements T and all its abilities.
func dress[T dressed](r ring.Ring[element]) ring.Ring[T] {
	if r == nil {
		return nil
	}
	s := &skin[T]{r, describe(r)}
	var dressed ring.Ring[T] = s
	if b, ok := ring.As[ring.Bezout[element]](r); ok {
		dressed = &bezoutSkin[T]{s, b}
		if s.inside.Canonical != nil {
			dressed = &canonicalSkin[T]{bezoutSkin[T]{s, b}}
		}
	}
	if s.inside.ParseTuple != nil {
		dressed = &tupledSkin[T]{s, dressed}
	}
	return dressed
}

func (s *skin[T]) Inside() *core.Coefficients { return s.inside }
func (s *skin[T]) String() string             { return s.r.String() }
func (s *skin[T]) Zero() T                    { return T{s.r.Zero()} }
func (s *skin[T]) One() T                     { return T{s.r.One()} }
func (s *skin[T]) FromInt(n ring.Int) T       { return T{s.r.FromInt(n)} }
func (s *skin[T]) Add(a, b T) T               { return T{s.r.Add(bare(a), bare(b))} }
func (s *skin[T]) Sub(a, b T) T               { return T{s.r.Sub(bare(a), bare(b))} }
func (s *skin[T]) Mul(a, b T) T               { return T{s.r.Mul(bare(a), bare(b))} }
func (s *skin[T]) Neg(a T) T                  { return T{s.r.Neg(bare(a))} }
func (s *skin[T]) IsZero(a T) bool            { return s.r.IsZero(bare(a)) }
func (s *skin[T]) Format(a T) string          { return s.r.Format(bare(a)) }
func (s *skin[T]) IsField() bool              { return ring.IsField(s.r) }
func (s *skin[T]) IsDomain() bool             { return isDomain(s.r) }

func (s *skin[T]) Member(ctx context.Context, a T, gens []T) ([]T, bool, error) {
	cofactors, ok, err := s.r.Member(ctx, bare(a), core.BoxAll(gens))
	return core.UnboxAll[T](cofactors), ok, err
}

func (s *skin[T]) Syzygies(ctx context.Context, a []T) ([][]T, error) {
	S, err := s.r.Syzygies(ctx, core.BoxAll(a))
	return apply(S, core.UnboxAll[T]), err
}

func (s *skin[T]) Express(ctx context.Context, a, syzygy []T) ([]T, error) {
	c, err := s.r.Express(ctx, core.BoxAll(a), core.BoxAll(syzygy))
	return core.UnboxAll[T](c), err
}

func (s *skin[T]) Generators() (named []ring.Generator[T]) {
	for i, name := range s.inside.Names {
		named = append(named, ring.Generator[T]{Name: name, Value: T{s.inside.Named[i]}})
	}
	return named
}

type tupledSkin[T dressed] struct {
	*skin[T]
	rest ring.Discrete[T]
}

func (s *tupledSkin[T]) Unwrap() ring.Discrete[T] { return s.rest }

func (s *tupledSkin[T]) ParseTuple(entries []string) (T, error) {
	a, err := s.inside.ParseTuple(entries)
	return T{a}, err
}

type bezoutSkin[T dressed] struct {
	*skin[T]
	b ring.Bezout[element]
}

func (s *bezoutSkin[T]) IsValuation() bool { return ring.IsValuation(s.r) }
func (s *bezoutSkin[T]) Annihilator(a T) T { return T{s.b.Annihilator(bare(a))} }

func (s *bezoutSkin[T]) GCD(a, b T) ring.GCD[T] {
	g := s.b.GCD(bare(a), bare(b))
	return ring.GCD[T]{D: T{g.D}, A: T{g.A}, B: T{g.B}, S: T{g.S}, T: T{g.T}}
}

func (s *bezoutSkin[T]) Divide(a, b T) (T, bool) {
	q, ok := s.b.Divide(bare(a), bare(b))
	return T{q}, ok
}

type canonicalSkin[T dressed] struct{ bezoutSkin[T] }

func (s *canonicalSkin[T]) Normalize(a T) T { return T{s.inside.Canonical.Normalize(bare(a))} }

func (s *canonicalSkin[T]) QuoRem(a, b T) (T, T) {
	q, r := s.inside.Canonical.QuoRem(bare(a), bare(b))
	return T{q}, T{r}
}

// presentation has the methods that an [Algebra] adds to a ring.
type presentation[E any] struct{ A *presented }

func (p presentation[E]) Ambient() *poly.Ring[E] { return (*poly.Ring[E])(p.A.ambient) }

func (p presentation[E]) Relations() []poly.Poly[E] {
	return core.Polys[poly.Poly[E]](slices.Clone(p.A.relations))
}

func (p presentation[E]) FromPoly(f poly.Poly[E]) Element[E] {
	return Element[E]{p.A.FromPoly(polynomial(f))}
}

// An algebra has its abilities as its own methods, so that a type assertion finds them too.
type (
	algebraSkin[E any] struct {
		*skin[Element[E]]
		presentation[E]
		rest ring.Discrete[Element[E]]
	}
	univariateSkin[E any] struct {
		*canonicalSkin[Element[E]]
		presentation[E]
	}
	residuesSkin[E any] struct{ univariateSkin[E] }
)

func (s *algebraSkin[E]) Unwrap() ring.Discrete[Element[E]] { return s.rest }

func (s *residuesSkin[E]) Carry(a, b []Element[E]) Element[E] {
	return Element[E]{s.inside.Carry(core.BoxAll(a), core.BoxAll(b))}
}

// dressAlgebra is dress for an algebra.
func dressAlgebra[E any](A native) Algebra[E] {
	if A == nil {
		return nil
	}
	r, p := dress[Element[E]](A), presentation[E]{A.presentation()}
	switch s := r.(type) {
	case *canonicalSkin[Element[E]]:
		if s.inside.Carry != nil {
			return &residuesSkin[E]{univariateSkin[E]{s, p}}
		}
		return &univariateSkin[E]{s, p}
	case *tupledSkin[Element[E]]:
		return &algebraSkin[E]{s.skin, p, s}
	}
	return &algebraSkin[E]{r.(*skin[Element[E]]), p, r}
}
