package linear

import (
	"github.com/coherent-go/coherent/internal/arith/mfactor"
	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
)

// Polynomials is a field of parameters without fractions, as [Primitive] is QQ. A row of polynomials in
// the parameters stands for all its multiples by fractions, and comes out of a block with no common
// factor. An entry is a boxed mpoly.Poly, and its arithmetic unwinds when the job stops: see job.Recover.
type Polynomials struct {
	Ring mpoly.Ring
	// Divided is told of each common factor that is taken out of a row.
	Divided func(mpoly.Poly)
	// Leads is told of the lead of each new pivot, and of each that is used.
	Leads func(mpoly.Poly)
}

// BoxPoly returns an entry of [Polynomials].
func BoxPoly(f mpoly.Poly) core.Any { return core.Box(&f) }

// PolyOf undoes [BoxPoly].
func PolyOf(a core.Any) mpoly.Poly { return core.Unbox[mpoly.Poly](a) }

func (R Polynomials) One() core.Any              { return BoxPoly(R.Ring.One()) }
func (Polynomials) IsZero(a core.Any) bool       { return PolyOf(a).IsZero() }
func (Polynomials) IsOne(a core.Any) bool        { return PolyOf(a).IsOne() }
func (R Polynomials) Add(a, b core.Any) core.Any { return BoxPoly(R.Ring.Add(PolyOf(a), PolyOf(b))) }
func (R Polynomials) Mul(a, b core.Any) core.Any { return BoxPoly(R.Ring.Mul(PolyOf(a), PolyOf(b))) }
func (R Polynomials) Neg(a core.Any) core.Any    { return BoxPoly(R.Ring.Neg(PolyOf(a))) }

// Every lead is a unit of the field, so the engine asks little of the other operations.

func (Polynomials) Divides(_, _ core.Any) bool    { return true }
func (R Polynomials) Meet(_, _ core.Any) core.Any { return R.One() }
func (R Polynomials) LCM(_, _ core.Any) core.Any  { return R.One() }
func (Polynomials) Annihilator(core.Any) core.Any { return BoxPoly(mpoly.Poly{}) }
func (Polynomials) Traits() Traits                { return Primitive{}.Traits() }

func (R Polynomials) Associate(a core.Any) (d, u core.Any) {
	R.Leads(PolyOf(a))
	unit := R.Ring.Unit(PolyOf(a))
	return BoxPoly(R.Ring.Scale(PolyOf(a), unit)), BoxPoly(R.Ring.Constant(unit))
}

func (Polynomials) QuoRem(_, _ core.Any) (q, r core.Any) {
	panic("linear: a row that is known up to a factor has no quotients")
}

func (Polynomials) GCD(_, _ core.Any) core.GCD[core.Any] {
	panic("linear: over a field no row meets a pivot in its column")
}

func (R Polynomials) NewBlock(j *job.Job) Block[core.Any] {
	R.Ring.Job = j
	return &polynomialRow{Polynomials: R}
}

// polynomialRow is the block of Polynomials. Divide must not be called on it.
type polynomialRow struct {
	Polynomials
	marks
	data  []mpoly.Poly
	taken gather[core.Any]
}

func (*polynomialRow) Lanes() int { return 1 }
func (*polynomialRow) Release()   {}

func (b *polynomialRow) Divide(int, sparse.Row[core.Any]) { b.QuoRem(core.Any{}, core.Any{}) }

func (b *polynomialRow) Grow(columns int) {
	b.marks, b.data = resize(b.marks, columns), resize(b.data, columns)
}

func (b *polynomialRow) Load(_ int, row sparse.Row[core.Any]) {
	for i, c := range row.Columns {
		b.set(int(c), PolyOf(row.Entries[i]))
	}
}

func (b *polynomialRow) set(c int, f mpoly.Poly) {
	if b.data[c], b.marks[c] = f, 1; f.IsZero() {
		b.marks[c] = 0
	}
}

// Eliminate first multiplies the row by lead/gcd(lead, entry), so that the lead divides the entry.
func (b *polynomialRow) Eliminate(c int, pivot sparse.Row[core.Any]) int {
	if b.marks[c] == 0 || pivot.Empty() {
		return int(b.marks[c]) - 1
	}
	R := b.Ring
	_, scale, q := mfactor.GCD(R, PolyOf(pivot.Entries[0]), b.data[c])
	b.Leads(scale)
	b.set(c, mpoly.Poly{})
	for at := b.Next(0); at >= 0 && !scale.IsOne(); at = b.Next(at + 1) {
		b.data[at] = R.Mul(b.data[at], scale)
	}
	q = R.Neg(q)
	for i, at := range pivot.Columns[1:] {
		b.set(int(at), R.Add(b.data[at], R.Mul(q, PolyOf(pivot.Entries[i+1]))))
	}
	return -1
}

func (b *polynomialRow) Take(_, from int) sparse.Row[core.Any] {
	var list []mpoly.Poly
	for c := b.Next(from); c >= 0; c = b.Next(c + 1) {
		list = append(list, b.data[c])
	}
	if list == nil {
		return sparse.Row[core.Any]{}
	}
	content, list := mfactor.Content(b.Ring, list)
	b.Divided(content)
	for c, i := b.Next(from), 0; c >= 0; c, i = b.Next(c+1), i+1 {
		b.taken.add(c, core.Box(&list[i]))
		b.set(c, mpoly.Poly{})
	}
	return b.taken.flush()
}

func (b *polynomialRow) Unload(rows []sparse.Row[core.Any]) { rows[0] = b.Take(0, 0) }
