package engine

import (
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
)

// A race hides every way but the winner, so the tests take them one by one.

var (
	ByGates      = byGates
	WithoutGates = withoutGates
)

// Ways returns all the ways that might race for an answer, each on a submodule of its own.
func Ways(gens, targets core.Matrix, exact bool) (all []func(*job.Job) (core.Matrix, error)) {
	substitutions, _ := NewLazy(gens).substitutions(targets, exact)
	for _, w := range append(substitutions, NewLazy(gens).rivals(targets, exact)...) {
		all = append(all, w)
	}
	return append(all, func(j *job.Job) (core.Matrix, error) { return NewLazy(gens).byRun(j, targets) })
}

// Lifted returns the lifted syzygies over some ZZ/N that fits a word.
func Lifted(j *job.Job, e Engine, gens core.Matrix) (S core.Matrix, err error) {
	d := e.(*door[uint64])
	err = d.tagged(j, gens, gens.Module().Matrix(), func(sp *space.Space, polys []sparse.Row[uint64]) (err error) {
		if polys, err = d.method.(*residues[uint64]).lifted(sp, polys); err == nil {
			S, err = space.UnpackAll(sp, gens.Source(), polys)
		}
		return err
	})
	return S, err
}
