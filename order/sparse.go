package order

import (
	"cmp"
	"encoding/binary"
	"iter"
	"math"
	"slices"
	"sort"
)

// A monomial is sparse if it has a variable from maxDense on. After its degree come the pairs of a
// variable, with its bits flipped, and its exponent, by increasing variable. A zero byte at the
// end makes the length odd, which tells the two kinds apart.

// maxDense is the most variables for which a list of all exponents is kept. Up to there it takes a
// few cache lines, and its loops have no branch that depends on the data.
const maxDense = 64

const pair = 8 // bytes

func (m Monomial) isSparse() bool { return len(m.packed)&1 != 0 }

// Power is a variable raised to an exponent.
type Power struct{ Variable, Exponent int }

// FromPowers returns the product of some powers, which may come in any order and repeat a
// variable. It panics with [ErrExponent] if an exponent or a variable is out of range.
func FromPowers(powers ...Power) Monomial {
	sorted, last := true, -1
	for _, p := range powers {
		if p.Variable < 0 || p.Variable >= math.MaxInt32 {
			panic(ErrExponent)
		}
		sorted, last = checked(int64(p.Exponent)) > 0 && sorted && p.Variable > last, p.Variable
	}
	if sorted {
		return fromSorted(powers)
	}
	list := append(make([]Power, 0, 16), powers...)
	slices.SortFunc(list, func(p, q Power) int { return cmp.Compare(p.Variable, q.Variable) })
	kept := list[:0]
	for _, p := range list {
		if n := len(kept) - 1; n >= 0 && kept[n].Variable == p.Variable {
			kept[n].Exponent = checked(int64(kept[n].Exponent) + int64(p.Exponent))
		} else if p.Exponent > 0 {
			kept = append(kept, p)
		}
	}
	return fromSorted(kept)
}

// fromSorted is FromPowers for increasing variables, whose exponents are positive and in range.
func fromSorted(powers []Power) Monomial {
	if len(powers) == 0 {
		return Monomial{}
	}
	var degree uint64
	b := make([]byte, head, head+4*maxDense)
	if n := powers[len(powers)-1].Variable + 1; n <= maxDense {
		b = b[:head+4*n]
		for _, p := range powers {
			degree += uint64(p.Exponent)
			binary.BigEndian.PutUint32(b[head+4*p.Variable:], uint32(p.Exponent))
		}
	} else {
		for _, p := range powers {
			degree += uint64(p.Exponent)
			b = binary.BigEndian.AppendUint64(b, uint64(^uint32(p.Variable))<<32|uint64(p.Exponent))
		}
		b = append(b, 0)
	}
	binary.BigEndian.PutUint64(b, degree)
	return Monomial{string(b)}
}

// Powers yields each variable of m, by increasing index, with its exponent, which is positive.
func (m Monomial) Powers() iter.Seq2[int, int] {
	return func(yield func(variable, exponent int) bool) {
		for c := m.first(); c.Exponent > 0 && yield(c.Variable, c.Exponent); {
			c.next()
		}
	}
}

// cursor is at one power of a monomial of either kind. After the last, its variable is greater
// than all others and its exponent is 0.
type cursor struct {
	Power
	rest   string
	sparse bool
}

func (m Monomial) first() cursor {
	c := cursor{Power{Variable: -1}, m.packed[min(head, len(m.packed)):], m.isSparse()}
	c.next()
	return c
}

func (c *cursor) next() {
	if c.sparse && len(c.rest) > pair {
		c.Power, c.rest = Power{int(^quad(c.rest)), int(quad(c.rest[4:]))}, c.rest[pair:]
		return
	}
	for at := 0; at+4 <= len(c.rest); at += 4 {
		if e := quad(c.rest[at:]); e != 0 {
			c.Power, c.rest = Power{c.Variable + 1 + at/4, int(e)}, c.rest[at+4:]
			return
		}
	}
	c.Power = Power{Variable: math.MaxInt32}
}

// both calls visit for each variable of m or n in turn, with its two exponents.
func both(m, n Monomial, visit func(variable int, e, f int64)) {
	for c, d := m.first(), n.first(); c.Exponent > 0 || d.Exponent > 0; {
		var e, f int64
		variable := min(c.Variable, d.Variable)
		if c.Variable == variable {
			e = int64(c.Exponent)
			c.next()
		}
		if d.Variable == variable {
			f = int64(d.Exponent)
			d.next()
		}
		visit(variable, e, f)
	}
}

// merge returns the monomial whose exponents op makes of those of m and n.
func merge(m, n Monomial, op func(e, f int64) int64) Monomial {
	powers := make([]Power, 0, 16)
	both(m, n, func(variable int, e, f int64) {
		if e := checked(op(e, f)); e > 0 {
			powers = append(powers, Power{variable, e})
		}
	})
	return fromSorted(powers)
}

// search is Exponent for a sparse monomial.
func (m Monomial) search(i int) int {
	pairs := m.packed[head:]
	k, found := sort.Find(len(pairs)/pair, func(k int) int { return cmp.Compare(i, int(^quad(pairs[k*pair:]))) })
	if !found {
		return 0
	}
	return int(quad(pairs[k*pair+4:]))
}

func (m Monomial) dividesByPowers(n Monomial) bool {
	for i, e := range m.Powers() {
		if e > n.Exponent(i) {
			return false
		}
	}
	return true
}

// reverseSparse is DegRevLex on two sparse monomials of one degree, of which neither can run out first.
func reverseSparse(x, y string) int {
	for i, k := len(x)-1-pair, len(y)-1-pair; i >= head; i, k = i-pair, k-pair {
		// The one with the later variable, which is the less when flipped, has more of it.
		if c := cmp.Or(cmp.Compare(quad(x[i:]), quad(y[k:])), cmp.Compare(quad(y[k+4:]), quad(x[i+4:]))); c != 0 {
			return c
		}
	}
	return 0
}
