package poly

import (
	"fmt"
	"strings"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/core/reader"
	"github.com/coherent-go/coherent/internal/syntax"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// MarshalText implements encoding.TextMarshaler, with the text of [Poly.String].
func (f Poly[E]) MarshalText() ([]byte, error) { return core.Poly(f).Append(nil), nil }

// MarshalJSON writes the text of f as a string, or null if f belongs to no ring.
func (f Poly[E]) MarshalJSON() ([]byte, error) { return core.Poly(f).MarshalJSON() }

// UnmarshalText sets *f to the polynomial in text, as [Ring.Parse] reads it in the ring that *f
// has. So set a variable or a field to R.Zero() before reading into it. For the zero value, which
// has no ring, the error wraps [ErrMismatch].
//
// A decoder makes the elements of a slice or a map as zero values. Read those as strings, and
// give them to [Ring.ParseAll].
func (f *Poly[E]) UnmarshalText(text []byte) error {
	return unmarshalText((*core.Poly)(f), string(text))
}

// UnmarshalJSON is [Poly.UnmarshalText] for a JSON string or whole number. It ignores null.
func (f *Poly[E]) UnmarshalJSON(data []byte) error { return unmarshalJSON((*core.Poly)(f), data) }

func unmarshalText(f *core.Poly, text string) error {
	if f.Ring() == nil {
		return core.NoRing("poly.Poly", "R.Zero()")
	}
	g, fault := reader.Read(f.Ring(), text)
	if fault == nil {
		*f = g
	}
	return locate(text, fault)
}

func unmarshalJSON(f *core.Poly, data []byte) error {
	if core.IsNull(data) {
		return nil
	}
	text, err := core.JSONText(data)
	if err != nil {
		return err
	}
	return unmarshalText(f, text)
}

// MarshalText implements encoding.TextMarshaler, with the text of [Ring.String]. [ParseRing] reads
// it back.
func (R *Ring[E]) MarshalText() ([]byte, error) { return []byte(R.String()), nil }

// ParseRing reads a polynomial ring as [Ring.String] writes it, such as "ZZ[y,x] (lex)". The text
// must name the given coefficients, or the error wraps [ErrMismatch].
func ParseRing[E any](coefficients ring.Discrete[E], text string) (*Ring[E], error) {
	R, err := parseRing(ring.Erase(coefficients), text)
	return (*Ring[E])(R), err
}

func parseRing(coefficients ring.Discrete[ring.Any], text string) (*core.Ring, error) {
	if coefficients == nil {
		return newRing(nil, nil, nil)
	}
	rest, opens := strings.CutPrefix(text, coefficients.String()+"[")
	rest, closes := strings.CutSuffix(rest, ")")
	names, orderText, found := strings.Cut(rest, "] (")
	if !opens || !closes || !found {
		return nil, fmt.Errorf("%w: %q is not a ring such as %v[x,y] (lex)", ErrMismatch, syntax.Clip(text), coefficients)
	}
	o, err := order.Parse(orderText)
	if err != nil {
		return nil, err
	}
	return newRing(coefficients, o, core.SplitNames(names))
}
