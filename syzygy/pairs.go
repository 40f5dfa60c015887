package syzygy

import (
	"context"
	"fmt"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// The entries of the syzygies of two elements a and b generate (a : b) + (b : a). If
// that is the whole ring, then at each prime one of a and b divides the other. If this
// holds for any two of a list, its syzygies are generated at each prime by pairs and
// annihilators, as over a valuation ring, and so they are over the ring itself.

// Pairs returns generators of the syzygies of the leading terms of f, each with at most
// two entries: the basic syzygies of the rows i ≤ j at one position, in lexicographic
// order. These give the S-pairs and the auto-S-polynomials, and over a domain there are
// none of the latter. It is Remark 4.10 of the paper on coherent rings.
//
// Pairs are enough over a Bézout ring, and over a Prüfer domain such as ZZ[√-5]. The
// ring need not be known as one: Pairs proves that the ideal of any two leading
// coefficients at one position is locally principal. If one is not, as that of 2 and u
// in ZZ[u], the error wraps ring.ErrUnable. [Generators] takes every coherent ring.
func Pairs[E any](ctx context.Context, f module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	out, err := pairs(ctx, matrix(f), options)
	return module.Matrix[E](out), err
}

func pairs(ctx context.Context, f matrix, options []run.Option) (none matrix, err error) {
	defer job.Catch(&err)
	R, err := ring.Need[ring.Ring[element]](f.Ring().Coefficients())
	if err != nil {
		return none, err
	}
	call, terms, source := job.New(ctx, options), f.LeadingTerms(), f.Source()
	var all []vector
	for i, s := range terms {
		annihilators, err := basic(call, R, source, terms, []int{i})
		if err != nil {
			return none, err
		}
		all = append(all, annihilators...)
		for j := i + 1; j < len(terms); j++ {
			if terms[j].Position != s.Position {
				continue
			}
			S, err := basic(call, R, source, terms, []int{i, j})
			if err != nil {
				return none, err
			}
			if _, whole, err := R.Member(ctx, R.One(), coefficients(S)); err != nil {
				return none, err
			} else if !whole {
				return none, fmt.Errorf("%w: pairs need a Prüfer ring, but in %v the leading coefficients %s and %s of rows %d and %d generate an ideal that is not locally principal",
					ring.ErrUnable, R, R.Format(s.Coefficient), R.Format(terms[j].Coefficient), i+1, j+1)
			}
			all = append(all, S...)
		}
	}
	return source.Matrix(all...).NonZero(), nil
}

func coefficients(vectors []vector) (all []element) {
	for _, v := range vectors {
		for t := range v.Terms() {
			all = append(all, t.Coefficient)
		}
	}
	return all
}
