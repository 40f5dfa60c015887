package lattice

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
)

// shortenExactly is [Shorten] on integers, after de Weger (Cohen, "A Course in Computational
// Algebraic Number Theory", 2.6.7). Here d[i] is the Gram determinant of the first i rows, and
// lambda[i][k]/d[k+1] the coefficient of row i on the orthogonal part of row k.
func shortenExactly(j *job.Job, given [][]zint.Int, bound zint.Int) [][]zint.Int {
	n := len(given)
	rows, lambda, d := make([][]zint.Int, n), make([][]zint.Int, n), []zint.Int{zint.One}
	for i := range rows {
		rows[i], lambda[i] = slices.Clone(given[i]), make([]zint.Int, i+1)
		for k := range i + 1 {
			j.Check()
			var u zint.Int
			for c, a := range rows[i] {
				u = u.Add(a.Mul(rows[k][c]))
			}
			for m := range k {
				u = d[m+1].Mul(u).Sub(lambda[i][m].Mul(lambda[k][m])).Div(d[m])
			}
			lambda[i][k] = u
		}
		d = append(d, lambda[i][i])
	}
	for k := 1; k < n; {
		j.Check()
		for i := k - 1; i >= 0; i-- {
			var q zint.Int
			if q, lambda[k][i] = lambda[k][i].Balanced(d[i+1]); !q.IsZero() {
				subtractExactly(rows[k], rows[i], q)
				subtractExactly(lambda[k], lambda[i][:i], q)
			}
		}
		l := lambda[k][k-1]
		swapped := d[k-1].Mul(d[k+1]).Add(l.Mul(l)).Div(d[k])
		if swapped.Mul(zint.New(100)).Cmp(d[k].Mul(zint.New(100*lovasz))) >= 0 {
			k++
			continue
		}
		rows[k-1], rows[k] = rows[k], rows[k-1]
		for i := range k - 1 {
			lambda[k-1][i], lambda[k][i] = lambda[k][i], lambda[k-1][i]
		}
		for _, row := range lambda[k+1:] {
			t := row[k]
			row[k] = d[k+1].Mul(row[k-1]).Sub(l.Mul(t)).Div(d[k])
			row[k-1] = swapped.Mul(t).Add(l.Mul(row[k])).Div(d[k+1])
		}
		d[k], k = swapped, max(1, k-1)
	}
	for n > 0 && d[n].Cmp(bound.Mul(d[n-1])) > 0 {
		n--
	}
	return rows[:n]
}

func subtractExactly(z, x []zint.Int, c zint.Int) {
	for i, a := range x {
		z[i] = z[i].Sub(c.Mul(a))
	}
}
