package linear

import (
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
)

// General is any ring with canonical forms, on boxed elements.
type General struct {
	core.Arithmetic
	core.Canonical
	traits Traits
}

// NewGeneral returns the engine's view of c.
func NewGeneral(c *core.Coefficients) *General {
	field := c.Canonical.IsField()
	return &General{c.Arithmetic, c.Canonical, Traits{Chain: field || c.Canonical.IsValuation(), Field: field, Swells: true}}
}

func (R *General) IsOne(a core.Any) bool             { return R.IsZero(R.Sub(a, R.One())) }
func (R *General) Meet(d, e core.Any) core.Any       { return R.lead(R.GCD(d, e).D) }
func (R *General) LCM(d, e core.Any) core.Any        { return R.lead(R.Mul(d, R.GCD(d, e).B)) }
func (R *General) Annihilator(d core.Any) core.Any   { return R.lead(R.Canonical.Annihilator(d)) }
func (R *General) Traits() Traits                    { return R.traits }
func (R *General) NewBlock(*job.Job) Block[core.Any] { return &single[core.Any]{ring: R} }

func (R *General) Associate(a core.Any) (d, u core.Any) {
	u = R.Normalize(a)
	return R.Mul(u, a), u
}

func (R *General) lead(a core.Any) core.Any {
	if R.IsZero(a) {
		return a
	}
	d, _ := R.Associate(a)
	return d
}

func (R *General) Divides(d, e core.Any) bool {
	_, ok := R.Divide(e, d)
	return ok
}

// single is a block of one lane, for any ring. Only marked entries have a value.
type single[C any] struct {
	marks
	ring  Ring[C]
	data  []C
	taken gather[C]
}

func (*single[C]) Lanes() int { return 1 }

func (b *single[C]) Grow(columns int) {
	b.marks, b.data = resize(b.marks, columns), resize(b.data, columns)
}

func (b *single[C]) Load(_ int, row sparse.Row[C]) {
	for i, c := range row.Columns {
		b.data[c], b.marks[c] = row.Entries[i], 1
	}
}

func (b *single[C]) set(c int, a C) {
	if b.data[c], b.marks[c] = a, 1; b.ring.IsZero(a) {
		b.marks[c] = 0
	}
}

// divide subtracts from the tail what the quotient of a column calls for.
func (b *single[C]) divide(c int, pivot sparse.Row[C]) (q, r C) {
	R := b.ring
	if q, r = R.QuoRem(b.data[c], pivot.Entries[0]); !R.IsZero(q) {
		minus := R.Neg(q)
		for i, column := range pivot.Columns[1:] {
			product := R.Mul(minus, pivot.Entries[i+1])
			if b.marks[column] != 0 {
				product = R.Add(b.data[column], product)
			}
			b.set(int(column), product)
		}
	}
	return q, r
}

func (b *single[C]) Eliminate(c int, pivot sparse.Row[C]) int {
	if b.marks[c] != 0 && !pivot.Empty() {
		_, r := b.divide(c, pivot)
		b.set(c, r)
	}
	return int(b.marks[c]) - 1
}

func (b *single[C]) Divide(c int, pivot sparse.Row[C]) {
	if b.marks[c] = 0; !pivot.Empty() {
		q, _ := b.divide(c, pivot)
		b.set(c, q)
	}
}

func (b *single[C]) Take(_, c int) sparse.Row[C] {
	for c = b.Next(c); c >= 0; c = b.Next(c + 1) {
		if b.marks[c] = 0; !b.ring.IsZero(b.data[c]) {
			b.taken.add(c, b.data[c])
		}
	}
	return b.taken.flush()
}

func (b *single[C]) Unload(rows []sparse.Row[C]) { rows[0] = b.Take(0, 0) }

func (*single[C]) Release() {}
