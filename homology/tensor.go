package homology

import (
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Tensor returns M ⊗ N. If N has n generators, generator a of M and b of N give generator a·n + b.
// [Module.Prune] may find fewer.
func Tensor[E any](M, N *Module[E]) (*Module[E], error) {
	T, err := tensor((*presented)(M), (*presented)(N))
	return (*Module[E])(T), err
}

func tensor(M, N *presented) (*presented, error) {
	if err := sameRing(M, N); err != nil {
		return nil, err
	}
	return N.copies(M.rank(), M.shifts).modulo(N.spread(M.relations)), nil
}

// TensorMap returns f ⊗ g, from the [Tensor] product of their sources to that of their targets.
func TensorMap[E any](f, g *Map[E]) (*Map[E], error) {
	h, err := tensorMap((*morphism)(f), (*morphism)(g))
	return (*Map[E])(h), err
}

func tensorMap(f, g *morphism) (_ *morphism, err error) {
	defer job.Catch(&err)
	if err := checkMaps(f, g); err != nil {
		return nil, err
	}
	source, _ := tensor(f.source, g.source) // they have one ring
	target, _ := tensor(f.target, g.target)
	return &morphism{source, target, kronecker(f.matrix, g.matrix)}, nil
}

// copies returns F ⊗ N for a free module F of a rank, whose degrees may be nil.
func (N *presented) copies(rank int, degrees []int64) *presented {
	var shifts []int64
	if degrees != nil && N.shifts != nil {
		shifts = make([]int64, 0, rank*N.rank())
		for _, d := range degrees {
			for _, e := range N.shifts {
				shifts = append(shifts, d+e)
			}
		}
	}
	return N.ring.module(kronecker(N.ring.chain.Free(rank).Identity(), N.relations), shifts)
}

// spread returns the matrix of A ⊗ N, for a map A of free modules.
func (N *presented) spread(A matrix) matrix { return kronecker(A, N.relations.Module().Identity()) }

// kronecker returns the matrix with the block A[i][k]·B at row i and column k.
func kronecker(A, B matrix) matrix {
	n := B.Module().Rank()
	F, rows := core.NewFree(A.Ring(), A.Module().Rank()*n, order.TOP), make([]core.Vector, 0, A.Len()*B.Len())
	for _, v := range A.Rows() {
		for _, w := range B.Rows() {
			entries := make([]core.Entry, 0, len(v.Entries())*len(w.Entries()))
			for _, a := range v.Entries() {
				for _, b := range w.Entries() {
					entries = append(entries, core.Entry{Position: a.Position*n + b.Position, Poly: a.Poly.Mul(b.Poly)})
				}
			}
			rows = append(rows, F.Collect(entries))
		}
	}
	return F.AdoptRows(rows)
}
