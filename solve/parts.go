package solve

import (
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Over a finite field a system is taken apart, as far as its shape allows: a variable that does not
// occur is free, an equation that defines a variable is put aside, and equations with no variable in
// common are solved apart. What is left goes to a Gröbner basis (basis.go). If that has few points
// over the algebraic closure it gives those in the field, and if not the search goes through the
// values of a variable, and starts again at each (fibres.go). Over a small field it may be
// quicker still to try every point (exhaust.go).

// search is one call over a finite field.
type search struct {
	*field
	job *job.Job
}

// part is the solutions in some of the variables.
type part interface {
	count(s search) zint.Int
	// each sets these variables of a point to one solution after another, for as long as visit asks for
	// more. It reports whether it came to the end.
	each(s search, point []element, visit func() bool) bool
}

// overField is the part that has all variables.
type overField struct {
	*field
	whole part
}

func (k *field) solve(j *job.Job, polys []polynomial) overField {
	all := make([]int, len(k.Variables()))
	for v := range all {
		all[v] = v
	}
	return overField{k, search{k, j}.decompose(each(polys, func(f polynomial) polynomial { return must(k.Import(f)) }), all)}
}

func (o overField) count(j *job.Job) zint.Int { return o.whole.count(search{o.field, j}) }

func (o overField) list(j *job.Job, visit func([]element) bool) bool {
	point := make([]element, len(o.Variables()))
	return o.whole.each(search{o.field, j}, point, func() bool { return visit(slices.Clone(point)) })
}

// decompose returns the zeros of some polynomials. The variables include all of theirs.
func (s search) decompose(polys []polynomial, variables []int) part {
	s.job.Check()
	polys = slices.DeleteFunc(each(polys, s.asFunction), polynomial.IsZero)
	if slices.ContainsFunc(polys, polynomial.IsConstant) {
		return table{}
	}
	used := usageOf(s.Ring, polys)
	definitions, others := used.peel(polys)
	var all product
	for _, group := range s.connected(pick(polys, others)) {
		p := s.analyse(group)
		if t, ok := p.(table); ok && len(t.rows) == 0 {
			return t
		}
		all = append(all, p)
	}
	for _, v := range variables {
		if used[v] == 0 && !slices.ContainsFunc(definitions, func(d definition) bool { return d.variable == v }) {
			all = append(all, free(v))
		}
	}
	c := s.Coefficients()
	for _, d := range slices.Backward(definitions) {
		value := s.Variable(d.variable).Sub(polys[d.equation].MulTerm(c.Canonical.Normalize(d.c), order.Monomial{}))
		all = append(all, defined{d.variable, value})
	}
	return all
}

// connected returns the polynomials in the most groups that share no variable.
func (s search) connected(polys []polynomial) (groups [][]polynomial) {
	parent := make([]int, len(s.Variables()))
	for v := range parent {
		parent[v] = v
	}
	root := func(v int) int {
		for ; parent[v] != v; v = parent[v] {
			parent[v] = parent[parent[v]]
		}
		return v
	}
	rootOf := func(f polynomial) int { return root(f.Monomials()[0].Len() - 1) }
	for _, f := range polys {
		own := rootOf(f)
		for _, m := range f.Monomials() {
			for v := range m.Powers() {
				parent[root(v)] = own
			}
		}
	}
	byRoot := make([][]polynomial, len(parent))
	for _, f := range polys {
		byRoot[rootOf(f)] = append(byRoot[rootOf(f)], f)
	}
	return slices.DeleteFunc(byRoot, func(group []polynomial) bool { return group == nil })
}

// table has a row for each solution, with the values of its variables.
type table struct {
	variables []int
	rows      [][]element
}

func (t table) count(search) zint.Int { return zint.New(int64(len(t.rows))) }

func (t table) each(_ search, point []element, visit func() bool) bool {
	for _, row := range t.rows {
		for i, v := range t.variables {
			point[v] = row[i]
		}
		if !visit() {
			return false
		}
	}
	return true
}

// free is a variable that takes every value.
type free int

func (free) count(s search) zint.Int { return s.q }

func (v free) each(s search, point []element, visit func() bool) bool {
	for point[v] = range s.elements {
		if !visit() {
			return false
		}
	}
	return true
}

// defined is a variable whose value is a polynomial in those of earlier parts.
type defined struct {
	variable int
	value    polynomial
}

func (defined) count(search) zint.Int { return zint.One }

func (d defined) each(_ search, point []element, visit func() bool) bool {
	point[d.variable] = d.value.Evaluate(point)
	return visit()
}

// product is parts in different variables.
type product []part

func (p product) count(s search) zint.Int {
	return countAll(len(p), func(i int) zint.Int { return p[i].count(s) })
}

func (p product) each(s search, point []element, visit func() bool) bool {
	return combine(len(p), func(i int, next func() bool) bool { return p[i].each(s, point, next) }, visit)
}

// countAll returns the product of n counts. If one is 0, the others may be too many to find.
func countAll(n int, count func(i int) zint.Int) zint.Int {
	total, refusal := zint.One, error(nil)
	for i := 0; i < n && !total.IsZero(); i++ {
		err := func() (err error) {
			defer job.Recover(&err)
			total = total.Mul(count(i))
			return nil
		}()
		if errors.Is(err, ErrTooMany) {
			refusal = err
		} else {
			check(err)
		}
	}
	if !total.IsZero() {
		check(refusal)
	}
	return total
}

// combine visits every choice of one item from each of n lists, the last changing fastest. It reports
// whether it came to the end, which it does at once if a list is empty.
func combine(n int, list func(i int, next func() bool) bool, visit func() bool) bool {
	empty := false
	var from func(i int) bool
	from = func(i int) bool {
		if i == n {
			return visit()
		}
		found := false
		more := list(i, func() bool { found = true; return from(i + 1) })
		empty = empty || !found
		return more && found
	}
	return from(0) || empty
}
