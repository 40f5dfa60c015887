package verify

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/syzygy"
)

// Every proof rests on three facts of the paper on coherent rings.
//
//   - G is a Gröbner basis if s·G divides to 0, as q·G, for generators s of the
//     syzygies of its leading terms (Theorem 6.1).
//   - The relations s - q then generate the syzygies of G (Theorem 7.4).
//   - If also G = T·gens and gens = Q·G, then those relations times T, and the rows
//     of 1 - Q·T, generate the syzygies of gens (Remark 7.3).

type proof struct {
	job    *job.Job
	prover Prover[element]
	modulo []core.Poly // in the twin: the proofs of exactness hold over the quotient by them
	twin
}

// certified is a proved Gröbner basis of some generators.
type certified struct {
	basis, relations matrix
	T, Q             matrix
}

// each runs do for the rows of A, in parallel. Its error is that of the first row, but ErrWrong
// comes after any failure: a caller may answer it with another proof.
func (p proof) each(A matrix, do func(i int, row vector) error) error {
	if err := p.job.Step(run.Progress{Phase: "verify", Pairs: A.Len()}); err != nil {
		return err
	}
	errs := make([]error, A.Len())
	err := p.job.Parallel(p.job.Threads, A.Len(), func(_, i int) error {
		if errs[i] = p.job.Err(); errs[i] == nil {
			errs[i] = do(i, A.Row(i))
		}
		return errs[i]
	})
	if i := slices.IndexFunc(errs, func(err error) bool { return err != nil && !errors.Is(err, ErrWrong) }); i >= 0 {
		return errs[i]
	}
	return cmp.Or(cmp.Or(errs...), err)
}

// mul returns A·B.
func (p proof) mul(A, B matrix) (matrix, error) {
	rows := slices.Repeat([]vector{B.Module().Zero()}, A.Len())
	err := p.each(A, func(i int, a vector) error {
		rows[i] = B.Combine(a)
		return nil
	})
	return B.Module().Matrix(rows...), err
}

// divide returns q and r with A = q·G + r.
func (p proof) divide(A, G matrix) (q, r matrix, err error) {
	quotients, remainders := make([]vector, A.Len()), A.Rows()
	err = p.each(A, func(i int, a vector) (err error) {
		quotients[i], remainders[i], err = division.Divide(p.job.Ctx, a, G)
		return err
	})
	if err != nil {
		return q, r, err
	}
	return G.Source().Matrix(quotients...), G.Module().Matrix(remainders...), nil
}

// relations proves that G is a Gröbner basis, and returns generators of its syzygies.
func (p proof) relations(G matrix) (none matrix, err error) {
	S, err := syzygy.Generators(p.job.Ctx, G)
	if err != nil {
		return none, err
	}
	rows := S.Rows()
	err = p.each(S, func(i int, s vector) error {
		q, r, err := division.Divide(p.job.Ctx, G.Combine(s), G)
		if err != nil {
			return err
		} else if !r.IsZero() {
			return wrong("not a Gröbner basis: the S-list item %s·basis leaves the remainder %s", show(s), show(r))
		}
		rows[i] = s.Sub(q)
		return nil
	})
	return G.Source().Matrix(rows...), err
}

// spanned proves that basis = T·gens, and returns basis in the order of gens.
func (p proof) spanned(gens, basis, T matrix) (none matrix, err error) {
	if err := errors.Join(gens.Module().Check(basis.Module().Zero()), gens.Source().Check(T.Module().Zero())); err != nil {
		return none, wrong("the basis or its cofactors do not fit the generators: %v", err)
	} else if T.Len() != basis.Len() {
		return none, wrong("%d basis elements have %d rows of cofactors", basis.Len(), T.Len())
	}
	return gens.Module().Matrix(basis.Rows()...), p.each(T, func(i int, t vector) error {
		if got := gens.Combine(t); !got.Equal(basis.Row(i)) {
			return wrong("the cofactors of basis element %d give %s, not %s", i+1, show(got), show(basis.Row(i)))
		}
		return nil
	})
}

// certify proves that basis = T·gens is a Gröbner basis of the submodule of gens.
func (p proof) certify(gens, basis, T matrix) (c certified, err error) {
	if basis, err = p.spanned(gens, basis, T); err != nil {
		return c, err
	}
	Q, r, err := p.divide(gens, basis)
	if err != nil {
		return c, err
	} else if i := firstNonZero(r); i >= 0 {
		return c, wrong("generator %d leaves the remainder %s on division by the basis", i+1, show(r.Row(i)))
	}
	relations, err := p.relations(basis)
	return certified{basis, relations, T, Q}, err
}

// claim returns what the prover says about gens, unchecked.
func (p proof) claim(gens matrix) (basis, T matrix, err error) {
	if p.prover == nil {
		return basis, T, errors.New("the proof needs a Gröbner basis, and the prover is nil")
	}
	basis, T, err = p.prover(p.job.Ctx, p.out(gens), p.job.Options()...)
	return p.in(basis), p.in(T), err
}

// ask returns a proved Gröbner basis of gens.
func (p proof) ask(gens matrix) (c certified, err error) {
	basis, T, err := p.claim(gens)
	if err != nil {
		return c, err
	}
	c, err = p.certify(gens, basis, T)
	return c, blame(err)
}

func blame(err error) error {
	if errors.Is(err, ErrWrong) {
		return fmt.Errorf("the prover's basis: %w", err)
	}
	return err
}

// outside returns the index of a row of A that lies outside the submodule of gens,
// or -1 if it proves that there is none.
func (p proof) outside(A, gens matrix) (int, error) {
	// A remainder of 0 is a proof whatever the divisors are, and the maps of a
	// resolution are mostly Gröbner bases already.
	err := p.each(A, func(_ int, a vector) error {
		_, r, err := division.Divide(p.job.Ctx, a, gens)
		if err == nil && !r.IsZero() {
			return ErrWrong
		}
		return err
	})
	if !errors.Is(err, ErrWrong) {
		return -1, err
	}
	claimed, T, err := p.claim(gens)
	if err != nil {
		return -1, err
	}
	basis, err := p.spanned(gens, claimed, T)
	if err != nil {
		return -1, blame(err)
	}
	_, r, err := p.divide(A, basis)
	i := firstNonZero(r)
	if i >= 0 { // the remainder means something only if the basis is one
		_, err = p.certify(gens, basis, T)
	}
	return i, blame(err)
}

// sameSpan proves that A generates the submodule of gens.
func (p proof) sameSpan(gens, A matrix) error {
	if i, err := p.outside(gens, A); err != nil {
		return err
	} else if i >= 0 {
		return wrong("generator %d is not in the span of the rows", i+1)
	}
	i, err := p.outside(A, gens)
	if err == nil && i >= 0 {
		return wrong("row %d, %s, is not in the submodule", i+1, show(A.Row(i)))
	}
	return err
}

// exact proves that S generates the syzygies of gens.
func (p proof) exact(gens, S matrix) error {
	if err := gens.Source().Check(S.Module().Zero()); err != nil {
		return wrong("the syzygies do not fit the generators: %v", err)
	}
	images, err := p.mul(S, gens)
	if err != nil {
		return err
	}
	if i, err := p.nonZero(images); err != nil {
		return err
	} else if i >= 0 {
		return wrong("syzygy %d gives %s, not 0", i+1, show(images.Row(i)))
	}
	all, err := p.syzygies(p.withRelations(gens))
	if err != nil {
		return err
	}
	all = matrix(core.Matrix(all).Moved((*core.Free)(gens.Source()), 0))
	i, err := p.outside(all, p.withRelations(S))
	if err == nil && i >= 0 {
		return wrong("the syzygy %s is missing", show(all.Row(i)))
	}
	return err
}

// syzygies returns proved generators of the syzygies of gens.
func (p proof) syzygies(gens matrix) (none matrix, err error) {
	if own, err := p.relations(gens); !errors.Is(err, ErrWrong) {
		return own, err
	}
	c, err := p.ask(gens)
	if err != nil {
		return none, err
	}
	QT, err := p.mul(c.Q, c.T)
	if err != nil {
		return none, err
	}
	lifted, err := p.mul(c.relations, c.T)
	return gens.Source().Identity().Sub(QT).Append(lifted.Rows()...), err
}

func firstNonZero(A matrix) int {
	return slices.IndexFunc(A.Rows(), func(v vector) bool { return !v.IsZero() })
}
