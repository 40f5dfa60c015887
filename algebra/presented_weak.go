package algebra

import (
	"context"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/run"
)

// weakSolver serves an algebra that has no strong bases.
type weakSolver struct{ *solver }

type unseenKey struct{}

// unseen marks a basis that no caller will see. In a tower, it may keep needless elements.
func unseen(j *job.Job) *job.Job {
	return job.New(context.WithValue(j.Ctx, unseenKey{}, true), j.Options())
}

// Basis implements method. The tails of the flat basis are reduced already,
// so it is pseudo-reduced once the needless leading terms are gone.
func (s weakSolver) Basis(j *job.Job, gens matrix) (matrix, error) {
	G, err := s.solver.Basis(j, gens)
	if err != nil || j.Ctx.Value(unseenKey{}) != nil {
		return G, err
	}
	quiet := job.New(j.Ctx, []run.Option{run.Threads(1)})
	rows, leads := G.Rows(), G.LeadingTerms()
	// Few coefficients lead, so the same question comes up at many monomials.
	names := apply(leads, func(t module.Term[element]) string { return t.Coefficient.String() })
	needless := map[string]bool{}
	for i := len(rows) - 1; i >= 0; i-- {
		var others []element
		var key []string
		for k, t := range leads {
			if k != i && t.Divides(leads[i].ModuleMonomial) && !slices.Contains(key, names[k]) {
				others, key = append(others, t.Coefficient), append(key, names[k])
			}
		}
		if len(others) == 0 {
			continue
		}
		slices.Sort(key)
		question := strings.Join(append(key, names[i]), ";")
		if _, known := needless[question]; !known {
			if needless[question], err = s.includes(quiet, s.A.column(others), s.A.row(leads[i].Coefficient)); err != nil {
				return G, err
			}
		}
		if needless[question] {
			rows, leads, names = slices.Delete(rows, i, i+1), slices.Delete(leads, i, i+1), slices.Delete(names, i, i+1)
		}
	}
	return G.Module().Matrix(rows...), nil
}

// includes reports whether the targets lie in the span of gens. A few leading coefficients can have a far
// harder basis than the submodule that they came from, so it computes no more of that than it must.
func (s weakSolver) includes(j *job.Job, gens, targets matrix) (bool, error) {
	t, err := s.A.flatten(gens.Ring())
	if err != nil {
		return false, err
	}
	F := t.free(gens.Module().Rank())
	if lazy := engine.NewLazy(core.Matrix(t.preimage(F, gens))); lazy != nil {
		return lazy.Includes(j, core.Matrix(t.down(F, targets)))
	}
	outside, err := s.outside(j, gens, targets)
	return len(outside) == 0, err
}
