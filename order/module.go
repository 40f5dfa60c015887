package order

import (
	"cmp"
	"fmt"
	"slices"
)

// ModuleMonomial is the monomial Monomial·e_Position of a free module.
type ModuleMonomial struct {
	Monomial Monomial
	Position int
}

// Divides reports whether m divides n, which needs the same position.
func (m ModuleMonomial) Divides(n ModuleMonomial) bool {
	return m.Position == n.Position && m.Monomial.Divides(n.Monomial)
}

// Mul returns x·m. It panics with [ErrExponent] if an exponent overflows.
func (m ModuleMonomial) Mul(x Monomial) ModuleMonomial {
	return ModuleMonomial{m.Monomial.Mul(x), m.Position}
}

// Place is where a module order puts a position. Two monomials x·e_i and y·e_j
// compare by Block, the lower being the greater; then as x·Shift and y·Shift in the
// order of the ring; then by Tie, the lower being the greater.
type Place struct {
	Block int
	Shift Monomial
	Tie   int
}

// Module extends an order on a ring to a free module over it. The orders of this
// package are its only implementations.
type Module interface {
	Place(position int) Place
	// Fits reports whether the order is defined on a module of that rank.
	Fits(rank int) bool
	String() string
	sealed()
}

// Compare compares a and b in the module order m over the ring order o.
func Compare(o Order, m Module, a, b ModuleMonomial) int {
	if a.Position == b.Position {
		return o.Compare(a.Monomial, b.Monomial)
	}
	p, q := m.Place(a.Position), m.Place(b.Position)
	if p.Block != q.Block {
		return cmp.Compare(q.Block, p.Block)
	}
	return cmp.Or(o.Compare(a.Monomial.Mul(p.Shift), b.Monomial.Mul(q.Shift)), cmp.Compare(q.Tie, p.Tie))
}

// Precedence says which of the term and the position decides first.
type Precedence int

const (
	// TOP is term over position.
	TOP Precedence = iota
	// POT is position over term.
	POT
)

// Place implements [Module].
func (p Precedence) Place(position int) Place {
	if p == POT {
		return Place{Block: position, Tie: position}
	}
	return Place{Tie: position}
}

// Fits implements [Module]: TOP and POT fit every rank.
func (Precedence) Fits(int) bool { return true }

// String returns the name of the order in a problem file.
func (p Precedence) String() string {
	if p == POT {
		return "pot"
	}
	return "top"
}

func (Precedence) sealed() {}

// Eliminating returns the order in which the first k positions are greater than
// all the others, and which is TOP within both groups.
func Eliminating(k int) Module { return eliminating(k) }

type eliminating int

func (k eliminating) Place(position int) Place {
	if position < int(k) {
		return Place{Tie: position}
	}
	return Place{Block: 1, Tie: position}
}

func (k eliminating) String() string { return fmt.Sprintf("eliminating(%d)", int(k)) }
func (eliminating) Fits(int) bool    { return true }
func (eliminating) sealed()          {}

// Schreyer returns the order that base and the leading monomials of f_0, f_1, ...
// induce (Definition 7.1): x·e_k > y·e_j if LM(x·f_k) > LM(y·f_j), or if these are
// equal and k < j. It panics with [ErrExponent] if an exponent overflows.
func Schreyer(base Module, leading []ModuleMonomial) Module {
	places := make([]Place, len(leading))
	byTie := make([]int, len(leading))
	for k, m := range leading {
		places[k], byTie[k] = base.Place(m.Position), k
		places[k].Shift = places[k].Shift.Mul(m.Monomial)
	}
	slices.SortStableFunc(byTie, func(j, k int) int { return cmp.Compare(places[j].Tie, places[k].Tie) })
	for tie, k := range byTie {
		places[k].Tie = tie
	}
	return &schreyer{places}
}

type schreyer struct{ places []Place }

func (s *schreyer) Place(position int) Place { return s.places[position] }
func (s *schreyer) Fits(rank int) bool       { return rank == len(s.places) }
func (*schreyer) String() string             { return "schreyer" }
func (*schreyer) sealed()                    {}
