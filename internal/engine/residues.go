package engine

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/kernel"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/ring"
)

// residues is the method of ZZ/N. It finds a basis modulo each coprime part of N and
// recombines them (Eder and Hofmann, arXiv:1906.08543). A large part is never
// factored: it is treated as a field until a lead shows one of its factors.
type residues[E any] struct {
	method[E] // modulo the whole of N
	ring      ring.Residues[E]
	parts     []zint.Power
}

func residueMethod[E any](r ring.Residues[E]) method[E] {
	n := zint.Int(r.Modulus())
	if ring.IsField(r) {
		return modulo(r, n, linear.Traits{Chain: true, Field: true})
	}
	parts := zint.CoprimeParts(n)
	return residues[E]{modulo(r, n, linear.Traits{Chain: len(parts) == 1 && parts[0].Prime}), r, parts}
}

// modulo returns the direct method for a divisor n of the modulus of r. Its results
// are the representatives in 0..n-1.
func modulo[E any](r ring.Residues[E], n zint.Int, traits linear.Traits) method[E] {
	if n.Sub(zint.One).BitLen() > 64 {
		return bigModulo(r, n, traits)
	}
	switch m := word.Mod(n.Residue(0)); kernel.ResidueBits(m) {
	case 8:
		return wordModulo[uint8](r, m, traits)
	case 16:
		return wordModulo[uint16](r, m, traits)
	case 32:
		return wordModulo[uint32](r, m, traits)
	default:
		return wordModulo[uint64](r, m, traits)
	}
}

func bigModulo[E any](r ring.Residues[E], n zint.Int, traits linear.Traits) direct[E, zint.Int] {
	return direct[E, zint.Int]{
		linear.Modular{N: n, Known: traits},
		func(a E) zint.Int { return zint.Int(r.Lift(a)).Mod(n) },
		func(a zint.Int) E { return r.FromInt(ring.Int(a)) },
	}
}

func wordModulo[C kernel.Lane, E any](r ring.Residues[E], n word.Mod, traits linear.Traits) method[E] {
	R := linear.Residues[C](n, traits)
	var words any = direct[uint64, C]{R, func(a uint64) C { return C(n.Reduce(a)) }, func(a C) uint64 { return uint64(a) }}
	if m, ok := words.(method[E]); ok { // the elements are the residues themselves
		return m
	}
	return direct[E, C]{
		R,
		func(a E) C { return C(zint.Int(r.Lift(a)).Residue(uint64(n))) },
		func(a C) E { return r.FromInt(ring.Int(zint.FromUint64(uint64(a)))) },
	}
}

// part is a basis modulo a divisor of N.
type part[E any] struct {
	modulus zint.Int
	basis   []macaulay.Poly[E]
}

func (m residues[E]) basis(sp *space, gens []macaulay.Poly[E]) ([]macaulay.Poly[E], error) {
	var all part[E]
	count := 0
	for todo := slices.Clone(m.parts); len(todo) > 0; {
		next, factor, err := m.solve(sp, gens, todo[0])
		switch todo = todo[1:]; {
		case err != nil:
			cofactor := m.element(zint.Int(m.ring.Modulus()).Div(next.modulus))
			return convert(next.basis, func(a E) E { return m.ring.Mul(cofactor, a) }, nil), err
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
		count++
	}
	if count == 1 {
		return all.basis, nil
	}
	return reduceTails(sp, m.method, all.basis)
}

// solve returns the basis modulo a part, or a proper factor of it that is coprime to
// its cofactor.
func (m residues[E]) solve(sp *space, gens []macaulay.Poly[E], p zint.Power) (out part[E], factor zint.Int, err error) {
	out.modulus = p.Value()
	if p.Prime {
		out.basis, err = modulo(m.ring, out.modulus, linear.Traits{Chain: true, Field: p.Exponent == 1}).basis(sp, gens)
		return out, factor, err
	}
	d := bigModulo(m.ring, out.modulus, linear.Traits{})
	s := d.startHomogenizable(sp, gens)
	defer s.Release()
	for seen := len(s.Polys); err == nil && !s.Done(); {
		for err = s.Step(); seen < len(s.Polys); seen++ {
			if shared, rest := zint.Split(out.modulus, s.Lead(int32(seen))); !shared.IsOne() && !rest.IsOne() {
				return out, shared, err
			}
		}
	}
	out.basis, err = d.finish(sp, s, err)
	return out, factor, err
}

func (m residues[E]) element(n zint.Int) E { return m.ring.FromInt(ring.Int(n)) }

// reduceTails turns a minimal strong basis with canonical leads into the reduced one.
func reduceTails[E any](sp *space, m method[E], basis []macaulay.Poly[E]) ([]macaulay.Poly[E], error) {
	byLeading(sp.table, basis)
	tails := make([]macaulay.Poly[E], len(basis))
	for i, p := range basis {
		tails[i] = p.Tail()
	}
	tails, err := m.reduction(sp, basis)(sp, tails, macaulay.Poly[E]{})
	if err != nil {
		return basis, err
	}
	for i, p := range basis {
		tails[i] = p.WithTail(tails[i])
	}
	return tails, nil
}
