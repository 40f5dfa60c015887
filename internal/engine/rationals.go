package engine

import (
	"errors"

	"github.com/coherent-go/coherent/internal/arith/modular"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/ring"
)

// rationals is the method of QQ. It clears denominators and works with integers. A basis
// that grows large is left to the modular method.
type rationals struct{ whole direct[zint.Int, zint.Int] }

func newRationals() rationals {
	return rationals{direct[zint.Int, zint.Int]{linear.Primitive{}, same[zint.Int], same[zint.Int]}}
}

// Integers are quicker than residues while they are short, or the rows few. So they get some
// work to start with, and for each entry of a matrix what the primes would spend on it.
const firstWork, workPerEntry = 400_000, 100

func (m rationals) basis(sp *space, gens []macaulay.Poly[ring.Rat]) ([]macaulay.Poly[ring.Rat], error) {
	whole, _ := clearDenominators(gens)
	try := sp.limited(firstWork)
	s := m.whole.startHomogenizable(try, whole)
	var err error
	for err == nil && !s.Done() {
		err = s.Step()
		try.job.Allow(workPerEntry * int64(s.Entries()))
	}
	try.job.Allow(4 * firstWork)
	basis, err := m.whole.finish(sp, s, err)
	if s.Release(); errors.Is(err, job.ErrLimited) {
		var recovered []macaulay.Poly[ring.Rat]
		if recovered, err = (modularRun{sp, whole, modular.NewPrimes(fingerprint(sp, whole))}).basis(); err == nil {
			return recovered, nil
		}
	}
	return monic(sp, basis, err)
}

func (m rationals) reduction(sp *space, basis []macaulay.Poly[ring.Rat]) reduction[ring.Rat] {
	reducers, _ := clearDenominators(basis)
	b := macaulay.BasisOf(m.whole.ring, sp.table, reducers)
	return func(sp *space, targets []macaulay.Poly[ring.Rat], factor macaulay.Poly[ring.Rat]) ([]macaulay.Poly[ring.Rat], error) {
		n := len(targets)
		rows, scales := clearDenominators(append(targets, factor))
		scales[0] = scales[0].Mul(scales[n])
		rows, err := remainders(sp.job, b, rows[:n], rows[n], scales)
		if err != nil {
			return nil, err
		}
		return divideBy(sp, rows, scales)
	}
}

func (m rationals) cancel(sp *space, gens, targets []macaulay.Poly[ring.Rat]) ([]macaulay.Poly[ring.Rat], error) {
	whole, _ := clearDenominators(gens)
	rows, scales := clearDenominators(targets)
	rows, err := m.whole.scaledCancel(sp, whole, rows, scales)
	if err != nil {
		return nil, err
	}
	return divideBy(sp, rows, scales)
}

func (m rationals) collect(sp *space, gens []macaulay.Poly[ring.Rat]) ([]macaulay.Poly[ring.Rat], error) {
	whole, _ := clearDenominators(gens)
	found, err := m.whole.collect(sp, whole)
	return monic(sp, found, err)
}

func (m rationals) prune(sp *space, polys []macaulay.Poly[ring.Rat]) ([]int, error) {
	whole, _ := clearDenominators(polys)
	return m.whole.prune(sp, whole)
}

// resolve needs the quotients of its divisions, which rows of integers do not give.
func (rationals) resolve(sp *space, basis []macaulay.Poly[ring.Rat], visit func(level[ring.Rat]) (bool, error)) error {
	return general(ring.Rationals()).resolve(sp, basis, visit)
}

// clearDenominators multiplies each polynomial by the lcm of its denominators, its scale.
func clearDenominators(polys []macaulay.Poly[ring.Rat]) (whole []macaulay.Poly[zint.Int], scales []zint.Int) {
	whole, scales = make([]macaulay.Poly[zint.Int], len(polys)), make([]zint.Int, len(polys))
	for i, p := range polys {
		whole[i].Monomials = p.Monomials
		whole[i].Coefficients, scales[i] = zint.Numerators(p.Coefficients)
	}
	return whole, scales
}

// divideBy returns each polynomial over its scale, which is positive.
func divideBy(sp *space, polys []macaulay.Poly[zint.Int], scales []zint.Int) ([]macaulay.Poly[ring.Rat], error) {
	out := make([]macaulay.Poly[ring.Rat], len(polys))
	for i, p := range polys {
		fractions, err := zint.Fractions[ring.Rat](p.Coefficients, scales[i], sp.job.Err)
		if err != nil {
			return out[:i], err
		}
		out[i] = macaulay.Poly[ring.Rat]{Monomials: p.Monomials, Coefficients: fractions}
	}
	return out, nil
}

// monic divides each polynomial of a result by its lead.
func monic(sp *space, polys []macaulay.Poly[zint.Int], err error) ([]macaulay.Poly[ring.Rat], error) {
	if err != nil { // a partial result, which is wanted at once
		return convert(polys, func(a zint.Int) ring.Rat { return ring.Rat(zint.Whole(a)) }, nil), err
	}
	leads := make([]zint.Int, len(polys))
	for i, p := range polys {
		leads[i] = p.Coefficients[0]
	}
	return divideBy(sp, polys, leads)
}
