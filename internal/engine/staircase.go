package engine

import (
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// ErrTooMany says that a staircase has more monomials than its limit.
var ErrTooMany = errors.New("too many monomials")

// Staircase is the monomials of a free module that some corners do not cover. There must be
// finitely many.
type Staircase struct {
	Order           order.Order
	Positions       order.Module
	Variables, Rank int
	Limit           int

	// Corners cover their multiples.
	Corners []order.ModuleMonomial
	// Partial corners cover a monomial if Cover says so of the indices of those that divide
	// it. More of them must cover no less.
	Partial []order.ModuleMonomial
	Cover   func(dividing []int) (bool, error)
}

// List returns the monomials in increasing order.
func (s Staircase) List(j *job.Job) (list []order.ModuleMonomial, err error) {
	degree := int64(1)
	for _, m := range slices.Concat(s.Corners, s.Partial) {
		degree = max(degree, m.Monomial.Degree())
	}
	places := space.Places(s.Positions, s.Rank)
	err = space.In(j, s.Order, places, space.SizeOf(s.Variables, degree*int64(s.Variables)), func(sp *space.Space) error {
		t := sp.Table
		c := climber{Staircase: s, sp: sp, m: t.New(), steps: make(mono.Packed, s.Variables*t.Words)}
		for i := range s.Variables {
			if err := t.Pack(c.steps[i*t.Words:][:t.Words], order.Variable(i, 1), order.Place{}); err != nil {
				return err
			}
		}
		ends := make([]uint32, s.Rank) // by position: of its numbers in the table
		for position := range ends {
			if err := c.climbFrom(position); err != nil {
				return err
			}
			ends[position] = uint32(t.Len())
		}
		ids := t.Descending(make([]uint32, 0, t.Len()))
		monomials, err := t.Unpack(ids, nil)
		if err != nil {
			return err
		}
		list = make([]order.ModuleMonomial, len(ids))
		for k, id := range ids {
			m := &list[len(ids)-1-k]
			m.Position, _ = slices.BinarySearch(ends, id+1)
			m.Monomial = monomials[k].Quo(places[m.Position].Shift)
		}
		return j.Err()
	})
	return list, err
}

// climber puts the monomials of a staircase into the table of a space.
type climber struct {
	Staircase
	sp       *space.Space
	m, steps mono.Packed // steps has the variables, one after the other

	corners, partial []uint64 // those at the position of m
	indices          []int    // of partial in Partial
	dividing         []int
}

func (c *climber) climbFrom(position int) error {
	t, place := c.sp.Table, c.sp.Places[position]
	c.corners, c.partial, c.indices = c.corners[:0], c.partial[:0], c.indices[:0]
	for k, corner := range slices.Concat(c.Corners, c.Partial) {
		if corner.Position != position {
			continue
		}
		if err := t.Pack(c.m, corner.Monomial, place); err != nil {
			return err
		}
		if k < len(c.Corners) {
			c.corners = append(c.corners, c.m...)
		} else {
			c.partial, c.indices = append(c.partial, c.m...), append(c.indices, k-len(c.Corners))
		}
	}
	if err := t.Pack(c.m, order.Monomial{}, place); err != nil {
		return err
	}
	_, err := c.climb(0)
	return err
}

// climb reports whether c.m is uncovered. If so, it adds that and its uncovered multiples by
// the variables from a given one on. A divisor of an uncovered monomial is uncovered.
func (c *climber) climb(from int) (uncovered bool, err error) {
	t := c.sp.Table
	if covered, err := c.covered(); covered || err != nil {
		return false, err
	}
	if t.Len() == c.Limit {
		return false, ErrTooMany
	}
	id := t.ID(c.m)
	for i := from; i < c.Variables; i++ {
		for more := true; more; {
			for k, w := range c.steps[i*t.Words:][:t.Words] {
				if c.m[k] += w; c.m[k]&t.Guard[k] != 0 {
					return false, mono.ErrOverflow
				}
			}
			if more, err = c.climb(i + 1); err != nil {
				return false, err
			}
		}
		copy(c.m, t.At(id))
	}
	return true, c.sp.Job.Err()
}

func (c *climber) covered() (bool, error) {
	t := c.sp.Table
	if t.FirstDivisor(c.corners, 0, c.m) >= 0 {
		return true, nil
	}
	c.dividing = c.dividing[:0]
	for k := t.FirstDivisor(c.partial, 0, c.m); k >= 0; k = t.FirstDivisor(c.partial, k+1, c.m) {
		c.dividing = append(c.dividing, c.indices[k])
	}
	if len(c.dividing) == 0 {
		return false, nil
	}
	return c.Cover(c.dividing)
}
