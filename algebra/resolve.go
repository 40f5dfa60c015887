package algebra

import (
	"github.com/coherent-go/coherent/internal/delegate"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

// Resolve implements delegate.Resolutions, as the proof of Theorem 7.5 of the paper on coherent
// rings does: each map is a basis of the syzygies of the one before, in Schreyer's order, so
// each step removes a variable from the leading terms until only the algebra is left.
func (s weakSolver[E]) Resolve(j *job.Job, G module.Matrix[Element[E]], limit int) (c delegate.Complex[Element[E]], err error) {
	for G = schreyer.Reorder(G); extend(&c, G) && len(c.Maps) <= limit; G = schreyer.Reorder(G) {
		if err := j.Step(run.Progress{Phase: "resolution", Basis: G.Len()}); err != nil {
			return c, err
		}
		S, err := s.Syzygies(j, G)
		if err == nil {
			G, err = s.Basis(j, schreyer.Module(G).Matrix(S.Rows()...))
		}
		if err != nil {
			return c, err
		}
	}
	return c, nil
}
