package module

import (
	"encoding"
	"fmt"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/core/reader"
	"github.com/coherent-go/coherent/internal/syntax"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// MarshalText implements encoding.TextMarshaler, with the text of [Vector.String].
func (v Vector[E]) MarshalText() ([]byte, error) { return []byte(v.String()), nil }

// MarshalJSON writes v as an array of strings, or null if v belongs to no module.
func (v Vector[E]) MarshalJSON() ([]byte, error) { return core.Vector(v).MarshalJSON() }

// UnmarshalText sets *v to the vector in text, as [Free.Parse] reads it in the module that *v has.
// So set a variable or a field to F.Zero() before reading into it. For the zero value, which has no
// module, the error wraps poly.ErrMismatch.
func (v *Vector[E]) UnmarshalText(text []byte) error {
	return unmarshalVector((*core.Vector)(v), text, vectorFromText)
}

// UnmarshalJSON is [Vector.UnmarshalText] for an array of strings and whole numbers, or for the text
// in a string. It ignores null.
func (v *Vector[E]) UnmarshalJSON(data []byte) error {
	return unmarshalVectorJSON((*core.Vector)(v), data)
}

// MarshalText implements encoding.TextMarshaler, with the text of [Matrix.String].
func (A Matrix[E]) MarshalText() ([]byte, error) { return []byte(A.String()), nil }

// MarshalJSON writes A as an array of its rows, or null if A belongs to no module.
func (A Matrix[E]) MarshalJSON() ([]byte, error) { return core.Matrix(A).MarshalJSON() }

// UnmarshalText sets *A to the matrix with a row on each line of text that is not blank, in the
// module that *A has. So set a variable or a field to F.Matrix() before reading into it. For the
// zero value, which has no module, the error wraps poly.ErrMismatch.
func (A *Matrix[E]) UnmarshalText(text []byte) error { return unmarshalMatrix((*core.Matrix)(A), text) }

// UnmarshalJSON is [Matrix.UnmarshalText] for an array of rows. It ignores null. A slice of vectors
// is such an array, and in rank one so is a slice of polynomials: read that into FromPolys(R).
func (A *Matrix[E]) UnmarshalJSON(data []byte) error {
	return unmarshalMatrixJSON((*core.Matrix)(A), data)
}

func unmarshalVector(v *core.Vector, data []byte, read func(*core.Free, []byte) (core.Vector, error)) error {
	if v.Module() == nil {
		return core.NoRing("module.Vector", "F.Zero()")
	}
	w, err := read(v.Module(), data)
	if err == nil {
		*v = w
	}
	return err
}

func unmarshalVectorJSON(v *core.Vector, data []byte) error {
	if core.IsNull(data) {
		return nil
	}
	return unmarshalVector(v, data, vectorFromJSON)
}

func vectorFromText(F *core.Free, text []byte) (core.Vector, error) { return parse(F, string(text)) }

func vectorFromJSON(F *core.Free, data []byte) (core.Vector, error) {
	texts, whole, err := core.JSONRow(data)
	if err != nil {
		return core.Vector{}, err
	} else if whole {
		return parse(F, texts[0])
	} else if err := F.CheckLength(len(texts)); err != nil {
		return core.Vector{}, err
	}
	entries := make([]core.Poly, len(texts))
	for i, text := range texts {
		var fault *syntax.Error
		if entries[i], fault = reader.Read(F.Ring(), text); fault != nil {
			line, column := fault.Place(text)
			return core.Vector{}, fmt.Errorf("polynomial %d: %w", i+1, &poly.ParseError{Offset: fault.Offset, Line: line, Column: column, Err: fault.Err})
		}
	}
	return F.Vector(entries...), nil
}

func noModule() error { return core.NoRing("module.Matrix", "F.Matrix() or module.FromPolys(R)") }

func unmarshalMatrix(A *core.Matrix, text []byte) error {
	if A.Module() == nil {
		return noModule()
	}
	B, err := parseAll(A.Module(), core.Lines(text))
	if err == nil {
		*A = B
	}
	return err
}

func unmarshalMatrixJSON(A *core.Matrix, data []byte) error {
	if core.IsNull(data) {
		return nil
	} else if A.Module() == nil {
		return noModule()
	}
	items, err := core.JSONList(data)
	if err != nil {
		return err
	}
	rows := make([]core.Vector, len(items))
	for i, item := range items {
		if rows[i], err = vectorFromJSON(A.Module(), item); err != nil {
			return fmt.Errorf("vector %d: %w", i+1, err)
		}
	}
	*A = A.Module().AdoptRows(rows)
	return nil
}

// MarshalText writes F with its order, as in "rank 2 over ZZ[y,x] (lex), top". [ParseFree] reads it back.
func (F *Free[E]) MarshalText() ([]byte, error) { return marshalFree((*core.Free)(F)) }

func marshalFree(F *core.Free) ([]byte, error) {
	if F.Ring() == nil {
		return []byte("no module"), nil
	}
	o, err := F.Order().(encoding.TextMarshaler).MarshalText()
	return fmt.Appendf(nil, "%v, %s", F, o), err
}

// ParseFree reads a free module as [Free.MarshalText] writes it. The text must name R, or the error
// wraps poly.ErrMismatch.
func ParseFree[E any](R *poly.Ring[E], text string) (*Free[E], error) {
	F, err := parseFree((*core.Ring)(R), text)
	return (*Free[E])(F), err
}

func parseFree(R *core.Ring, text string) (*core.Free, error) {
	rest, opens := strings.CutPrefix(text, "rank ")
	digits, orderText, found := strings.Cut(rest, " over "+R.String()+", ")
	rank, err := strconv.Atoi(digits)
	if R == nil || !opens || !found || err != nil || rank < 0 {
		return nil, fmt.Errorf("%w: %q is not a free module such as rank 2 over %v, top", poly.ErrMismatch, syntax.Clip(text), R)
	}
	o, err := order.ParseModule(orderText)
	if err != nil {
		return nil, err
	} else if !o.Fits(rank) {
		return nil, fmt.Errorf("%w: the order %v does not fit rank %d", poly.ErrMismatch, o, rank)
	}
	return core.NewFree(R, rank, o), nil
}
