// Package ideal answers the questions that people compute a Gröbner basis for.
//
// An [Ideal] is given by generators in a polynomial ring R[X], and a [Submodule] by
// vectors. Both are immutable and safe to share. A question computes as much of a basis as it
// needs, and that is kept for the next, also by a [Ideal.Sum].
//
//   - Compare: [Ideal.Contains], [Ideal.Includes], [Ideal.Equal], [Ideal.NormalForms].
//   - Explain: [Submodule.Lift], [Ideal.Needed], [Ideal.Counterexample].
//   - Build: [Ideal.Sum], [Ideal.Product], [Ideal.Power], [Ideal.Intersect],
//     [Ideal.Quotient], [Ideal.Saturate], [Ideal.Annihilator], [Ideal.Eliminate].
//   - Ask about solutions: [Ideal.Solvable], [Ideal.FinitelyManySolutions],
//     [Ideal.Constants], [Ideal.RadicalContains], [Ideal.SameRadical].
//   - Work modulo an ideal: [Ideal.QuotientRing], [Ideal.AbelianGroup],
//     [Submodule.CountStandardMonomials].
//   - Measure, over a field: [Ideal.Dimension], [Ideal.Degree], [Ideal.HilbertSeries].
//   - Ring maps: [NewMap]. Linear systems over R[X]: [LeftKernel], [SolveLeft].
//
// Every answer is about the coefficient ring R that was given: over ZZ, the ideals
// ⟨2x⟩ and ⟨x⟩ differ. An operation that needs more of R than a ring.Ring, such as
// a field, returns an error that wraps ring.ErrUnable. Arguments of different rings
// give an error that wraps poly.ErrMismatch.
//
// The options of a call apply to each basis that it computes. A call that a budget
// or its context stops leaves nothing behind, and can be repeated.
//
// The methods over a field are those of section 7 of Vogel, "Gröbner Bases".
package ideal
