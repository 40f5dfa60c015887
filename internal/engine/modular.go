package engine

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
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/run"
)

// A large basis over QQ is learnt modulo one prime, replayed modulo others, recovered from
// its residues, and accepted when a whole new run modulo a larger prime agrees with it. The
// primes are drawn from a hash of the input; docs/performance.md bounds the chance of an error.

func fingerprint(sp *space.Space, polys []sparse.Row[zint.Int]) (seed [32]byte) {
	h := sha256.New()
	var text []byte
	for _, p := range polys {
		for i, id := range p.Columns {
			text = append(p.Entries[i].Append(text[:0]), ' ')
			for _, w := range sp.Table.At(id) {
				text = binary.LittleEndian.AppendUint64(text, w)
			}
			h.Write(text)
		}
		h.Write([]byte{';'})
	}
	return [32]byte(h.Sum(nil))
}

type modularRun struct {
	sp     *space.Space
	gens   []sparse.Row[zint.Int]
	primes *modular.Primes
}

// image is the generators modulo a prime that divides none of their coefficients.
type image[C uint32 | uint64] struct {
	prime C
	direct[C]
	gens []sparse.Row[C]
}

// The primes for the work are quick, and the one for the check is hard to hit by chance.
const workingBits, checkingBits = 31, 63

func nextImage[C uint32 | uint64](r modularRun, bits int) image[C] {
	for {
		p, lost := r.primes.Next(bits), false
		gens := sparse.Convert(r.gens, func(a zint.Int) C {
			residue := C(a.Residue(p))
			lost = lost || residue == 0
			return residue
		})
		if !lost {
			field := linear.Residues[C](word.Mod(p), linear.Traits{Chain: true, Field: true})
			return image[C]{C(p), direct[C]{field}, slices.DeleteFunc(gens, sparse.Row[C].Empty)}
		}
	}
}

func coefficientsOf(polys []sparse.Row[uint32], from int) [][]uint32 {
	out := make([][]uint32, len(polys))
	for i, p := range polys {
		out[i] = p.Entries[from:]
	}
	return out
}

func (r modularRun) basis() ([]sparse.Row[zint.Rat], error) {
	for {
		if basis, err := r.attempt(); !errors.Is(err, f4.ErrDiverged) {
			return basis, err
		}
	}
}

// attempt returns the basis, or f4.ErrDiverged if a prime was unlucky.
func (r modularRun) attempt() ([]sparse.Row[zint.Rat], error) {
	j, first := r.sp.Job, nextImage[uint32](r, workingBits)
	s := first.startHomogenizable(r.sp, first.gens)
	trace := s.Record()
	shape, err := first.complete(r.sp, s, first.gens)
	s.Release()
	if err != nil {
		return nil, err
	}
	// After a change of order there is no whole trace, and each prime has a run of its own.
	replayers, workers := make([]*f4.Replayer, j.Threads), j.Threads
	tails := func(worker int, im image[uint32]) ([][]uint32, error) {
		if replayers[worker] == nil {
			replayers[worker] = trace.NewReplayer()
		}
		return replayers[worker].Replay(j, im.ring, coefficientsOf(im.gens, 0))
	}
	if !s.Done() {
		workers, tails = 1, func(_ int, im image[uint32]) ([][]uint32, error) { return im.rerun(r.sp, shape) }
	}
	lifter := modular.NewLifter(j)
	lifter.Add(first.prime, coefficientsOf(shape, 1))
	for done := sparse.Entries(shape) == len(shape); !done; {
		if err := j.Step(run.Progress{Phase: "reconstruction", Pairs: len(shape) - len(lifter.Vectors), Basis: len(lifter.Vectors)}); err != nil {
			return nil, err
		}
		if err := r.addPrimes(lifter, workers, tails); err != nil {
			return nil, err
		}
		if done, err = lifter.Lift(); err != nil {
			return nil, err
		}
	}
	recovered := append(lifter.Vectors, make([][]zint.Rat, len(shape)-len(lifter.Vectors))...)
	if err := r.check(shape, recovered); err != nil {
		return nil, err
	}
	basis := make([]sparse.Row[zint.Rat], len(shape))
	for i, p := range shape {
		basis[i] = sparse.Row[zint.Rat]{Columns: p.Columns, Entries: slices.Insert(recovered[i], 0, zint.Whole(zint.One))}
	}
	return sparse.DropZeros(basis, zint.Rat.IsZero), nil
}

// addPrimes gives the lifter about an eighth more residues. A prime that leaves the
// trace is skipped; if most do, the first was the unlucky one.
func (r modularRun) addPrimes(lifter *modular.Lifter, workers int, tails func(int, image[uint32]) ([][]uint32, error)) error {
	images := make([]image[uint32], 2+lifter.Primes()/16*2+lifter.Primes()%2)
	for i := range images {
		images[i] = nextImage[uint32](r, workingBits)
	}
	results := make([][][]uint32, len(images))
	err := r.sp.Job.Parallel(workers, len(images), func(w, i int) (err error) {
		if results[i], err = tails(w, images[i]); errors.Is(err, f4.ErrDiverged) {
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

// rerun returns the tails of the basis of an image, on the monomials of shape.
func (im image[C]) rerun(sp *space.Space, shape []sparse.Row[uint32]) ([][]C, error) {
	basis, err := im.basis(sp, im.gens)
	if err != nil {
		return nil, err
	}
	if !slices.EqualFunc(basis, shape, func(p sparse.Row[C], q sparse.Row[uint32]) bool { return p.Columns[0] == q.Columns[0] }) {
		return nil, f4.ErrDiverged
	}
	out := make([][]C, len(basis))
	for i, p := range basis {
		var ok bool
		if out[i], ok = f4.Spread(p.Columns[1:], p.Entries[1:], shape[i].Columns[1:]); !ok {
			return nil, f4.ErrDiverged
		}
	}
	return out, nil
}

// check compares the recovered tails with a run modulo a new prime.
func (r modularRun) check(shape []sparse.Row[uint32], tails [][]zint.Rat) error {
	im := nextImage[uint64](r, checkingBits)
	residues, err := im.rerun(r.sp, shape)
	if err != nil {
		return err
	}
	p := im.prime
	for i, tail := range tails {
		for k, c := range tail {
			if c.Num().Residue(p) != word.Mod(p).Mul(c.Den().Residue(p), residues[i][k]) {
				return f4.ErrDiverged
			}
		}
		if err := r.sp.Job.Err(); err != nil {
			return err
		}
	}
	return nil
}
