package order

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
)

// Order is a monomial order on a polynomial ring. The orders of this package are
// its only implementations.
type Order interface {
	// Compare returns -1, 0 or 1 as a is less than, equal to or greater than b.
	Compare(a, b Monomial) int
	// Matrix returns the order on n variables as a matrix of weights: the first
	// row on which two monomials differ decides. Its error wraps [ErrInvalid].
	Matrix(n int) ([]Row, error)
	String() string
	// compare is Compare on the variables from..to-1 alone.
	compare(a, b Monomial, from, to int) int
}

// Row is a row of an order's matrix. Variable First+i has the weight Weights[i],
// and all others have the weight 0.
type Row struct {
	First   int
	Weights []int
}

// ErrInvalid is wrapped by the error for an order that does not fit its ring.
var ErrInvalid = errors.New("invalid monomial order")

// Standard is one of the three usual orders, on any number of variables.
type Standard int

const (
	// DegRevLex compares degrees; then the monomial with less of the last
	// variable in which they differ is the greater. It is usually the fastest.
	DegRevLex Standard = iota
	// DegLex compares degrees, then as Lex.
	DegLex
	// Lex compares the exponents of the first variable in which they differ.
	Lex
)

// String returns the name of the order in a problem file.
func (s Standard) String() string {
	switch s {
	case Lex:
		return "lex"
	case DegLex:
		return "deglex"
	default:
		return "degrevlex"
	}
}

// Compare implements [Order].
func (s Standard) Compare(a, b Monomial) int {
	x, y := a.packed, b.packed
	switch {
	case x == "" || y == "":
		return cmp.Compare(len(x), len(y))
	case a.isSparse() != b.isSparse():
		return s.compare(a, b, 0, math.MaxInt32)
	case s == DegLex:
		return strings.Compare(x, y)
	case s == Lex:
		return strings.Compare(x[head:], y[head:])
	}
	if c := cmp.Compare(a.Degree(), b.Degree()); c != 0 {
		return c
	}
	if a.isSparse() {
		return reverseSparse(x, y)
	} else if len(x) != len(y) {
		return cmp.Compare(len(y), len(x))
	}
	for at := len(x) - 4; at >= head; at -= 4 {
		if e, f := quad(x[at:]), quad(y[at:]); e != f {
			return cmp.Compare(f, e)
		}
	}
	return 0
}

func (s Standard) compare(a, b Monomial, from, to int) int {
	var degree, first, last int64
	differences(a, b, from, to, func(_ int, d int64) { degree, first, last = degree+d, cmp.Or(first, d), d })
	switch {
	case s != Lex && degree != 0:
		return cmp.Compare(degree, 0)
	case s == Lex || s == DegLex:
		return cmp.Compare(first, 0)
	}
	return cmp.Compare(0, last)
}

// differences calls visit for each of the variables from..to-1 that has different exponents in a
// and b, with that in a minus that in b.
func differences(a, b Monomial, from, to int, visit func(variable int, d int64)) {
	if a.isSparse() || b.isSparse() {
		both(a, b, func(i int, e, f int64) {
			if e != f && from <= i && i < to {
				visit(i, e-f)
			}
		})
		return
	}
	for i := from; i < min(to, maxDense); i++ {
		if d := a.at(i) - b.at(i); d != 0 {
			visit(i, d)
		}
	}
}

// Matrix implements [Order].
func (s Standard) Matrix(n int) ([]Row, error) {
	if s < DegRevLex || s > Lex {
		return nil, fmt.Errorf("%w: there is no standard order number %d", ErrInvalid, int(s))
	}
	rows := make([]Row, 0, n+1)
	weights := slices.Repeat([]int{1}, 2*n)
	if s != Lex && n > 0 {
		rows = append(rows, Row{0, weights[:n:n]})
	}
	for i := range n {
		row := Row{i, weights[n+i : n+i+1 : n+i+1]}
		if s == DegRevLex {
			row.First, row.Weights[0] = n-1-i, -1
		}
		rows = append(rows, row)
	}
	return rows, nil
}

// MaxWeight is the greatest weight of a variable in a [Weighted] order.
const MaxWeight = 1 << 16

// Weighted returns the order that compares weighted degrees and breaks ties by
// tie. It needs one weight in 0..[MaxWeight] for each variable.
func Weighted(weights []int, tie Order) Order { return &weighted{slices.Clone(weights), tie} }

type weighted struct {
	weights []int
	tie     Order
}

func (w *weighted) String() string { return fmt.Sprintf("weighted(%v, %v)", w.weights, w.tie) }

func (w *weighted) Compare(a, b Monomial) int { return w.compare(a, b, 0, len(w.weights)) }

func (w *weighted) compare(a, b Monomial, from, to int) int {
	var degree int64
	differences(a, b, from, from+len(w.weights), func(i int, d int64) { degree += int64(w.weights[i-from]) * d })
	if degree != 0 {
		return cmp.Compare(degree, 0)
	}
	return w.tie.compare(a, b, from, to)
}

func (w *weighted) Matrix(n int) ([]Row, error) {
	switch {
	case w.tie == nil:
		return nil, fmt.Errorf("%w: a weighted order needs an order for ties", ErrInvalid)
	case len(w.weights) != n:
		return nil, fmt.Errorf("%w: %d weights for %d variables", ErrInvalid, len(w.weights), n)
	case slices.ContainsFunc(w.weights, func(x int) bool { return x < 0 || x > MaxWeight }):
		return nil, fmt.Errorf("%w: a weight of %v is outside 0..%d", ErrInvalid, w.weights, MaxWeight)
	}
	rows, err := w.tie.Matrix(n)
	return append([]Row{{0, slices.Clone(w.weights)}}, rows...), err
}

// Block is a run of consecutive variables with its own order.
type Block struct {
	Size  int
	Order Order
}

// Blocks returns the order in which the first block that differs decides. It
// eliminates the variables of the earlier blocks.
func Blocks(list ...Block) Order { return &blocks{slices.Clone(list)} }

type blocks struct{ list []Block }

func (o *blocks) String() string {
	parts := make([]string, len(o.list))
	for i, b := range o.list {
		parts[i] = fmt.Sprintf("%v(%d)", b.Order, b.Size)
	}
	return "blocks(" + strings.Join(parts, ", ") + ")"
}

func (o *blocks) Compare(a, b Monomial) int { return o.compare(a, b, 0, 0) }

func (o *blocks) compare(a, b Monomial, from, _ int) int {
	for _, block := range o.list {
		if c := block.Order.compare(a, b, from, from+block.Size); c != 0 {
			return c
		}
		from += block.Size
	}
	return 0
}

func (o *blocks) Matrix(n int) ([]Row, error) {
	var rows []Row
	from := 0
	for _, b := range o.list {
		if b.Order == nil || b.Size < 0 {
			return nil, fmt.Errorf("%w: a block needs an order and a size that is not negative", ErrInvalid)
		}
		inner, err := b.Order.Matrix(b.Size)
		if err != nil {
			return nil, err
		}
		for _, row := range inner {
			rows = append(rows, Row{from + row.First, row.Weights})
		}
		from += b.Size
	}
	if from != n {
		return nil, fmt.Errorf("%w: blocks of %d variables for a ring of %d", ErrInvalid, from, n)
	}
	return rows, nil
}
