package engine

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/trusted"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// unpacker turns the polynomials of one table back into vectors. Equal monomials
// share their memory.
type unpacker struct {
	job       *job.Job
	order     order.Order
	table     *mono.Table
	origins   []mono.Packed // by tie: the packed unit vector
	positions []int32       // by tie
	gone      []bool        // by variable

	monomials []order.Monomial
	known     []located // by number in table
}

type located struct {
	monomial uint32 // its index in monomials, plus one; or 0 if not yet known
	position int32
}

// unpacker returns the way back. The variables and positions that sp is to be without are
// left out, and the others move up.
func (sp *space) unpacker() (*unpacker, error) {
	u := &unpacker{job: sp.job, order: sp.order, table: sp.table, gone: sp.without.Variables}
	for i, place := range sp.places[sp.without.Positions:] {
		for len(u.origins) <= place.Tie {
			u.origins, u.positions = append(u.origins, nil), append(u.positions, 0)
		}
		u.origins[place.Tie], u.positions[place.Tie] = sp.table.New(), int32(i)
		if err := sp.table.Pack(u.origins[place.Tie], order.Monomial{}, place); err != nil {
			return nil, err
		}
	}
	return u, nil
}

// learn locates the monomials of a polynomial. Those that are new go into plain, without
// their place.
func (u *unpacker) learn(plain *mono.Table, ids []uint32, m mono.Packed) {
	for _, id := range ids {
		if u.known[id].monomial == 0 {
			tie := u.table.Tie(u.table.At(id))
			mono.Quo(m, u.table.At(id), u.origins[tie])
			u.known[id] = located{uint32(len(u.monomials)) + plain.ID(m) + 1, u.positions[tie]}
		}
	}
}

// unpack returns polys as vectors of F. After an error u is of no more use.
func unpack[E any](u *unpacker, F *module.Free[E], polys []macaulay.Poly[E]) (module.Matrix[E], error) {
	plain, m := mono.NewTable(u.table.Layout), u.table.New()
	defer plain.Release()
	u.known = append(u.known, make([]located, u.table.Len()-len(u.known))...)
	for _, p := range polys {
		u.learn(plain, p.Monomials, m)
	}
	all := make([]uint32, plain.Len())
	for id := range all {
		all[id] = uint32(id)
	}
	monomials, err := plain.Unpack(all, u.gone)
	if err != nil {
		return module.Matrix[E]{}, err
	}
	if u.monomials == nil {
		u.monomials = monomials
	} else {
		u.monomials = append(u.monomials, monomials...)
	}
	workers := min(u.job.Threads, 1+terms(polys)>>16)
	builders := make([]vectorBuilder[E], workers)
	rows := make([]module.Vector[E], len(polys))
	adopt := func(terms []poly.Term[E]) poly.Poly[E] { return F.Ring().FromTerms(terms...) }
	if u.order == F.Ring().Order() {
		adopt = trusted.Constructor[poly.Term[E], poly.Poly[E]](F.Ring())
	}
	err = u.job.Parallel(workers, len(polys), func(w, i int) error {
		b, p := &builders[w], polys[i]
		b.start(F, u, p.Monomials)
		for k, id := range p.Monomials {
			at := u.known[id]
			b.terms[b.next[at.position]] = poly.Term[E]{Coefficient: p.Coefficients[k], Monomial: u.monomials[at.monomial-1]}
			b.next[at.position]++
		}
		rows[i] = b.finish(F, adopt)
		return u.job.Err()
	})
	if err != nil {
		return module.Matrix[E]{}, err
	}
	return F.Matrix(rows...), nil
}

// termRoom lets one allocation serve several short polynomials.
type termRoom[E any] struct {
	free []poly.Term[E]
	left int // the terms that are still to be taken
}

func (r *termRoom[E]) take(n int) []poly.Term[E] {
	if len(r.free) < n {
		r.free = make([]poly.Term[E], max(n, min(r.left, 4096)))
	}
	own := r.free[:n:n]
	r.free, r.left = r.free[n:], r.left-n
	return own
}

// vectorBuilder sorts the terms of a vector by position, by counting.
type vectorBuilder[E any] struct {
	terms     []poly.Term[E]
	next      []int32 // by position: where its next term goes
	positions []int32
	entries   []module.Entry[E]
}

func (b *vectorBuilder[E]) start(F *module.Free[E], u *unpacker, ids []uint32) {
	if b.next == nil {
		b.next = make([]int32, F.Rank())
	}
	b.terms, b.positions = make([]poly.Term[E], len(ids)), b.positions[:0]
	for _, id := range ids {
		at := u.known[id].position
		if b.next[at]++; b.next[at] == 1 {
			b.positions = append(b.positions, at)
		}
	}
	slices.Sort(b.positions)
	var total int32
	for _, at := range b.positions {
		b.next[at], total = total, total+b.next[at]
	}
}

func (b *vectorBuilder[E]) finish(F *module.Free[E], adopt func([]poly.Term[E]) poly.Poly[E]) module.Vector[E] {
	b.entries = b.entries[:0]
	var from int32
	for _, at := range b.positions {
		b.entries = append(b.entries, module.Entry[E]{Position: int(at), Poly: adopt(b.terms[from:b.next[at]:b.next[at]])})
		from, b.next[at] = b.next[at], 0
	}
	return F.FromEntries(b.entries...)
}

// unpackAll is unpack for the positions of a space.
func unpackAll[E any](sp *space, F *module.Free[E], polys []macaulay.Poly[E]) (module.Matrix[E], error) {
	u, err := sp.unpacker()
	if err != nil {
		return module.Matrix[E]{}, err
	}
	return unpack(u, F, polys)
}

func same[E any](a E) E { return a }
