package space

import (
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Unpacker turns the polynomials of one table back into vectors. Equal monomials
// share their memory.
type Unpacker struct {
	Job   *job.Job
	Table *mono.Table

	order     order.Order
	origins   []mono.Packed // by tie: the packed unit vector
	positions []int32       // by tie
	gone      []bool        // by variable

	monomials []order.Monomial
	known     []located // by number in Table
}

type located struct {
	monomial uint32 // its index in monomials, plus one; or 0 if not yet known
	position int32
}

// Unpacker returns an unpacker for the table of sp. It leaves out the eliminated variables and
// positions, and numbers the others from 0.
func (sp *Space) Unpacker() (*Unpacker, error) {
	u := &Unpacker{Job: sp.Job, Table: sp.Table, order: sp.Order, gone: sp.Without.Variables}
	for i, place := range sp.Places[sp.Without.Positions:] {
		for len(u.origins) <= place.Tie {
			u.origins, u.positions = append(u.origins, nil), append(u.positions, 0)
		}
		u.origins[place.Tie], u.positions[place.Tie] = sp.Table.New(), int32(i)
		if err := sp.Table.Pack(u.origins[place.Tie], order.Monomial{}, place); err != nil {
			return nil, err
		}
	}
	return u, nil
}

// Schreyer returns the module of the syzygies of some vectors of F, in Schreyer's order, and its
// unpacker. The vectors lead at the given monomials of the table of u.
// A unit vector of the new module is packed as that monomial, with its position for a tie.
func (u *Unpacker) Schreyer(F *core.Free, leading []uint32) (*core.Free, *Unpacker, error) {
	n := len(leading)
	if err := u.learn(1, func(int) []uint32 { return leading }); err != nil {
		return nil, nil, err
	}
	next := &Unpacker{Job: u.Job, order: u.order, origins: make([]mono.Packed, n), positions: make([]int32, n)}
	monomials := make([]order.ModuleMonomial, n)
	for i, id := range leading {
		at := u.known[id]
		monomials[i] = order.ModuleMonomial{Monomial: u.monomials[at.monomial-1], Position: int(at.position)}
		next.origins[i], next.positions[i] = slices.Clone(u.Table.At(id)), int32(i)
		u.Table.SetTie(next.origins[i], i)
	}
	return core.NewFree(F.Ring(), n, order.Schreyer(F.Order(), monomials)), next, nil
}

// learn unpacks the monomials of some polynomials that are new to u.
func (u *Unpacker) learn(n int, ids func(i int) []uint32) error {
	plain, m := mono.NewTable(u.Table.Layout), u.Table.New() // the monomials without their places
	defer plain.Release()
	u.known = append(u.known, make([]located, u.Table.Len()-len(u.known))...)
	for i := range n {
		for _, id := range ids(i) {
			if u.known[id].monomial == 0 {
				tie := u.Table.Tie(u.Table.At(id))
				mono.Quo(m, u.Table.At(id), u.origins[tie])
				u.known[id] = located{uint32(len(u.monomials)) + plain.ID(m) + 1, u.positions[tie]}
			}
		}
	}
	all := make([]uint32, plain.Len())
	for id := range all {
		all[id] = uint32(id)
	}
	monomials, err := plain.Unpack(all, u.gone)
	if u.monomials == nil {
		u.monomials = monomials
	} else {
		u.monomials = append(u.monomials, monomials...)
	}
	return err
}

// Unpack returns polys as vectors of F. After an error u is of no more use.
func Unpack[E any](u *Unpacker, F *core.Free, polys []sparse.Row[E]) (core.Matrix, error) {
	if err := u.learn(len(polys), func(i int) []uint32 { return polys[i].Columns }); err != nil {
		return core.Matrix{}, err
	}
	return unpackKnown(u.Job, u, F, polys)
}

// unpackKnown is Unpack for polynomials that u has learnt. It does not change u.
func unpackKnown[E any](j *job.Job, u *Unpacker, F *core.Free, polys []sparse.Row[E]) (core.Matrix, error) {
	terms := sparse.Entries(polys)
	workers := min(j.Threads, 1+terms/strategy.TermsPerUnpacking)
	sorters, rooms, rows := make([]byPosition, workers), make([]Room[E], workers), make([]core.Vector, len(polys))
	if terms <= strategy.SharedTerms { // in a long result, one vector that is kept would keep too many others alive
		sorters[0].monomials.Left, rooms[0].Left, sorters[0].entries.Left = terms, terms, len(polys)
	}
	err := j.Parallel(workers, len(polys), func(w, i int) error {
		s, p := &sorters[w], polys[i]
		s.count(u, F.Rank(), p.Columns)
		monomials, coefficients := s.monomials.Take(p.Len()), rooms[w].Take(p.Len())
		for k, id := range p.Columns {
			at := u.known[id]
			to := s.next[at.position]
			monomials[to], coefficients[to], s.next[at.position] = u.monomials[at.monomial-1], p.Entries[k], to+1
		}
		rows[i] = s.vector(u, F, monomials, func(from, to int32) core.Slice {
			return core.FromView(F.Ring().Coefficients(), coefficients[from:to:to])
		})
		return j.Err()
	})
	if err != nil {
		return core.Matrix{}, err
	}
	return F.AdoptRows(rows), nil
}

// byPosition sorts the terms of a vector by position, by counting.
type byPosition struct {
	next      []int32 // by position: where its next term goes. It is zero between vectors.
	positions []int32 // those that have a term, increasing
	monomials Room[order.Monomial]
	entries   Room[core.Entry]
}

func (s *byPosition) count(u *Unpacker, rank int, ids []uint32) {
	if s.next == nil {
		s.next = make([]int32, rank)
	}
	s.positions = s.positions[:0]
	for _, id := range ids {
		at := u.known[id].position
		if s.next[at]++; s.next[at] == 1 {
			s.positions = append(s.positions, at)
		}
	}
	slices.Sort(s.positions)
	var total int32
	for _, at := range s.positions {
		s.next[at], total = total, total+s.next[at]
	}
}

// vector cuts the sorted terms into the entries of a vector.
func (s *byPosition) vector(u *Unpacker, F *core.Free, monomials []order.Monomial, coefficients func(from, to int32) core.Slice) core.Vector {
	R, entries, from := F.Ring(), s.entries.Take(len(s.positions)), int32(0)
	batch, sorted := R.NewBatch(len(entries)), u.order == R.Order()
	for k, position := range s.positions {
		to := s.next[position]
		if entries[k].Position = int(position); sorted {
			entries[k].Poly = batch.Adopt(k, monomials[from:to:to], coefficients(from, to))
		} else {
			entries[k].Poly = R.Collect(monomials[from:to:to], coefficients(from, to))
		}
		from, s.next[position] = to, 0
	}
	return F.Adopt(entries)
}

// UnpackAll is Unpack for the positions of a space.
func UnpackAll[E any](sp *Space, F *core.Free, polys []sparse.Row[E]) (core.Matrix, error) {
	u, err := sp.Unpacker()
	if err != nil {
		return core.Matrix{}, err
	}
	return Unpack(u, F, polys)
}
