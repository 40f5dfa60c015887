package algebra

import (
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
)

// method is a core.Solver on the matrices of package module.
type method interface {
	Basis(j *job.Job, gens matrix) (matrix, error)
	// NormalForms takes a result of Basis.
	NormalForms(j *job.Job, basis, targets matrix) (matrix, error)
	Lift(j *job.Job, gens, targets matrix) (matrix, error)
	Syzygies(j *job.Job, gens matrix) (matrix, error)
}

// delegated is a method as a core.Solver.
type delegated struct{ method method }

func stored(A matrix, err error) (core.Matrix, error) { return core.Matrix(A), err }

func (d delegated) Basis(j *job.Job, gens core.Matrix) (core.Matrix, error) {
	return stored(d.method.Basis(j, matrix(gens)))
}

func (d delegated) Reducer(basis core.Matrix) core.Reducer {
	return func(j *job.Job, targets core.Matrix) (core.Matrix, error) {
		return stored(d.method.NormalForms(j, matrix(basis), matrix(targets)))
	}
}

func (d delegated) Lift(j *job.Job, gens, targets core.Matrix) (core.Matrix, error) {
	return stored(d.method.Lift(j, matrix(gens), matrix(targets)))
}

func (d delegated) Syzygies(j *job.Job, gens core.Matrix) (core.Matrix, error) {
	return stored(d.method.Syzygies(j, matrix(gens)))
}

// resolving is a solver that is a core.Resolver too.
type resolving struct {
	delegated
	core.Resolver
}

func newResolving(m interface {
	method
	core.Resolver
},
) resolving {
	return resolving{delegated{m}, m}
}

func byLeadingMonomial(A matrix) matrix { return matrix(core.Matrix(A).ByLeadingMonomial()) }
