package problem

import (
	"context"
	"errors"
	"math/big"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/problem/internal/source"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// coefficients is the ring that a header names.
type coefficients struct {
	ring    ring.Ring[ring.Any]
	algebra algebra.Algebra[ring.Any] // what ring erases, if that is an algebra
	names   []string                  // of its generators, or of those of its factors
}

// erase returns the result of a ring's constructor on boxed elements.
func erase[E any](r ring.Ring[E], err error) (ring.Ring[ring.Any], error) {
	if err != nil {
		return nil, err
	}
	return ring.Erase(r).(ring.Ring[ring.Any]), nil
}

// openRing returns the ring that a header names. Its error has a place.
func openRing(ctx context.Context, name source.Text, options []run.Option) (c coefficients, err error) {
	factors, err := source.ParseRing(name)
	switch {
	case errors.Is(err, source.ErrUnknownRing):
		return c, source.UnknownRing(name)
	case err != nil:
		return c, err
	}
	list := make([]algebra.Factor, len(factors))
	for i, f := range factors {
		if c.ring, c.algebra, err = factorRing(ctx, f, options); errors.As(err, new(*source.Error)) {
			return c, err
		} else if err != nil {
			return c, f.Text.Locate(err)
		}
		for _, g := range ring.Generators(c.ring) {
			c.names = append(c.names, g.Name)
		}
		list[i] = algebra.FactorOf(c.ring)
	}
	if len(list) > 1 {
		c.algebra = nil
		c.ring, err = erase(algebra.Product(list...))
	}
	return c, err
}

// factorRing returns a ring that is not a product, and the algebra that it is, if any.
func factorRing(ctx context.Context, f source.Factor, options []run.Option) (ring.Ring[ring.Any], algebra.Algebra[ring.Any], error) {
	if r := truncatedRing(f); r != nil {
		return r, nil, nil
	}
	base, err := baseField(ctx, f, options)
	if err == nil && len(f.Parameters) > 0 {
		base, err = erase(algebra.Parameters(base, f.Parameters...))
	}
	if err != nil || len(f.Extensions) == 0 {
		return base, nil, err
	}
	if residues, ok := ring.As[ring.Residues[ring.Any]](base); ok { // the base of an algebra is on ring.Int, whatever its size
		if base, err = erase(ring.IntegersModBig(residues.Modulus())); err != nil {
			return nil, nil, err
		}
	}
	A, err := tower(ctx, base, f.Extensions, options)
	r, err := erase(A, err)
	return r, A, err
}

// baseField returns f without its parameters and extensions.
func baseField(ctx context.Context, f source.Factor, options []run.Option) (ring.Ring[ring.Any], error) {
	if p, k, ok := f.PrimePower(); ok {
		return erase(ring.GFPower(ctx, p, k, f.Generator(), options...))
	}
	base, err := baseRing(f)
	if err == nil && f.Kind == source.PrimeField && f.Name != "" {
		return nil, f.Text.Errorf("the prime field %v has no generator to name", base).Fix("write %v, or %[1]v(%s) for a parameter", base, f.Name)
	}
	return base, err
}

// baseRing is baseField for a ring that has no generator.
func baseRing(f source.Factor) (ring.Ring[ring.Any], error) {
	switch {
	case f.Kind == source.Integers:
		return erase(ring.Integers(), nil)
	case f.Kind == source.Rationals:
		return erase(ring.Rationals(), nil)
	case f.Kind == source.Local:
		return erase(ring.IntegersAt(ring.IntFromBig(f.N)))
	case f.Kind == source.Valuation:
		return erase(algebra.Nonarchimedean(ring.IntFromBig(f.N), f.Name))
	case f.Kind == source.PrimeField && f.N.IsUint64():
		return erase(ring.GF(f.N.Uint64()))
	case f.Kind == source.PrimeField:
		return erase(ring.GFBig(ring.IntFromBig(f.N)))
	case f.N.IsUint64():
		return erase(ring.IntegersMod(f.N.Uint64()))
	case f.N.Cmp(new(big.Int).Lsh(big.NewInt(1), 64)) == 0:
		return erase(ring.IntegersModPowerOfTwo(64))
	}
	return erase(ring.IntegersModBig(ring.IntFromBig(f.N)))
}

// truncatedRing returns the ring if it is a GF(p)[y]/(y^r) that fits a word, or nil.
func truncatedRing(f source.Factor) ring.Ring[ring.Any] {
	if len(f.Extensions) != 1 || f.Name != "" || f.Parameters != nil || f.Kind != source.PrimeField && f.Kind != source.Residues || !f.N.IsUint64() {
		return nil
	}
	e := f.Extensions[0]
	field, err := erase(ring.GF(f.N.Uint64()))
	if err != nil || len(e.Names) != 1 || len(e.Relations) != 1 {
		return nil
	}
	R, err := poly.NewRing(field, order.Lex, e.Names...)
	if err != nil {
		return nil
	}
	relation, err := R.Parse(e.Relations[0].Value)
	if err != nil || relation.Len() != 1 {
		return nil
	}
	r, _ := erase(ring.Truncated(f.N.Uint64(), R.Variables()[0], int(relation.Degree())))
	return r
}

// tower returns base with its extensions. They become one presentation, except that
// a last variable over a field stays apart, which makes the ring principal.
func tower(ctx context.Context, base ring.Ring[ring.Any], extensions []source.Extension, options []run.Option) (algebra.Algebra[ring.Any], error) {
	if len(extensions) == 2 && len(extensions[1].Names) == 1 {
		k, err := erase(presentation(ctx, base, extensions[:1], options))
		if err != nil {
			return nil, err
		}
		// Adjoining a variable finds out whether k is a field, and unlike IsField it can be stopped.
		if _, err := algebra.Adjoin(ctx, k, extensions[1].Names, nil, options...); err != nil && !errors.Is(err, poly.ErrVariables) {
			return nil, err
		}
		if ring.IsField(k) {
			return presentation(ctx, k, extensions[1:], options)
		}
	}
	return presentation(ctx, base, extensions, options)
}

// presentation returns the algebra with all the variables and relations of extensions.
// A relation may use the variables before it.
func presentation(ctx context.Context, base ring.Ring[ring.Any], extensions []source.Extension, options []run.Option) (algebra.Algebra[ring.Any], error) {
	var P *poly.Ring[ring.Any]
	var names []string
	var relations []poly.Poly[ring.Any]
	for _, e := range extensions {
		var err error
		names = append(names, e.Names...)
		if P, err = poly.NewRing(base, order.DegRevLex, names...); err != nil {
			return nil, err
		}
		for i, f := range relations {
			relations[i] = poly.Map(P, f, func(a ring.Any) ring.Any { return a })
		}
		for _, text := range e.Relations {
			f, err := P.Parse(text.Value)
			if err != nil {
				return nil, text.Locate(err)
			}
			relations = append(relations, f)
		}
	}
	return algebra.New(ctx, P, relations, options...)
}
