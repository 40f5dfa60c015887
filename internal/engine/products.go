package engine

import (
	"cmp"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/product"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/trusted"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// Products returns the f_i·g_k·g_l··· that are not zero, with n > 0 factors g and k ≤ l ≤ ...,
// by increasing i, k, l, .... The ring can be any.
func Products[E any](j *job.Job, R *poly.Ring[E], fs, gs []poly.Poly[E], n int) ([]poly.Poly[E], []product.Origin, error) {
	m := &multiplication[E]{ring: R, plan: product.Plan{Factors: int64(n)}}
	err := m.run(j, fs, gs)
	return m.out, m.origins, err
}

// Substitute returns h with images[i], which lie in R, for its variable i. The ring can be any.
func Substitute[E any](j *job.Job, R *poly.Ring[E], h poly.Poly[E], images []poly.Poly[E]) (poly.Poly[E], error) {
	m := &multiplication[E]{ring: R, plan: product.Plan{Factors: h.Degree()}}
	if h.IsConstant() {
		return R.Constant(h.LeadingTerm().Coefficient), nil
	}
	constants := make([]poly.Poly[E], 0, h.Len())
	for t := range h.Terms() {
		constants, m.plan.Exponents = append(constants, R.Constant(t.Coefficient)), append(m.plan.Exponents, t.Monomial)
	}
	if err := m.run(j, constants, images); err != nil || len(m.out) == 0 {
		return R.Zero(), err
	}
	return m.out[0], nil
}

// multiplication is a plan on its way through the engine.
type multiplication[E any] struct {
	ring   *poly.Ring[E]
	plan   product.Plan
	sp     *space
	fs, gs []macaulay.Poly[E]

	out     []poly.Poly[E]
	origins []product.Origin
}

func (m *multiplication[E]) run(j *job.Job, fs, gs []poly.Poly[E]) error {
	R, degree := m.ring, int64(1)
	for _, f := range slices.Concat(fs, gs) {
		degree = max(degree, f.Degree())
	}
	size := sizeOf(R.NumVariables(), degree*(min(m.plan.Factors, 1<<16)+1))
	return inSpace(j, R.Order(), []order.Place{{}}, size, func(sp *space) (err error) {
		m.sp = sp
		if m.fs, err = packPolys(sp, fs); err != nil {
			return err
		}
		if m.gs, err = packPolys(sp, gs); err != nil {
			return err
		}
		if done, err := multiplyBuiltIn(R.Coefficients(), m); done {
			return err
		}
		return multiply(m, product.General[E]{Discrete: R.Coefficients()}, m.fs, m.gs, each(assign[E]))
	})
}

// filler sets terms to those of result i, given the monomials that it numbers.
type filler[E, C any] func(terms []poly.Term[E], f macaulay.Poly[C], monomials []order.Monomial, i int) error

// each returns the filler that sets one coefficient after another, where there is a zero value.
func each[E, C any](set func(dst *E, c C)) filler[E, C] {
	return func(terms []poly.Term[E], f macaulay.Poly[C], monomials []order.Monomial, _ int) error {
		for k, c := range f.Coefficients {
			set(&terms[k].Coefficient, c)
			terms[k].Monomial = monomials[f.Monomials[k]]
		}
		return nil
	}
}

func assign[E any](dst *E, c E) { *dst = c }

// multiply runs the plan in an arithmetic.
func multiply[E, C any](m *multiplication[E], a product.Arithmetic[C], fs, gs []macaulay.Poly[C], fill filler[E, C]) error {
	p := product.New(m.sp.job, m.sp.table, a)
	defer p.Release()
	results, origins, err := p.Run(m.plan, fs, gs)
	if err != nil {
		return err
	}
	ids, err := p.Sort(results)
	if err != nil {
		return err
	}
	monomials, err := m.sp.table.Unpack(ids, nil)
	if err != nil {
		return err
	}
	adopt := trusted.Constructor[poly.Term[E], poly.Poly[E]](m.ring)
	out, room := make([]poly.Poly[E], len(results)), termRoom[E]{left: terms(results)}
	for i, f := range results {
		own := room.take(f.Len())
		if err := cmp.Or(fill(own, f, monomials, i), m.sp.job.Err()); err != nil {
			return err
		}
		out[i] = adopt(own)
	}
	m.out, m.origins = out, origins
	return nil
}
