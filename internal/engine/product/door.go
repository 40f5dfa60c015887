package product

import (
	"cmp"
	"context"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/engine/wide"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Products returns the f_i·g_k·g_l··· that are not zero, with n > 0 factors g and k ≤ l ≤ ...,
// by increasing i, k, l, .... The ring can be any.
func Products(j *job.Job, R *core.Ring, fs, gs []core.Poly, n int) ([]core.Poly, []Origin, error) {
	m := &multiplication{ring: R, plan: Plan{Factors: int64(n)}}
	err := m.run(j, fs, gs)
	return m.out, m.origins, err
}

// Substitute returns h with images[i], which lie in R, for its variable i. The ring can be any.
func Substitute(j *job.Job, R *core.Ring, h core.Poly, images []core.Poly) (core.Poly, error) {
	if h.IsConstant() {
		return R.Constant(h.LeadingTerm().Coefficient), nil
	}
	m := &multiplication{ring: R, plan: Plan{Factors: h.Degree(), Exponents: h.Monomials()}}
	constants := make([]core.Poly, h.Len())
	for i := range constants {
		constants[i] = R.Constant(h.Term(i).Coefficient)
	}
	if err := m.run(j, constants, images); err != nil || len(m.out) == 0 {
		return R.Zero(), err
	}
	return m.out[0], nil
}

// Pairwise is the core.Multiplier of every polynomial ring.
type Pairwise struct{}

// Multiply implements core.Multiplier. It declines a product that is too short to gain from a table.
func (Pairwise) Multiply(f, g core.Poly) (core.Poly, bool) {
	R, pairs := f.Ring(), int64(f.Len())*int64(g.Len())
	if pairs <= strategy.ShortProduct {
		return f, false
	}
	used, variables := 0, len(R.Variables())
	if variables > strategy.NarrowRing {
		if used = len(core.Variables(f, g)); strategy.Narrows(used, variables) {
			variables = used
		}
	} else {
		for _, h := range [...]core.Poly{f, g} {
			for _, m := range h.Monomials() {
				used = max(used, m.Len())
			}
		}
	}
	if !strategy.PacksProduct(pairs, used, variables) {
		return f, false
	}
	products, _, err := Products(job.New(context.Background(), nil), R, []core.Poly{f}, []core.Poly{g}, 1)
	if err != nil { // with no deadline and no budget, an exponent has overflowed
		panic(err)
	}
	return R.Sum(products...), true
}

// multiplication is a plan on its way through a space.
type multiplication struct {
	ring *core.Ring
	plan Plan
	sp   *space.Space

	out     []core.Poly
	origins []Origin
}

func (m *multiplication) run(j *job.Job, fs, gs []core.Poly) error {
	if len(m.ring.Variables()) <= strategy.NarrowRing {
		return m.runPacked(j, fs, gs)
	}
	all := slices.Concat(fs, gs)
	n := wide.Narrow(m.ring, all)
	if n == nil {
		return m.runPacked(j, fs, gs)
	}
	for i, f := range all {
		all[i] = n.In(f)
	}
	m.ring = n.Ring()
	err := m.runPacked(j, all[:len(fs)], all[len(fs):])
	for i, f := range m.out {
		m.out[i] = n.Out(f)
	}
	return err
}

func (m *multiplication) runPacked(j *job.Job, fs, gs []core.Poly) error {
	R, degree := m.ring, int64(1)
	for _, list := range [...][]core.Poly{fs, gs} {
		for _, f := range list {
			degree = max(degree, f.Degree())
		}
	}
	size := space.SizeOf(len(R.Variables()), degree*(min(m.plan.Factors, strategy.MostFactors)+1))
	return space.In(j, R.Order(), []order.Place{{}}, size, func(sp *space.Space) error {
		m.sp = sp
		return m.choose(fs, gs)
	})
}

// operands is the two lists of a plan.
type operands[C any] struct{ fs, gs []sparse.Row[C] }

func pack[C any](sp *space.Space, fs, gs []core.Poly) (o operands[C], err error) {
	if o.fs, err = space.PackPolys[C](sp, fs); err == nil {
		o.gs, err = space.PackPolys[C](sp, gs)
	}
	return o, err
}

// store returns the coefficients of result i. They lie in scratch memory, which it must not keep.
type store[C any] func(coefficients []C, i int) (core.Slice, error)

// multiply runs the plan in an arithmetic. It calls newStore with the number of terms in all.
func multiply[C any](m *multiplication, a Arithmetic[C], o operands[C], newStore func(terms int) store[C]) error {
	p := New(m.sp.Job, m.sp.Table, a)
	defer p.Release()
	results, origins, err := p.Run(m.plan, o.fs, o.gs)
	if err != nil {
		return err
	}
	ids, err := p.Sort(results)
	if err != nil {
		return err
	}
	monomials, err := m.sp.Table.Unpack(ids, nil)
	if err != nil {
		return err
	}
	terms := sparse.Entries(results)
	out, shared, keep := make([]core.Poly, len(results)), space.Room[order.Monomial]{Left: terms}, newStore(terms)
	for i, f := range results {
		own := monomials // a single result has them all
		if len(results) > 1 {
			own = shared.Take(f.Len())
			for k, rank := range f.Columns {
				own[k] = monomials[rank]
			}
		}
		coefficients, err := keep(f.Entries, i)
		if err = cmp.Or(err, m.sp.Job.Err()); err != nil {
			return err
		}
		out[i] = m.ring.Adopt(own, coefficients)
	}
	m.out, m.origins = out, origins
	return nil
}

// filling returns stores that have fill write each result into zeros.
func filling[E, C any](m *multiplication, fill func(dst []E, src []C)) func(int) store[C] {
	return func(terms int) store[C] {
		shared := space.Room[E]{Left: terms}
		return func(coefficients []C, _ int) (core.Slice, error) {
			own := shared.Take(len(coefficients))
			fill(own, coefficients)
			return core.FromView(m.ring.Coefficients(), own), nil
		}
	}
}

// asItIs runs the plan on the coefficients themselves.
func asItIs[C any](m *multiplication, a Arithmetic[C], o operands[C]) error {
	return multiply(m, a, o, filling(m, func(dst, src []C) { copy(dst, src) }))
}
