package buchberger

import (
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// A Gröbner basis is strong if every leading term of the submodule is a multiple of a single one
// of its own. Over ZZ, the basis 2x, 3y is not: only both together give xy. A basis becomes strong
// once it has, for any two leading terms a·m and b·n, one that divides gcd(a, b)·lcm(m, n). A
// combination of the two elements leads with that term, and need not be divided by anything.

// strongBasis is a list of vectors, none of whose leading terms divides another.
type strongBasis struct {
	ring *core.Coefficients
	rows []ledRow
}

// ledRow is a vector other than 0, with its leading term.
type ledRow struct {
	core.Vector
	lead  core.ModuleTerm
	monic bool
}

// reducedStrong returns the reduced strong basis that the engine would find, given any Gröbner
// basis without zero rows.
func reducedStrong(j *job.Job, tuned engine.Engine, basis core.Matrix) (none core.Matrix, err error) {
	F := basis.Module()
	s := strongBasis{ring: F.Ring().Coefficients()}
	for waiting := basis.ByLeadingMonomial().Rows(); len(waiting) > 0; waiting = waiting[1:] {
		if err := j.Err(); err != nil {
			return none, err
		}
		combinations, err := s.insert(j, waiting[0])
		if err != nil {
			return none, err
		}
		waiting = append(waiting, combinations...)
	}
	slices.SortFunc(s.rows, func(f, g ledRow) int { return F.Compare(f.lead.ModuleMonomial, g.lead.ModuleMonomial) })
	rows, tails := make([]core.Vector, len(s.rows)), make([]core.Vector, len(s.rows))
	for i, g := range s.rows {
		rows[i], tails[i] = g.Vector, g.Tail()
	}
	reduced, err := tuned.Reducer(F.Matrix(rows...))(j, F.Matrix(tails...))
	if err != nil {
		return none, err
	}
	for i, g := range s.rows {
		rows[i] = F.FromTerms([]core.ModuleTerm{g.lead}).Add(reduced.Row(i))
	}
	return F.Matrix(rows...), nil
}

// insert adds v with a normal leading coefficient, unless its leading term is covered, and drops
// the rows that it covers. It returns the combinations with other rows that are now wanted.
func (s *strongBasis) insert(j *job.Job, v core.Vector) (combinations []core.Vector, err error) {
	r := s.ring.Canonical
	if s.covers(v.LeadingTerm()) {
		return nil, nil
	}
	v = v.MulTerm(r.Normalize(v.LeadingTerm().Coefficient), order.Monomial{})
	f := ledRow{Vector: v, lead: v.LeadingTerm()}
	f.monic = s.ring.Equal(f.lead.Coefficient, s.ring.One())
	s.rows = append(slices.DeleteFunc(s.rows, func(g ledRow) bool { return s.divides(f.lead, g.lead) }), f)
	if f.monic || r.IsValuation() { // then one of the two coefficients is their gcd
		return nil, nil
	}
	var wanted []core.ModuleTerm
	for _, g := range s.rows {
		if err := j.Err(); err != nil {
			return nil, err
		}
		if g.monic || g.lead.Position != f.lead.Position {
			continue
		}
		gcd, m, n := r.GCD(f.lead.Coefficient, g.lead.Coefficient), f.lead.Monomial, g.lead.Monomial
		t := core.ModuleTerm{Coefficient: gcd.D, ModuleMonomial: order.ModuleMonomial{Monomial: m.LCM(n), Position: f.lead.Position}}
		divides := func(d core.ModuleTerm) bool { return s.divides(d, t) }
		if !divides(f.lead) && !divides(g.lead) && !slices.ContainsFunc(wanted, divides) && !s.covers(t) {
			wanted = append(wanted, t)
			combinations = append(combinations, f.MulTerm(gcd.S, t.Monomial.Quo(m)).Add(g.MulTerm(gcd.T, t.Monomial.Quo(n))))
		}
	}
	return combinations, nil
}

// covers reports whether a leading term divides t.
func (s *strongBasis) covers(t core.ModuleTerm) bool {
	return slices.ContainsFunc(s.rows, func(g ledRow) bool { return s.divides(g.lead, t) })
}

func (s *strongBasis) divides(d, t core.ModuleTerm) bool {
	if !d.Divides(t.ModuleMonomial) {
		return false
	}
	_, ok := s.ring.Canonical.Divide(t.Coefficient, d.Coefficient)
	return ok
}
