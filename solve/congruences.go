package solve

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// congruence says that f vanishes modulo p^digits. Once it is normal, p does not divide f.
type congruence struct {
	f       polynomial
	digits  int
	residue polynomial // f modulo p
	factors []repeated // of f, up to a unit; or nil: see powers.go
}

// class is a system of normal congruences.
type class struct {
	congruences []congruence
	empty       bool
	// Each definition has a variable that Hensel's lemma finds from the others. The core is the rest.
	definitions []definition
	core        []int
	variables   []int // of the residues of the core
}

// digits returns the number of digits that some of the congruences fix.
func digits(congruences []congruence) (sum int) {
	for _, c := range congruences {
		sum += c.digits
	}
	return sum
}

// key returns a text that only equal classes share.
func (c *class) key() string {
	var text []byte
	for _, e := range c.congruences {
		text = append(strconv.AppendInt(append(e.f.Append(text), ';'), int64(e.digits), 10), ';')
	}
	return string(text)
}

// primitive returns e with the greatest power of p divided out. No digit is left of one that always holds.
func (r *primePower) primitive(e congruence) congruence {
	modulus := r.p.Pow(e.digits)
	content := modulus
	for i := 0; i < e.f.Len() && !content.IsOne(); i++ {
		content = zint.GCD(content, integer(e.f.Term(i).Coefficient))
	}
	c := r.Coefficients()
	e.f = r.Map(e.f, func(a element) element { return c.FromInt(integer(a).Mod(modulus).Div(content)) })
	for ; !content.IsOne(); content = content.Div(r.p) {
		e.digits--
	}
	e.residue = reduced(r.residues.Ring, e.f)
	return e
}

// reducer returns a term of the residue of e, and one of some monic congruences that cancels it, or -1.
// That must not raise the degree above a limit.
func reducer(e congruence, by []congruence, limit int64) (term core.Term, index int) {
	if e.factors != nil { // they are worth more
		return term, -1
	}
	for k, m := range e.residue.Monomials() {
		for i, g := range by {
			lead := g.residue.Monomials()[0]
			if g.digits >= e.digits && lead.Divides(m) && (lead == m || m.Degree()-lead.Degree()+g.f.Degree() <= limit) {
				return e.residue.Term(k), i
			}
		}
	}
	return term, -1
}

// normalize returns the class of some congruences. It divides their residues by each other, the
// congruences with most digits first, and divides out p whenever a residue vanishes. So congruences
// that agree modulo p give way to their difference, which says what happens at a later digit.
func (r *primePower) normalize(j *job.Job, todo []congruence) *class {
	var done []congruence
	c := r.Coefficients()
	for todo = each(todo, r.primitive); len(todo) > 0; {
		j.Check()
		slices.SortStableFunc(todo, func(a, b congruence) int { return b.digits - a.digits })
		e := todo[0]
		if todo = todo[1:]; e.digits == 0 {
			break
		}
		// A multiple of a congruence can have terms of a higher degree, which p divides. That is a power
		// series in the making, and worth it only while there may be whole curves of solutions.
		limit := r.degree
		if len(done) < len(r.Variables()) {
			limit *= 2
		}
		if t, i := reducer(e, done, limit); i >= 0 {
			e.f = e.f.Sub(done[i].f.MulTerm(c.FromInt(integer(t.Coefficient)), t.Monomial.Quo(done[i].residue.Monomials()[0])))
			todo = slices.Insert(todo, 0, r.primitive(e))
			continue
		}
		if e.residue.IsConstant() {
			return &class{empty: true}
		}
		// Scaling f itself to lead with 1 makes more classes equal.
		if lead := integer(e.f.Coefficient(e.residue.Monomials()[0])); !lead.IsOne() {
			e.f = e.f.MulTerm(c.FromInt(zint.Inverse(lead, r.p.Pow(e.digits))), order.Monomial{})
			e = r.primitive(e)
		}
		done = append(slices.DeleteFunc(done, func(g congruence) bool {
			_, i := reducer(g, []congruence{e}, r.degree)
			if i >= 0 {
				todo = append(todo, g)
			}
			return i >= 0
		}), e)
	}
	slices.SortFunc(done, func(a, b congruence) int {
		return cmp.Or(b.digits-a.digits, r.Order().Compare(a.residue.Monomials()[0], b.residue.Monomials()[0]))
	})
	out := &class{congruences: done}
	residues := residuesOf(done)
	used := usageOf(r.Ring, residues)
	out.definitions, out.core = used.peel(residues)
	out.variables = used.occurring()
	return out
}

func residuesOf(congruences []congruence) []polynomial {
	return each(congruences, func(e congruence) polynomial { return e.residue })
}

// refine returns the class of the solutions of c whose core variables have the given residues, in new
// variables: x stands for residue + p·x.
func (l *lifter) refine(c *class, relations [][]polynomial, residues []element) *class {
	j := l.search.job
	images, k := make([]poly.Poly[element], len(l.Variables())), l.Coefficients()
	for v := range images {
		image := l.Variable(v)
		if slices.Contains(c.variables, v) {
			image = image.MulTerm(k.FromInt(l.p), order.Monomial{}).Add(l.Constant(k.FromInt(integer(residues[v]))))
		}
		images[v] = poly.Poly[element](image)
	}
	substitute := func(f polynomial) polynomial {
		return polynomial(must(poly.Substitute(j.Ctx, poly.Poly[element](f), images, j.Options()...)))
	}
	return l.normalize(j, each(l.needed(c, relations, residues), func(e congruence) congruence {
		if e.factors == nil {
			return congruence{f: substitute(e.f), digits: e.digits}
		}
		return l.fromFactors(j, each(e.factors, func(g repeated) repeated { return repeated{substitute(g.base), g.exponent} }), e.digits)
	}))
}
