package core

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/internal/syntax"
)

// This file has the JSON that numbers, polynomials, vectors and matrices share: each number or
// polynomial is a string, a vector is an array of these, and a matrix is an array of vectors.

// IsNull reports whether data is null. As in package json, reading that changes nothing.
func IsNull(data []byte) bool { return string(bytes.TrimSpace(data)) == "null" }

// JSONText returns the text of a JSON string, or the digits of a whole JSON number. Other numbers
// are refused: 0.1 may be rounded, and 2e3 would read as a polynomial in e.
func JSONText(data []byte) (text string, err error) {
	text = string(bytes.TrimSpace(data))
	if strings.HasPrefix(text, `"`) {
		err = json.Unmarshal(data, &text)
	} else if !IsDigits(strings.TrimPrefix(text, "-")) {
		err = fmt.Errorf("found the JSON value %s; write a string, or a whole number in digits", syntax.Clip(text))
	}
	return text, err
}

// IsDigits reports whether text is one or more decimal digits.
func IsDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// JSONList returns the items of a JSON array.
func JSONList(data []byte) (items []json.RawMessage, err error) {
	if text := bytes.TrimSpace(data); !bytes.HasPrefix(text, []byte("[")) {
		return nil, fmt.Errorf("found the JSON value %s; write an array", syntax.Clip(string(text)))
	}
	err = json.Unmarshal(data, &items)
	return items, err
}

// JSONRow returns a vector, which is an array of entries or a single text, as the entries or that text.
func JSONRow(data []byte) (entries []string, whole bool, err error) {
	if !bytes.HasPrefix(bytes.TrimSpace(data), []byte("[")) {
		text, err := JSONText(data)
		return []string{text}, true, err
	}
	items, err := JSONList(data)
	entries = make([]string, len(items))
	for i, item := range items {
		if entries[i], err = JSONText(item); err != nil {
			return nil, false, fmt.Errorf("polynomial %d: %w", i+1, err)
		}
	}
	return entries, false, err
}

// NoRing returns the error for reading into the zero value of a type, with the way to make another.
func NoRing(name, instead string) error {
	return fmt.Errorf("%w: the zero value of %s has no ring to read in; set it to %s first, or read strings and parse them", ErrMismatch, name, instead)
}

// MarshalJSON returns the text of f as a string, or null for the zero value.
func (f Poly) MarshalJSON() ([]byte, error) {
	if f.Ring() == nil {
		return json.Marshal(nil)
	}
	return json.Marshal(f.String())
}

// MarshalJSON returns the array of the entries, or null for the zero value.
func (v Vector) MarshalJSON() ([]byte, error) { return json.Marshal(v.texts()) }

func (v Vector) texts() []string {
	if v.free == nil {
		return nil
	}
	texts := make([]string, v.free.rank)
	for i, f := range v.Polys() {
		texts[i] = f.String()
	}
	return texts
}

// MarshalJSON returns the array of the rows, or null for the zero value.
func (A Matrix) MarshalJSON() ([]byte, error) {
	if A.free == nil {
		return json.Marshal(nil)
	}
	rows := make([][]string, len(A.rows))
	for i, v := range A.rows {
		rows[i] = v.texts()
	}
	return json.Marshal(rows)
}

// Lines returns the lines of the text of a matrix that are not blank.
func Lines(text []byte) []string {
	return slices.DeleteFunc(strings.Split(string(text), "\n"), func(line string) bool { return strings.TrimSpace(line) == "" })
}

// Unreadable returns the error for reading into a value that only a computation makes, with the
// way to get it back. Without it, package json would leave the value empty and say nothing.
func Unreadable(name, instead string) error {
	return fmt.Errorf("%w: JSON cannot be read into a %s; %s", errors.ErrUnsupported, name, instead)
}

// MarshalBasis returns the JSON of a Gröbner basis of any kind.
func MarshalBasis(generators, basis json.Marshaler) ([]byte, error) {
	return json.Marshal(struct {
		Generators json.Marshaler `json:"generators"`
		Basis      json.Marshaler `json:"basis"`
	}{generators, basis})
}

// SplitNames cuts a list of variables at its commas, but for those of an index, as in a[1,2].
func SplitNames(list string) (names []string) {
	if list == "" {
		return nil
	}
	depth, from := 0, 0
	for i, c := range list {
		switch {
		case strings.ContainsRune("([{", c):
			depth++
		case strings.ContainsRune(")]}", c):
			depth--
		case c == ',' && depth == 0:
			names, from = append(names, strings.TrimSpace(list[from:i])), i+1
		}
	}
	return append(names, strings.TrimSpace(list[from:]))
}
