// Package syntax reads arithmetic expressions and evaluates them in an algebra.
//
//	sum     = product { ("+" | "-") product }
//	product = factor { ("*" | "/") factor }
//	factor  = { "+" | "-" } atom [ "^" exponent ]
//	atom    = integer | name | "(" sum ")" | "(" tuple ")"
//	vector  = "[" [ sum { "," sum } ] "]"
package syntax

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/coherent-go/coherent/internal/zint"
)

// MaxDepth is the limit on nested parentheses.
const MaxDepth = 1000

// Algebra gives the expressions their meaning, as values of type V. An error
// gives the cause; the reader adds the place.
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

// Read evaluates the expression in text.
func Read[V any](text string, in Algebra[V]) (V, *Error) {
	r := reader[V]{text: text, in: in}
	v := r.sum()
	return v, r.finish()
}

// ReadVector evaluates the entries of the vector in text. An expression without
// brackets is a vector of one entry.
func ReadVector[V any](text string, in Algebra[V]) ([]V, *Error) {
	r := reader[V]{text: text, in: in}
	var entries []V
	switch open := r.skip(); {
	case !r.take('['):
		entries = append(entries, r.sum())
	case !r.take(']'):
		for entries = append(entries, r.sum()); r.take(','); {
			entries = append(entries, r.sum())
		}
		r.closing(']', open, "a bracket")
	}
	return entries, r.finish()
}

// IsName reports whether s can name a variable.
func IsName(s string) bool { return s != "" && nameLength(s) == len(s) }

func nameLength(s string) int {
	for i, c := range s {
		if !unicode.IsLetter(c) && c != '_' && (i == 0 || c < '0' || c > '9') {
			return i
		}
	}
	return len(s)
}

// reader is a recursive descent. After the first fault it takes no more input and
// its values are meaningless.
type reader[V any] struct {
	text  string
	at    int
	depth int
	in    Algebra[V]
	err   *Error
}

func (r *reader[V]) fail(at int, err error) {
	if err != nil && r.err == nil {
		r.err, r.at = &Error{at, err}, len(r.text)
	}
}

// skip passes white space and returns the offset of the next token.
func (r *reader[V]) skip() int {
	for r.at < len(r.text) && strings.IndexByte(" \t\r\n", r.text[r.at]) >= 0 {
		r.at++
	}
	return r.at
}

func (r *reader[V]) take(c byte) bool {
	if r.skip() < len(r.text) && r.text[r.at] == c {
		r.at++
		return true
	}
	return false
}

func (r *reader[V]) unexpected(wanted string) {
	found := "the end"
	if r.skip() < len(r.text) {
		c, _ := utf8.DecodeRuneInString(r.text[r.at:])
		found = strconv.QuoteRune(c)
	}
	r.fail(r.at, fmt.Errorf("expected %s, found %s", wanted, found))
}

func (r *reader[V]) finish() *Error {
	if r.skip() < len(r.text) {
		r.unexpected("an operator")
	}
	return r.err
}

func (r *reader[V]) closing(c byte, open int, what string) {
	switch {
	case r.take(c):
	case r.at == len(r.text):
		r.fail(open, fmt.Errorf("%s is never closed", what))
	default:
		r.unexpected("an operator or " + strconv.QuoteRune(rune(c)))
	}
}

func (r *reader[V]) sum() V {
	terms := []V{r.product()}
	for r.skip() < len(r.text) && (r.text[r.at] == '+' || r.text[r.at] == '-') {
		terms = append(terms, r.product())
	}
	if r.err != nil || len(terms) == 1 {
		return terms[0]
	}
	return r.in.Sum(terms)
}

func (r *reader[V]) product() V {
	v := r.factor()
	for {
		op := r.in.Mul
		if r.take('/') {
			op = r.in.Div
		} else if !r.take('*') {
			return v
		}
		at := r.skip()
		if w := r.factor(); r.err == nil {
			var err error
			v, err = op(v, w)
			r.fail(at, err)
		}
	}
}

func (r *reader[V]) signs() (negative bool) {
	for {
		if r.take('-') {
			negative = !negative
		} else if !r.take('+') {
			return negative
		}
	}
}

func (r *reader[V]) factor() V {
	negative := r.signs()
	at := r.skip()
	v := r.atom()
	if r.take('^') {
		if e := r.exponent(); r.err == nil {
			var err error
			v, err = r.in.Pow(v, e)
			r.fail(at, err)
		}
	}
	if negative && r.err == nil {
		return r.in.Neg(v)
	}
	return v
}

func (r *reader[V]) digits() string {
	from := r.skip()
	for r.at < len(r.text) && '0' <= r.text[r.at] && r.text[r.at] <= '9' {
		r.at++
	}
	return r.text[from:r.at]
}

func (r *reader[V]) exponent() int {
	at := r.skip()
	bracketed := r.take('(')
	negative := r.signs()
	digits := r.digits()
	if digits == "" {
		r.unexpected("a whole number as the exponent")
	}
	e, err := strconv.ParseInt(digits, 10, 32)
	if err != nil {
		r.fail(at, fmt.Errorf("the exponent %.20s is over the limit 2^31-1", digits))
	}
	if bracketed {
		r.closing(')', at, "a parenthesis")
	}
	if negative {
		return int(-e)
	}
	return int(e)
}

func (r *reader[V]) atom() (v V) {
	at := r.skip()
	var err error
	if digits := r.digits(); digits != "" {
		n, _ := new(big.Int).SetString(digits, 10)
		return r.in.Integer(zint.Adopt(n))
	} else if n := nameLength(r.text[at:]); n > 0 {
		r.at += n
		v, err = r.in.Name(r.text[at:r.at])
	} else if !r.take('(') {
		r.unexpected("a number, a variable or '('")
	} else if r.depth++; r.depth > MaxDepth {
		err = fmt.Errorf("parentheses are nested deeper than the limit of %d", MaxDepth)
	} else if entries, end := tuple(r.text[r.at:]); len(entries) > 1 {
		r.at, r.depth = r.at+end, r.depth-1
		v, err = r.in.Tuple(entries)
	} else {
		v = r.sum()
		r.depth--
		r.closing(')', at, "a parenthesis")
	}
	r.fail(at, err)
	return v
}

// tuple splits the text after an opening parenthesis at its outermost commas, and
// returns the offset after the closing one.
func tuple(text string) (entries []string, end int) {
	depth, from := 0, 0
	for i := range len(text) {
		switch c := text[i]; {
		case c == '(':
			depth++
		case c == ')' && depth > 0:
			depth--
		case depth == 0 && (c == ',' || c == ')'):
			entries, from = append(entries, text[from:i]), i+1
			if c == ')' {
				return entries, from
			}
		}
	}
	return nil, 0
}
