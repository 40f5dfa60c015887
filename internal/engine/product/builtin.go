package product

import (
	"math/bits"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
)

// choose runs the plan in the quickest arithmetic that the ring allows.
func (m *multiplication) choose(fs, gs []core.Poly) error {
	c, kind := m.ring.Coefficients(), core.Other
	if c.BuiltIn {
		kind = c.Kind
	}
	switch kind {
	case core.WordResidues, core.Series:
		o, err := pack[uint64](m.sp, fs, gs)
		if err != nil {
			return err
		}
		return m.onWords(o)
	case core.Integers, core.BigResidues:
		o, err := pack[zint.Int](m.sp, fs, gs)
		if err != nil {
			return err
		}
		return m.onIntegers(o)
	case core.Rationals, core.Local:
		o, err := pack[zint.Rat](m.sp, fs, gs)
		if err != nil {
			return err
		}
		if done, err := m.onFractions(o); done {
			return err
		}
		return asItIs(m, General[zint.Rat]{fractions{}}, o)
	default:
	}
	o, err := pack[core.Any](m.sp, fs, gs)
	if err != nil {
		return err
	}
	return asItIs(m, General[core.Any]{c.Arithmetic}, o)
}

func (m *multiplication) onWords(o operands[uint64]) error {
	c := m.ring.Coefficients()
	n, small := c.Modulus.Small()
	if c.Kind == core.Series || !small || n > MaxModulus {
		return asItIs(m, General[uint64]{c.Given.(Scalars[uint64])}, o)
	}
	signed := func(a uint64) int64 { return int64(a) }
	return multiply(m, Words{Modulus: n}, operands[int64]{sparse.Convert(o.fs, signed), sparse.Convert(o.gs, signed)}, filling(m, func(dst []uint64, src []int64) {
		for i, a := range src {
			dst[i] = uint64(a)
		}
	}))
}

func (m *multiplication) onIntegers(o operands[zint.Int]) error {
	modulus := m.ring.Coefficients().Modulus
	if !modulus.IsZero() || !fitsWords(m.plan, o) {
		return asItIs(m, integers{modulus}, o)
	}
	return multiply(m, Words{}, inWords(o), filling(m, func(dst []zint.Int, src []int64) {
		for i, a := range src {
			dst[i].Init(a)
		}
	}))
}

// onFractions multiplies the numerators over common denominators. The same plan on
// those gives the denominators of the results, unless it has a sum.
func (m *multiplication) onFractions(given operands[zint.Rat]) (done bool, err error) {
	var o operands[zint.Int]
	var left, right []zint.Int
	o.fs, left = sparse.ClearDenominators(given.fs)
	o.gs, right = sparse.ClearDenominators(given.gs)
	var scales []sparse.Row[zint.Int]
	switch {
	case slices.ContainsFunc(slices.Concat(left, right), func(d zint.Int) bool { return !d.IsOne() }):
		if m.plan.Exponents != nil {
			return false, nil
		}
		p := New[zint.Int](m.sp.Job, m.sp.Table, integers{})
		defer p.Release()
		if scales, _, err = p.Run(m.plan, constants(m.sp, left, o.fs), constants(m.sp, right, o.gs)); err != nil {
			return true, err
		}
	case fitsWords(m.plan, o):
		return true, multiply(m, Words{}, inWords(o), filling(m, func(dst []zint.Rat, src []int64) {
			for i, a := range src {
				dst[i].Init(a)
			}
		}))
	}
	divide := func(numerators []zint.Int, i int) (core.Slice, error) {
		scale := zint.One
		if scales != nil {
			scale = scales[i].Entries[0]
		}
		quotients, err := zint.Fractions(numerators, scale, m.sp.Job.Err)
		return core.FromView(m.ring.Coefficients(), quotients), err
	}
	if !fitsWords(m.plan, o) {
		return true, multiply(m, integers{}, o, func(int) store[zint.Int] { return divide })
	}
	var numerators []zint.Int
	return true, multiply(m, Words{}, inWords(o), func(int) store[int64] {
		return func(words []int64, i int) (core.Slice, error) {
			numerators = numerators[:0]
			for _, a := range words {
				numerators = append(numerators, zint.New(a))
			}
			return divide(numerators, i)
		}
	})
}

// constants returns the scales of polys as polynomials, which are zero where those are.
func constants(sp *space.Space, scales []zint.Int, polys []sparse.Row[zint.Int]) []sparse.Row[zint.Int] {
	one, out := []uint32{sp.Table.ID(sp.Table.New())}, make([]sparse.Row[zint.Int], len(polys))
	for i, p := range polys {
		if p.Len() > 0 {
			out[i] = sparse.Row[zint.Int]{Columns: one, Entries: scales[i : i+1]}
		}
	}
	return out
}

// fitsWords reports whether no sum in a plan can overflow a word. The norm Σ|c| of a product
// is at most the product of the norms.
func fitsWords(plan Plan, o operands[zint.Int]) bool {
	norm := func(polys []sparse.Row[zint.Int]) (length int64) {
		for _, p := range polys {
			var sum zint.Int
			for _, c := range p.Entries {
				sum = sum.Add(c.Abs())
			}
			length = max(length, int64(sum.BitLen()))
		}
		return length
	}
	return int64(bits.Len(uint(len(plan.Exponents))))+norm(o.fs)+min(plan.Factors, 64)*norm(o.gs) <= 63
}

func inWords(o operands[zint.Int]) operands[int64] {
	small := func(a zint.Int) int64 { n, _ := a.Small(); return n }
	return operands[int64]{sparse.Convert(o.fs, small), sparse.Convert(o.gs, small)}
}
