// Package syzygy finds the syzygies of terms over a discrete coherent ring, which
// need not be principal: a syzygy may need any number of entries.
//
// Each function takes a matrix and works on the leading terms of its rows. A
// syzygy has one entry for each row.
package syzygy

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Basic returns the basic syzygies S^E of the leading terms of f, for a position
// level set: distinct rows whose leading terms share a position. They are the
// syzygies of the coefficients, raised to the lcm of the monomials. It is
// Algorithm 5.4 of the paper on coherent rings.
func Basic[E any](ctx context.Context, f module.Matrix[E], set []int, options ...run.Option) (module.Matrix[E], error) {
	out, err := basicOf(ctx, matrix(f), set, options)
	return module.Matrix[E](out), err
}

func basicOf(ctx context.Context, f matrix, set []int, options []run.Option) (_ matrix, err error) {
	defer job.Catch(&err)
	R, err := ring.Need[ring.Coherent[element]](f.Ring().Coefficients())
	if err != nil {
		return matrix{}, err
	}
	terms := f.LeadingTerms()
	for i, j := range set {
		if j < 0 || j >= len(terms) || slices.Contains(set[:i], j) || terms[j].Position != terms[set[0]].Position {
			return matrix{}, fmt.Errorf("%w: %v is not a position level set", poly.ErrMismatch, set)
		}
	}
	S, err := basic(job.New(ctx, options), R, f.Source(), terms, set)
	return f.Source().Matrix(S...), err
}

func basic(call *job.Job, R ring.Coherent[element], source *module.Free[element], terms []module.Term[element], set []int) ([]vector, error) {
	if err := call.Err(); err != nil {
		return nil, err
	}
	var lcm order.Monomial
	a := make([]element, len(set))
	for i, j := range set {
		a[i], lcm = terms[j].Coefficient, lcm.LCM(terms[j].Monomial)
	}
	generators, err := R.Syzygies(call.Ctx, a)
	if err != nil {
		return nil, err
	}
	S := make([]vector, len(generators))
	for k, s := range generators {
		entries := make([]module.Entry[element], len(set))
		for i, j := range set {
			entries[i] = module.Entry[element]{Position: j, Poly: source.Ring().Term(s[i], lcm.Quo(terms[j].Monomial))}
		}
		S[k] = source.FromEntries(entries...)
	}
	return S, nil
}

// OfTerms returns generators of the syzygies of the leading terms of f: the basic
// syzygies of every position level set. It is Algorithm 5.5.
//
// There are 2^p sets for p terms at one position, so only ctx or run.MaxMemory ends a
// large call. [Generators] is the fast call.
func OfTerms[E any](ctx context.Context, f module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	out, err := ofTerms(ctx, matrix(f), options)
	return module.Matrix[E](out), err
}

func ofTerms(ctx context.Context, f matrix, options []run.Option) (_ matrix, err error) {
	defer job.Catch(&err)
	R, err := ring.Need[ring.Coherent[element]](f.Ring().Coefficients())
	if err != nil {
		return matrix{}, err
	}
	call, terms, source := job.New(ctx, options), f.LeadingTerms(), f.Source()
	var S []vector
	for set := range levelSets(terms) {
		SE, err := basic(call, R, source, terms, set)
		if err != nil {
			return matrix{}, err
		}
		S = append(S, SE...)
	}
	return source.Matrix(S...), nil
}

// levelSets yields the position level sets in lexicographic order.
func levelSets(terms []module.Term[element]) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		var extend func(set []int, from int) bool
		extend = func(set []int, from int) bool {
			for j := from; j < len(terms); j++ {
				if len(set) == 0 || terms[j].Position == terms[set[0]].Position {
					if larger := append(slices.Clip(set), j); !yield(larger) || !extend(larger, j+1) {
						return false
					}
				}
			}
			return true
		}
		extend(nil, 0)
	}
}
