package laurent

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/syntax"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// MarshalText implements encoding.TextMarshaler, with the text of [Poly.String].
func (f Poly[E]) MarshalText() ([]byte, error) { return []byte(f.String()), nil }

// MarshalJSON writes the text of f as a string, or null if f belongs to no ring.
func (f Poly[E]) MarshalJSON() ([]byte, error) { return polynomial(f).MarshalJSON() }

// UnmarshalText reads text in the ring that *f has, as poly.Poly does: set it to R.Zero() first.
func (f *Poly[E]) UnmarshalText(text []byte) error { return (*polynomial)(f).readText(string(text)) }

// UnmarshalJSON is [Poly.UnmarshalText] for a JSON string or whole number. It ignores null.
func (f *Poly[E]) UnmarshalJSON(data []byte) error { return (*polynomial)(f).readJSON(data) }

func (f polynomial) MarshalJSON() ([]byte, error) {
	if f.ring == nil {
		return json.Marshal(nil)
	}
	return json.Marshal(f.String())
}

func (f *polynomial) readText(text string) error {
	if f.ring == nil {
		return core.NoRing("laurent.Poly", "R.Zero()")
	}
	g, err := f.ring.Parse(text)
	if err == nil {
		*f = g
	}
	return err
}

func (f *polynomial) readJSON(data []byte) error {
	if core.IsNull(data) {
		return nil
	}
	text, err := core.JSONText(data)
	if err != nil {
		return err
	}
	return f.readText(text)
}

// MarshalText implements encoding.TextMarshaler, with the text of [Vector.String].
func (v Vector[E]) MarshalText() ([]byte, error) { return []byte(v.String()), nil }

// MarshalJSON writes v as an array of strings, or null if v belongs to no module.
func (v Vector[E]) MarshalJSON() ([]byte, error) { return vector(v).MarshalJSON() }

// UnmarshalText reads text in the module that *v has, as module.Vector does: set it to any vector
// of that module first.
func (v *Vector[E]) UnmarshalText(text []byte) error { return (*vector)(v).readText(string(text)) }

// UnmarshalJSON is [Vector.UnmarshalText] for an array of strings and whole numbers, or for the text
// in a string. It ignores null.
func (v *Vector[E]) UnmarshalJSON(data []byte) error { return (*vector)(v).readJSON(data) }

func (v vector) MarshalJSON() ([]byte, error) {
	if v.free == nil {
		return json.Marshal(nil)
	}
	return json.Marshal(v.Polys())
}

func noVector() error { return core.NoRing("laurent.Vector", "a vector of its module") }

func (v *vector) readText(text string) error {
	if v.free == nil {
		return noVector()
	}
	w, err := v.free.Parse(text)
	if err == nil {
		*v = w
	}
	return err
}

func (v *vector) readJSON(data []byte) error {
	if core.IsNull(data) {
		return nil
	} else if v.free == nil {
		return noVector()
	}
	w, err := v.free.fromJSON(string(data))
	if err == nil {
		*v = w
	}
	return err
}

func (F *free) fromJSON(data string) (_ vector, err error) {
	defer job.Catch(&err)
	texts, whole, err := core.JSONRow([]byte(data))
	if err != nil {
		return vector{}, err
	} else if whole {
		return F.Parse(texts[0])
	} else if err := (*core.Free)(F.polys).CheckLength(len(texts)); err != nil {
		return vector{}, err
	}
	entries, err := F.ring.ParseAll(texts...)
	if err != nil {
		return vector{}, err
	}
	return F.Vector(entries...), nil
}

// MarshalText implements encoding.TextMarshaler, with the text of [Matrix.String].
func (A Matrix[E]) MarshalText() ([]byte, error) { return []byte(A.String()), nil }

// MarshalJSON writes A as an array of its rows, or null if A belongs to no module.
func (A Matrix[E]) MarshalJSON() ([]byte, error) { return matrix(A).MarshalJSON() }

// UnmarshalText reads a row from each line, in the module that *A has, as module.Matrix does: set it
// to F.Matrix() first.
func (A *Matrix[E]) UnmarshalText(text []byte) error {
	return (*matrix)(A).read(core.Lines(text), (*free).Parse)
}

// UnmarshalJSON is [Matrix.UnmarshalText] for an array of rows. It ignores null.
func (A *Matrix[E]) UnmarshalJSON(data []byte) error { return (*matrix)(A).readJSON(data) }

func (A matrix) MarshalJSON() ([]byte, error) {
	if A.free == nil {
		return json.Marshal(nil)
	}
	return json.Marshal(append([]vector{}, A.rows...)) // an array even with no rows
}

func (A *matrix) read(texts []string, parse func(*free, string) (vector, error)) error {
	if A.free == nil {
		return core.NoRing("laurent.Matrix", "F.Matrix() or laurent.FromPolys(R)")
	}
	rows, err := parseEach(texts, "vector", func(text string) (vector, error) { return parse(A.free, text) })
	if err == nil {
		A.rows = rows
	}
	return err
}

func (A *matrix) readJSON(data []byte) error {
	if core.IsNull(data) {
		return nil
	}
	items, err := core.JSONList(data)
	if err != nil {
		return err
	}
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = string(item)
	}
	return A.read(texts, (*free).fromJSON)
}

// MarshalText writes the elements of the basis, as [Matrix] does.
func (G *Groebner[E]) MarshalText() ([]byte, error) { return (*groebner)(G).text(), nil }

// MarshalJSON writes an object with the matrices "generators" and "basis". Read either as a
// [Matrix], and give it to [Basis].
func (G *Groebner[E]) MarshalJSON() ([]byte, error) { return (*groebner)(G).json() }

// UnmarshalJSON returns an error that wraps errors.ErrUnsupported: see [Groebner.MarshalJSON].
func (G *Groebner[E]) UnmarshalJSON([]byte) error {
	return core.Unreadable("laurent.Groebner", `read its "generators" or its "basis" as a matrix, and call laurent.Basis`)
}

func (G *groebner) text() []byte {
	if G.contraction == nil {
		return nil
	}
	return []byte(G.contraction.String())
}

func (G *groebner) json() ([]byte, error) {
	if G.contraction == nil {
		return json.Marshal(nil)
	}
	return core.MarshalBasis(G.gens, G.contraction.Matrix())
}

// MarshalText implements encoding.TextMarshaler, with the text of [Ring.String]. [ParseRing] reads it back.
func (R *Ring[E]) MarshalText() ([]byte, error) { return []byte(R.String()), nil }

// ParseRing reads a Laurent ring as [Ring.String] writes it. The text must name the given
// coefficients, or the error wraps poly.ErrMismatch.
func ParseRing[E any](coefficients ring.Discrete[E], text string) (*Ring[E], error) {
	R, err := parseRing(ring.Erase(coefficients), text)
	return (*Ring[E])(R), err
}

func parseRing(coefficients ring.Discrete[element], text string) (*localization, error) {
	rest, closes := strings.CutSuffix(text, " inverted")
	at := strings.LastIndex(rest, " with ")
	if !closes || at < 0 {
		return nil, fmt.Errorf("%w: %q is not a ring such as ZZ[x,y] (lex) with x inverted", poly.ErrMismatch, syntax.Clip(text))
	}
	P, err := poly.ParseRing(coefficients, rest[:at])
	if err != nil {
		return nil, err
	}
	return newRing(P, core.SplitNames(rest[at+len(" with "):]))
}

// MarshalText writes F with its order, as in "rank 2 over ZZ[x] (lex) with x inverted, top".
// [ParseFree] reads it back.
func (F *Free[E]) MarshalText() ([]byte, error) { return (*free)(F).text() }

func (F *free) text() ([]byte, error) {
	if F == nil || F.ring == nil {
		return []byte("no module"), nil
	}
	text, err := F.polys.MarshalText()
	return []byte(strings.Replace(string(text), F.ring.polys.String(), F.ring.String(), 1)), err
}

// ParseFree reads a free module as [Free.MarshalText] writes it. The text must name R, or the error
// wraps poly.ErrMismatch.
func ParseFree[E any](R *Ring[E], text string) (*Free[E], error) {
	F, err := parseFree((*localization)(R), text)
	return (*Free[E])(F), err
}

func parseFree(R *localization, text string) (*free, error) {
	before, after, found := strings.Cut(text, R.String())
	if R == nil || !found {
		return nil, fmt.Errorf("%w: %q is not a free module over %v", poly.ErrMismatch, syntax.Clip(text), R)
	}
	F, err := module.ParseFree(R.polys, before+R.polys.String()+after)
	if err != nil {
		return nil, err
	}
	return &free{R, F}, nil
}
