// Package wide keeps the cost of a problem in step with its size, in a ring of very many variables.
//
// The engine packs a monomial with a field for every variable. So a problem that uses few of them is
// moved to the ring of those (narrow.go). One that uses many is taken apart, if it falls into parts
// that share no variable (parts.go). And a basis in many variables divides term by term, with no
// matrix and no packing (divide.go).
package wide

import (
	"slices"
	"sync"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Narrowing goes between a ring and that of some of its variables.
type Narrowing struct {
	wide, narrow *core.Ring
	variables    []int
}

// Narrow returns the narrowing of R to the variables of fs, or nil if that would gain little.
func Narrow(R *core.Ring, fs []core.Poly) *Narrowing {
	if len(R.Variables()) <= strategy.NarrowRing {
		return nil
	}
	variables := core.Variables(fs...)
	if !strategy.Narrows(len(variables), len(R.Variables())) {
		return nil
	}
	return &Narrowing{R, R.Restricted(variables), variables}
}

// NarrowFor is Narrow for the entries of A. It declines a module whose order has monomials of its own.
func NarrowFor(A core.Matrix) *Narrowing {
	F := A.Module()
	if len(F.Ring().Variables()) <= strategy.NarrowRing {
		return nil
	}
	for i := range F.Rank() {
		if !F.Order().Place(i).Shift.IsOne() {
			return nil
		}
	}
	return Narrow(F.Ring(), A.Polys())
}

// Ring returns the narrow ring.
func (n *Narrowing) Ring() *core.Ring { return n.narrow }

// index returns the number of variable i in the narrow ring, or -1.
func (n *Narrowing) index(i int) int {
	if k, found := slices.BinarySearch(n.variables, i); found {
		return k
	}
	return -1
}

// In returns f in the narrow ring, which must have its variables.
func (n *Narrowing) In(f core.Poly) core.Poly { return n.narrow.Renumber(f, n.index) }

// Out undoes In.
func (n *Narrowing) Out(f core.Poly) core.Poly {
	return n.wide.Renumber(f, func(k int) int { return n.variables[k] })
}

func (n *Narrowing) matrixIn(A core.Matrix) core.Matrix {
	return core.NewFree(n.narrow, A.Module().Rank(), A.Module().Order()).Map(A, n.In)
}

// Within returns do(A), computed over the variables that A uses. The result may have any rank.
func Within(A core.Matrix, do func(core.Matrix) (core.Matrix, error)) (core.Matrix, error) {
	n := NarrowFor(A)
	if n == nil {
		return do(A)
	}
	B, err := do(n.matrixIn(A))
	if F := B.Module(); F != nil {
		B = core.NewFree(n.wide, F.Rank(), F.Order()).Map(B, n.Out)
	}
	return B, err
}

// Reducer returns the reducer of a strong basis, given the engine's own way to make one.
func Reducer(basis core.Matrix, packed func(core.Matrix) core.Reducer) core.Reducer {
	if IsWide(basis) {
		divisors := sync.OnceValue(func() *Divisors { return NewDivisors(basis) })
		return func(j *job.Job, targets core.Matrix) (core.Matrix, error) { return divisors().Remainders(j, targets) }
	}
	n := NarrowFor(basis)
	if n == nil {
		return packed(basis)
	}
	inner := n.matrixIn(basis)
	reduce := packed(inner)
	return func(j *job.Job, targets core.Matrix) (core.Matrix, error) {
		parts, origins := n.split(inner.Module(), targets)
		rest, err := reduce(j, parts)
		if err != nil {
			return core.Matrix{}, err
		}
		entries := make([][]core.Entry, targets.Len())
		for k, from := range origins {
			for _, e := range rest.Row(k).Entries() {
				entries[from.row] = append(entries[from.row], core.Entry{Position: e.Position, Poly: n.Out(e.Poly).Shift(from.factor)})
			}
		}
		rows := make([]core.Vector, targets.Len())
		for i := range rows {
			rows[i] = basis.Module().Collect(entries[i])
		}
		return basis.Module().AdoptRows(rows), nil
	}
}

// IsWide reports whether A uses too many variables for packed monomials to pay.
func IsWide(A core.Matrix) bool {
	if len(A.Ring().Variables()) <= strategy.WideProblem {
		return false
	}
	used := map[int]bool{}
	for _, v := range A.Rows() {
		for _, e := range v.Entries() {
			for _, m := range e.Poly.Monomials() {
				for x := range m.Powers() {
					if used[x] = true; len(used) > strategy.WideProblem {
						return true
					}
				}
			}
		}
	}
	return false
}

// origin is the row of a part, and the monomial in the other variables that multiplies it there.
type origin struct {
	row    int
	factor order.Monomial
}

// split writes each target as a sum of vectors of F, times monomials in the variables that F lacks.
// A basis in F reduces each of those by itself.
func (n *Narrowing) split(F *core.Free, targets core.Matrix) (core.Matrix, []origin) {
	var origins []origin
	var terms [][]core.ModuleTerm
	numbers := map[origin]int{}
	other := func(i int) int {
		if n.index(i) >= 0 {
			return -1
		}
		return i
	}
	for row, v := range targets.Rows() {
		for _, t := range v.TermsByPosition() {
			from := origin{row, core.Renumber(t.Monomial, other)}
			k, known := numbers[from]
			if !known {
				k, numbers[from] = len(origins), len(origins)
				origins, terms = append(origins, from), append(terms, nil)
			}
			t.Monomial = core.Renumber(t.Monomial, n.index)
			terms[k] = append(terms[k], t)
		}
	}
	rows := make([]core.Vector, len(terms))
	for k := range rows {
		rows[k] = F.FromTerms(terms[k])
	}
	return F.AdoptRows(rows), origins
}
