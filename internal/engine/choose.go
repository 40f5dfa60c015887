package engine

import (
	"sync/atomic"

	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/kernel"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/linear"
)

// SolverFor returns what is quicker over a ring than the papers' algorithms, if anything is: the
// ring's own solver, or else the engine.
func SolverFor(c *core.Coefficients) (core.Solver, bool) {
	if c.Delegate != nil {
		return c.Delegate.Solver(), true
	}
	return For(c)
}

// ResolverFor is SolverFor for resolutions.
func ResolverFor(c *core.Coefficients) (core.Resolver, bool) {
	if c.Delegate != nil {
		if own, ok := c.Delegate.Solver().(core.Resolver); ok {
			return own, true
		}
	}
	return For(c)
}

// For returns the engine of a ring, if that has canonical forms and is not a twin.
func For(c *core.Coefficients) (Engine, bool) {
	if c.Canonical == nil || c.Plain {
		return nil, false
	}
	if last := latest.Load(); last != nil && last.ring == c {
		return last.engine, true
	}
	e := choose(c)
	if c.BuiltIn {
		latest.Store(&chosen{c, e})
	}
	return e, true
}

// latest spares the next small problem over a ring the setting up of its kernels.
var latest atomic.Pointer[chosen]

type chosen struct {
	ring   *core.Coefficients
	engine Engine
}

func choose(c *core.Coefficients) Engine {
	switch c.Kind {
	case core.Integers:
		return &door[zint.Int]{ring: c, method: integers()}
	case core.Rationals:
		return &door[zint.Rat]{ring: c, method: newRationals()}
	case core.Local:
		return &door[zint.Rat]{ring: c, method: local{&direct[zint.Rat]{linear.Fractions{Prime: c.Modulus}}}}
	case core.WordResidues:
		r := wordResidues(c.Modulus)
		return &door[uint64]{c, residueMethod(r, c.Canonical.IsField()), r}
	case core.BigResidues:
		r := bigResidues(c.Modulus)
		return &door[zint.Int]{c, residueMethod(r, c.Canonical.IsField()), r}
	case core.Series:
		return &door[uint64]{ring: c, method: seriesMethod(c.Series)}
	case core.PrimePower:
		if m, ok := primePowerMethod(c); ok {
			return &door[zint.Int]{ring: c, method: m}
		}
	default:
	}
	if K, ok := parametric(c); ok {
		return parametricDoor{&door[core.Any]{ring: c, method: parameters{K, c}}, K}
	}
	if c.Lift != nil { // a ZZ/N of the user's own
		r := &residueRing[core.Any]{n: c.Modulus, lift: c.Lift, reduce: c.FromInt}
		inner := residueMethod(bigResidues(c.Modulus), c.Modulus.IsPrime())
		return &door[core.Any]{c, &mapped[core.Any, zint.Int]{inner: inner, to: c.Lift, from: c.FromInt}, r}
	}
	return &door[core.Any]{ring: c, method: &direct[core.Any]{linear.NewGeneral(c)}}
}

func integers() *direct[zint.Int] { return &direct[zint.Int]{linear.Integers{}} }

// seriesMethod returns the method of GF(p)[y]/(y^r), in the narrowest lanes that hold it.
func seriesMethod(s word.Series) method[uint64] {
	packing, size := kernel.SeriesPacking(s)
	in, out := func(a uint64) uint64 { return a }, func(a uint64) uint64 { return a }
	if packing != s {
		in, out = func(a uint64) uint64 { return s.Repack(a, packing) }, func(a uint64) uint64 { return packing.Repack(a, s) }
	}
	if size == 8 {
		return &mapped[uint64, uint8]{
			inner: &direct[uint8]{linear.Series[uint8](packing)},
			to:    func(a uint64) uint8 { return uint8(in(a)) },
			from:  func(a uint8) uint64 { return out(uint64(a)) },
		}
	}
	return &mapped[uint64, uint64]{inner: &direct[uint64]{linear.Series[uint64](packing)}, to: in, from: out}
}

// primePowerMethod returns the method of GF(p^k), if its elements fit a word.
func primePowerMethod(c *core.Coefficients) (method[zint.Int], bool) {
	K, _ := core.Structure[core.Numbered](c)
	switch k := K.Finite(); {
	case k.Size.BitLen() > 63:
		return nil, false
	case k.P.Residue(2) == 0 && k.Degree <= 8:
		return inNumbers(linear.PrimePower[uint8](k)), true
	case k.Size.Cmp(zint.New(finite.MaxTable)) <= 0 && k.P.Residue(2) == 1:
		return inNumbers(linear.NewPlanes(k)), true
	default:
		return inNumbers(linear.PrimePower[uint64](k)), true
	}
}

func inNumbers[C kernel.Lane](R linear.Ring[C]) method[zint.Int] {
	return &mapped[zint.Int, uint64]{
		inner: &mapped[uint64, C]{inner: &direct[C]{R}, to: func(a uint64) C { return C(a) }, from: func(a C) uint64 { return uint64(a) }},
		to:    func(a zint.Int) uint64 { return a.Residue(0) }, from: zint.FromUint64,
	}
}

// wordsModulo returns the direct method of ZZ/n in the narrowest lanes that hold it, for elements
// that are words. Its results lie in 0..n-1.
func wordsModulo(n word.Mod, traits linear.Traits) method[uint64] {
	switch kernel.ResidueBits(n) {
	case 8:
		return inLanes[uint8](n, traits)
	case 16:
		return inLanes[uint16](n, traits)
	case 32:
		return inLanes[uint32](n, traits)
	default:
		return inLanes[uint64](n, traits)
	}
}

func inLanes[C kernel.Lane](n word.Mod, traits linear.Traits) method[uint64] {
	return &mapped[uint64, C]{
		&direct[C]{linear.Residues[C](n, traits)},
		func(a uint64) C { return C(n.Reduce(a)) }, func(a C) uint64 { return uint64(a) }, func(a C) bool { return a == 0 },
	}
}
