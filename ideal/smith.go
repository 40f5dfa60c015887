package ideal

import (
	"maps"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/ring"
)

// lattice is a sparse integer matrix with independent rows, on its way to Smith's
// form. It is kept modulo a multiple of all its invariant factors, which bounds the
// entries and loses nothing.
type lattice struct {
	modulus zint.Int
	lines   [2][]map[int]zint.Int // the entries other than 0, by row and by column
}

// The two sides of a matrix. What is done to rows is done to columns by the same code.
const byRow, byColumn = 0, 1

func newLattice(rows, columns int, modulus zint.Int) *lattice {
	return &lattice{modulus, [2][]map[int]zint.Int{make([]map[int]zint.Int, rows), make([]map[int]zint.Int, columns)}}
}

// set makes a the entry k of line i.
func (l *lattice) set(side, i, k int, a zint.Int) {
	a = a.Mod(l.modulus)
	for range 2 {
		switch line := &l.lines[side][i]; {
		case a.IsZero():
			delete(*line, k)
		case *line == nil:
			*line = map[int]zint.Int{k: a}
		default:
			(*line)[k] = a
		}
		side, i, k = 1-side, k, i
	}
}

// sweep combines line i with the others until it alone has an entry k. That entry
// stays as it is, with its line, or else becomes a proper divisor of itself.
func (l *lattice) sweep(j *job.Job, side, i, k int) error {
	for _, other := range slices.Sorted(maps.Keys(l.lines[1-side][k])) {
		if err := j.Err(); err != nil {
			return err
		}
		if other == i {
			continue
		}
		u, v := l.lines[side][i], l.lines[side][other]
		if q, r := v[k].DivMod(u[k]); r.IsZero() {
			for at, x := range u {
				l.set(side, other, at, v[at].Sub(q.Mul(x)))
			}
			continue
		}
		d, s, t := zint.Bezout(u[k], v[k])
		a, b := u[k].Div(d), v[k].Div(d)
		support := maps.Clone(u)
		maps.Copy(support, v)
		for at := range support {
			x, y := u[at], v[at]
			l.set(side, i, at, s.Mul(x).Add(t.Mul(y)))
			l.set(side, other, at, a.Mul(y).Sub(b.Mul(x)))
		}
	}
	return nil
}

// invariants returns the invariant factors other than 1, and uses the lattice up.
func (l *lattice) invariants(j *job.Job) ([]ring.Int, error) {
	var factors chain
	for i := range l.lines[byRow] {
		row := l.lines[byRow][i]
		if len(row) == 0 {
			factors.insert(l.modulus)
			continue
		}
		k := slices.MinFunc(slices.Sorted(maps.Keys(row)), func(a, b int) int { return row[a].Cmp(row[b]) })
		for len(row) > 1 || len(l.lines[byColumn][k]) > 1 {
			if err := l.sweep(j, byRow, i, k); err != nil {
				return nil, err
			}
			if err := l.sweep(j, byColumn, k, i); err != nil {
				return nil, err
			}
		}
		factors.insert(zint.GCD(row[k], l.modulus))
	}
	var invariants []ring.Int
	for _, f := range slices.Backward(factors) {
		invariants = append(invariants, slices.Repeat([]ring.Int{ring.Int(f.order)}, f.count)...)
	}
	return invariants, nil
}

// chain is a finite abelian group, as powers of cyclic groups. Each order is a
// proper multiple of the next.
type chain []cyclicPower

type cyclicPower struct {
	order zint.Int
	count int
}

// insert multiplies the group by ZZ/a, using ZZ/a × ZZ/b = ZZ/lcm(a,b) × ZZ/gcd(a,b).
func (c *chain) insert(a zint.Int) {
	var next chain
	push := func(order zint.Int, count int) {
		if last := len(next) - 1; last >= 0 && next[last].order.Cmp(order) == 0 {
			next[last].count += count
		} else if count > 0 && !order.IsOne() {
			next = append(next, cyclicPower{order, count})
		}
	}
	for _, f := range *c {
		push(zint.LCM(f.order, a), 1)
		push(f.order, f.count-1)
		a = zint.GCD(f.order, a)
	}
	push(a, 1)
	*c = next
}
