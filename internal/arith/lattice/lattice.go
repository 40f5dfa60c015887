// Package lattice finds where the short vectors of an integer lattice lie.
//
// It reduces the basis by the algorithm of Lenstra, Lenstra and Lovász ("Factoring polynomials with
// rational coefficients", 1982). A vector that needs the last row of a basis is at least as long as
// the part of that row which is orthogonal to the others. So a last row with a long such part can be
// dropped without losing a short vector.
//
// The rows are always exact. Floating point chooses the row operations, and drops a row only with a
// bound on its rounding errors. Where that is not precise enough, integers take over.
package lattice

import (
	"math"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
)

// Shorten takes independent rows, and returns a reduced basis of a sublattice that has all their
// combinations whose squared length is at most the bound.
func Shorten(j *job.Job, rows [][]zint.Int, bound int64) [][]zint.Int {
	if b, ok := newFloating(j, rows); ok && b.reduce() {
		if n, ok := b.needed(float64(bound)); ok {
			return b.integers()[:n]
		}
		rows = b.integers()
	}
	return shortenExactly(j, rows, zint.New(bound))
}

const (
	// lovasz is the factor by which a swap must shrink a squared length. Near 1 it makes the
	// last rows longest, which is what lets them go.
	lovasz = 0.9
	// slack is the greatest coefficient that counts as reduced: 1/2, with room for rounding.
	slack = 0.51
	// maxEntry keeps the rows exact in floating point.
	maxEntry = 1 << 50
	// maxPasses is how often the triangular factor is computed afresh before floating point is given up.
	maxPasses = 40
	epsilon   = 0x1p-52
)

// floating is a basis with small entries.
type floating struct {
	job  *job.Job
	rows [][]float64 // integers
	l    [][]float64 // lower triangular: the rows in an orthonormal frame
}

func newFloating(j *job.Job, rows [][]zint.Int) (*floating, bool) {
	b := &floating{job: j}
	for _, row := range rows {
		own := make([]float64, len(row))
		for i, a := range row {
			small, ok := a.Small()
			if own[i] = float64(small); !ok || math.Abs(own[i]) > maxEntry {
				return nil, false
			}
		}
		b.rows, b.l = append(b.rows, own), append(b.l, make([]float64, len(rows)))
	}
	return b, true
}

func (b *floating) integers() [][]zint.Int {
	rows := make([][]zint.Int, len(b.rows))
	for i, row := range b.rows {
		rows[i] = make([]zint.Int, len(row))
		for c, a := range row {
			rows[i][c] = zint.New(int64(a))
		}
	}
	return rows
}

func dot(x, y []float64) (sum float64) {
	y = y[:len(x)]
	for i, a := range x {
		sum += a * y[i]
	}
	return sum
}

// subtract subtracts c·x from z.
func subtract(z, x []float64, c float64) {
	z = z[:len(x)]
	for i, a := range x {
		z[i] -= c * a
	}
}

// orthogonalize computes l from the rows, by the modified method of Gram and Schmidt.
func (b *floating) orthogonalize() {
	frame := make([][]float64, len(b.rows))
	for i, row := range b.rows {
		b.job.Check()
		v := append([]float64(nil), row...)
		clear(b.l[i])
		for k, axis := range frame[:i] {
			b.l[i][k] = dot(v, axis)
			subtract(v, axis, b.l[i][k])
		}
		b.l[i][i] = math.Sqrt(dot(v, v))
		for c := range v {
			v[c] /= b.l[i][i]
		}
		frame[i] = v
	}
}

// reduce makes passes until one finds nothing to do, and reports whether that came about.
func (b *floating) reduce() bool {
	for range maxPasses {
		b.orthogonalize()
		if changed, exact := b.pass(); !changed || !exact {
			return exact
		}
	}
	return false
}

// pass is the algorithm on l, which it keeps triangular by rotations. Errors pile up in l, so it ends
// after a number of swaps that costs several times as much as computing l again.
func (b *floating) pass() (changed, exact bool) {
	n := len(b.rows)
	for k, swaps := 1, 0; k < n && swaps < 16*n*n; {
		for i := k - 1; i >= 0; i-- {
			if math.Abs(b.l[k][i]) <= slack*math.Abs(b.l[i][i]) {
				continue
			}
			c, size := math.RoundToEven(b.l[k][i]/b.l[i][i]), 0.0
			subtract(b.l[k], b.l[i][:i+1], c)
			row := b.rows[k]
			for column, a := range b.rows[i][:len(row)] {
				row[column] -= c * a
				size += math.Abs(row[column])
			}
			if changed = true; size > maxEntry || math.IsNaN(size) {
				return true, false
			}
		}
		x, y, previous := b.l[k][k-1], b.l[k][k], b.l[k-1][k-1]
		if x*x+y*y >= lovasz*previous*previous {
			k++
			continue
		}
		b.rows[k-1], b.rows[k], b.l[k-1], b.l[k] = b.rows[k], b.rows[k-1], b.l[k], b.l[k-1]
		length := math.Sqrt(x*x + y*y)
		cos, sin := x/length, y/length
		for _, row := range b.l[k-1:] {
			row[k-1], row[k] = cos*row[k-1]+sin*row[k], cos*row[k]-sin*row[k-1]
		}
		if b.l[k-1][k], k, changed = 0, max(1, k-1), true; swaps%n == 0 {
			b.job.Check()
		}
		swaps++
	}
	return changed, true
}

// needed returns how many of the first rows the short vectors need, if it can prove that.
//
// Subtracting any real multiples of earlier rows from a row keeps the orthogonal parts. It makes
// rows c[i] that are nearly orthogonal so. Say that each is computed with a relative error below
// 1/16n, and that their cosines are below 1/8n. By Gershgorin's theorem the matrix of the true cosines
// has no eigenvalue below 2/3, so the squared orthogonal part of row i is above 0.55·|c[i]|².
func (b *floating) needed(bound float64) (int, bool) {
	const share = 0.55
	n, kept := len(b.rows), len(b.rows)
	for kept > 0 && 0.5*b.l[kept-1][kept-1]*b.l[kept-1][kept-1] > bound {
		kept--
	}
	if kept == n {
		return n, true
	}
	multiples, c := make([][]float64, n), make([][]float64, n)
	lengths, norms := make([]float64, n), make([]float64, n) // of the rows, and of the c[i]
	for i, row := range b.rows {
		b.job.Check()
		multiples[i], c[i], lengths[i] = make([]float64, i+1), make([]float64, len(row)), math.Sqrt(dot(row, row))
		multiples[i][i] = 1
		for k := range i {
			subtract(multiples[i], multiples[k], b.l[i][k]/b.l[k][k])
		}
		rounding := 0.0
		for k, x := range multiples[i] {
			subtract(c[i], b.rows[k], -x)
			rounding += float64(n+1) * epsilon * math.Abs(x) * lengths[k]
		}
		norms[i] = math.Sqrt(dot(c[i], c[i]))
		proved := 16*float64(n)*rounding < norms[i] && (i < kept || share*norms[i]*norms[i] > bound)
		for k := range i {
			proved = proved && 8*float64(n)*math.Abs(dot(c[i], c[k])) < norms[i]*norms[k]
		}
		if !proved {
			return 0, false
		}
	}
	return kept, true
}
