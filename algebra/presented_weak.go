package algebra

import (
	"context"
	"slices"
	"strings"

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
			outside, err := s.outside(quiet, s.A.column(others), s.A.row(leads[i].Coefficient))
			if err != nil {
				return G, err
			}
			needless[question] = len(outside) == 0
		}
		if needless[question] {
			rows, leads, names = slices.Delete(rows, i, i+1), slices.Delete(leads, i, i+1), slices.Delete(names, i, i+1)
		}
	}
	return G.Module().Matrix(rows...), nil
}
