package engine

import (
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/run"
)

// areTaggedTerms reports whether each generator is one term and its own tag.
func areTaggedTerms[C any](sp *space.Space, gens []sparse.Row[C]) bool {
	for i, p := range gens {
		if p.Len() != 2 || isWanted(sp, p.Columns) || sp.Table.Tie(sp.Table.At(p.Columns[1])) != sp.Without.Positions+i {
			return false
		}
	}
	return true
}

// collectTerms is collect for tagged terms over a field. Those are a Gröbner basis, so nothing need be
// reduced: each has an S-pair for each minimal generator of the colon of the earlier terms by it.
func (d *direct[C]) collectTerms(sp *space.Space, gens []sparse.Row[C]) (found []sparse.Row[C], err error) {
	R, t := d.ring, sp.Table
	gens = pick(gens, t.Ascending(sparse.Leading(gens)))
	colon, excess, lcm, factor := macaulay.NewAntichain(R, t.Layout), t.New(), t.New(), t.New()
	// tag returns c times the tag of p, in the multiple of p that leads at the lcm.
	tag := func(p sparse.Row[C], c C) (sparse.Row[C], error) {
		mono.Quo(factor, lcm, t.At(p.Columns[0]))
		ids, err := t.Multiply(factor, p.Columns[1:])
		return sparse.Row[C]{Columns: ids, Entries: []C{R.Mul(c, p.Entries[1])}}, err
	}
	one := R.One()
	for i, p := range gens {
		m := t.At(p.Columns[0])
		if err := sp.Job.Step(run.Progress{Phase: "syzygies", Degree: t.Degree(m), Pairs: len(gens) - i, Basis: i}); err != nil {
			return nil, err
		}
		colon.Reset()
		for k := i - 1; k >= 0; k-- { // the nearest first, as it leaves the least excess
			if other := t.At(gens[k].Columns[0]); t.Tie(other) == t.Tie(m) {
				t.Excess(excess, other, m)
				colon.Offer(one, excess, macaulay.Note{Index: int32(k)})
			}
		}
		for k, partner := range colon.Notes {
			if err := t.Raise(lcm, m, colon.Monomial(k)); err != nil {
				return nil, err
			}
			q := gens[partner.Index]
			a, err := tag(p, q.Entries[0])
			if err != nil {
				return nil, err
			}
			b, err := tag(q, R.Neg(p.Entries[0]))
			if err != nil {
				return nil, err
			}
			if t.Compare(t.At(a.Columns[0]), t.At(b.Columns[0])) < 0 {
				a, b = b, a
			}
			found = append(found, linear.Normalize(R, sparse.WithTail(a, b)))
		}
	}
	return found, nil
}
