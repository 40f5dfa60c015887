package poly

import (
	"github.com/coherent-go/coherent/internal/syntax"
	"github.com/coherent-go/coherent/internal/zint"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// The reader expands a product or a power of polynomials if the result fits the budget.
// The work is forecast, and so is the size of a power, so that a hopeless text is
// refused before the budget is spent on it. Both are then metered as they accrue.

// termWords returns the machine words that a term takes apart from a long coefficient:
// about five for its fields and the degree, and half a word for each exponent.
func termWords(variables int) int64 { return 5 + int64(variables)/2 }

// pairWork returns the work of multiplying two terms with small coefficients.
func (v *evaluator[E]) pairWork(variables int) int64 { return v.overhead + int64(variables)/16 }

// words returns the machine words that f takes, and those of its long coefficients.
func (v *evaluator[E]) words(f Poly[E]) (all, coefficients int64) {
	for _, t := range f.terms {
		all += termWords(t.Monomial.Len())
		coefficients += int64(v.size(t.Coefficient))
	}
	return all + coefficients, coefficients
}

// expand returns the result of compute, whose work is paid from the account of
// products. What it adds to the size of the operands is paid too, and then earns the
// allowance of a text, for the sums and signs that follow.
func (v *evaluator[E]) expand(compute func() Poly[E], operands ...Poly[E]) Poly[E] {
	v.account = &v.budget.Products
	h := compute()
	v.account = &v.budget.Work
	growth, _ := v.words(h)
	for _, f := range operands {
		size, _ := v.words(f)
		growth -= size
	}
	if v.fail(v.budget.Size.Spend(growth)); v.err != nil {
		return v.metered.Zero()
	}
	v.budget.Work.Add(syntax.WorkPerByte * max(growth, 0))
	return h
}

func (v *evaluator[E]) expandProduct(f, g Poly[E]) Poly[E] {
	return v.expand(func() Poly[E] { return v.product(f, g) }, f, g)
}

// expandPower returns f^n. One that is forecast not to fit may yet collapse, as
// (x + y)^(2^30) does modulo 2. Squaring finds that out within the small account of work.
func (v *evaluator[E]) expandPower(f Poly[E], n int) Poly[E] {
	if f.Len() > 1 && n > 1 && v.powerFits(f, n) {
		return v.expand(func() Poly[E] { return v.binomialPower(f, n) }, f)
	}
	return raise(f, n, v.metered.One(), v.product)
}

func (f Poly[E]) support() support {
	s := make(support, len(f.terms))
	for i, t := range f.terms {
		s[i] = t.Monomial
	}
	return s
}

// maxMerged is the most terms of a factor for which merging the multiples of the
// other factor is quicker than hashing their terms and sorting them.
const maxMerged = 16

// product returns f·g, unless that is over a limit.
func (v *evaluator[E]) product(f, g Poly[E]) Poly[E] {
	if f.Len() > g.Len() {
		f, g = g, f
	}
	fs, gs := f.support(), g.support()
	a, b, disjoint := fs.highest(), gs.highest(), true
	for i := range min(len(a), len(b)) {
		if a[i] > order.MaxExponent-b[i] {
			v.fail(errExponent)
		}
		disjoint = disjoint && min(a[i], b[i]) == 0
	}
	fAll, fLong := v.words(f)
	gAll, gLong := v.words(g)
	m, n := int64(f.Len()), int64(g.Len())
	room := v.budget.Size.Left() + fAll + gAll
	// The size if no two products of terms are alike, as when f and g share no variable.
	spread := max(m*(gAll-gLong), n*(fAll-fLong)) + m*gLong + n*fLong
	v.pay(max(m*n, (m+n)/2) * v.pairWork(max(len(a), len(b))))
	if disjoint && spread > room || syntax.Cost(int(fLong), int(gLong)) > v.account.Left() {
		v.fail(syntax.ErrExpansion)
	}
	switch {
	case v.err != nil:
		return v.metered.Zero()
	case m <= maxMerged && spread <= room:
		return f.Mul(g)
	}
	sum := partialSum[E]{v: v, index: newProductIndex(max(len(a), len(b))), room: room}
	keys := sum.index.keys(gs)
	for _, t := range f.terms {
		sum.add(t, g, keys)
	}
	return sum.poly()
}

// partialSum adds up multiples of polynomials, as long as the sum fits its room.
type partialSum[E any] struct {
	v     *evaluator[E]
	index *productIndex
	sums  []E   // the coefficient of each monomial of the index
	room  int64 // in words
}

// add adds s·g, given the keys of the monomials of g.
func (p *partialSum[E]) add(s Term[E], g Poly[E], keys []uint64) {
	v, key := p.v, p.index.key(s.Monomial)
	for j := 0; j < len(keys) && v.err == nil; j++ {
		t := g.terms[j]
		c := v.meter.Mul(s.Coefficient, t.Coefficient)
		at := p.index.find(key+keys[j], s.Monomial, t.Monomial)
		if at < len(p.sums) {
			p.sums[at] = v.Add(p.sums[at], c)
			continue
		}
		p.sums = append(p.sums, c)
		if p.room -= termWords(p.index.monomials[at].Len()) + int64(v.size(c)); p.room < 0 {
			v.fail(syntax.ErrExpansion)
		}
	}
}

func (p *partialSum[E]) poly() Poly[E] {
	if p.v.err != nil {
		return p.v.metered.Zero()
	}
	terms := make([]Term[E], len(p.sums))
	for i, c := range p.sums {
		terms[i] = Term[E]{c, p.index.monomials[i]}
	}
	return p.v.metered.collect(terms)
}

// binomialPower returns f^n as Σ C(n, j)·a^(n-j)·g^j, where a is the leading term of
// f = a + g. For a linear f the work is proportional to the size of the result, while
// that of squaring is quadratic in it.
func (v *evaluator[E]) binomialPower(f Poly[E], n int) Poly[E] {
	a, g := f.terms[0], f.Tail()
	powers := []Term[E]{{Coefficient: v.One()}} // of a
	for i := range n {
		powers = append(powers, Term[E]{v.meter.Mul(powers[i].Coefficient, a.Coefficient), powers[i].Monomial.Mul(a.Monomial)})
	}
	variables := len(f.support().highest())
	sum := partialSum[E]{v: v, index: newProductIndex(variables), room: v.budget.Size.Left()}
	binomial, h := zint.One, v.metered.One() // C(n, j) and g^j
	for j := 0; v.pay(int64(h.Len())*v.pairWork(variables) + binomialWork(binomial.BitLen())); j++ {
		t := powers[n-j]
		if t.Coefficient = v.meter.Mul(t.Coefficient, v.FromInt(ring.Int(binomial))); !v.IsZero(t.Coefficient) {
			sum.add(t, h, sum.index.keys(h.support()))
		}
		if j == n {
			break
		}
		binomial, h = binomial.Mul(zint.New(int64(n-j))).Div(zint.New(int64(j+1))), v.product(h, g)
	}
	return sum.poly()
}

// binomialWork returns the work of three passes over a binomial coefficient: a
// product, a quotient, and the reduction into the ring.
func binomialWork(bits int) int64 { return 3 * syntax.Cost(bits/64, 0) }

// powerFits forecasts whether the budget is enough for binomialPower.
func (v *evaluator[E]) powerFits(f Poly[E], n int) bool {
	s := f.support()
	highest := s.highest()
	for _, e := range highest {
		if e > order.MaxExponent/n {
			return false
		}
	}
	terms, visited := s.powerTerms(n)
	_, long := v.words(f)
	fits := func(words int) bool {
		// A visited term is multiplied by those of the tail, and once by a power of
		// the leading term. On average its coefficient has half the final length.
		each := int64(len(s))*(v.pairWork(len(highest))+syntax.Cost(words/2, int(long)/len(s))) + syntax.Cost(words/2, words/2)
		work := visited*float64(each) + float64(n)*float64(binomialWork(n))
		return work <= float64(v.budget.Products.Left()) &&
			terms*float64(termWords(len(highest))+int64(words)) <= float64(v.budget.Size.Left())
	}
	return fits(0) && fits(v.coefficientWords(f, n))
}

// coefficientWords forecasts the size of a coefficient of f^n, as that of
// (k·Σ c²)^(n/2) for the k coefficients c of f. Over ZZ this is a bound, by the
// Cauchy–Schwarz inequality, and any ring can compute it.
func (v *evaluator[E]) coefficientWords(f Poly[E], n int) int {
	trial := newMeter(v.R.coefficients, syntax.NewBudget(""))
	squares := trial.Zero()
	for _, t := range f.terms {
		squares = trial.Add(squares, trial.Mul(t.Coefficient, t.Coefficient))
	}
	bound := raise(trial.Mul(squares, trial.FromInt(ring.NewInt(int64(f.Len())))), n/2, trial.One(), trial.Mul)
	if v.fail(v.budget.Products.Spend(syntax.MaxWork - trial.account.Left())); trial.err != nil {
		return syntax.MaxSize
	}
	return v.size(bound)
}
