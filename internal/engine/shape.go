package engine

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/krylov"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// An ideal is in shape position if the powers of its least variable T span the quotient, as they do
// for most systems. If the order also puts T^D below the other variables, as lex does, the basis is
// the minimal polynomial of T, and each other variable less a polynomial in T. Package krylov finds
// these from the matrix of T alone, which is sparse.

// shape is the search for such a basis.
type shape struct {
	sp     *space.Space
	field  entryField
	table  *timesTable
	powers []uint32 // of T, from 1 to T^D
	others []uint32 // the other variables, from the least
}

// newShape returns the search and the monomials that it needs reduced, or nil if the ring or the
// order of sp rules it out.
func newShape(ring any, standard *standardMonomials, sp *space.Space) (s *shape, border []uint32, err error) {
	D, variables := len(standard.ids), make([]order.Monomial, len(standard.variables))
	for i := range variables {
		variables[i] = order.Variable(i, 1)
	}
	slices.SortFunc(variables, sp.Order.Compare)
	if D == 0 || len(variables) < 2 {
		return nil, nil, nil
	}
	least, field := variables[0].Len()-1, fieldOf(ring)
	if field.Field == nil || sp.Order.Compare(order.Variable(least, D), variables[1]) > 0 {
		return nil, nil, nil
	}
	monomials := make([]order.Monomial, D+1)
	for e := range monomials {
		monomials[e] = order.Variable(least, e)
	}
	ids, err := appendIDs(nil, sp.Table, slices.Concat(monomials, variables[1:]))
	if err != nil {
		return nil, nil, err
	}
	table, border, err := standard.newTimesTable(least, variables[1:])
	if err != nil {
		return nil, nil, err
	}
	return &shape{sp, field, table, ids[:D+1], ids[D+1:]}, border, nil
}

// basis returns the polynomials once the table is filled, or nil. Their columns are monomials of sp.
func (s *shape) basis() (basis []krylov.Row, err error) {
	defer job.Recover(&err)
	k, D := s.field.Field, len(s.powers)-1
	A := krylov.Algebra{Ring: dense.Ring{K: k, Job: s.sp.Job}, Times: s.table.rows[:D], Elements: s.table.rows[D:], Reports: true}
	minimal, others := A.InPowers()
	if minimal == nil {
		return nil, nil
	}
	add := func(leading uint32, tail finite.Vector) {
		p := krylov.Row{Columns: []uint32{leading}, Entries: slices.Clone(k.One())}
		for e := k.Len(tail) - 1; e >= 0; e-- {
			if c := k.At(tail, e); !finite.IsZero(c) {
				p.Columns, p.Entries = append(p.Columns, s.powers[e]), append(p.Entries, c...)
			}
		}
		basis = append(basis, p)
	}
	add(s.powers[D], k.Part(minimal, 0, D))
	for i, f := range others {
		add(s.others[i], k.Neg(f))
	}
	return basis, nil
}

// entryField is a finite field whose elements have the entries of the engine for their numbers.
type entryField struct{ *finite.Field }

// fieldOf returns the field that a linear.Ring is, or none if it is not known to be finite.
func fieldOf(ring any) entryField {
	switch R := ring.(type) {
	case linear.Modular:
		return entryField{finite.Residues(R.N)}
	case interface{ Finite() *finite.Field }:
		return entryField{R.Finite()}
	}
	return entryField{}
}

// load returns a slice of entries as a vector.
func (k entryField) load(entries any) finite.Vector {
	switch list := entries.(type) {
	case []uint8:
		return loadWords(k.Field, list)
	case []uint16:
		return loadWords(k.Field, list)
	case []uint32:
		return loadWords(k.Field, list)
	case []uint64:
		return loadWords(k.Field, list)
	}
	return k.Elements(entries.([]zint.Int))
}

// store undoes load, into a slice of the right length.
func (k entryField) store(entries any, v finite.Vector) {
	switch numbers := k.Numbers(v); list := entries.(type) {
	case []uint8:
		storeWords(list, numbers)
	case []uint16:
		storeWords(list, numbers)
	case []uint32:
		storeWords(list, numbers)
	case []uint64:
		storeWords(list, numbers)
	case []zint.Int:
		copy(list, numbers)
	}
}

func loadWords[C uint8 | uint16 | uint32 | uint64](k *finite.Field, list []C) finite.Vector {
	v := k.New(len(list))
	for i, a := range list {
		k.Load(k.At(v, i), zint.FromUint64(uint64(a)))
	}
	return v
}

func storeWords[C uint8 | uint16 | uint32 | uint64](list []C, numbers []zint.Int) {
	for i, n := range numbers {
		list[i] = C(n.Residue(0))
	}
}
