// Package multimodular finds a reduced Gröbner basis over QQ from bases over prime fields, and in the
// same way the points of a system.
//
// The run modulo a first prime is recorded, and replayed modulo others. The coefficients are
// recovered from their residues, and accepted when a whole new run modulo a larger prime agrees with
// them. docs/chance.md bounds the chance of an error.
package multimodular

import (
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/modular"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// Seed returns a hash of the input, from which to draw the primes. So a run repeats, and yet no
// input can be made to suit its primes.
func Seed(t *mono.Table, polys []sparse.Row[zint.Int]) [32]byte {
	h := sha256.New()
	var text []byte
	for _, p := range polys {
		for i, id := range p.Columns {
			text = append(p.Entries[i].Append(text[:0]), ' ')
			for _, w := range t.At(id) {
				text = binary.LittleEndian.AppendUint64(text, w)
			}
			h.Write(text)
		}
		h.Write([]byte{';'})
	}
	return [32]byte(h.Sum(nil))
}

// Problem is a submodule over QQ, with the ways to its basis modulo a prime.
type Problem struct {
	Job    *job.Job
	Gens   []sparse.Row[zint.Int] // with their denominators cleared
	Primes *modular.Primes

	// Learn returns the reduced basis of gens over a field, with the trace of its run, or nil if
	// it was not found by one run of F4.
	Learn func(field linear.Ring[uint32], gens []sparse.Row[uint32]) ([]sparse.Row[uint32], *f4.Trace, error)
	// Solve returns the reduced basis of gens modulo p, in the same table as Learn.
	Solve func(p word.Mod, gens []sparse.Row[uint64]) ([]sparse.Row[uint64], error)
}

// image is the generators modulo a prime that divides none of their coefficients.
type image[C uint32 | uint64] struct {
	prime C
	gens  []sparse.Row[C]
}

func nextImage[C uint32 | uint64](r Problem, bits int) image[C] {
	for {
		p, lost := r.Primes.Next(bits), false
		gens := sparse.Convert(r.Gens, func(a zint.Int) C {
			residue := C(a.Residue(p))
			lost = lost || residue == 0
			return residue
		})
		if !lost {
			return image[C]{C(p), slices.DeleteFunc(gens, sparse.Row[C].Empty)}
		}
	}
}

func field(p uint32) linear.Ring[uint32] {
	return linear.Residues[uint32](word.Mod(p), linear.Traits{Chain: true, Field: true})
}

func coefficientsOf(polys []sparse.Row[uint32], from int) [][]uint32 {
	out := make([][]uint32, len(polys))
	for i, p := range polys {
		out[i] = p.Entries[from:]
	}
	return out
}

// Basis returns the reduced basis. It starts again for as long as its primes are unlucky.
func (r Problem) Basis() ([]sparse.Row[zint.Rat], error) {
	for {
		if basis, err := r.attempt(); !errors.Is(err, f4.ErrDiverged) {
			return basis, err
		}
	}
}

// attempt returns the basis, or f4.ErrDiverged if a prime was unlucky.
func (r Problem) attempt() ([]sparse.Row[zint.Rat], error) {
	first := nextImage[uint32](r, strategy.WorkingBits)
	shape, trace, err := r.Learn(field(first.prime), first.gens)
	if err != nil {
		return nil, err
	}
	workers, tails := r.Job.Threads, r.replaying(trace)
	if trace == nil { // each prime has a run of its own
		workers, tails = 1, func(im image[uint32]) ([][]uint32, error) {
			found, err := r.rerun(image[uint64]{uint64(im.prime), sparse.Convert(im.gens, func(a uint32) uint64 { return uint64(a) })}, shape)
			if err != nil {
				return nil, err
			}
			return coefficientsOf(sparse.Convert(found, func(a uint64) uint32 { return uint32(a) }), 0), nil
		}
	}
	recovered := make([][]zint.Rat, len(shape))
	if sparse.Entries(shape) > len(shape) {
		if recovered, err = r.lift(first.prime, coefficientsOf(shape, 1), workers, tails); err != nil {
			return nil, err
		}
	}
	if err := r.check(shape, recovered); err != nil {
		return nil, err
	}
	basis := make([]sparse.Row[zint.Rat], len(shape))
	for i, p := range shape {
		basis[i] = sparse.Row[zint.Rat]{Columns: p.Columns, Entries: slices.Insert(recovered[i], 0, zint.Whole(zint.One))}
	}
	return sparse.DropZeros(basis, zint.Rat.IsZero), nil
}

// imager returns the residues of the wanted vectors modulo a prime, or f4.ErrDiverged.
type imager func(im image[uint32]) ([][]uint32, error)

// replaying returns the imager of a trace.
func (r Problem) replaying(trace *f4.Trace) imager {
	return func(im image[uint32]) ([][]uint32, error) {
		alone := *r.Job // the threads are shared out by prime
		alone.Threads = 1
		return f4.Replay(&alone, trace, field(im.prime), im.gens, true)
	}
}

// lift recovers vectors of fractions from their residues modulo a first prime, and as many more as it takes.
func (r Problem) lift(prime uint32, first [][]uint32, workers int, more imager) ([][]zint.Rat, error) {
	lifter := modular.NewLifter(r.Job)
	lifter.Add(prime, first)
	for {
		if err := r.Job.Step(run.Progress{Phase: "reconstruction", Pairs: len(first) - len(lifter.Vectors), Basis: len(lifter.Vectors)}); err != nil {
			return nil, err
		}
		if err := r.addPrimes(lifter, workers, more); err != nil {
			return nil, err
		}
		if done, err := lifter.Lift(); done || err != nil {
			return lifter.Vectors, err
		}
	}
}

// addPrimes gives the lifter more residues. A prime that leaves the
// trace is skipped; if most do, the first was the unlucky one.
func (r Problem) addPrimes(lifter *modular.Lifter, workers int, tails imager) error {
	images := make([]image[uint32], strategy.MorePrimes(lifter.Primes()))
	for i := range images {
		images[i] = nextImage[uint32](r, strategy.WorkingBits)
	}
	results := make([][][]uint32, len(images))
	err := r.Job.Parallel(workers, len(images), func(_, i int) (err error) {
		if results[i], err = tails(images[i]); errors.Is(err, f4.ErrDiverged) {
			return nil
		}
		return err
	})
	if err != nil {
		return err
	}
	before := lifter.Primes()
	for i, result := range results {
		if result != nil {
			lifter.Add(images[i].prime, result)
		}
	}
	if 2*(lifter.Primes()-before) < len(images) {
		return f4.ErrDiverged
	}
	return nil
}

// rerun returns the tails of the basis of an image, on the monomials of shape, zeros included.
func (r Problem) rerun(im image[uint64], shape []sparse.Row[uint32]) ([]sparse.Row[uint64], error) {
	basis, err := r.Solve(word.Mod(im.prime), im.gens)
	if err != nil {
		return nil, err
	}
	if !slices.Equal(sparse.Leading(basis), sparse.Leading(shape)) {
		return nil, f4.ErrDiverged
	}
	out := make([]sparse.Row[uint64], len(basis))
	for i, p := range basis {
		var ok bool
		out[i].Columns = shape[i].Columns[1:]
		if out[i].Entries, ok = sparse.Spread(p.Columns[1:], p.Entries[1:], out[i].Columns); !ok {
			return nil, f4.ErrDiverged
		}
	}
	return out, nil
}

// check compares the recovered tails with a run modulo a new prime.
func (r Problem) check(shape []sparse.Row[uint32], tails [][]zint.Rat) error {
	im := nextImage[uint64](r, strategy.CheckingBits)
	residues, err := r.rerun(im, shape)
	if err != nil {
		return err
	}
	entries := make([][]uint64, len(residues))
	for i, row := range residues {
		entries[i] = row.Entries
	}
	return r.compare(tails, entries, im.prime)
}

// compare returns f4.ErrDiverged unless some vectors have the given residues.
func (r Problem) compare(vectors [][]zint.Rat, residues [][]uint64, p uint64) error {
	if len(vectors) != len(residues) {
		return f4.ErrDiverged
	}
	for i, vector := range vectors {
		agree := slices.EqualFunc(vector, residues[i], func(c zint.Rat, residue uint64) bool {
			return c.Num().Residue(p) == word.Mod(p).Mul(c.Den().Residue(p), residue)
		})
		if !agree {
			return f4.ErrDiverged
		}
		if err := r.Job.Err(); err != nil {
			return err
		}
	}
	return nil
}
