// Package syntax reads arithmetic expressions and evaluates them in an algebra.
//
//	equation = sum [ "=" sum ]
//	sum      = product { ("+" | "-") product }
//	product  = factor { [ "*" | "/" ] factor }
//	factor   = { "+" | "-" } atom [ "^" exponent | superscript ]
//	atom     = integer | word | "(" sum ")" | "(" tuple ")"
//	vector   = "[" [ equation { "," equation } ] "]"
//
// Operators have the spellings of papers, LaTeX and other systems (token.go), and
// a word is a name or a product of names (word.go). What could be read in two ways
// is refused with both readings. An error reads "cause; how to mend it".
//
// The reader takes time linear in the text. The algebra bounds its own work with a
// [Budget].
package syntax

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/coherent-go/coherent/internal/arith/zint"
)

// Algebra gives the expressions their meaning, as values of type V. An error
// gives the cause; the reader adds the place. Each value is used at most once, and
// Sum does not keep its slice.
//
// Two more methods are optional. With
//
//	Spellings() *Spellings
//
// the reader splits words into these names, and knows their other spellings. With
//
//	Err() error
//
// the algebra reports a fault of Neg or Sum.
type Algebra[V any] interface {
	Integer(n zint.Int) V
	Name(name string) (V, error)
	Tuple(entries []string) (V, error)
	Neg(a V) V
	Sum(terms []V) V
	Mul(a, b V) (V, error)
	Div(a, b V) (V, error)
	Pow(a V, exponent int) (V, error)
}

// Error is a fault at a byte offset of the text.
type Error struct {
	Offset int
	Err    error
}

func (e *Error) Error() string { return e.Err.Error() }

// Place returns the line and the column, both from 1, of the fault in its text. Columns count
// characters.
func (e *Error) Place(text string) (line, column int) {
	before := text[:e.Offset]
	return strings.Count(before, "\n") + 1, utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
}

// Read evaluates the expression in text. The equation a = b stands for a - b.
func Read[V any](text string, in Algebra[V]) (V, *Error) {
	r := newReader(text, in)
	v := r.equation()
	return v, r.finish()
}

// ReadVector evaluates the entries of the vector in text. An expression without
// brackets is a vector of one entry.
func ReadVector[V any](text string, in Algebra[V]) ([]V, *Error) {
	r := newReader(text, in)
	var entries []V
	switch open := r.at; {
	case !r.take('['):
		entries = append(entries, r.equation())
	case !r.take(']'):
		for entries = append(entries, r.equation()); r.take(','); {
			entries = append(entries, r.equation())
		}
		r.closing(']', open)
	}
	return entries, r.finish()
}

// reader is a recursive descent. After the first fault it takes no more input and
// its values are meaningless.
type reader[V any] struct {
	scanner
	in       Algebra[V]
	fallible interface{ Err() error }
	terms    []V // of all open sums
	depth    int
	tuples   map[int]bool // the offsets at which tuples open; nil until needed
	names    *vocabulary  // nil until needed
}

func newReader[V any](text string, in Algebra[V]) *reader[V] {
	r := &reader[V]{scanner: scanner{text: text}, in: in}
	r.fallible, _ = in.(interface{ Err() error })
	r.moveTo(0)
	return r
}

// checked returns v, the result of Neg or Sum on the text from the given offset.
func (r *reader[V]) checked(at int, v V) V {
	if r.fallible != nil {
		r.fail(at, r.fallible.Err())
	}
	return v
}

func (r *reader[V]) equation() V {
	at := r.at
	left := r.sum()
	if !r.take('=') {
		return left
	}
	right := r.sum()
	if r.token == '=' {
		r.fail(r.at, errors.New("an equation has a second '='; write a = b = c as the two equations a = b and b = c"))
	}
	if r.err != nil {
		return left
	}
	return r.checked(at, r.in.Sum([]V{left, r.in.Neg(right)}))
}

// sum adds up its terms in batches, so that a long one is not held as values.
func (r *reader[V]) sum() V {
	const batch = 512
	at := r.at
	v := r.product()
	if r.token != '+' && r.token != '-' {
		return v
	}
	first := len(r.terms)
	r.terms = append(r.terms, v)
	for loose := first; r.token == '+' || r.token == '-'; {
		if len(r.terms)-loose == batch {
			r.terms = append(r.terms[:loose], r.checked(at, r.in.Sum(r.terms[loose:])))
			loose++
		}
		v = r.product()
		r.terms = append(r.terms, v)
	}
	if r.err == nil {
		v = r.checked(at, r.in.Sum(r.terms[first:]))
	}
	r.terms = slices.Delete(r.terms, first, len(r.terms))
	return v
}

func (r *reader[V]) product() V {
	start := r.at
	v, _ := r.factor()
	for {
		operator := r.token
		if !r.take('*') && !r.take('/') && !r.juxtaposed() {
			return v
		}
		at := r.at
		w, split := r.factor()
		if operator == '/' && (split > 0 || r.juxtaposed()) {
			r.refuseQuotient(start, at, split)
		}
		if r.err != nil {
			return v
		}
		var err error
		if operator == '/' {
			v, err = r.in.Div(v, w)
		} else {
			v, err = r.in.Mul(v, w)
		}
		r.fail(at, err)
	}
}

// refuseQuotient gives both readings of a/bc, where a starts at the offset start
// and b at divisor. If bc is one word, then c starts at split.
func (r *reader[V]) refuseQuotient(start, divisor, split int) {
	if split == 0 {
		split = r.at
		r.factor()
	}
	if r.err == nil {
		signed := scanner{text: r.text}
		signed.moveTo(start)
		signed.signs()
		start = signed.at
		slash, b, c := Clip(r.text[start:divisor]), Clip(r.text[divisor:split]), Clip(r.text[split:r.end])
		r.fail(start, twoWays(r.text[start:r.end], "("+slash+b+")*"+c, slash+"("+b+"*"+c+")"))
	}
}

func twoWays(text, one, other string) error {
	return fmt.Errorf("%s could be %s or %s; write the one that is meant", Clip(text), one, other)
}

// factor also returns the offset at which the second name starts, if it is a word
// of several, and otherwise 0.
func (r *reader[V]) factor() (v V, split int) {
	at := r.at
	negative := r.signs()
	if start := r.at; r.token == letter {
		v, split = r.word()
	} else {
		v = r.raised(r.atom(), start)
	}
	if negative && r.err == nil {
		v = r.checked(at, r.in.Neg(v))
	}
	return v, split
}

// raised returns v, whose text starts at the given offset, to the power that follows.
func (r *reader[V]) raised(v V, start int) V {
	if !r.atPower() {
		return v
	}
	base := r.text[start:r.end]
	e := r.exponent()
	if r.atPower() {
		base, f := Clip(base), r.exponent()
		r.fail(start, twoWays(r.text[start:max(start, r.end)], fmt.Sprintf("(%s^%d)^%d", base, e, f), fmt.Sprintf("%s^(%d^%d)", base, e, f)))
	}
	return r.power(v, e, start)
}

func (r *reader[V]) power(v V, exponent, at int) V {
	if r.err != nil {
		return v
	}
	v, err := r.in.Pow(v, exponent)
	r.fail(at, err)
	return v
}

func (r *reader[V]) atom() (v V) {
	at := r.at
	var err error
	switch {
	case r.token == digit:
		return r.in.Integer(r.integer())
	case r.token == '(' && r.opensTuple():
		v, err = r.in.Tuple(r.tuple())
	case r.token == '(':
		v = r.group('(', ')')
	case r.take(fraction):
		if a, b := r.group('{', '}'), r.group('{', '}'); r.err == nil {
			v, err = r.in.Div(a, b)
		}
	default:
		r.unexpected("a number, a variable or '('")
	}
	r.fail(at, err)
	return v
}

func (r *reader[V]) group(opening, closing byte) (v V) {
	at := r.at
	if !r.take(opening) {
		r.unexpected(fmt.Sprintf("%q", opening))
		return v
	}
	if r.depth++; r.depth > MaxDepth {
		r.fail(at, errDepth)
		return v
	}
	v = r.sum()
	r.depth--
	r.closing(closing, at)
	return v
}

// opensTuple reports whether the parenthesis at hand is closed and has a comma of
// its own. One pass over the text answers this for all of them.
func (r *reader[V]) opensTuple() bool {
	if r.tuples != nil {
		return r.tuples[r.at]
	}
	r.tuples = map[int]bool{}
	if !strings.Contains(r.text[r.at:], ",") {
		return false
	}
	type bracket struct {
		at    int
		comma bool
	}
	var open []bracket
	for i := r.at; i < len(r.text) && len(open) <= MaxDepth; i++ {
		switch c, top := r.text[i], len(open)-1; {
		case c == '(' || c == '[' || c == '{':
			open = append(open, bracket{at: i})
		case top < 0:
		case c == ',':
			open[top].comma = true
		case c == ')' || c == ']' || c == '}':
			if open[top].comma && c == ')' {
				r.tuples[open[top].at] = true
			}
			open = open[:top]
		}
	}
	return r.tuples[r.at]
}

// tuple takes a tuple and returns the texts between its commas.
func (r *reader[V]) tuple() (entries []string) {
	for i, from, depth := r.at+1, r.at+1, 0; ; i++ {
		switch c := r.text[i]; {
		case c == '(' || c == '[' || c == '{':
			depth++
		case depth > 0 && (c == ')' || c == ']' || c == '}'):
			depth--
		case depth == 0 && (c == ',' || c == ')'):
			entries, from = append(entries, r.text[from:i]), i+1
			if c == ')' {
				r.moveTo(from)
				return entries
			}
		}
	}
}
