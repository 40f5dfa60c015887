package solve

import (
	"fmt"
	"slices"
	"sync"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/core/scalar"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// field is the polynomials over a finite field of q elements, in degrevlex. The elements are numbered
// from 0 to q - 1, as in package finite.
type field struct {
	*core.Ring
	arithmetic *finite.Field
	q          zint.Int
	element    func(zint.Int) element
	number     func(element) zint.Int
	tables     func() *tables
}

func newField(R *core.Ring, arithmetic *finite.Field, withNumber func(zint.Int) element, number func(element) zint.Int) *field {
	k := &field{Ring: inOrder(R, order.DegRevLex), arithmetic: arithmetic, q: arithmetic.Size, element: withNumber, number: number}
	k.tables = sync.OnceValue(k.newTables)
	return k
}

// fieldOf returns nil unless the coefficients of R are a finite field.
func fieldOf(j *job.Job, R *core.Ring) *field {
	d, ok := scalar.Of(j, R.Coefficients())
	if !ok || d.Field == nil {
		return nil
	}
	return newField(R, d.Field, d.Element, func(a element) zint.Int { return d.Number(a).Num() })
}

// residueField takes ZZ/N for a field. If it is none, it serves monic linear equations only.
func residueField(R *core.Ring) *field {
	c := R.Coefficients()
	return newField(R, finite.Residues(c.Modulus), c.FromInt, c.Lift)
}

// atMost reports whether the field has no more than n elements.
func (k *field) atMost(n int64) bool { return k.q.Cmp(zint.New(n)) <= 0 }

// elements yields all elements, by their numbers.
func (k *field) elements(yield func(element) bool) {
	for n := (zint.Int{}); n.Cmp(k.q) < 0 && yield(k.element(n)); {
		n = n.Add(zint.One)
	}
}

// asFunction returns the polynomial with the same values as f whose exponents are below q.
func (k *field) asFunction(f polynomial) polynomial {
	q, small := k.q.Small()
	if !small || f.Degree() < q {
		return f
	}
	monomials := slices.Clone(f.Monomials())
	for i, m := range monomials {
		exponents := m.Exponents(m.Len())
		for v, e := range exponents {
			if int64(e) >= q {
				exponents[v] = int((int64(e)-1)%(q-1) + 1)
			}
		}
		monomials[i] = order.NewMonomial(exponents...)
	}
	return k.Rename(f, monomials)
}

// at returns polynomials with a value in the place of variable v.
func at(R *core.Ring, polys []polynomial, v int, value element) []polynomial {
	c := R.Coefficients()
	return each(polys, func(f polynomial) polynomial {
		if f.DegreeIn(v) <= 0 {
			return f
		}
		terms := make([]core.Term, 0, f.Len())
		for i := range f.Len() {
			t := f.Term(i)
			if e := t.Monomial.Exponent(v); e > 0 {
				t = core.Term{Coefficient: c.Mul(t.Coefficient, power(c, value, e)), Monomial: t.Monomial.Quo(order.Variable(v, e))}
			}
			if !c.IsZero(t.Coefficient) {
				terms = append(terms, t)
			}
		}
		return R.FromTerms(terms...)
	})
}

func power(c *core.Coefficients, a element, e int) element {
	return core.Pow(a, uint64(e-1), a, c.Mul)
}

// mostDegree is the greatest degree of a polynomial whose roots are found. Each of its coefficients
// is stored, zero or not.
const mostDegree = 1 << 24

// inVariable returns f as a polynomial in variable v alone, with the other variables at a point.
func (k *field) inVariable(f polynomial, v int, point []element) dense.Poly {
	K, degree := k.arithmetic, f.DegreeIn(v)
	if degree > mostDegree {
		job.Abort(fmt.Errorf("%w: an equation has the degree %d in %s, and the most is %d", ErrTooMany, degree, k.Variables()[v], mostDegree))
	}
	out, term, c := K.New(degree+1), K.New(1), k.Coefficients()
	for i := range f.Len() {
		t := f.Term(i)
		for w, e := range t.Monomial.Powers() {
			if w != v {
				t.Coefficient = c.Mul(t.Coefficient, power(c, point[w], e))
			}
		}
		sum := K.At(out, t.Monomial.Exponent(v))
		K.Load(term, k.number(t.Coefficient))
		K.Add(sum, sum, term)
	}
	return K.Trim(out)
}

// roots returns the common roots of some polynomials in variable v, not all zero, with the other
// variables at a point.
func (k *field) roots(j *job.Job, polys []polynomial, v int, point []element) []element {
	R := dense.Ring{K: k.arithmetic, Job: j}
	var gcd dense.Poly
	for i := 0; i < len(polys) && R.Degree(gcd) != 0; i++ {
		gcd = R.GCD(gcd, k.inVariable(polys[i], v, point))
	}
	return each(R.Roots(gcd), k.element)
}

// onlyVariable returns the variable of a polynomial that has just one, or -1.
func onlyVariable(f polynomial) int {
	v := f.Monomials()[0].Len() - 1
	if v < 0 || slices.ContainsFunc(f.Monomials(), func(m order.Monomial) bool { return m.Degree() != int64(m.Exponent(v)) }) {
		return -1
	}
	return v
}

// usage has, for each variable, the number of terms in which it occurs.
type usage []int

func usageOf(R *core.Ring, polys []polynomial) usage {
	u := make(usage, len(R.Variables()))
	for _, f := range polys {
		u.add(f, 1)
	}
	return u
}

func (u usage) add(f polynomial, times int) {
	for _, m := range f.Monomials() {
		for v := range m.Powers() {
			u[v] += times
		}
	}
}

// occurring returns the variables that occur.
func (u usage) occurring() (variables []int) {
	for v, terms := range u {
		if terms > 0 {
			variables = append(variables, v)
		}
	}
	return variables
}

// definition is an equation c·v + g = 0, whose variable v occurs neither in g nor in the equations after it.
type definition struct {
	equation, variable int
	c                  core.Any
}

// peel finds equations that define a variable, for as long as there are any. It takes them out of u,
// which is the usage of all, and returns the indices of the others too.
func (u usage) peel(polys []polynomial) (definitions []definition, others []int) {
	for i := range polys {
		others = append(others, i)
	}
	for before := -1; before < len(definitions); {
		before = len(definitions)
		others = slices.DeleteFunc(others, func(i int) bool {
			k := slices.IndexFunc(polys[i].Monomials(), func(m order.Monomial) bool { return m.Degree() == 1 && u[m.Len()-1] == 1 })
			if k >= 0 {
				t := polys[i].Term(k)
				definitions = append(definitions, definition{i, t.Monomial.Len() - 1, t.Coefficient})
				u.add(polys[i], -1)
			}
			return k >= 0
		})
	}
	return definitions, others
}

// pick returns the items at some indices.
func pick[T any](list []T, indices []int) []T { return each(indices, func(i int) T { return list[i] }) }
