package algebra

import (
	"context"
	"errors"

	factoring "github.com/coherent-go/coherent/factor"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// k[t]/(f) is a field when f is irreducible. Finding that out can take long, and many uses never ask. So it
// waits for the first question, and a call that has a context asks through Decide.

// IsField implements ring.Field. It decides over the fields of package factor.
func (r *residues) IsField() bool {
	return r.Decide(job.New(context.Background(), nil)) == nil && *r.field.Load()
}

// IsValuation implements ring.Valuation.
func (r *residues) IsValuation() bool { return r.modulus.Len() == 1 || r.IsField() }

// Decide implements core.Simple.
func (r *residues) Decide(j *job.Job) error {
	if r.field.Load() != nil {
		return nil
	}
	field := r.modulus.Degree() == 1
	if !field {
		quiet := *j
		quiet.Progress, quiet.MaxDegree, quiet.MaxBasis = nil, 0, 0 // those are about the call's own problem
		product, err := factoring.Of(j.Ctx, r.modulus, quiet.Options()...)
		if err != nil && !errors.Is(err, ring.ErrUnable) && !errors.Is(err, order.ErrExponent) {
			return err
		}
		for f := range product.Factors() {
			field = f.Degree() == r.modulus.Degree()
		}
	}
	r.field.Store(&field)
	return nil
}

// Defining implements core.Simple.
func (r *residues) Defining() core.Poly { return core.Poly(r.modulus) }

// Representative implements core.Simple.
func (*residues) Representative(a element) core.Poly { return core.Poly(polyOf(a)) }

// Class implements core.Simple.
func (r *residues) Class(f core.Poly) element { return r.reduce(polynomial(f)) }

// Solver implements core.Delegate.
func (r *residues) Solver() core.Solver {
	if describe(r.ambient.Coefficients()).Plain {
		return r.univariate.Solver()
	}
	return resolving{delegated{r.solver()}, r}
}

// Resolve implements core.Resolver. It leaves the work to the engine, which asks whether r is a field.
func (r *residues) Resolve(j *job.Job, basis core.Matrix, limit int) (core.Complex, error) {
	if err := r.Decide(j); err != nil {
		return core.Complex{}, err
	}
	tuned, _ := engine.For(basis.Ring().Coefficients())
	return tuned.Resolve(j, basis, limit)
}
