package reader

import (
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/syntax"
	"github.com/coherent-go/coherent/order"
)

// The reader expands a product or a power of polynomials if the result fits the budget.
// The work is forecast, and so is the size of a power, so that a hopeless text is
// refused before the budget is spent on it. Both are then metered as they accrue.

// termWords returns the machine words that a term takes apart from a long coefficient:
// about five for itself and the degree, and half a word for each of the [fields] of its monomial.
func termWords(fields int) int64 { return 5 + int64(fields)/2 }

// pairWork returns the work of multiplying two terms with small coefficients.
func (v *evaluator) pairWork(fields int) int64 { return v.overhead + int64(fields)/16 }

// words returns the machine words that f takes, and those of its long coefficients.
func (v *evaluator) words(f sum) (all, coefficients int64) {
	for _, t := range f {
		all += termWords(fields(t.Monomial))
		coefficients += int64(v.size(t.Coefficient))
	}
	return all + coefficients, coefficients
}

// expand returns the result of compute, whose work is paid from the account of
// products. What it adds to the size of the operands is paid too, and then earns the
// allowance of a text, for the sums and signs that follow.
func (v *evaluator) expand(compute func() sum, operands ...sum) sum {
	v.account = &v.budget.Products
	h := compute()
	v.account = &v.budget.Work
	growth, _ := v.words(h)
	for _, f := range operands {
		size, _ := v.words(f)
		growth -= size
	}
	if v.fail(v.budget.Size.Spend(growth)); v.err != nil {
		return nil
	}
	v.budget.Work.Add(syntax.WorkPerByte * max(growth, 0))
	return h
}

func (v *evaluator) expandProduct(f, g sum) sum {
	return v.expand(func() sum { return v.product(f, g) }, f, g)
}

// expandPower returns f^n. One that is forecast not to fit may yet collapse, as
// (x + y)^(2^30) does modulo 2. Squaring finds that out within the small account of work.
func (v *evaluator) expandPower(f sum, n int) sum {
	if len(f) > 1 && n > 1 && v.powerFits(f, n) {
		return v.expand(func() sum { return v.binomialPower(f, n) }, f)
	}
	return raise(f, n, v.one(), v.product)
}

func (f sum) support() support {
	s := make(support, len(f))
	for i, t := range f {
		s[i] = t.Monomial
	}
	return s
}

// product returns f·g, unless that is over a limit.
func (v *evaluator) product(f, g sum) sum {
	if len(f) > len(g) {
		f, g = g, f
	}
	fs, gs := f.support(), g.support()
	a, b, disjoint := fs.highest(), gs.highest(), true
	for i, e := range a.Powers() {
		other := b.Exponent(i)
		if e > order.MaxExponent-other {
			v.fail(errExponent)
		}
		disjoint = disjoint && other == 0
	}
	fAll, fLong := v.words(f)
	gAll, gLong := v.words(g)
	m, n := int64(len(f)), int64(len(g))
	room := v.budget.Size.Left() + fAll + gAll
	// The size if no two products of terms are alike, as when f and g share no variable.
	spread := max(m*(gAll-gLong), n*(fAll-fLong)) + m*gLong + n*fLong
	v.pay(max(m*n, (m+n)/2) * v.pairWork(min(fs.productFields(1, a)+gs.productFields(1, b), max(a.Len(), b.Len()))))
	if (disjoint || m == 1) && spread > room || syntax.Cost(int(fLong), int(gLong)) > v.account.Left() {
		v.fail(syntax.ErrExpansion)
	}
	switch {
	case v.err != nil:
		return nil
	case m == 1:
		return v.multiple(f[0], g)
	}
	total := partialSum{v: v, index: newProductIndex(), room: room}
	keys := total.index.keys(gs)
	for _, t := range f {
		total.add(t, g, keys)
	}
	return total.poly()
}

// multiple returns s·g.
func (v *evaluator) multiple(s core.Term, g sum) sum {
	out := make(sum, 0, len(g))
	for _, t := range g {
		if c := v.meter.Mul(s.Coefficient, t.Coefficient); !v.IsZero(c) {
			out = append(out, core.Term{Coefficient: c, Monomial: s.Monomial.Mul(t.Monomial)})
		}
	}
	return out
}

// partialSum adds up multiples of polynomials, as long as the sum fits its room.
type partialSum struct {
	v     *evaluator
	index *productIndex
	sums  []core.Any // the coefficient of each monomial of the index
	room  int64      // in words
}

// add adds s·g, given the keys of the monomials of g.
func (p *partialSum) add(s core.Term, g sum, keys []uint64) {
	v, key := p.v, p.index.key(s.Monomial)
	for j := 0; j < len(keys) && v.err == nil; j++ {
		t := g[j]
		c := v.meter.Mul(s.Coefficient, t.Coefficient)
		at := p.index.find(key+keys[j], s.Monomial, t.Monomial)
		if at < len(p.sums) {
			p.sums[at] = v.Add(p.sums[at], c)
			continue
		}
		p.sums = append(p.sums, c)
		if p.room -= termWords(fields(p.index.monomials[at])) + int64(v.size(c)); p.room < 0 {
			v.fail(syntax.ErrExpansion)
		}
	}
}

func (p *partialSum) poly() sum {
	if p.v.err != nil {
		return nil
	}
	terms := make([]core.Term, len(p.sums))
	for i, c := range p.sums {
		terms[i] = core.Term{Coefficient: c, Monomial: p.index.monomials[i]}
	}
	return p.v.collect(terms)
}

// binomialPower returns f^n as Σ C(n, j)·a^(n-j)·g^j, where a is the leading term of
// f = a + g. For a linear f the work is proportional to the size of the result, while
// that of squaring is quadratic in it.
func (v *evaluator) binomialPower(f sum, n int) sum {
	a, g := f[0], f[1:]
	powers := []core.Term{{Coefficient: v.One()}} // of a
	for i := range n {
		powers = append(powers, core.Term{Coefficient: v.meter.Mul(powers[i].Coefficient, a.Coefficient), Monomial: powers[i].Monomial.Mul(a.Monomial)})
	}
	width := f.support().productFields(n, f.support().highest())
	total := partialSum{v: v, index: newProductIndex(), room: v.budget.Size.Left()}
	binomial, h := zint.One, v.one() // C(n, j) and g^j
	for j := 0; v.pay(int64(len(h))*v.pairWork(width) + binomialWork(binomial.BitLen())); j++ {
		t := powers[n-j]
		if t.Coefficient = v.meter.Mul(t.Coefficient, v.FromInt(binomial)); !v.IsZero(t.Coefficient) {
			total.add(t, h, total.index.keys(h.support()))
		}
		if j == n {
			break
		}
		binomial, h = binomial.Mul(zint.New(int64(n-j))).Div(zint.New(int64(j+1))), v.product(h, g)
	}
	return total.poly()
}

// binomialWork returns the work of three passes over a binomial coefficient: a
// product, a quotient, and the reduction into the ring.
func binomialWork(bits int) int64 { return 3 * syntax.Cost(bits/64, 0) }

// powerFits forecasts whether the budget is enough for binomialPower.
func (v *evaluator) powerFits(f sum, n int) bool {
	s := f.support()
	highest := s.highest()
	for _, e := range highest.Powers() {
		if e > order.MaxExponent/n {
			return false
		}
	}
	terms, visited := s.powerTerms(n)
	width := s.productFields(n, highest)
	_, long := v.words(f)
	fits := func(words int) bool {
		// A visited term is multiplied by those of the tail, and once by a power of
		// the leading term. On average its coefficient has half the final length.
		each := int64(len(s))*(v.pairWork(width)+syntax.Cost(words/2, int(long)/len(s))) + syntax.Cost(words/2, words/2)
		work := visited*float64(each) + float64(n)*float64(binomialWork(n))
		return work <= float64(v.budget.Products.Left()) &&
			terms*float64(termWords(width)+int64(words)) <= float64(v.budget.Size.Left())
	}
	return fits(0) && fits(v.coefficientWords(f, n))
}

// coefficientWords forecasts the size of a coefficient of f^n, as that of
// (k·Σ c²)^(n/2) for the k coefficients c of f. Over ZZ this is a bound, by the
// Cauchy–Schwarz inequality, and any ring can compute it.
func (v *evaluator) coefficientWords(f sum, n int) int {
	trial := newMeter(v.R.Coefficients(), syntax.NewBudget(""))
	squares := trial.Zero()
	for _, t := range f {
		squares = trial.Add(squares, trial.Mul(t.Coefficient, t.Coefficient))
	}
	bound := raise(trial.Mul(squares, trial.FromInt(zint.New(int64(len(f))))), n/2, trial.One(), trial.Mul)
	if v.fail(v.budget.Products.Spend(syntax.MaxWork - trial.account.Left())); trial.err != nil {
		return syntax.MaxSize
	}
	return v.size(bound)
}
