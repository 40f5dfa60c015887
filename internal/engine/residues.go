package engine

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
)

// residues is the method of ZZ/N. It finds a basis modulo each coprime part of N and
// recombines them (Eder and Hofmann, arXiv:1906.08543). A large part is never
// factored: it is treated as a field until a lead shows one of its factors.
type residues[E any] struct {
	method[E] // modulo the whole of N
	ring      *residueRing[E]
	parts     []zint.Power
}

// residueRing is ZZ/N on elements E. For a ring of the user's own only n, lift and reduce are set,
// which is all that a resolution needs.
type residueRing[E any] struct {
	n        zint.Int
	lift     func(E) zint.Int // to 0..N-1
	reduce   func(zint.Int) E
	add, mul func(a, b E) E
	isZero   func(E) bool
	// inWords returns a method for a divisor of N that fits a word, as one for E.
	inWords func(m method[uint64], divisor word.Mod) method[E]
}

func wordResidues(n zint.Int) *residueRing[uint64] {
	m := word.Mod(n.Residue(0))
	return &residueRing[uint64]{
		n, zint.FromUint64, func(a zint.Int) uint64 { return a.Residue(uint64(m)) }, m.Add, m.Mul, func(a uint64) bool { return a == 0 },
		func(own method[uint64], _ word.Mod) method[uint64] { return own },
	}
}

func bigResidues(n zint.Int) *residueRing[zint.Int] {
	R := linear.Modular{N: n}
	return &residueRing[zint.Int]{
		n, func(a zint.Int) zint.Int { return a }, func(a zint.Int) zint.Int { return a.Mod(n) }, R.Add, R.Mul, zint.Int.IsZero,
		func(words method[uint64], divisor word.Mod) method[zint.Int] {
			return &mapped[zint.Int, uint64]{inner: words, to: func(a zint.Int) uint64 { return a.Residue(uint64(divisor)) }, from: zint.FromUint64}
		},
	}
}

func residueMethod[E any](r *residueRing[E], field bool) method[E] {
	if field {
		return r.modulo(r.n, linear.Traits{Chain: true, Field: true})
	}
	parts := zint.CoprimeParts(r.n)
	return &residues[E]{r.modulo(r.n, linear.Traits{Chain: len(parts) == 1 && parts[0].Prime}), r, parts}
}

// modulo returns the direct method for a divisor n of N. Its results are the representatives
// in 0..n-1.
func (r *residueRing[E]) modulo(n zint.Int, traits linear.Traits) method[E] {
	if n.Sub(zint.One).BitLen() > 64 {
		return r.bigModulo(n, &direct[zint.Int]{linear.Modular{N: n, Known: traits}})
	}
	m := word.Mod(n.Residue(0))
	return r.inWords(wordsModulo(m, traits), m)
}

// bigModulo returns a method on the integers 0..n-1 as one for E.
func (r *residueRing[E]) bigModulo(n zint.Int, m method[zint.Int]) *mapped[E, zint.Int] {
	return &mapped[E, zint.Int]{m, func(a E) zint.Int { return r.lift(a).Mod(n) }, r.reduce, zint.Int.IsZero}
}

// part is a basis modulo a divisor of N.
type part[E any] struct {
	modulus zint.Int
	basis   []sparse.Row[E]
}

func (m *residues[E]) basis(sp *space.Space, gens []sparse.Row[E]) ([]sparse.Row[E], error) {
	var all part[E]
	count, outcome := 0, space.Goal{Inside: true}
	for todo := slices.Clone(m.parts); len(todo) > 0; {
		own := *sp
		if sp.Goal != nil {
			goal := *sp.Goal
			own.Goal = &goal
		}
		next, factor, err := m.solve(&own, gens, todo[0])
		switch todo = todo[1:]; {
		case err != nil:
			cofactor := m.ring.reduce(m.ring.n.Div(next.modulus))
			return sparse.Convert(next.basis, func(a E) E { return m.ring.mul(cofactor, a) }), err
		case !factor.IsZero():
			todo = slices.Concat(todo, zint.CoprimeParts(factor), zint.CoprimeParts(next.modulus.Div(factor)))
			continue
		case count == 0:
			all = next
		default:
			if all, err = m.recombine(sp, all, next); err != nil {
				return nil, err
			}
		}
		if count++; own.Goal != nil {
			outcome.Cut, outcome.Inside = outcome.Cut || own.Goal.Cut, outcome.Inside && own.Goal.Inside
			outcome.Work = max(outcome.Work, own.Goal.Work)
		}
	}
	if sp.Goal != nil {
		sp.Goal.Cut, sp.Goal.Inside, sp.Goal.Work = outcome.Cut, outcome.Inside, outcome.Work
	}
	if count == 1 {
		return all.basis, nil
	}
	return reduceTails(sp, m.method, all.basis)
}

// solve returns the basis modulo a part, or a proper factor of it that is coprime to
// its cofactor.
func (m *residues[E]) solve(sp *space.Space, gens []sparse.Row[E], p zint.Power) (out part[E], factor zint.Int, err error) {
	out.modulus = p.Value()
	if p.Prime {
		out.basis, err = m.ring.modulo(out.modulus, linear.Traits{Chain: true, Field: p.Exponent == 1}).basis(sp, gens)
		return out, factor, err
	}
	d := &direct[zint.Int]{linear.Modular{N: out.modulus}}
	s := d.startHomogenizable(sp, m.ring.bigModulo(out.modulus, d).in(gens))
	defer s.Release()
	for seen := len(s.Polys); err == nil && !s.Done(); {
		for err = s.Step(); seen < len(s.Polys); seen++ {
			if shared, rest := zint.Split(out.modulus, s.Lead(int32(seen))); !shared.IsOne() && !rest.IsOne() {
				return out, shared, err
			}
		}
	}
	basis, err := d.finish(sp, s, err)
	out.basis = sparse.Convert(basis, m.ring.reduce)
	return out, factor, err
}

// reduceTails turns a minimal strong basis with canonical leads into the reduced one, unless the goal is lazy.
func reduceTails[E any](sp *space.Space, m method[E], basis []sparse.Row[E]) ([]sparse.Row[E], error) {
	if sp.Goal.IsLazy() {
		return basis, nil
	}
	sorted := make([]sparse.Row[E], len(basis))
	for to, from := range sp.Table.Ascending(sparse.Leading(basis)) {
		sorted[to] = basis[from]
	}
	basis = sorted
	tails := make([]sparse.Row[E], len(basis))
	for i, p := range basis {
		tails[i] = p.Tail()
	}
	tails, err := m.reduction(sp, basis)(sp, tails, sparse.Row[E]{})
	if err != nil {
		return basis, err
	}
	for i, p := range basis {
		tails[i] = sparse.WithTail(p, tails[i])
	}
	return tails, nil
}
