package gates

import (
	"cmp"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

// The generators that are no gates are settled when they have only inputs. Substituting in one may leave
// a gate, whose variable must then be replaced in the others, and so on.

// settling is a circuit that takes in generators.
type settling struct {
	*products
	short, long []core.Poly   // those that wait, with the linear ones first
	settled     []core.Poly   // with a zero in the place of one that has gone back to waiting
	users       map[int][]int // by input: the settled generators that have it
	// pivot returns the term of a settled generator that is to be a gate, and its value, or else -1.
	pivot func(f core.Poly) (at int, value core.Poly)
	// leading has the settled generators by their leading monomials, if they are to cancel those.
	leading map[order.Monomial]int
}

func (s *settling) push(f core.Poly) {
	if f.Degree() <= 1 {
		s.short = append(s.short, f)
	} else {
		s.long = append(s.long, f)
	}
}

// run settles some generators. They become the rest of the circuit, or its gates.
func (s *settling) run(gens []core.Poly) error {
	s.users = map[int][]int{}
	for _, f := range gens {
		s.push(f)
	}
	// The short ones bring the least fill. Among x - y, x - z, ... the least go first, which makes no chain.
	slices.SortFunc(s.short, func(f, g core.Poly) int {
		return cmp.Or(f.Len()-g.Len(), slices.CompareFunc(f.Monomials(), g.Monomials(), s.ring.Order().Compare))
	})
	for steps := 0; len(s.short)+len(s.long) > 0; steps++ {
		if steps%strategy.GatesPerReport == 0 {
			if err := s.job.Step(run.Progress{Phase: "substitution", Pairs: len(s.short) + len(s.long), Basis: s.gates}); err != nil {
				return err
			}
		}
		from := &s.short
		if len(s.short) == 0 {
			from = &s.long
		}
		f, err := s.substitute((*from)[0])
		if *from = (*from)[1:]; err == nil {
			f, err = s.cancel(f)
		}
		if err != nil {
			return err
		}
		if s.place(f); f.IsConstant() && !f.IsZero() {
			if _, unit := s.r.QuickInverse(f.Term(0).Coefficient); unit {
				s.rest = []core.Poly{s.ring.One()}
				return nil
			}
		}
	}
	s.rest = slices.DeleteFunc(s.settled, core.Poly.IsZero)
	return nil
}

// cancel subtracts settled generators from f for as long as one has its leading monomial.
func (s *settling) cancel(f core.Poly) (core.Poly, error) {
	for !f.IsZero() {
		k, found := s.leading[f.Monomials()[0]]
		if !found || s.settled[k].IsZero() {
			break
		}
		g := s.settled[k]
		inverse, unit := s.r.QuickInverse(g.Term(0).Coefficient)
		if !unit {
			break
		}
		f = f.Sub(g.MulTerm(s.r.Mul(f.Term(0).Coefficient, inverse), order.Monomial{}))
		s.job.Spend(strategy.TermWork * int64(g.Len()))
		if err := s.job.Err(); err != nil {
			return f, err
		}
	}
	return f, s.job.Err()
}

// place makes f, which has only inputs, a gate or a settled generator.
func (s *settling) place(f core.Poly) {
	if f.IsZero() {
		return
	}
	at, value := s.pivot(f)
	if at < 0 {
		for _, x := range core.Variables(f) {
			s.users[x] = append(s.users[x], len(s.settled))
		}
		if s.leading != nil {
			s.leading[f.Monomials()[0]] = len(s.settled)
		}
		s.settled = append(s.settled, f)
		return
	}
	x := variableOf(f, at)
	if s.variables[x].bit { // that was a generator, and is now a condition on the value
		s.push(bitGenerator(value))
	}
	s.variables[x].value, s.gates = value, s.gates+1
	for _, k := range s.users[x] {
		if g := s.settled[k]; !g.IsZero() {
			s.settled[k] = s.ring.Zero()
			s.push(g)
		}
	}
	delete(s.users, x)
}

// Settled returns the circuit of the same ideal in which the other generators have only inputs. It may
// have more gates, in the direction in which c was found.
func (c *Circuit) Settled(j *job.Job, d Direction) (*Circuit, error) {
	s := &settling{products: c.clone().newProducts(j)}
	s.pivot = func(f core.Poly) (int, core.Poly) {
		if at := d.candidate(f); at >= 0 && (!s.variables[variableOf(f, at)].bit || f.Len() <= strategy.LongestBitGate) {
			if value, ok := solve(f, at); ok {
				return at, value
			}
		}
		return -1, f
	}
	return s.Circuit, s.run(c.rest)
}

// Eliminate returns a settled circuit whose gates are linear, and as many as it can find: the linear
// generators, and what is left linear when others of one leading monomial are subtracted. That is how two
// copies of a computation on the same inputs are seen to agree, step by step.
//
// The gates follow no order. Each is solved for the variable that occurs least, as in Markowitz's rule, with an
// occurrence in a product counting many times. Remainders are in degrevlex.
func Eliminate(j *job.Job, R *core.Ring, gens []core.Poly) (*Circuit, error) {
	n := len(R.Variables())
	rank, weight := make([]int, n), make([]float64, n)
	c := &Circuit{ring: R.Reordered(order.DegRevLex), variables: make([]variable, n), rank: func(x int) int { return rank[x] }}
	graded := make([]core.Poly, len(gens))
	for i, f := range gens {
		graded[i] = c.ring.Rename(f, f.Monomials())
		for _, m := range f.Monomials() {
			for x := range m.Powers() {
				weight[x] += strategy.PivotWeight(m.Degree())
			}
		}
	}
	s := &settling{products: c.newProducts(j), leading: map[order.Monomial]int{}}
	s.pivot = func(f core.Poly) (int, core.Poly) {
		if f.Degree() != 1 {
			return -1, f
		}
		at := -1
		for k, m := range f.Monomials() {
			if !m.IsOne() && (at < 0 || weight[m.Len()-1] < weight[variableOf(f, at)]) && s.isUnit(f.Term(k).Coefficient) {
				at = k
			}
		}
		if at < 0 {
			return -1, f
		}
		x := variableOf(f, at)
		value, _ := solve(f, at)
		rank[x] = s.gates
		for _, y := range core.Variables(value) {
			weight[y] += weight[x]
		}
		return at, value
	}
	return c, s.run(graded)
}

func (s *settling) isUnit(a core.Any) bool {
	if s.r.Canonical != nil && s.r.Canonical.IsField() {
		return true
	}
	_, unit := s.r.QuickInverse(a)
	return unit
}

// Ring returns the ring of the values and remainders.
func (c *Circuit) Ring() *core.Ring { return c.ring }

// Rest returns the generators that are no gates, with x² - x for each bit among their inputs. For the
// other inputs that are bits it returns x² - x apart. The circuit must be settled.
func (c *Circuit) Rest() (rest, bits []core.Poly) {
	rest = slices.Clone(c.rest)
	used := core.Variables(rest...)
	for x, v := range c.variables {
		if !v.bit || c.isGate(x) {
			continue
		}
		if _, found := slices.BinarySearch(used, x); found {
			rest = append(rest, bitGenerator(c.ring.Variable(x)))
		} else {
			bits = append(bits, bitGenerator(c.ring.Variable(x)))
		}
	}
	return rest, bits
}

// Equations returns x - v for each gate.
func (c *Circuit) Equations() []core.Poly {
	out := make([]core.Poly, 0, c.gates)
	for _, x := range c.sorted() {
		out = append(out, c.ring.Variable(x).Sub(c.variables[x].value))
	}
	return out
}
