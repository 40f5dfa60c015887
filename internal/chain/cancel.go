package chain

import (
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// A unit u at row a and column b of a map splits off the summand R → R: the other rows lose their
// entries at b by subtracting multiples of row a, and then basis vector a of the source and b of the
// target are dropped, from the neighbouring maps too. Where there is no unit, a change of basis may
// make one: see unimodular.go.

// shrinker is a complex whose modules are being made smaller.
type shrinker struct {
	ring    *Ring
	job     *job.Job
	modules []freeModule
	maps    [][]core.Vector
	// to has the image in module 0 of each of the first generators. from has each basis vector of
	// module 0 as a combination of those.
	to, from []core.Vector
	given    *core.Free // of the first generators
	span     *Span      // of the first map, if it is known and module 0 has not changed since
}

// freeModule is a module of a complex. Its positions keep their numbers until it is compacted.
type freeModule struct {
	free    *core.Free
	dropped []bool
	degrees []int64 // or nil, if it is not graded
}

// newShrinker returns the complex with the one module F.
func (R *Ring) newShrinker(j *job.Job, F *core.Free, shifts []int64) *shrinker {
	return &shrinker{
		ring: R, job: j, modules: []freeModule{{F, make([]bool, F.Rank()), slices.Clone(shifts)}},
		to: F.Identity().Rows(), from: F.Identity().Rows(), given: F,
	}
}

// push adds a map into the last module.
func (c *shrinker) push(A core.Matrix) {
	target := c.modules[len(c.maps)]
	c.modules = append(c.modules, freeModule{c.ring.Free(A.Len()), make([]bool, A.Len()), c.ring.Degrees(A, target.degrees)})
	c.maps = append(c.maps, target.free.Matrix(A.Rows()...).Rows())
}

// pop removes the last map, and returns it.
func (c *shrinker) pop() core.Matrix {
	n := len(c.maps) - 1
	A := c.matrix(n)
	c.maps, c.modules = c.maps[:n], c.modules[:n+1]
	return A
}

// matrix returns map i, whose modules are compact.
func (c *shrinker) matrix(i int) core.Matrix { return c.modules[i].free.Matrix(c.maps[i]...) }

// basisOf returns the vectors that stand for the basis of module i: their images.
func (c *shrinker) basisOf(i int) *[]core.Vector {
	if i == 0 {
		return &c.from
	}
	return &c.maps[i-1]
}

// vectorsIn returns the lists of vectors that lie in module i.
func (c *shrinker) vectorsIn(i int) (lists [][]core.Vector) {
	if i == 0 {
		lists = append(lists, c.to)
	}
	if i < len(c.maps) {
		lists = append(lists, c.maps[i])
	}
	return lists
}

// compact renumbers module i without its dropped positions.
func (c *shrinker) compact(i int) {
	old := c.modules[i]
	if !slices.Contains(old.dropped, true) {
		return
	}
	position, basis, degrees := make([]int, len(old.dropped)), []core.Vector{}, old.degrees[:0:0]
	for a, gone := range old.dropped {
		if position[a] = -1; !gone {
			position[a], basis = len(basis), append(basis, (*c.basisOf(i))[a])
			if old.degrees != nil {
				degrees = append(degrees, old.degrees[a])
			}
		}
	}
	F := c.ring.Free(len(basis))
	c.modules[i], *c.basisOf(i) = freeModule{F, make([]bool, len(basis)), degrees}, basis
	for _, list := range c.vectorsIn(i) {
		for k, v := range list {
			entries := make([]core.Entry, 0, len(v.Entries()))
			for _, e := range v.Entries() {
				if e.Position = position[e.Position]; e.Position >= 0 {
					entries = append(entries, e)
				}
			}
			list[k] = F.Adopt(entries)
		}
	}
}

// reduce brings the vectors in module i and the images of its basis to normal form modulo J.
func (c *shrinker) reduce(i int) error {
	for _, list := range append(c.vectorsIn(i), *c.basisOf(i)) {
		if len(list) > 0 && c.ring.reduce != nil {
			A, err := c.ring.Reduce(c.job, list[0].Module().Matrix(list...))
			if err != nil {
				return err
			}
			copy(list, A.Rows())
		}
	}
	return nil
}

// shrink cancels the units of map i, and if combine is set, those that combinations of its constants
// give. It reports whether there were any.
func (c *shrinker) shrink(i int, combine bool) (shrunk bool, err error) {
	for {
		found, err := c.cancel(i, c.modules[i+1].dropped, c.modules[i].dropped)
		if err != nil {
			return shrunk, err
		}
		if found {
			c.compact(i + 1)
			c.compact(i)
		} else if !combine {
			return shrunk, nil
		} else if found, err = c.combineConstants(i); !found {
			return shrunk, err
		}
		shrunk = true
		if err := c.reduce(i); err != nil {
			return shrunk, err
		}
	}
}

// cancel goes once through the rows of map i, the small ones first, and cancels a unit of each that
// has one. It marks what is dropped, and reports whether anything is.
func (c *shrinker) cancel(i int, source, target []bool) (found bool, err error) {
	rows := c.maps[i]
	if err := c.job.Step(run.Progress{Phase: "cancelling", Basis: len(rows)}); err != nil {
		return false, err
	}
	if !slices.ContainsFunc(rows, hasConstant) {
		return false, nil
	}
	// users lists, for each column, the vectors that have or have had an entry there.
	all := slices.Concat(c.vectorsIn(i)...)
	first, users := len(all)-len(rows), make([][]int32, len(target))
	for k, v := range all {
		for _, e := range v.Entries() {
			users[e.Position] = append(users[e.Position], int32(k))
		}
	}
	for _, a := range bySize(rows) {
		if source[a] {
			continue
		}
		b, inverse, err := c.findUnit(all[first+a], target, users)
		if err != nil {
			return false, err
		} else if b < 0 {
			continue
		}
		source[a], target[b], found = true, true, true
		pivot := all[first+a].Mul(c.ring.P.Constant(inverse).Neg())
		for _, k := range users[b] {
			f := all[k].At(b)
			if f.IsZero() || int(k) >= first && source[int(k)-first] {
				continue
			}
			all[k] = addMultiple(all[k], f, pivot, func(position int) { users[position] = append(users[position], k) })
			if err := c.job.Err(); err != nil {
				return false, err
			}
		}
	}
	copy(c.to, all[:first])
	copy(rows, all[first:])
	return found, nil
}

// cancelAll repeats cancel until no unit is left.
func (c *shrinker) cancelAll(i int, source, target []bool) error {
	for {
		if found, err := c.cancel(i, source, target); !found {
			return err
		}
	}
}

func hasConstant(v core.Vector) bool {
	return slices.ContainsFunc(v.Entries(), func(e core.Entry) bool { return e.Poly.IsConstant() })
}

// addMultiple returns v + f·w. It reports each position at which only the result has an entry.
func addMultiple(v core.Vector, f core.Poly, w core.Vector, gained func(position int)) core.Vector {
	own := v.Entries()
	sum := make([]core.Entry, 0, len(own)+len(w.Entries()))
	for _, e := range w.Entries() {
		for len(own) > 0 && own[0].Position < e.Position {
			sum, own = append(sum, own[0]), own[1:]
		}
		if e.Poly = f.Mul(e.Poly); len(own) > 0 && own[0].Position == e.Position {
			e.Poly, own = own[0].Poly.Add(e.Poly), own[1:]
		} else if !e.Poly.IsZero() {
			gained(e.Position)
		}
		if !e.Poly.IsZero() {
			sum = append(sum, e)
		}
	}
	return v.Module().Adopt(append(sum, own...))
}

// findUnit returns the position with the fewest users at which v has a unit, and its inverse, or -1.
func (c *shrinker) findUnit(v core.Vector, dropped []bool, users [][]int32) (position int, inverse core.Any, err error) {
	position = -1
	for _, e := range v.Entries() {
		if dropped[e.Position] || !e.Poly.IsConstant() || position >= 0 && len(users[e.Position]) >= len(users[position]) {
			continue
		}
		if u, ok, err := c.invert(e.Poly); err != nil {
			return -1, inverse, err
		} else if ok {
			position, inverse = e.Position, u
		}
	}
	return position, inverse, nil
}

// invert returns the inverse of f, if that is a constant unit.
func (c *shrinker) invert(f core.Poly) (inverse core.Any, ok bool, err error) {
	if f.IsZero() || !f.IsConstant() {
		return inverse, false, nil
	}
	r := c.ring.P.Coefficients()
	return r.Divide(c.job.Ctx, r.One(), f.LeadingTerm().Coefficient)
}

// shrinkFrom shrinks the maps from a given one on, but for the last few, which it leaves alone. It goes
// backwards, so that no work goes into a row that is dropped.
//
// A change of basis can leave a unit in a map that is done, so it goes on until nothing changes. In the
// last map that it takes, it only cancels units, if others come after that.
func (c *shrinker) shrinkFrom(first, spared int) error {
	last := len(c.maps) - 1 - spared
	for again := true; again; {
		again = false
		for i := last; i >= first; i-- {
			shrunk, err := c.shrink(i, spared == 0 || i < last)
			if err != nil {
				return err
			}
			again = again || shrunk
		}
	}
	return nil
}

// shrinkPeriodic shrinks the maps from a given one on, where the last two, A and B, repeat for ever.
//
// It unrolls them to A, B, A, B. Each unit of A is cancelled in both copies, and each unit of B too.
// The source of B is the target of the next A, so it drops what either of them does. Only the target
// of the first A has no B before it.
func (c *shrinker) shrinkPeriodic(first int) error {
	a, b := len(c.maps)-2, len(c.maps)-1
	even, odd := c.modules[b+1].dropped, c.modules[b].dropped
	if err := c.cancelAll(a, odd, even); err != nil {
		return err
	}
	copy(c.modules[a].dropped, even)
	if err := c.cancelAll(b, even, odd); err != nil {
		return err
	}
	A, B := c.matrix(a), c.matrix(b)
	c.push(A)
	c.push(B)
	copy(c.modules[b+2].dropped, odd)
	copy(c.modules[b+3].dropped, even)
	for i := b + 3; i >= a; i-- {
		c.compact(i)
	}
	return c.shrinkFrom(first, 3) // all but B, A, B
}
