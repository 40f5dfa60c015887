package main

import (
	"errors"
	"math/big"

	"github.com/coherent-go/coherent/cmd/coherent/internal/source"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// coefficients is a ring whose element type is hidden. It is always an [over].
type coefficients interface {
	String() string
	// solve runs the task of c on a file over this ring.
	solve(c *call, file *source.File) error
}

// over is a ring with elements of type E.
type over[E any] struct{ ring.Ring[E] }

// hide returns the result of a ring's constructor as coefficients.
func hide[E any](r ring.Principal[E], err error) (coefficients, error) {
	if err != nil {
		return nil, err
	}
	return over[E]{r}, nil
}

// openRing returns the ring that a header names.
func openRing(c *call, name source.Text) (coefficients, error) {
	var r coefficients
	factors, err := source.ParseRing(name)
	switch {
	case errors.Is(err, source.ErrUnknownRing):
		r, err = namedRing(c, name)
	case err != nil:
	case len(factors) == 1 && len(factors[0].Extensions) == 0:
		r, err = baseRing(factors[0])
	default:
		if r = truncatedRing(factors); r == nil {
			r, err = extendedRing(c, factors)
		}
	}
	if err != nil && !errors.As(err, new(*source.Error)) {
		err = name.Locate(err)
	}
	return r, err
}

// baseRing returns f without its extensions: an over[ring.Int], an over[ring.Rat]
// or an over[uint64].
func baseRing(f source.Factor) (coefficients, error) {
	switch f.Kind {
	case source.Integers:
		return hide(ring.Integers(), nil)
	case source.Rationals:
		return hide(ring.Rationals(), nil)
	case source.Local:
		return hide(ring.IntegersAt(ring.IntFromBig(f.N)))
	case source.PrimeField:
		if f.N.IsUint64() {
			return hide(ring.GF(f.N.Uint64()))
		}
		return hide(ring.GFBig(ring.IntFromBig(f.N)))
	}
	switch {
	case f.N.IsUint64():
		return hide(ring.IntegersMod(f.N.Uint64()))
	case f.N.Cmp(new(big.Int).Lsh(big.NewInt(1), 64)) == 0:
		return hide(ring.IntegersModPowerOfTwo(64))
	}
	return hide(ring.IntegersModBig(ring.IntFromBig(f.N)))
}

// truncatedRing returns the ring if it is a GF(p)[y]/(y^r) that fits a word, or nil.
func truncatedRing(factors []source.Factor) coefficients {
	f := factors[0]
	if len(factors) != 1 || len(f.Extensions) != 1 || f.Kind != source.PrimeField && f.Kind != source.Residues || !f.N.IsUint64() {
		return nil
	}
	e := f.Extensions[0]
	field, err := ring.GF(f.N.Uint64())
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
	r, _ := hide(ring.Truncated(f.N.Uint64(), R.Variables()[0], int(relation.Degree())))
	return r
}
