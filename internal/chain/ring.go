// Package chain computes with complexes of free modules over a quotient of a polynomial ring: small
// presentations, small resolutions and Betti numbers. Packages schreyer and homology are its public face.
//
// A matrix over the quotient is stored over the polynomial ring. A map takes a row vector v to v·A.
// Map i of a complex goes from module i + 1 to module i.
package chain

import (
	"cmp"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Ring is a polynomial ring modulo an ideal J, with a degree for each variable. It is immutable and
// safe to share.
type Ring struct {
	P       *core.Ring
	Weights core.Weights
	// Modulo generates J: it is a basis of J, or the given generators if those are fewer.
	Modulo []core.Poly

	papers Papers
	// work is where bases are computed: P in degrevlex, with each variable raised to its weight. That
	// is a flat extension in which the engine's own degrees are the right ones.
	work   *core.Ring
	basis  []core.Poly // of J
	reduce func(*job.Job, core.Matrix) (core.Matrix, error)
}

// NewRing returns P itself, with the given weights.
func NewRing(P *core.Ring, weights core.Weights, papers Papers) *Ring {
	R := &Ring{P: P, papers: papers, work: P}
	if slices.ContainsFunc(weights, func(w int) bool { return w != 1 }) {
		R.Weights = slices.Clone(weights)
	}
	if P.Order() != order.DegRevLex || R.Weights != nil {
		R.work, _ = core.NewRing(P.Coefficients(), order.DegRevLex, P.Variables(), nil) // P has checked the names
	}
	return R
}

// Quotient returns the polynomial ring of R modulo some polynomials.
func (R *Ring) Quotient(j *job.Job, modulo []core.Poly) (*Ring, error) {
	Q, gens := NewRing(R.P, R.Weights, R.papers), core.FromPolys(R.P, modulo...).NonZero()
	if gens.Len() == 0 {
		return Q, nil
	}
	J, err := R.Ambient().Span(j, gens)
	if err != nil {
		return nil, err
	}
	Q.basis, Q.reduce = J.Basis().Column(0), J.Reduce
	Q.Modulo = Q.basis
	_, givenGraded := R.Weights.RowDegrees(gens.Rows(), []int64{0})
	if gens.Len() < len(Q.basis) && (givenGraded || !Q.IsGraded()) {
		Q.Modulo = gens.Column(0)
	}
	return Q, nil
}

// Ambient returns the polynomial ring, with the weights of R.
func (R *Ring) Ambient() *Ring {
	return &Ring{P: R.P, Weights: R.Weights, papers: R.papers, work: R.work}
}

// IsGraded reports whether J is homogeneous.
func (R *Ring) IsGraded() bool {
	_, ok := R.Weights.RowDegrees(core.FromPolys(R.P, R.basis...).Rows(), []int64{0})
	return ok
}

// Shifts returns the least natural degrees of the positions for which A is homogeneous, or nil if there
// are none.
func (R *Ring) Shifts(A core.Matrix) []int64 {
	if shifts, ok := R.Weights.Shifts(A); ok && R.IsGraded() {
		return shifts
	}
	return nil
}

// Degrees returns those of the rows of A, or nil if shifts is nil or A is not homogeneous for them.
func (R *Ring) Degrees(A core.Matrix, shifts []int64) []int64 {
	if shifts == nil {
		return nil
	}
	degrees, _ := R.Weights.RowDegrees(A.Rows(), shifts)
	return degrees
}

// Free returns the free module of a rank, in the order TOP.
func (R *Ring) Free(rank int) *core.Free { return core.NewFree(R.P, rank, order.TOP) }

// WithRelations returns A, and below it J at each position.
func (R *Ring) WithRelations(A core.Matrix) core.Matrix {
	if len(R.basis) == 0 {
		return A
	}
	return A.Append(A.Module().Multiples(R.basis).Rows()...)
}

func (R *Ring) isField() bool {
	c := R.P.Coefficients().Canonical
	return c != nil && c.IsField()
}

// in returns A over the ring for work, in the order TOP.
func (R *Ring) in(A core.Matrix) core.Matrix {
	return R.move(core.NewFree(R.work, A.Module().Rank(), order.TOP), A, func(e, weight int) int {
		if e > order.MaxExponent/weight {
			panic(order.ErrExponent)
		}
		return e * weight
	})
}

// out undoes in, into F.
func (R *Ring) out(F *core.Free, A core.Matrix) core.Matrix {
	return R.move(F, A, func(e, weight int) int { return e / weight })
}

func (R *Ring) move(F *core.Free, A core.Matrix, exponent func(e, weight int) int) core.Matrix {
	if R.work == R.P {
		return F.Matrix(A.Rows()...)
	}
	return F.Map(A, func(f core.Poly) core.Poly {
		monomials := f.Monomials()
		if R.Weights != nil {
			monomials = slices.Clone(monomials)
			for k, m := range monomials {
				exponents := m.Exponents(len(R.Weights))
				for i, e := range exponents {
					exponents[i] = exponent(e, R.Weights[i])
				}
				monomials[k] = order.NewMonomial(exponents...)
			}
		}
		return F.Ring().Rename(f, monomials)
	})
}

func (R *Ring) solver() core.Solver   { return solverFor(R.P.Coefficients(), R.papers) }
func (R *Ring) trimmer() core.Trimmer { return TrimmerFor(R.P.Coefficients(), R.papers) }

// Reduce returns A with each entry in normal form modulo J.
func (R *Ring) Reduce(j *job.Job, A core.Matrix) (core.Matrix, error) {
	if R.reduce == nil {
		return A, nil
	}
	var entries []core.Poly
	for _, v := range A.Rows() {
		for _, e := range v.Entries() {
			entries = append(entries, e.Poly)
		}
	}
	reduced, err := R.reduce(j, core.FromPolys(R.P, entries...))
	if err != nil {
		return A, err
	}
	next := -1
	return A.Module().Map(A, func(core.Poly) core.Poly { next++; return reduced.Row(next).At(0) }), nil
}

// Mul returns A·B, reduced modulo J.
func (R *Ring) Mul(j *job.Job, A, B core.Matrix) (core.Matrix, error) {
	rows := make([]core.Vector, A.Len())
	for i, v := range A.Rows() {
		if err := j.Err(); err != nil {
			return B, err
		}
		rows[i] = B.Combine(v)
	}
	return R.Reduce(j, B.Module().Matrix(rows...))
}

// Preimage returns few generators of the vectors s with s·gens in the span of modulo. The rows of known
// are such vectors, and the result generates only together with them.
func (R *Ring) Preimage(j *job.Job, gens, modulo, known core.Matrix) (core.Matrix, error) {
	if gens.IsZero() {
		return R.Trim(j, gens.Source().Identity(), known)
	}
	S, err := R.trimmer().Preimage(j, R.in(gens), R.in(R.WithRelations(modulo)), R.in(R.WithRelations(known)))
	if err != nil {
		return S, err
	}
	S, err = R.Reduce(j, R.out(gens.Source(), S))
	return S.NonZero(), err
}

// Syzygies returns few generators of the syzygies of gens.
func (R *Ring) Syzygies(j *job.Job, gens core.Matrix) (core.Matrix, error) {
	return R.Preimage(j, gens, gens.Module().Matrix(), gens.Source().Matrix())
}

// Trim returns some rows of gens that, together with known, span all.
func (R *Ring) Trim(j *job.Job, gens, known core.Matrix) (core.Matrix, error) {
	if gens = gens.NonZero(); gens.Len() == 0 {
		return gens, nil
	}
	kept, err := R.trimmer().Trim(j, R.in(gens), R.in(R.WithRelations(known)))
	return gens.Pick(kept), err
}

// Span is a submodule with a Gröbner basis. It is safe to share.
type Span struct {
	ring        *Ring
	given       core.Matrix
	gens, basis core.Matrix // over the ring for work, with J
	solver      core.Solver
	reducer     core.Reducer
}

// Span returns the span of gens.
func (R *Ring) Span(j *job.Job, gens core.Matrix) (*Span, error) {
	return R.shiftedSpan(j, gens, R.Shifts(gens))
}

// shiftedSpan is Span in an order that compares degrees first, for the given degrees of the positions.
// The least of them counts as 0.
func (R *Ring) shiftedSpan(j *job.Job, gens core.Matrix, shifts []int64) (*Span, error) {
	s := &Span{ring: R, given: gens, gens: R.in(R.WithRelations(gens)), solver: R.solver()}
	if len(shifts) > 0 && slices.Max(shifts) > slices.Min(shifts) && len(R.P.Variables()) > 0 {
		units, least := make([]order.ModuleMonomial, len(shifts)), slices.Min(shifts)
		for i, d := range shifts {
			if d-least > order.MaxExponent {
				return nil, order.ErrExponent
			}
			units[i] = order.ModuleMonomial{Monomial: order.Variable(0, int(d-least)), Position: i}
		}
		s.gens = core.NewFree(R.work, len(units), order.Schreyer(order.TOP, units)).Matrix(s.gens.Rows()...)
	}
	var err error
	if s.basis, err = s.solver.Basis(j, s.gens); err != nil {
		return nil, err
	}
	s.reducer = s.solver.Reducer(s.basis)
	return s, nil
}

// Basis returns the elements of the basis. They span J at each position too.
func (s *Span) Basis() core.Matrix { return s.ring.out(s.given.Module(), s.basis) }

func (s *Span) in(targets core.Matrix) core.Matrix {
	return s.gens.Module().Matrix(s.ring.in(targets).Rows()...)
}

// Reduce returns the normal form of each target.
func (s *Span) Reduce(j *job.Job, targets core.Matrix) (core.Matrix, error) {
	rest, err := s.reducer(j, s.in(targets))
	if err != nil {
		return targets, err
	}
	return s.ring.out(s.given.Module(), rest), nil
}

// Outside returns the index of the first target that is not in the span, or -1.
func (s *Span) Outside(j *job.Job, targets core.Matrix) (int, error) {
	rest, err := s.reducer(j, s.in(targets))
	return slices.IndexFunc(rest.Rows(), func(v core.Vector) bool { return !v.IsZero() }), err
}

// Lift returns C with C·gens = targets, which lie in the span of gens. It keeps the first n columns.
func (R *Ring) Lift(j *job.Job, gens, targets core.Matrix, n int) (core.Matrix, error) {
	F := R.Free(n)
	if targets.IsZero() || n == 0 {
		return F.Matrix(slices.Repeat([]core.Vector{F.Zero()}, targets.Len())...), nil
	}
	C, err := R.solver().Lift(j, R.in(R.WithRelations(gens)), R.in(targets))
	if err != nil {
		return C, err
	}
	return R.Reduce(j, R.out(F, C.Moved(core.NewFree(R.work, n, order.TOP), 0)))
}

// Includes reports whether the rows of targets lie in the span of gens.
func (R *Ring) Includes(j *job.Job, gens, targets core.Matrix) (bool, error) {
	if targets.IsZero() {
		return true, nil
	}
	s, err := R.Span(j, gens)
	if err != nil {
		return false, err
	}
	i, err := s.Outside(j, targets)
	return err == nil && i < 0, err
}

// bySize returns the indices of some rows, by increasing degree and then number of terms.
func bySize(rows []core.Vector) []int {
	indices, degrees, terms := make([]int, len(rows)), make([]int64, len(rows)), make([]int, len(rows))
	for i, v := range rows {
		indices[i], degrees[i] = i, v.Degree()
		for _, e := range v.Entries() {
			terms[i] += e.Poly.Len()
		}
	}
	slices.SortStableFunc(indices, func(a, b int) int { return cmp.Or(cmp.Compare(degrees[a], degrees[b]), terms[a]-terms[b]) })
	return indices
}
