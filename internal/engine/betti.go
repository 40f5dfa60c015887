package engine

import (
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/frame"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
)

// Betti is frame.Betti for a reduced basis. The degree of a position is that of the shift of its place,
// which is a power of the first variable. The result may have zeros, and a module past the limit.
func (e *door[E]) Betti(j *job.Job, basis core.Matrix, limit int) (counts []map[int64]int, err error) {
	err = inFrames(j, basis, func(sp *space.Space, polys []sparse.Row[E]) (err error) {
		counts, err = e.method.betti(sp, polys, limit)
		return err
	})
	return counts, err
}

func (d *direct[C]) betti(sp *space.Space, basis []sparse.Row[C], limit int) ([]map[int64]int, error) {
	degrees := make([]int64, len(sp.Places))
	for _, p := range sp.Places {
		degrees[p.Tie] = p.Shift.Degree()
	}
	return frame.Betti(sp.Job, d.ring, sp.Table, basis, degrees, limit)
}

func (m *mapped[E, X]) betti(sp *space.Space, basis []sparse.Row[E], limit int) ([]map[int64]int, error) {
	return m.inner.betti(sp, m.in(basis), limit)
}

// betti first tries the table modulo a prime. The basis is one there too, with the same frame, and no rank
// is greater than over QQ. So the true table is that one, less some pairs of the same degree in two modules
// in a row. If there is no such pair, it is proved.
func (rationals) betti(sp *space.Space, basis []sparse.Row[zint.Rat], limit int) ([]map[int64]int, error) {
	p, defined := word.Mod(strategy.BettiPrime), true
	image := sparse.Convert(basis, func(a zint.Rat) uint64 {
		d, inverse := p.Associate(a.Den().Residue(uint64(p)))
		defined = defined && d == 1
		return p.Mul(a.Num().Residue(uint64(p)), inverse)
	})
	if defined {
		counts, err := wordsModulo(p, linear.Traits{Chain: true, Field: true}).betti(sp, image, limit)
		if err != nil || !mayCancel(counts) {
			return counts, err
		}
	}
	return (&direct[zint.Rat]{linear.Fractions{}}).betti(sp, basis, limit)
}

func mayCancel(counts []map[int64]int) bool {
	for i, column := range counts[1:] {
		for d, count := range column {
			if count > 0 && counts[i][d] > 0 {
				return true
			}
		}
	}
	return false
}
