package gates

import (
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// term is a term whose monomial has been taken apart, to be a factor many times.
type term struct {
	coefficient core.Any
	powers      []order.Power
}

// products multiplies modulo x² - x for the bits of a circuit. It has the scratch memory of one call.
type products struct {
	*Circuit
	job           *job.Job
	r             *core.Coefficients
	left, product []order.Power
	places        map[order.Monomial]int
}

func (c *Circuit) newProducts(j *job.Job) *products {
	return &products{Circuit: c, job: j, r: c.ring.Coefficients(), places: map[order.Monomial]int{}}
}

// appendPowers appends the powers of m other than that of x, with those of bits lowered to 1.
func (p *products) appendPowers(dst []order.Power, m order.Monomial, x int) []order.Power {
	for y, e := range m.Powers() {
		if p.variables[y].bit {
			e = 1
		}
		if y != x {
			dst = append(dst, order.Power{Variable: y, Exponent: e})
		}
	}
	return dst
}

func (p *products) load(f core.Poly) []term {
	terms, powers := make([]term, f.Len()), make([]order.Power, 0, 2*f.Len())
	for i, m := range f.Monomials() {
		from := len(powers)
		powers = p.appendPowers(powers, m, -1)
		terms[i] = term{f.Term(i).Coefficient, powers[from:]}
	}
	return terms
}

// times calls emit with each term of c·a·value that is not zero. The powers are scratch memory.
func (p *products) times(c core.Any, a []order.Power, value []term, emit func(core.Any, []order.Power)) error {
	for _, t := range value {
		if d := p.r.Mul(c, t.coefficient); !p.r.IsZero(d) {
			emit(d, p.multiply(a, t.powers))
		}
	}
	p.job.Spend(strategy.TermWork * int64(len(value)))
	return p.job.Err()
}

func (p *products) multiply(a, b []order.Power) []order.Power {
	out := p.product[:0]
	for len(a) > 0 && len(b) > 0 {
		if a[0].Variable > b[0].Variable {
			a, b = b, a
		}
		next := a[0]
		if a = a[1:]; b[0].Variable == next.Variable {
			if !p.variables[next.Variable].bit {
				next.Exponent += b[0].Exponent // if an int overflows it is negative, which order refuses too
			}
			b = b[1:]
		}
		out = append(out, next)
	}
	p.product = append(append(out, a...), b...)
	return p.product
}

// sum is a list of terms, in any order and with repeats.
type sum struct {
	terms []core.Term
	limit int // at which like terms are added up
}

func (p *products) add(s *sum, c core.Any, powers []order.Power) {
	if s.terms = append(s.terms, core.Term{Coefficient: c, Monomial: order.FromPowers(powers...)}); len(s.terms) > s.limit+strategy.LooseTerms {
		s.limit = 2 * len(p.collect(s))
	}
}

// collect adds up like terms, and returns those that are not zero.
func (p *products) collect(s *sum) []core.Term {
	kept := s.terms[:0]
	for _, t := range s.terms {
		if at, seen := p.places[t.Monomial]; seen {
			kept[at].Coefficient = p.r.Add(kept[at].Coefficient, t.Coefficient)
		} else {
			p.places[t.Monomial], kept = len(kept), append(kept, t)
		}
	}
	if len(kept) > strategy.LooseTerms { // clearing takes as long as the map has ever been
		p.places = map[order.Monomial]int{}
	}
	clear(p.places)
	s.terms = slices.DeleteFunc(kept, func(t core.Term) bool { return p.r.IsZero(t.Coefficient) })
	return s.terms
}

// mul returns f·g.
func (p *products) mul(f, g []term) (core.Poly, error) {
	var s sum
	for _, t := range f {
		if err := p.times(t.coefficient, t.powers, g, func(c core.Any, powers []order.Power) { p.add(&s, c, powers) }); err != nil {
			return core.Poly{}, err
		}
	}
	return p.ring.FromTerms(s.terms...), nil
}

// power returns f^e, for e > 0.
func (p *products) power(f []term, e int) ([]term, error) {
	if e == 1 {
		return f, nil
	}
	first, second := e-1, f // one factor at a time, as long as that is few steps
	if strategy.Squares(e, len(f)) && e%2 == 0 {
		first, second = e/2, nil
	}
	g, err := p.power(f, first)
	if err != nil {
		return nil, err
	} else if second == nil {
		second = g
	}
	product, err := p.mul(g, second)
	return p.load(product), err
}

// isOwnSquare reports whether f·f = f.
func (p *products) isOwnSquare(f []term) (bool, error) {
	var s sum
	emit := func(c core.Any, powers []order.Power) { p.add(&s, c, powers) }
	for i, t := range f {
		emit(p.r.Sub(p.r.Mul(t.coefficient, t.coefficient), t.coefficient), t.powers) // its powers are those of bits
		if err := p.times(p.r.Add(t.coefficient, t.coefficient), t.powers, f[:i], emit); err != nil {
			return false, err
		}
	}
	return len(p.collect(&s)) == 0, nil
}

// replace calls emit with the terms that come of some others when the gate x takes its value.
func (p *products) replace(terms []core.Term, x int, emit func(core.Any, []order.Power)) (err error) {
	value := p.load(p.variables[x].value)
	var higher map[int][]term // its powers, by exponent
	for _, t := range terms {
		factor, e := value, t.Monomial.Exponent(x)
		if p.left = p.appendPowers(p.left[:0], t.Monomial, x); e == 0 {
			emit(t.Coefficient, p.left)
			continue
		}
		if e > 1 && !p.variables[x].bit {
			if higher == nil {
				higher = map[int][]term{}
			}
			if factor = higher[e]; factor == nil {
				if factor, err = p.power(value, e); err != nil {
					return err
				}
				higher[e] = factor
			}
		}
		if err := p.times(t.Coefficient, p.left, factor, emit); err != nil {
			return err
		}
	}
	return nil
}

// merge returns f with the value of the gate x, unless that would be long.
func (p *products) merge(f core.Poly, x int) (merged core.Poly, ok bool, err error) {
	value := p.variables[x].value
	if f.Len() > strategy.LongestMerged || value.Len() > strategy.LongestMerged || f.DegreeIn(x) > 1 {
		return f, false, nil
	}
	var s sum
	if err := p.replace(termsOf(f), x, func(c core.Any, powers []order.Power) { p.add(&s, c, powers) }); err != nil {
		return f, false, err
	}
	merged = p.ring.FromTerms(s.terms...)
	return merged, merged.Len() <= strategy.LongestMerged, nil
}

func termsOf(f core.Poly) []core.Term {
	terms := make([]core.Term, f.Len())
	for i := range terms {
		terms[i] = f.Term(i)
	}
	return terms
}
