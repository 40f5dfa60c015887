package homology

import (
	"context"
	"errors"
	"math"

	"github.com/coherent-go/coherent/internal/chain"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// Ext returns Ext^i(M, N), for i ≥ 0. Where the resolution of M repeats, as over ZZ/N, a high degree
// costs no more than a low one.
//
// A cycle is a map to N from module i of the [Subquotient.Resolution] of M. It has the images of the
// basis vectors one after the other.
func Ext[E any](ctx context.Context, M, N *Module[E], i int, options ...run.Option) (*Subquotient[E], error) {
	H, err := ext(job.New(ctx, options), (*presented)(M), (*presented)(N), i)
	return (*Subquotient[E])(H), err
}

// Tor returns Tor_i(M, N), for i ≥ 0. It resolves M, so it is quicker if that is the simpler module.
//
// A cycle lies in the [Tensor] product of module i of the [Subquotient.Resolution] with N.
func Tor[E any](ctx context.Context, M, N *Module[E], i int, options ...run.Option) (*Subquotient[E], error) {
	H, err := tor(job.New(ctx, options), (*presented)(M), (*presented)(N), i)
	return (*Subquotient[E])(H), err
}

func ext(j *job.Job, M, N *presented, i int) (*subquotient, error) {
	return derive(j, M, N, i, (*presented).cohomology)
}

func tor(j *job.Job, M, N *presented, i int) (*subquotient, error) {
	return derive(j, M, N, i, (*presented).homology)
}

// derive applies a functor of N to a resolution of M, and returns the homology at module i.
func derive(j *job.Job, M, N *presented, i int,
	at func(N *presented, j *job.Job, in matrix, degrees []int64, out matrix) (*subquotient, error),
) (_ *subquotient, err error) {
	defer job.Catch(&err)
	if err := sameRing(M, N); err != nil {
		return nil, err
	} else if i < 0 || i > maxDegree {
		return nil, mismatch("the degree %d is outside 0..%d", i, maxDegree)
	}
	q := M.request()
	q.Rough, q.FindShifts = true, false
	r, err := M.ring.chain.Resolve(job.New(j.Ctx, append(j.Options(), run.Length(i+1))), q)
	if cut := new(chain.Interrupted); errors.As(err, &cut) {
		return nil, cut.Cause
	} else if err != nil {
		return nil, err
	}
	H, err := at(N, j, r.Differential(i), r.DegreesAt(i), r.Differential(i-1))
	if err == nil {
		H.resolution = r
	}
	return H, err
}

// maxDegree leaves room in an int of 32 bits for the few maps that a resolution needs beyond it.
const maxDegree = math.MaxInt32 - 16

// ExtMap returns the map from Ext^i(M, N) to Ext^i(M', N') that f and g induce. Here f goes from M'
// to M, and g from N to N'. Its source and its target are the modules that [Ext] returns.
func ExtMap[E any](ctx context.Context, f, g *Map[E], i int, options ...run.Option) (*Map[E], error) {
	h, err := derivedMap(job.New(ctx, options), (*morphism)(f), (*morphism)(g), i, true)
	return (*Map[E])(h), err
}

// TorMap returns the map from Tor_i(M, N) to Tor_i(M', N') that f and g induce. Here f goes from M to
// M', and g from N to N'. Its source and its target are the modules that [Tor] returns.
func TorMap[E any](ctx context.Context, f, g *Map[E], i int, options ...run.Option) (*Map[E], error) {
	h, err := derivedMap(job.New(ctx, options), (*morphism)(f), (*morphism)(g), i, false)
	return (*Map[E])(h), err
}

func derivedMap(j *job.Job, f, g *morphism, i int, contravariant bool) (_ *morphism, err error) {
	defer job.Catch(&err)
	if err := checkMaps(f, g); err != nil {
		return nil, err
	}
	functor, from, to := tor, f.source, f.target
	if contravariant {
		functor, from, to = ext, to, from
	}
	H, err := functor(j, from, g.source, i)
	if err != nil {
		return nil, err
	}
	K, err := functor(j, to, g.target, i)
	if err != nil {
		return nil, err
	}
	var A matrix
	if !contravariant {
		A, err = f.compare(j, H.resolution, K.resolution, i)
	} else if A, err = f.compare(j, K.resolution, H.resolution, i); err == nil {
		A = A.Transpose()
	}
	if err != nil {
		return nil, err
	}
	return H.induced(j, K, kronecker(A, g.matrix))
}

// compare extends f to a map from the resolution r of its source to the resolution s of its target, and
// returns the part in degree i. If both repeat and the map does too, it skips the rounds between.
func (f *morphism) compare(j *job.Job, r, s *chain.Resolution, i int) (A matrix, err error) {
	R := f.source.ring.chain
	if r.Rank(i) == 0 || s.Rank(i) == 0 {
		return zero(R.Free(r.Rank(i)), s.Rank(i)), nil
	}
	_, from := r.Isomorphism()
	to, _ := s.Isomorphism()
	if A, err = R.Mul(j, from, f.matrix); err == nil {
		A, err = R.Mul(j, A, to)
	}
	const round = 2 // a multiple of every period
	p, first := r.Period()
	q, second := s.Period()
	seen := map[string]int{}
	for k := 0; k < i && err == nil; k++ {
		if p > 0 && q > 0 && k >= max(first, second) && k%round == 0 {
			text := A.String()
			if earlier, ok := seen[text]; ok {
				k += (i - k - 1) / (k - earlier) * (k - earlier)
			}
			seen[text] = k
		}
		if A, err = R.Mul(j, r.Differential(k), A); err == nil {
			A, err = R.Lift(j, s.Differential(k), A, s.Rank(k+1))
		}
	}
	return A, err
}
