package dynamic

import (
	"cmp"
	"slices"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

// Over a valuation ring, the leading coefficients at one position form a chain
// under division, and a leading term behaves like a monomial with one more
// variable, its rank in the chain. Buchberger's algorithm then runs as over a field,
// with the criteria of Gebauer and Möller. Here it runs until a new coefficient
// does not fit the chain, and then goes on twice, once in each branch.
//
// With zero divisors, an element that joins the basis also brings its multiples by the
// annihilator of its leading coefficient. The criteria still hold, since two ways to
// cancel a pair differ by such a multiple.

// search is Buchberger's algorithm at one node of the tree.
type search struct {
	local
	free     *module.Free[scalar]
	waiting  []element // multiples by annihilators, then generators by increasing degree
	basis    []divisor
	pairs    []pair
	syzygies *[]vector // found in the whole tree; nil if not wanted
}

// pair stands for the S-polynomial of two elements of the basis.
type pair struct {
	i, j int
	lcm  order.ModuleMonomial
}

// goal is what a search finds beside the bases.
type goal int

const (
	basesOnly goal = iota
	withCofactors
	withSyzygies
)

// grow returns the tree of gens, and with the goal withSyzygies, vectors over R that
// generate the syzygies at every leaf.
func (R *base) grow(gens matrix, g goal) (root *node, syzygies []vector) {
	s := search{local: local{base: R, s: R.One()}, free: gens.Module()}
	if g == withSyzygies {
		s.syzygies = &syzygies
	}
	source := gens.Source()
	for i, v := range gens.Rows() {
		f := element{fraction{R.One(), R.One()}, v, source.Zero()}
		if g != basesOnly {
			f.cofactor = source.Unit(i)
		}
		s.waiting = append(s.waiting, f)
	}
	slices.SortStableFunc(s.waiting, func(f, g element) int { return cmp.Compare(f.vector.Degree(), g.vector.Degree()) })
	root = s.run()
	return root, syzygies
}

func (s search) run() *node {
	n := &node{ring: s.local}
	n.ring.base = nil // a node outlives the call
	n.format = s.Format
	for len(s.waiting)+len(s.pairs) > 0 && s.err == nil {
		f := s.reduce(s.next(), s.basis)
		if f.vector.IsZero() {
			s.record(f)
		} else if split, fits := s.insert(f); !fits {
			first, second := s.branches(split.U)
			used := s.used
			n.split, n.first = split, s.in(first, f).run()
			s.used = used
			n.second = s.in(second, f).run()
			return n
		}
	}
	n.divisors = s.reduced()
	rows := make([]vector, len(n.divisors))
	for i, g := range n.divisors {
		_, rows[i], _ = s.method().clear(g.element)
	}
	n.basis, n.used = s.free.Matrix(rows...), s.used
	return n
}

// in returns a copy of the search that goes on over L, with f first.
func (s search) in(L local, f element) search {
	s.local, s.waiting = L, slices.Concat([]element{f}, s.waiting)
	s.basis, s.pairs = slices.Clone(s.basis), slices.Clone(s.pairs)
	for i, g := range s.basis {
		s.basis[i] = s.method().divisor(g.element, g.rank)
	}
	return s
}

// next removes and returns a waiting element or the S-polynomial of the least pair,
// whichever has the lower degree.
func (s *search) next() (f element) {
	var p pair
	if len(s.pairs) > 0 {
		p = slices.MinFunc(s.pairs, func(p, q pair) int {
			return cmp.Or(cmp.Compare(p.lcm.Monomial.Degree(), q.lcm.Monomial.Degree()), s.free.Compare(p.lcm, q.lcm))
		})
	}
	if len(s.pairs) == 0 || len(s.waiting) > 0 && s.waiting[0].vector.Degree() <= p.lcm.Monomial.Degree() {
		f, s.waiting = s.waiting[0], s.waiting[1:]
	} else {
		s.pairs = slices.DeleteFunc(s.pairs, func(q pair) bool { return q == p })
		g, h := s.basis[p.i], s.basis[p.j]
		if g.rank < h.rank {
			g, h = h, g
		}
		m := p.lcm.Monomial.Quo(g.lead.Monomial)
		f = element{g.scale, g.vector.MulTerm(s.One(), m), g.cofactor.MulTerm(s.One(), m)}
		f = s.subtract(f, s.method().ratio(g.lead.Coefficient, h.lead.Coefficient), p.lcm.Monomial.Quo(h.lead.Monomial), h.element)
	}
	degree := f.vector.LeadingTerm().Monomial.Degree()
	s.fail(s.job.Step(run.Progress{Phase: "dynamical basis", Degree: degree, Pairs: len(s.waiting) + len(s.pairs), Basis: len(s.basis)}))
	return f
}

// record keeps the cofactor of an element that has been reduced to 0.
func (s *search) record(f element) {
	if s.syzygies != nil && !f.cofactor.IsZero() {
		*s.syzygies = append(*s.syzygies, s.method().syzygy(f))
	}
}

// insert adds f to the basis if its leading coefficient fits the chain. If not, it
// returns the split of the two coefficients that are not comparable.
func (s *search) insert(f element) (_ Split[scalar], fits bool) {
	g := s.method().divisor(f, 0)
	var chain []*divisor
	for i := range s.basis {
		if h := &s.basis[i]; h.lead.Position == g.lead.Position {
			chain = append(chain, h)
		}
	}
	slices.SortStableFunc(chain, func(a, b *divisor) int { return cmp.Compare(a.rank, b.rank) })
	for i, h := range chain {
		if h.rank < g.rank {
			continue
		}
		a, b := h.coefficient, g.coefficient
		above, below := s.method().divides(a, b), s.method().divides(b, a)
		if !above && !below {
			return s.split(s.Mul(a.num, b.den), s.Mul(b.num, a.den)), s.err != nil
		}
		if !above {
			for _, greater := range chain[i:] {
				greater.rank++
			}
		}
		if below {
			break
		}
		g.rank++
	}
	s.basis = append(s.basis, g)
	s.update()
	for _, x := range s.method().annihilator(g.lead.Coefficient) {
		s.waiting = slices.Concat([]element{{g.scale, g.vector.Scale(x), g.cofactor.Scale(x)}}, s.waiting)
	}
	return Split[scalar]{}, true
}

// update adds the pairs of the last element, and drops those that a chain of other
// pairs makes needless.
func (s *search) update() {
	k := len(s.basis) - 1
	g := s.basis[k]
	rank := func(p pair) int { return max(s.basis[p.i].rank, s.basis[p.j].rank) }
	divides := func(p, q pair) bool { return rank(p) <= rank(q) && p.lcm.Divides(q.lcm) }
	with := func(i int) pair {
		return pair{i, k, order.ModuleMonomial{Monomial: g.lead.Monomial.LCM(s.basis[i].lead.Monomial), Position: g.lead.Position}}
	}
	s.pairs = slices.DeleteFunc(s.pairs, func(p pair) bool {
		return divides(with(k), p) && !divides(p, with(p.i)) && !divides(p, with(p.j))
	})
	var fresh []pair
	for i, h := range s.basis[:k] {
		p := with(i)
		if h.lead.Position == g.lead.Position && !slices.ContainsFunc(fresh, func(q pair) bool { return divides(q, p) }) {
			fresh = append(slices.DeleteFunc(fresh, func(q pair) bool { return divides(p, q) }), p)
		}
	}
	// In an ideal, coprime leading terms give a syzygy and no new element.
	if s.free.Rank() == 1 && s.syzygies == nil {
		fresh = slices.DeleteFunc(fresh, func(p pair) bool {
			h := s.basis[p.i]
			return g.lead.Monomial.GCD(h.lead.Monomial).IsOne() && (s.isOne(g.coefficient.num) || s.isOne(h.coefficient.num))
		})
	}
	s.pairs = append(s.pairs, fresh...)
}

// reduced returns the finished basis by increasing leading term, with each element
// reduced by those before it.
func (s *search) reduced() (basis []divisor) {
	slices.SortStableFunc(s.basis, func(g, h divisor) int {
		return cmp.Or(s.free.Compare(g.lead.ModuleMonomial, h.lead.ModuleMonomial), cmp.Compare(g.rank, h.rank))
	})
	for _, g := range s.basis {
		if f := s.reduce(g.element, basis); !f.vector.IsZero() {
			basis = append(basis, s.method().divisor(f, g.rank))
		}
	}
	return basis
}
