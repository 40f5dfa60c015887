package tasks

import (
	"errors"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/homology"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/problem"
	"github.com/coherent-go/coherent/schreyer"
)

// A submodule over a quotient ring is one over the polynomial ring that holds the relations at each
// position. Most tasks get that as their generators, and need know no more. The others have
// ownQuotient set, and compute in a homology.Ring.

type presented = homology.Module[element]

// enterQuotient readies p for a task, if its file has a modulo header.
func (p *input) enterQuotient(t task) (err error) {
	if p.modulo, err = problem.Modulo[element](p.file); err != nil || len(p.modulo) == 0 {
		return err
	}
	if t.Name == "factor" {
		return locate(p.file, "modulo", errors.New("factor does not work over a quotient ring"), "remove the modulo header")
	} else if !t.ownQuotient {
		p.gens = p.withRelations(p.gens)
	}
	return nil
}

// withRelations returns A, and below it the polynomials of the modulo header at each position.
func (p *input) withRelations(A matrix) matrix {
	var rows []vector
	for i := range A.Module().Rank() {
		for _, f := range p.modulo {
			rows = append(rows, A.Module().FromEntries(module.Entry[element]{Position: i, Poly: f}))
		}
	}
	return A.Append(rows...)
}

// ownGenerators returns how many of the generators of p are those of its file, and not relations.
func (p *input) ownGenerators() int { return p.gens.Len() - len(p.modulo)*p.gens.Module().Rank() }

// ownCofactors returns cofactors of the generators of p without those of the relations.
func (p *input) ownCofactors(C matrix) matrix {
	if len(p.modulo) == 0 {
		return C
	}
	return module.Submatrix(C, upTo(C.Len()), upTo(p.ownGenerators()))
}

func upTo(n int) []int {
	indices := make([]int, n)
	for i := range indices {
		indices[i] = i
	}
	return indices
}

// headerOver returns the header for the ring of some of the variables, after the others have been
// eliminated. The relations that are left are then among the generators.
func (p *input) headerOver(variables []string, o order.Order) problem.Header {
	h := p.header
	if len(variables) < len(h.Variables) {
		h.Modulo, h.Degrees = nil, nil
		for i, d := range p.header.Degrees {
			if slices.Contains(variables, h.Variables[i]) {
				h.Degrees = append(h.Degrees, d)
			}
		}
	}
	h.Variables, h.Order = variables, o
	return h
}

// quotient returns the ring of the headers.
func (p *input) quotient(c *call) (*homology.Ring[element], error) {
	if p.header.Degrees == nil {
		return homology.NewRing(c.ctx, p.ring, p.modulo, c.Options...)
	}
	return homology.NewGradedRing(c.ctx, p.ring, p.header.Degrees, p.modulo, c.Options...)
}

// module returns the module that the file presents.
func (p *input) module(c *call) (*presented, error) {
	R, err := p.quotient(c)
	if err != nil {
		return nil, err
	}
	return moduleOf(R, p.file)
}

func moduleOf(R *homology.Ring[element], file *problem.Problem) (*presented, error) {
	gens, err := problem.Generators[element](file)
	if err != nil {
		return nil, err
	}
	M, err := R.Present(gens)
	if shifts := file.Header().Shifts; err == nil && shifts != nil {
		if M, err = M.WithShifts(shifts...); errors.Is(err, schreyer.ErrNotGraded) {
			return nil, locate(file, "shifts", fmt.Errorf("with these shifts the module is %v", schreyer.ErrNotGraded), //nolint:errorlint // --betti must not reword it
				"correct the shifts or the degrees, or remove this header")
		}
	}
	return M, err
}

// middleShifts returns degrees for the rows of out for which both maps are homogeneous, or nil. The
// positions of out have the given degrees, or else the least that fit.
func middleShifts(R *homology.Ring[element], in, out matrix, given []int64) []int64 {
	// The rows (v | e) tie the degree of each row v to that of a position e of its own.
	rank := out.Module().Rank()
	tied := module.Augment(out, out.Source().Identity())
	if given == nil {
		tied = module.Stack(tied, module.BlockDiagonal(out.Module().Matrix(), in))
	}
	M, err := R.Present(tied)
	if err != nil {
		return nil
	}
	shifts, graded := M.Shifts()
	if !graded {
		return nil
	}
	for i, v := range out.Rows() {
		if position := v.LeadingTerm().Position; given != nil && !v.IsZero() {
			shifts[rank+i] += given[position] - shifts[position]
		}
	}
	return shifts[rank:]
}

// syzygyHeader returns the header for the syzygies of the generators. If the file speaks of a grading,
// their shifts are the degrees of the generators.
func (p *input) syzygyHeader(c *call) (problem.Header, error) {
	h := p.header
	if h.Shifts == nil && h.Degrees == nil {
		return h, nil
	}
	M, err := p.module(c)
	if err == nil {
		h.Shifts = middleShifts(M.Ring(), p.gens.Source().Matrix(), p.gens, h.Shifts)
	}
	return h, err
}

// syzygies returns those of the generators, over the quotient if there is one.
func (p *input) syzygies(c *call) (matrix, error) {
	if len(p.modulo) == 0 {
		return schreyer.Syzygies(c.ctx, p.gens, c.Options...)
	}
	R, err := p.quotient(c)
	if err != nil {
		return matrix{}, err
	}
	return R.Syzygies(c.ctx, p.gens, c.Options...)
}
