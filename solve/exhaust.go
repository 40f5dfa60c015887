package solve

import (
	"maps"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

// Over a small field, trying every point takes nanoseconds for each. The variables get their values
// one after the other, and each value turns the coefficients of the equations into those of shorter
// ones. Most of the work is at the last variables, where few terms are left.

const (
	// byteField is the size up to which the number of an element fits a byte.
	byteField = 1 << 8
	// pointWork is about that of trying one point in one equation.
	pointWork = 10
	// termsPerReport is the terms between two reports of progress.
	termsPerReport = 1 << 20
)

// tables is the arithmetic of such a field, on the numbers of its elements.
type tables struct {
	elements []element
	add, mul [][byteField]byte
}

func (k *field) newTables() *tables {
	t, K := &tables{elements: slices.Collect(k.elements)}, k.arithmetic
	t.add, t.mul = make([][byteField]byte, len(t.elements)), make([][byteField]byte, len(t.elements))
	all, sum := K.Elements(each(t.elements, k.number)), K.New(1)
	for a := range t.elements {
		for b, product := range K.Numbers(K.Scaled(all, K.At(all, a))) {
			K.Add(sum, K.At(all, a), K.At(all, b))
			t.add[a][b], t.mul[a][b] = byte(K.Number(sum).Residue(0)), byte(product.Residue(0))
		}
	}
	return t
}

// exhaustive is the solutions of some equations, to be found by trying every point.
type exhaustive struct {
	coefficients []byte // of all their terms
	levels       []level
}

// level gives one variable its value. Each term then adds to a term of the next level.
type level struct {
	variable  int
	exponents []byte  // by term
	targets   []int32 // by term
	settled   []int32 // the terms of the next level that are all that is left of an equation
	terms     int     // of the next level
}

// newExhaustive takes equations whose exponents are below q.
func (s search) newExhaustive(polys []polynomial, variables []int) exhaustive {
	type term struct {
		equation int
		monomial order.Monomial
	}
	var e exhaustive
	var terms []term
	for i, f := range polys {
		for k, m := range f.Monomials() {
			terms, e.coefficients = append(terms, term{i, m}), append(e.coefficients, byte(s.number(f.Term(k).Coefficient).Residue(0)))
		}
	}
	for _, v := range variables {
		s.job.Check()
		l, index, unsettled := level{variable: v}, map[term]int32{}, make([]bool, len(polys))
		var next []term
		for _, t := range terms {
			exponent := t.monomial.Exponent(v)
			t.monomial = t.monomial.Quo(order.Variable(v, exponent))
			if _, seen := index[t]; !seen {
				index[t], next = int32(len(next)), append(next, t)
			}
			l.exponents, l.targets = append(l.exponents, byte(exponent)), append(l.targets, index[t])
			unsettled[t.equation] = unsettled[t.equation] || !t.monomial.IsOne()
		}
		maps.DeleteFunc(index, func(t term, _ int32) bool { return unsettled[t.equation] })
		l.settled, l.terms = slices.Sorted(maps.Values(index)), len(next)
		terms, e.levels = next, append(e.levels, l)
	}
	return e
}

// try sets values to the numbers of each solution, for as long as visit asks for more.
func (e exhaustive) try(s search, values []byte, visit func() bool) bool {
	t, work := s.tables(), 0
	sums := each(e.levels, func(l level) []byte { return make([]byte, l.terms) })
	powers := make([][byteField]byte, len(t.elements))
	for a := range powers {
		powers[a][0] = 1
		for n := 1; n < len(powers); n++ {
			powers[a][n] = t.mul[a][powers[a][n-1]]
		}
	}
	var from func(depth int, coefficients []byte) bool
	from = func(depth int, coefficients []byte) bool {
		if depth == len(e.levels) {
			return visit()
		}
		l, sum := &e.levels[depth], sums[depth]
		for a := range powers {
			clear(sum)
			power, exponents, targets := &powers[a], l.exponents[:len(coefficients)], l.targets[:len(coefficients)]
			for i, c := range coefficients {
				sum[targets[i]] = t.add[sum[targets[i]]][t.mul[c][power[exponents[i]]]]
			}
			if work += len(coefficients); work > termsPerReport {
				s.job.Report(run.Progress{Phase: "search", Columns: len(e.levels)})
				work = 0
			}
			values[depth] = byte(a)
			if !slices.ContainsFunc(l.settled, func(i int32) bool { return sum[i] != 0 }) && !from(depth+1, sum) {
				return false
			}
		}
		return true
	}
	return from(0, e.coefficients)
}

func (e exhaustive) count(s search) zint.Int {
	var n int64
	e.try(s, make([]byte, len(e.levels)), func() bool { n++; return true })
	return zint.New(n)
}

func (e exhaustive) each(s search, point []element, visit func() bool) bool {
	values, elements := make([]byte, len(e.levels)), s.tables().elements
	return e.try(s, values, func() bool {
		for i, l := range e.levels {
			point[l.variable] = elements[values[i]]
		}
		return visit()
	})
}
