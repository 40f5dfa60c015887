// Package gates reduces by generators that define a variable, without a matrix of their multiples.
//
// A gate is a generator u·(x - v), where u is a unit and the value v lacks x. Gates for distinct
// variables that form no cycle are a circuit, and the other variables are its inputs. The quotient
// by the gates is the polynomial ring of the inputs, so a polynomial is reduced by substituting
// values until only inputs are left. If each x leads its gate, the gates and a basis of what is left of
// the other generators are a Gröbner basis, by Buchberger's first criterion.
//
// A bit is a variable with x² = x in the quotient. The method is that of Kaufmann, Biere and Kauers,
// "Verifying large multipliers by combining SAT and computer algebra": gates are substituted from the
// outputs down, powers of bits are dropped at once, and a gate that one other uses is merged into it.
package gates

import (
	"cmp"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Circuit is an ideal, as gates, inputs that are bits, and other generators. Once it has been
// returned it never changes.
type Circuit struct {
	ring      *core.Ring
	variables []variable
	gates     int
	rest      []core.Poly
	// rank sorts the gates: a value has only inputs, and gates of a greater rank than its own.
	rank func(x int) int
}

type variable struct {
	value  core.Poly // of a gate, and otherwise without a ring
	source int32     // the index of the generator that is its gate, or says that an input is a bit
	bit    bool
}

func (c *Circuit) isGate(x int) bool { return c.variables[x].value.Ring() != nil }

// Gates returns their number.
func (c *Circuit) Gates() int { return c.gates }

// IsPure reports whether the gates and the bits generate the ideal.
func (c *Circuit) IsPure() bool { return len(c.rest) == 0 }

// Direction says which term of a generator may be the variable of a gate.
type Direction int

// The directions. In all but the first, remainders tell members from others but are not normal forms.
const (
	Leading  Direction = iota // the leading term
	Forward                   // the first of its variables, as when outputs are declared before inputs
	Backward                  // the last
)

// candidate returns the index of the term of f that may be the variable of a gate, or -1.
func (d Direction) candidate(f core.Poly) int {
	monomials := f.Monomials()
	if len(monomials) == 0 {
		return -1
	}
	at := 0
	if d != Leading {
		variables := core.Variables(f)
		if len(variables) == 0 {
			return -1
		}
		x := variables[0]
		if d == Backward {
			x = variables[len(variables)-1]
		}
		has := func(m order.Monomial) bool { return m.Exponent(x) > 0 }
		if at = slices.IndexFunc(monomials, has); slices.ContainsFunc(monomials[at+1:], has) {
			return -1
		}
	}
	if monomials[at].Degree() != 1 {
		return -1
	}
	return at
}

// Count returns about how many gates a direction finds: the variables that are some generator's candidate.
func (d Direction) Count(gens []core.Poly) int {
	var found []int
	for _, f := range gens {
		if at := d.candidate(f); at >= 0 {
			found = append(found, variableOf(f, at))
		}
	}
	slices.Sort(found)
	return len(slices.Compact(found))
}

// variableOf returns the last variable in a term of f.
func variableOf(f core.Poly, at int) int { return f.Monomials()[at].Len() - 1 }

// solve returns the value that f = 0 gives to the variable that is one of its terms, if it can.
func solve(f core.Poly, at int) (value core.Poly, ok bool) {
	r := f.Ring().Coefficients()
	inverse, ok := r.QuickInverse(f.Term(at).Coefficient)
	if !ok {
		return value, false
	}
	return f.Part(0, at).Add(f.Part(at+1, f.Len())).MulTerm(r.Neg(inverse), order.Monomial{}), true
}

// bitOf returns x if f is a unit times x² - x, and otherwise -1.
func bitOf(f core.Poly) int {
	if m := f.Monomials(); len(m) != 2 || m[1].Degree() != 1 || m[0] != m[1].Mul(m[1]) {
		return -1
	}
	r, a := f.Ring().Coefficients(), f.Term(0).Coefficient
	if _, unit := r.QuickInverse(a); !unit || !r.IsZero(r.Add(a, f.Term(1).Coefficient)) {
		return -1
	}
	return variableOf(f, 0)
}

// bitGenerator returns v² - v.
func bitGenerator(v core.Poly) core.Poly { return v.Mul(v).Sub(v) }

// Find returns the circuit of some generators in R. Of several gates for a variable it takes the shortest.
func Find(j *job.Job, R *core.Ring, gens []core.Poly, d Direction) (*Circuit, error) {
	c := &Circuit{ring: R, variables: make([]variable, len(R.Variables())), rank: ranks(R, d)}
	for i, f := range gens {
		if err := j.Err(); err != nil {
			return nil, err
		}
		if at := d.candidate(f); at >= 0 {
			x := &c.variables[variableOf(f, at)]
			if value, ok := solve(f, at); ok && (x.value.Ring() == nil || value.Len() < x.value.Len()) {
				x.value, x.source = value, int32(i)
			}
		}
	}
	for i, f := range gens {
		if x := bitOf(f); x >= 0 && !c.isGate(x) {
			c.variables[x] = variable{source: int32(i), bit: true}
		}
	}
	gates := c.sorted()
	if err := c.inferBits(j, gates); err != nil {
		return nil, err
	}
	taken := make([]bool, len(gens))
	for _, x := range gates {
		taken[c.variables[x].source] = true
	}
	for i, f := range gens {
		if x := bitOf(f); !taken[i] && !f.IsZero() && (x < 0 || !c.variables[x].bit) {
			c.rest = append(c.rest, f)
		}
	}
	c.gates = len(gates)
	return c, nil
}

// ranks returns the rank of each variable of R as a gate. A variable in the tail of a polynomial is
// less than its leading monomial, so for those gates it is the monomial order.
func ranks(R *core.Ring, d Direction) func(x int) int {
	if _, standard := R.Order().(order.Standard); d == Forward || d == Leading && standard {
		return func(x int) int { return x }
	} else if d == Backward {
		return func(x int) int { return -x }
	}
	n := len(R.Variables())
	sorted, rank, monomials := make([]int, n), make([]int, n), make([]order.Monomial, n)
	for x := range sorted {
		sorted[x], monomials[x] = x, order.Variable(x, 1)
	}
	slices.SortFunc(sorted, func(x, y int) int { return R.Order().Compare(monomials[y], monomials[x]) })
	for k, x := range sorted {
		rank[x] = k
	}
	return func(x int) int { return rank[x] }
}

// sorted returns the gates from the outputs down.
func (c *Circuit) sorted() (gates []int) {
	for x := range c.variables {
		if c.isGate(x) {
			gates = append(gates, x)
		}
	}
	slices.SortFunc(gates, func(x, y int) int { return cmp.Compare(c.rank(x), c.rank(y)) })
	return gates
}

func (c *Circuit) clone() *Circuit {
	d := *c
	d.variables = slices.Clone(c.variables)
	return &d
}

// inferBits goes up through the gates, and marks each whose value is its own square once the powers of
// bits are dropped. That proves x² - x a member, from the gate and the bits below it alone.
func (c *Circuit) inferBits(j *job.Job, gates []int) error {
	p := c.newProducts(j)
	for _, x := range slices.Backward(gates) {
		v := &c.variables[x]
		if v.value.Len() > strategy.LongestBitGate || v.value.Degree() > strategy.LongestBitGate {
			continue
		}
		value := p.load(v.value)
		if slices.ContainsFunc(value, func(t term) bool { return !c.areBits(t.powers) }) {
			continue
		}
		same, err := p.isOwnSquare(value)
		if v.bit = same; err != nil {
			return err
		}
	}
	return nil
}

func (c *Circuit) areBits(powers []order.Power) bool {
	return !slices.ContainsFunc(powers, func(p order.Power) bool { return !c.variables[p.Variable].bit })
}

// Merged returns c with each gate that only one other uses substituted into that, while it stays short.
// The small gates that make up an exclusive or then act as one, and what cancels among them never
// enters the long polynomial.
func (c *Circuit) Merged(j *job.Job) (*Circuit, error) {
	const none, several = -1, -2
	c = c.clone()
	p, user := c.newProducts(j), slices.Repeat([]int32{none}, len(c.variables))
	for _, x := range c.sorted() {
		into, value := int32(x), c.variables[x].value
		if above := user[x]; above >= 0 {
			merged, ok, err := p.merge(c.variables[above].value, x)
			if err != nil {
				return nil, err
			} else if ok {
				into, c.variables[above].value = above, merged
			}
		}
		for _, m := range value.Monomials() {
			for y := range m.Powers() {
				if user[y] == none || user[y] == into {
					user[y] = into
				} else {
					user[y] = several
				}
			}
		}
	}
	return c, nil
}

// Cone returns the indices of the generators that a substitution in fs may use, in no order. The circuit
// must be as it was found.
func (c *Circuit) Cone(fs []core.Poly) (sources []int) {
	seen := make([]bool, len(c.variables))
	for todo := core.Variables(fs...); len(todo) > 0; {
		x := todo[len(todo)-1]
		if todo = todo[:len(todo)-1]; !seen[x] && (c.isGate(x) || c.variables[x].bit) {
			seen[x], sources = true, append(sources, int(c.variables[x].source))
			todo = append(todo, core.Variables(c.variables[x].value)...)
		}
	}
	return sources
}
