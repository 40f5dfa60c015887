package linear

import (
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
)

// Primitive is QQ without fractions. A row of integers stands for all its rational
// multiples, and comes out of a block with no common factor. So a gcd is taken for a whole
// row where fractions take several for each entry.
type Primitive struct{ Integers }

func (Primitive) Traits() Traits { return Traits{Chain: true, Field: true, Swells: true, Scales: true} }

func (Primitive) NewBlock(j *job.Job) Block[zint.Int] { return primitive{newWide(nil), j} }

// primitive is the block of Primitive. Divide must not be called on it. The size of its
// numbers cannot be foreseen, so it tells the job of its work as it goes.
type primitive struct {
	*wide
	job *job.Job
}

// Eliminate first multiplies the row by lead/gcd(lead, entry), so that the lead divides the entry.
func (b primitive) Eliminate(c int, pivot sparse.Row[zint.Int]) int {
	if pivot.Empty() {
		return b.wide.Eliminate(c, pivot)
	}
	if lead, short := pivot.Entries[0].Small(); short {
		if value, ok := b.pullWord(c); ok {
			if value != 0 {
				shared := int64(word.GCD(uint64(max(value, -value)), uint64(lead)))
				if shared != lead {
					b.job.Spend(int64(b.scale(b.q.SetInt64(lead/shared), -1)))
				}
				b.job.Spend(strategy.SubtractionWork(len(pivot.Columns), 0))
				b.subtract(b.q.SetInt64(value/shared), pivot.Tail())
			}
			return -1
		}
	}
	if !b.pull(c, &b.value) {
		return -1
	}
	q := &b.value
	if !pivot.Entries[0].IsOne() {
		lead := pivot.Entries[0].ViewIn(&b.lead)
		if zint.QuoRem(&b.q, &b.r, &b.value, lead); b.r.Sign() != 0 {
			shared := b.gcd.Of(lead, &b.r)
			zint.QuoRem(&b.q, &b.r, lead, shared)
			b.job.Spend(int64(b.scale(&b.q, -1)))
			zint.QuoRem(&b.q, &b.r, &b.value, shared)
		}
		q = &b.q
	}
	b.job.Spend(strategy.SubtractionWork(len(pivot.Columns), len(q.Bits())*(1+pivot.Entries[0].BitLen()/64)))
	b.subtract(q, pivot.Tail())
	return -1
}

// Take divides each entry by the gcd of those so far. Where that falls, which is seldom
// after the first few, the earlier quotients are mended.
func (b primitive) Take(lane, from int) sparse.Row[zint.Int] {
	content := b.lead.SetInt64(0)
	for c := b.Next(from); c >= 0 && content.BitLen() != 1; c = b.Next(c + 1) {
		if !b.pull(c, &b.value) {
			continue
		}
		if content.Sign() == 0 {
			content.Abs(&b.value)
		}
		if zint.QuoRem(&b.q, &b.r, &b.value, content); b.r.Sign() != 0 {
			shared := b.gcd.Of(content, &b.r)
			zint.QuoRem(&b.q, &b.r, content, shared)
			b.marks[c] = 1
			b.job.Spend(int64(b.scale(&b.q, c)))
			zint.QuoRem(&b.q, &b.r, &b.value, content.Set(shared))
		}
		b.job.Spend(strategy.DivisionWork(len(b.q.Bits()), len(content.Bits())))
		b.set(c, &b.q)
	}
	return b.wide.Take(lane, from)
}

func (b primitive) Unload(rows []sparse.Row[zint.Int]) { rows[0] = b.Take(0, 0) }

// Counted is ZZ for a try that must end when its numbers swell. Like Primitive, it tells the job of its work.
type Counted struct{ Integers }

func (Counted) NewBlock(j *job.Job) Block[zint.Int] { return counted{newWide(nil), j} }

type counted struct {
	*wide
	job *job.Job
}

func (b counted) Eliminate(c int, pivot sparse.Row[zint.Int]) int {
	b.q.SetInt64(0) // a quotient that fits a word may not pass through it
	lane := b.wide.Eliminate(c, pivot)
	if n := pivot.Len(); n > 0 {
		b.job.Spend(strategy.SubtractionWork(n, max(1, len(b.q.Bits()))*(1+pivot.Entries[n-1].BitLen()/64)))
	}
	return lane
}
