package engine

import (
	"math/bits"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/product"
	"github.com/coherent-go/coherent/internal/shape"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// multiplyBuiltIn takes over a multiplication in small residues, integers or fractions. It
// is not generic, for the reason that builtIn is not.
func multiplyBuiltIn(r, call any) (done bool, err error) {
	shaped, ok := r.(shape.Shaped)
	if !ok {
		return false, nil
	}
	switch m := call.(type) {
	case *multiplication[uint64]:
		if residues, ok := r.(ring.Residues[uint64]); ok && residues.Modulus().Cmp(ring.NewInt(product.MaxModulus)) <= 0 {
			n, _ := residues.Modulus().Int64()
			small := func(a uint64) int64 { return int64(a) }
			back := each(func(dst *uint64, a int64) { *dst = uint64(a) })
			return true, multiply(m, product.Words{Modulus: n}, convert(m.fs, small, nil), convert(m.gs, small, nil), back)
		}
	case *multiplication[ring.Int]:
		if shaped.Shape().Kind == shape.Integers && fitsWords(m.plan, m.fs, m.gs) {
			back := each(func(dst *ring.Int, a int64) { (*zint.Int)(dst).Init(a) })
			return true, multiply(m, product.Words{}, inWords(m.fs), inWords(m.gs), back)
		}
	case *multiplication[ring.Rat]:
		return multiplyFractions(m)
	}
	return false, nil
}

// multiplyFractions multiplies the numerators over common denominators. The same plan on
// those gives the denominators of the results, unless it has a sum.
func multiplyFractions(m *multiplication[ring.Rat]) (done bool, err error) {
	fs, left := numerators(m.fs)
	gs, right := numerators(m.gs)
	integers := product.General[ring.Int]{Discrete: ring.Integers()}
	var scales []macaulay.Poly[ring.Int]
	switch {
	case slices.ContainsFunc(slices.Concat(left, right), func(d zint.Int) bool { return !d.IsOne() }):
		if m.plan.Exponents != nil {
			return false, nil
		}
		p := product.New(m.sp.job, m.sp.table, integers)
		defer p.Release()
		if scales, _, err = p.Run(m.plan, constants(m.sp, left, fs), constants(m.sp, right, gs)); err != nil {
			return true, err
		}
	case fitsWords(m.plan, fs, gs):
		back := each(func(dst *ring.Rat, a int64) { (*zint.Rat)(dst).Init(a) })
		return true, multiply(m, product.Words{}, inWords(fs), inWords(gs), back)
	}
	if fitsWords(m.plan, fs, gs) {
		return true, multiply(m, product.Words{}, inWords(fs), inWords(gs), over(m.sp, zint.New, scales))
	}
	return true, multiply(m, integers, fs, gs, over(m.sp, func(a ring.Int) zint.Int { return zint.Int(a) }, scales))
}

func numerators(polys []macaulay.Poly[ring.Rat]) ([]macaulay.Poly[ring.Int], []zint.Int) {
	cleared, scales := clearDenominators(polys)
	return convert(cleared, func(a zint.Int) ring.Int { return ring.Int(a) }, nil), scales
}

// constants returns the scales of polys as polynomials, which are zero where those are.
func constants(sp *space, scales []zint.Int, polys []macaulay.Poly[ring.Int]) []macaulay.Poly[ring.Int] {
	one, out := []uint32{sp.table.ID(sp.table.New())}, make([]macaulay.Poly[ring.Int], len(polys))
	for i, p := range polys {
		if p.Len() > 0 {
			out[i] = macaulay.Poly[ring.Int]{Monomials: one, Coefficients: []ring.Int{ring.Int(scales[i])}}
		}
	}
	return out
}

// over returns the filler that divides each result by a constant, if there are any.
func over[C any](sp *space, integer func(C) zint.Int, scales []macaulay.Poly[ring.Int]) filler[ring.Rat, C] {
	return func(terms []poly.Term[ring.Rat], f macaulay.Poly[C], monomials []order.Monomial, i int) error {
		scale := zint.One
		if scales != nil {
			scale = zint.Int(scales[i].Coefficients[0])
		}
		fractions, err := zint.Fractions[ring.Rat](convert([]macaulay.Poly[C]{f}, integer, nil)[0].Coefficients, scale, sp.job.Err)
		for k, c := range fractions {
			terms[k] = poly.Term[ring.Rat]{Coefficient: c, Monomial: monomials[f.Monomials[k]]}
		}
		return err
	}
}

// fitsWords reports whether no sum in a plan can overflow a word. The norm Σ|c| of a product
// is at most the product of the norms.
func fitsWords(plan product.Plan, fs, gs []macaulay.Poly[ring.Int]) bool {
	norm := func(polys []macaulay.Poly[ring.Int]) (length int64) {
		for _, p := range polys {
			var sum zint.Int
			for _, c := range p.Coefficients {
				sum = sum.Add(zint.Int(c).Abs())
			}
			length = max(length, int64(sum.BitLen()))
		}
		return length
	}
	return int64(bits.Len(uint(len(plan.Exponents))))+norm(fs)+min(plan.Factors, 64)*norm(gs) <= 63
}

func inWords(polys []macaulay.Poly[ring.Int]) []macaulay.Poly[int64] {
	return convert(polys, func(a ring.Int) int64 { small, _ := a.Int64(); return small }, nil)
}
