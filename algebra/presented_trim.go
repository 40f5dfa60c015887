package algebra

import (
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/chain"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/schreyer"
)

// trimming is the solver of an algebra, as a core.Trimmer too. It leaves that work to the base ring.
type trimming struct {
	delegated
	A *presented
}

// below returns some matrices over the base ring, and the means to compute with them. All but the first
// get the relations of the algebra.
func (s trimming) below(gens core.Matrix, others ...core.Matrix) (flat, core.Trimmer, []core.Matrix, error) {
	t, err := s.A.flatten(matrix(gens).Ring())
	if err != nil {
		return t, nil, nil, err
	}
	all := []core.Matrix{core.Matrix(t.down(t.free(gens.Module().Rank()), matrix(gens)))}
	for _, M := range others {
		all = append(all, core.Matrix(t.preimage(t.free(M.Module().Rank()), matrix(M))))
	}
	return t, chain.TrimmerFor(all[0].Ring().Coefficients(), chain.NewPapers(buchberger.Basis[element], schreyer.Syzygies[element])), all, nil
}

// Preimage implements core.Trimmer.
func (s trimming) Preimage(j *job.Job, gens, modulo, known core.Matrix) (core.Matrix, error) {
	t, base, all, err := s.below(gens, modulo, known)
	if err != nil {
		return gens, err
	}
	S, err := base.Preimage(j, all[0], all[1], all[2])
	if err != nil {
		return gens, err
	}
	return core.Matrix(t.up(matrix(gens).Source(), matrix(S)).NonZero()), nil
}

// Trim implements core.Trimmer.
func (s trimming) Trim(j *job.Job, gens, known core.Matrix) ([]int, error) {
	_, base, all, err := s.below(gens, known)
	if err != nil {
		return nil, err
	}
	return base.Trim(j, all[0], all[1])
}
