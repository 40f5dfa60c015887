package core

import (
	"context"

	"github.com/coherent-go/coherent/internal/job"
)

// Delegate is a coefficient ring that takes over whole computations, as a product does by
// solving each factor. Packages buchberger and schreyer ask it before they choose an algorithm.
type Delegate interface {
	// Solver returns the solver for one computation, which may keep what it has found. It
	// may be a [Resolver] too.
	Solver() Solver
}

// Skin is a ring that only gives another the type of elements that its user sees. The ring inside
// may be a [Delegate] and [Twinned].
type Skin interface{ Inside() *Coefficients }

// Solver computes Gröbner bases and syzygies. The engine is one.
type Solver interface {
	Bases
	// Syzygies returns generators of the syzygies of any generators.
	Syzygies(j *job.Job, gens Matrix) (Matrix, error)
}

// Bases computes Gröbner bases.
type Bases interface {
	// Basis returns a basis by increasing leading term. When it is
	// interrupted, it returns the elements found so far with the error.
	Basis(j *job.Job, gens Matrix) (Matrix, error)
	// Reducer returns the reducer of a result of Basis.
	Reducer(basis Matrix) Reducer
	// Lift returns C with C·gens = targets, which lie in the span of gens.
	Lift(j *job.Job, gens, targets Matrix) (Matrix, error)
}

// Reducer returns the normal form of each target. It is safe to share.
type Reducer func(j *job.Job, targets Matrix) (Matrix, error)

// Resolver computes free resolutions.
type Resolver interface {
	// Resolve resolves the quotient by a result of Basis. It stops at the end,
	// after one period, or after limit maps.
	Resolve(j *job.Job, basis Matrix, limit int) (Complex, error)
}

// Complex is the start of a free resolution. No map is empty.
type Complex struct {
	Maps   []Map
	Period int  // if not 0, the last Period maps repeat for ever
	Ended  bool // whether the last map has no syzygy
}

// Twin is a copy of a ring over which nothing calls the engine: products are made term by term, and
// bases by the papers' algorithms. A proof works in it.
type Twin struct {
	*Coefficients
	// In and Out take an element into the twin and back, without the engine.
	In, Out func(Any) Any
}

// Twinned is a ring whose own methods may call the engine, as those of an algebra do. It builds
// itself again on the twins of the rings that it is made of.
type Twinned interface {
	Twin(ctx context.Context) (Twin, error)
}

// Twin returns the twin of c.
func (c *Coefficients) Twin(ctx context.Context) (t Twin, err error) {
	same := func(a Any) Any { return a }
	if t = (Twin{c, same, same}); c.Plain {
		return t, nil
	}
	if c.Twinned != nil {
		if t, err = c.Twinned.Twin(ctx); err != nil {
			return t, err
		}
	}
	t.Coefficients = t.AsPlain()
	return t, nil
}

// AsPlain returns c marked as a twin. Its own methods must keep out of the engine.
func (c *Coefficients) AsPlain() *Coefficients {
	plain := *c
	plain.Plain = true
	plain.Arithmetic = plain.Erased(&plain)
	return &plain
}
