package engine

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// Modulo p^k a basis can have a level for each power of p, and yet the syzygies be few and small.
//
// Let S be some syzygies modulo p^k, and T generators of those modulo p^e, for some e ≤ k. Suppose that
// modulo p each of T lies in the span of S. Then a syzygy s modulo p^k is a combination of S plus p·s',
// where s' is a syzygy modulo p^(k-1), and this can be repeated while the exponent is at least e. So S
// and p^(k-e)·T generate all syzygies, and for e = 1 already S does.
//
// For a sequence that is regular modulo p, Koszul's syzygies pass with e = 1. Otherwise S is taken from ZZ.
// It passes as soon as p^(e-1) kills the p-torsion of the quotient there, which is small if the coefficients are.

// hasHighPower reports whether N has a part that is worth this.
func (m *residues[E]) hasHighPower() bool { return slices.ContainsFunc(m.parts, isHighPower) }

func isHighPower(p zint.Power) bool { return p.Prime && p.Exponent >= strategy.HighPower }

// lifted returns generators of the syzygies of tagged generators, part by part.
func (m *residues[E]) lifted(sp *space.Space, gens []sparse.Row[E]) (all []sparse.Row[E], err error) {
	for _, p := range m.parts {
		var S, T []sparse.Row[E]
		q, e := p.Value(), p.Exponent
		if isHighPower(p) {
			S, T, e, err = m.liftedPart(sp, gens, p)
		} else {
			T, err = relations(sp, m.ring.modulo(q, linear.Traits{Chain: p.Prime, Field: p.Prime && e == 1}), gens)
		}
		if err != nil {
			return nil, err
		}
		cofactor := m.ring.n.Div(q)
		all = slices.Concat(all, m.times(cofactor, S), m.times(cofactor.Mul(p.Base.Pow(p.Exponent-e)), T))
	}
	return all, nil
}

func (m *residues[E]) times(c zint.Int, polys []sparse.Row[E]) []sparse.Row[E] {
	factor := m.ring.reduce(c)
	products := sparse.DropZeros(sparse.Convert(polys, func(a E) E { return m.ring.mul(factor, a) }), m.ring.isZero)
	return slices.DeleteFunc(products, sparse.Row[E].Empty)
}

// liftedPart returns S, T and e for one power of a prime.
func (m *residues[E]) liftedPart(sp *space.Space, gens []sparse.Row[E], p zint.Power) (S, T []sparse.Row[E], e int, err error) {
	field := m.ring.modulo(p.Base, linear.Traits{Chain: true, Field: true})
	passes := func() (bool, error) {
		G, err := field.basis(sp, S)
		if err != nil {
			return false, err
		}
		rest, err := field.reduction(sp, G)(sp, slices.Clip(T), sparse.Row[E]{})
		return err == nil && sparse.Entries(rest) == 0, err
	}
	if T, err = relations(sp, field, gens); err != nil {
		return nil, nil, 0, err
	}
	if S, err = m.koszul(sp, gens); err != nil {
		return nil, nil, 0, err
	}
	if ok, err := passes(); ok || err != nil {
		return S, nil, 1, err
	}
	q, bits := p.Value(), 0
	lifts := sparse.Convert(gens, func(a E) zint.Int {
		n := balanced(m.ring.lift(a), q)
		bits = max(bits, n.BitLen())
		return n
	})
	if !strategy.LiftsToIntegers(bits, q.BitLen()) {
		T, err = relations(sp, m.ring.modulo(q, linear.Traits{Chain: true}), gens)
		return nil, T, p.Exponent, err
	}
	whole, err := relations[zint.Int](sp, &direct[zint.Int]{linear.Counted{}}, sparse.DropZeros(lifts, zint.Int.IsZero))
	if err != nil {
		return nil, nil, 0, err
	}
	S = sparse.Convert(whole, m.ring.reduce)
	for e = 1; e < p.Exponent; {
		if ok, err := passes(); err != nil || ok && e == 1 {
			return S, nil, e, err
		} else if ok {
			return S, T, e, nil
		}
		e = min(e+1+e/2, p.Exponent)
		if T, err = relations(sp, m.ring.modulo(p.Base.Pow(e), linear.Traits{Chain: true}), gens); err != nil {
			return nil, nil, 0, err
		}
	}
	return nil, T, e, nil
}

// balanced returns the integer of least size that is a modulo q.
func balanced(a, q zint.Int) zint.Int {
	if a = a.Mod(q); a.Add(a).Cmp(q) > 0 {
		return a.Sub(q)
	}
	return a
}

// koszul returns f·e_k - g·e_i for each two tagged generators f + e_i and g + e_k of an ideal, and nothing
// for a submodule of a greater rank.
func (m *residues[E]) koszul(sp *space.Space, gens []sparse.Row[E]) (S []sparse.Row[E], err error) {
	if sp.Without.Positions != 1 {
		return nil, nil
	}
	t, minusOne := sp.Table, m.ring.reduce(zint.New(-1))
	atTag := func(f, g sparse.Row[E]) (sparse.Row[E], error) { // f without its tag, at the tag of g
		n := f.Len() - 1
		ids, err := t.Multiply(t.At(g.Columns[g.Len()-1]), f.Columns[:n])
		return sparse.Row[E]{Columns: ids, Entries: f.Entries[:n]}, err
	}
	for k, g := range gens {
		negated := sparse.Convert(gens[k:k+1], func(a E) E { return m.ring.mul(minusOne, a) })[0]
		for _, f := range gens[:k] {
			first, err := atTag(f, g)
			if err != nil {
				return nil, err
			}
			second, err := atTag(negated, f)
			if err != nil {
				return nil, err
			}
			S = append(S, m.sum(t, first, second, m.ring.n))
			sp.Job.Spend(strategy.TermWork * int64(f.Len()+g.Len()))
		}
		if err := sp.Job.Err(); err != nil {
			return nil, err
		}
	}
	return S, nil
}
