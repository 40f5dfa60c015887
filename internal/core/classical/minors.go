package classical

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

const (
	// maxExpansion is the size up to which minors are expanded along rows. That takes n·2^(n-1)
	// products for a determinant, five times the n⁴/4 of Berkowitz's algorithm at this size. But its
	// factors are all minors, where those of Berkowitz swell if there are several variables.
	maxExpansion = 12
	// maxMinors is the length of a list of minors that takes a gigabyte even if all are 0.
	maxMinors = 1 << 24
)

// Determinant returns the determinant of a square matrix.
func Determinant(ctx context.Context, A core.Matrix, options []run.Option) (_ core.Poly, err error) {
	defer job.Catch(&err)
	if err := core.CheckMatrices(A); err != nil {
		return core.Poly{}, err
	} else if A.Len() != A.Module().Rank() {
		return core.Poly{}, fmt.Errorf("%w: a matrix of %d rows and %d columns has no determinant", core.ErrMismatch, A.Len(), A.Module().Rank())
	}
	c := newCalculator(ctx, A.Ring(), "determinant", options)
	return c.result(c.determinant(A))
}

// Minors returns the minors of size k, in the lexicographic order of their rows and then their columns.
func Minors(ctx context.Context, A core.Matrix, k int, options []run.Option) (_ []core.Poly, err error) {
	defer job.Catch(&err)
	if err := core.CheckMatrices(A); err != nil {
		return nil, err
	}
	m, n := A.Len(), A.Module().Rank()
	switch {
	case k < 0:
		return nil, fmt.Errorf("%w: there are no minors of size %d", core.ErrMismatch, k)
	case k > min(m, n):
		return nil, ctx.Err()
	case binomial(m, k)*binomial(n, k) > maxMinors:
		return nil, fmt.Errorf("the minors of size %d of %d rows and %d columns are over the limit of %d; take those of a submatrix", k, m, n, maxMinors)
	}
	c := newCalculator(ctx, A.Ring(), "minors", options)
	var minors []core.Poly
	if k <= maxExpansion {
		minors = c.expand(A, k)
	} else {
		minors = c.eachMinor(A, k)
	}
	if c.err != nil {
		return nil, c.err
	}
	return minors, nil
}

func (c *calculator) determinant(A core.Matrix) core.Poly {
	if A.Len() > maxExpansion {
		return c.berkowitz(A)
	}
	return c.ring.Sum(c.expand(A, A.Len())...)
}

func (c *calculator) eachMinor(A core.Matrix, k int) (minors []core.Poly) {
	for rows := range subsets(A.Len(), k) {
		for columns := range subsets(A.Module().Rank(), k) {
			if minors = append(minors, c.berkowitz(A.Submatrix(rows, columns))); c.err != nil {
				return nil
			}
		}
	}
	return minors
}

// expand returns the minors of size k by Laplace's expansion along their last rows. Sets of rows
// that begin alike share the minors of that beginning.
func (c *calculator) expand(A core.Matrix, k int) (minors []core.Poly) {
	n := A.Module().Rank()
	// ofFirst[size] has the minors of the first rows of the set, by the colex rank of their columns.
	ofFirst := make([][]core.Poly, k+1)
	ofFirst[0] = []core.Poly{c.ring.One()}
	previous := slices.Repeat([]int{-1}, k)
	for rows := range subsets(A.Len(), k) {
		shared := 0
		for shared < k && rows[shared] == previous[shared] {
			shared++
		}
		for size := shared; size < k; size++ {
			if ofFirst[size+1] = c.withRow(ofFirst[size], A.Row(rows[size]), size+1); c.err != nil {
				return nil
			}
		}
		for columns := range subsets(n, k) {
			if minors = append(minors, ofFirst[k][colexRank(columns, -1)]); !c.running(0) {
				return nil
			}
		}
		copy(previous, rows)
	}
	return minors
}

// withRow returns the minors of a size that end in a row, given those of the rows before it.
func (c *calculator) withRow(smaller []core.Poly, row core.Vector, size int) []core.Poly {
	n := row.Module().Rank()
	if !c.step(run.Progress{Rows: size, Columns: n}) {
		return nil
	}
	minors, summands := make([]core.Poly, binomial(n, size)), make([]core.Poly, size)
	for columns := range subsets(n, size) {
		for t, column := range columns {
			entry := row.At(column)
			if (size-1+t)%2 == 1 {
				entry = entry.Neg()
			}
			summands[t] = c.mul(entry, smaller[colexRank(columns, t)])
		}
		if minors[colexRank(columns, -1)] = c.ring.Sum(summands...); !c.running(0) {
			return nil
		}
	}
	return minors
}

// berkowitz finds the characteristic polynomial of each leading block from that of the one before
// (Berkowitz, Information Processing Letters 18, 1984). If the block M is bordered by a row R, a
// column C and a corner a, the coefficients, from the leading one, are convolved with
//
//	1, -a, -R·C, -R·M·C, -R·M²·C, ...
func (c *calculator) berkowitz(A core.Matrix) core.Poly {
	n := A.Len()
	characteristic := []core.Poly{c.ring.One()}
	for k := 0; k < n && c.step(run.Progress{Rows: k + 1, Columns: n}); k++ {
		factors, column := []core.Poly{c.ring.One(), A.Row(k).At(k).Neg()}, A.Column(k)[:k]
		for power := 0; power < k && c.err == nil; power++ {
			if power > 0 {
				next := make([]core.Poly, k)
				for i := range next {
					next[i] = c.dot(A.Row(i), column)
				}
				column = next
			}
			factors = append(factors, c.dot(A.Row(k), column).Neg())
		}
		next := slices.Repeat([]core.Poly{c.ring.Zero()}, k+2)
		for i := 0; i <= k && c.running(0); i++ {
			for j, factor := range factors[:k+2-i] {
				next[i+j] = next[i+j].Add(c.mul(characteristic[i], factor))
			}
		}
		characteristic = next
	}
	constant := characteristic[len(characteristic)-1]
	if n%2 == 1 {
		return constant.Neg()
	}
	return constant
}

// dot returns the product of a column with as many entries of a row.
func (c *calculator) dot(row core.Vector, column []core.Poly) core.Poly {
	var summands []core.Poly
	if c.running(0) {
		for _, e := range row.Entries() {
			if e.Position < len(column) {
				summands = append(summands, c.mul(e.Poly, column[e.Position]))
			}
		}
	}
	return c.ring.Sum(summands...)
}

// subsets yields the increasing lists of k ≤ n numbers below n, in lexicographic order and in one slice.
func subsets(n, k int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		set := make([]int, k)
		for i := range set {
			set[i] = i
		}
		for yield(set) {
			i := k - 1
			for i >= 0 && set[i] == n-k+i {
				i--
			}
			if i < 0 {
				return
			}
			for set[i]++; i+1 < k; i++ {
				set[i+1] = set[i] + 1
			}
		}
	}
}

// colexRank returns the place of a set among those of its size, ordered by their last difference.
// The element at the index without, if there is one, is left out.
func colexRank(set []int, without int) (rank int64) {
	size := 0
	for i, element := range set {
		if i != without {
			size++
			rank += binomial(element, size)
		}
	}
	return rank
}

// binomial returns n choose k, or maxMinors + 1 if that is less.
func binomial(n, k int) int64 {
	if k > n {
		return 0
	}
	count := int64(1)
	for i := range min(k, n-k) {
		if count = count * int64(n-i) / int64(i+1); count > maxMinors {
			return maxMinors + 1
		}
	}
	return count
}
