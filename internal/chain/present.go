package chain

import (
	"errors"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
)

// Presentation is the quotient of a free module by the rows of Relations.
type Presentation struct {
	Relations core.Matrix
	Shifts    []int64 // degrees of the positions for which the relations are homogeneous, or nil
}

// Pruned is a presentation, with the matrices of an isomorphism to it and of its inverse.
type Pruned struct {
	Presentation
	To, From core.Matrix
}

// Prune returns a small presentation. No generator is a combination of the others, so the zero module has
// none. For graded input over a field it is minimal.
func (R *Ring) Prune(j *job.Job, M Presentation) (p Pruned, err error) {
	c := R.newShrinker(j, M.Relations.Module(), M.Shifts)
	if err := c.present(M.Relations, false); err != nil {
		return p, err
	}
	p.Presentation = Presentation{c.matrix(0), c.modules[0].degrees}
	if R.Degrees(p.Relations, p.Shifts) == nil {
		p.Shifts = nil
	}
	p.To, p.From = c.isomorphism()
	return p, nil
}

func (c *shrinker) isomorphism() (to, from core.Matrix) {
	return c.modules[0].free.Matrix(c.to...), c.given.Matrix(c.from...)
}

// present makes a small presentation the first map.
func (c *shrinker) present(relations core.Matrix, limited bool) error {
	A, err := c.ring.Reduce(c.job, relations)
	if err != nil {
		return err
	}
	c.push(A.NonZero())
	for {
		if _, err := c.shrinkLast(limited); err != nil {
			return err
		}
		if err := c.trimLast(); err != nil {
			return err
		}
		if fewer, err := c.preferBasis(); !fewer {
			return err
		}
	}
}

// preferBasis replaces the relations by some elements of their basis, if that is cheap to find and fewer
// of them are enough. So 4 and 6 give way to 2.
func (c *shrinker) preferBasis() (fewer bool, err error) {
	R, A := c.ring, c.matrix(0)
	if r := R.P.Coefficients(); A.Len() < 2 || c.isMinimal() || r.Canonical == nil || r.Delegate != nil {
		return false, nil
	}
	span, err := R.shiftedSpan(c.job.Limited(strategy.UnimodularWork), A, c.modules[0].degrees)
	if errors.Is(err, job.ErrLimited) {
		return false, nil
	} else if err != nil {
		return false, err
	}
	c.span = span
	B, err := R.Reduce(c.job, span.Basis())
	if err == nil {
		B, err = R.Trim(c.job, B, B.Module().Matrix())
	}
	if fewer = err == nil && B.Len() < A.Len(); fewer {
		c.pop()
		c.push(B)
	}
	return fewer, err
}

func (c *shrinker) trimLast() error {
	A := c.pop()
	few, err := c.ring.Trim(c.job, A, A.Module().Matrix())
	if err != nil {
		few = A.NonZero()
	}
	c.push(few)
	return err
}
