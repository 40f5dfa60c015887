package engine

import (
	"errors"

	"github.com/coherent-go/coherent/internal/arith/modular"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/multimodular"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
)

// rationals is the method of QQ. It clears denominators and works with integers. A basis
// that grows large is left to package multimodular.
type rationals struct{ whole *direct[zint.Int] }

func newRationals() rationals {
	return rationals{&direct[zint.Int]{linear.Primitive{}}}
}

func (m rationals) basis(sp *space.Space, gens []sparse.Row[zint.Rat]) ([]sparse.Row[zint.Rat], error) {
	whole, _ := sparse.ClearDenominators(gens)
	if sp.Goal != nil && sp.Goal.Exact {
		basis, err := m.whole.basis(sp, whole)
		return monic(sp, basis, err)
	}
	try := sp.Limited(strategy.IntegerWork)
	s := m.whole.startHomogenizable(try, whole)
	var err error
	for err == nil && !s.Done() {
		err = s.Step()
		try.Job.Allow(strategy.IntegerWorkPerEntry * int64(s.Entries()))
	}
	try.Job.Allow(strategy.IntegerWorkToFinish)
	basis, err := m.whole.finish(sp, s, err)
	if s.Release(); errors.Is(err, job.ErrLimited) {
		var recovered []sparse.Row[zint.Rat]
		afresh := sp.Afresh()
		if recovered, err = byPrimes(afresh, whole[:sp.Goal.Generators(len(whole))]); err == nil {
			if afresh.Goal != nil {
				sp.Goal.Cut = afresh.Goal.Cut
			}
			return recovered, nil
		}
	}
	return monic(sp, basis, err)
}

// byPrimes returns the basis over QQ from its images over prime fields.
func byPrimes(sp *space.Space, gens []sparse.Row[zint.Int]) ([]sparse.Row[zint.Rat], error) {
	return multimodular.Problem{
		Job: sp.Job, Gens: gens, Primes: modular.NewPrimes(multimodular.Seed(sp.Table, gens)),
		Learn: func(field linear.Ring[uint32], gens []sparse.Row[uint32]) ([]sparse.Row[uint32], *f4.Trace, error) {
			d := &direct[uint32]{field}
			s := d.startHomogenizable(sp, gens)
			defer s.Release()
			trace := s.Record()
			basis, err := d.complete(sp, s, gens)
			if !s.Done() { // a change of order has taken over
				trace = nil
			}
			return basis, trace, err
		},
		Solve: func(p word.Mod, gens []sparse.Row[uint64]) ([]sparse.Row[uint64], error) {
			own := *sp // the prime may be unlucky in any case, and random rows add little to that chance
			own.Job = sp.Job.Gambling(uint64(p))
			return wordsModulo(p, linear.Traits{Chain: true, Field: true}).basis(&own, gens)
		},
	}.Basis()
}

func (m rationals) reduction(sp *space.Space, basis []sparse.Row[zint.Rat]) reduction[zint.Rat] {
	reducers, _ := sparse.ClearDenominators(basis)
	b := macaulay.BasisOf(m.whole.ring, sp.Table, reducers)
	return func(sp *space.Space, targets []sparse.Row[zint.Rat], factor sparse.Row[zint.Rat]) ([]sparse.Row[zint.Rat], error) {
		n := len(targets)
		rows, scales := sparse.ClearDenominators(append(targets, factor))
		scales[0] = scales[0].Mul(scales[n])
		rows, err := remainders(sp.Job, b, rows[:n], rows[n], scales)
		if err != nil {
			return nil, err
		}
		return divideBy(sp, rows, scales)
	}
}

func (m rationals) cancel(sp *space.Space, gens, targets []sparse.Row[zint.Rat]) ([]sparse.Row[zint.Rat], error) {
	whole, _ := sparse.ClearDenominators(gens)
	rows, scales := sparse.ClearDenominators(targets)
	rows, err := m.whole.scaledCancel(sp, whole, rows, scales)
	if err != nil {
		return nil, err
	}
	return divideBy(sp, rows, scales)
}

func (m rationals) collect(sp *space.Space, gens []sparse.Row[zint.Rat]) ([]sparse.Row[zint.Rat], error) {
	whole, _ := sparse.ClearDenominators(gens)
	found, err := m.whole.collect(sp, whole)
	return monic(sp, found, err)
}

func (m rationals) prune(sp *space.Space, known, polys []sparse.Row[zint.Rat], thorough bool) ([]int, error) {
	base, _ := sparse.ClearDenominators(known)
	whole, _ := sparse.ClearDenominators(polys)
	return m.whole.prune(sp, base, whole, thorough)
}

// resolve needs the quotients of its divisions, which rows of integers do not give.
func (rationals) resolve(sp *space.Space, basis []sparse.Row[zint.Rat], visit func(level[zint.Rat]) (bool, error)) error {
	return (&direct[zint.Rat]{linear.Fractions{}}).resolve(sp, basis, visit)
}

// divideBy returns each polynomial over its scale, which is positive.
func divideBy(sp *space.Space, polys []sparse.Row[zint.Int], scales []zint.Int) ([]sparse.Row[zint.Rat], error) {
	out := make([]sparse.Row[zint.Rat], len(polys))
	for i, p := range polys {
		fractions, err := zint.Fractions(p.Entries, scales[i], sp.Job.Err)
		if err != nil {
			return out[:i], err
		}
		out[i] = sparse.Row[zint.Rat]{Columns: p.Columns, Entries: fractions}
	}
	return out, nil
}

// monic divides each polynomial of a result by its lead.
func monic(sp *space.Space, polys []sparse.Row[zint.Int], err error) ([]sparse.Row[zint.Rat], error) {
	if err != nil { // a partial result, which is wanted at once
		return sparse.Convert(polys, zint.Whole), err
	}
	leads := make([]zint.Int, len(polys))
	for i, p := range polys {
		leads[i] = p.Entries[0]
	}
	return divideBy(sp, polys, leads)
}
