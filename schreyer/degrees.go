package schreyer

import (
	"errors"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
)

// ErrNotGraded says that a resolution has no degrees, because a vector is not homogeneous.
var ErrNotGraded = errors.New("not graded")

// Degrees returns the degree of each basis vector of F0, F1, ..., such that the maps
// keep degrees. Each variable has degree 1 and each coefficient degree 0. The degrees of
// F0 are 0 if that makes the first map homogeneous, and else the least natural
// numbers that do. If there are none, the error wraps [ErrNotGraded].
func (r *Resolution[E]) Degrees() ([][]int64, error) { return (*resolution)(r).Degrees() }

func (r *resolution) Degrees() ([][]int64, error) { return r.degreesUpTo(r.length) }

func (r *resolution) degreesUpTo(maps int) ([][]int64, error) {
	var all [][]int64
	for i := 0; i <= maps; i++ {
		switch {
		case i < len(r.degrees):
			all = append(all, slices.Clone(r.degrees[i]))
		case i == 0 && len(r.maps) == 0:
			all = append(all, make([]int64, r.free.Rank()))
		case i == 0:
			all = append(all, positionDegrees(matrix(r.maps[0])))
		default:
			degrees, ok := rowDegrees(matrix(r.Map(i-1)), all[i-1])
			if !ok {
				return nil, fmt.Errorf("%w: map %d has a row whose terms differ in degree", ErrNotGraded, i)
			}
			all = append(all, degrees)
		}
	}
	return all, nil
}

// rowDegrees returns the degree of each row, if they are all homogeneous.
func rowDegrees(A matrix, positions []int64) ([]int64, bool) {
	out := make([]int64, A.Len())
	for i := range out {
		seen := false
		for b, f := range A.Row(i).Entries() {
			for _, m := range core.Poly(f).Monomials() {
				degree := m.Degree() + positions[b]
				if seen && degree != out[i] {
					return nil, false
				}
				out[i], seen = degree, true
			}
		}
	}
	return out, true
}

// positionDegrees returns the only candidate for the degrees of the positions: each row
// ties those of its entries together, and each group of tied positions starts at 0.
func positionDegrees(A matrix) []int64 {
	rank := A.Module().Rank()
	degrees, known, columns := make([]int64, rank), make([]bool, rank), A.Transpose()
	visited := make([]bool, A.Len())
	for first := range rank {
		if known[first] {
			continue
		}
		group, least := []int{first}, int64(0)
		known[first] = true
		for k := 0; k < len(group); k++ {
			for i, f := range columns.Row(group[k]).Entries() {
				if visited[i] {
					continue
				}
				visited[i] = true
				for b, g := range A.Row(i).Entries() {
					if !known[b] {
						degrees[b], known[b] = degrees[group[k]]+f.Degree()-g.Degree(), true
						group, least = append(group, b), min(least, degrees[b])
					}
				}
			}
		}
		for _, b := range group {
			degrees[b] -= least
		}
	}
	return degrees
}
