// Package krylov writes the elements of a finite algebra as polynomials in one of them, T, with
// nothing but products of the matrix of T and a vector.
//
// For a linear form ℓ and an element v, the series Σ ℓ(v·T^i)/x^(i+1) is a fraction N_v/μ, where μ is
// the minimal polynomial of T. For a random ℓ it is as a rule in lowest terms at v = 1, so 2·deg μ
// terms give μ (Wiedemann, 1986). If v is a polynomial in T, that polynomial is N_v/N_1 modulo μ
// (Bostan, Salvy and Schost, AAECC 14, 2003).
//
// In a quotient by a Gröbner basis, T times most standard monomials is again one, and those rows of
// the matrix cost nothing. With t other rows among D, all takes about 2·t·D² products and t·D words
// of memory, where Gaussian elimination takes D³ and D² (Faugère and Mou, J. Symb. Comp. 80, 2017).
//
// A call that its job stops unwinds: see job.Recover.
package krylov

import (
	"cmp"
	"math/rand/v2"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/run"
)

// Row is the coordinates of an element: some increasing columns, and an entry for each, which may be
// zero. One column without an entry stands for that element of the basis.
type Row struct {
	Columns []uint32
	Entries finite.Vector
}

// Algebra is a commutative algebra of a positive dimension. The last element of its basis is 1.
type Algebra struct {
	dense.Ring
	// Times has T times each element of the basis.
	Times []Row
	// Elements are those that are to be written in T.
	Elements []Row
	// Reports says that this is the goroutine of the call, which may report progress.
	Reports bool
}

// Series is the fractions N_v/μ of one linear form.
type Series struct {
	ring dense.Ring
	// Minimal divides the minimal polynomial of T. It is that unless the form was unlucky, which
	// over q elements has a chance of at most 1/q for each irreducible factor.
	Minimal dense.Poly
	inverse dense.Poly      // of N_1, modulo Minimal
	terms   []finite.Vector // by element
}

// A sequence of firstLook terms, and of each twice as many, is searched for a short recurrence. Over q
// elements, one that fits spareTerms more than it needs is an accident with a chance of about q^-spareTerms.
const firstLook, spareTerms = 128, 48

// Expand returns the series of a random form, given the degree of μ, or 0 if that is unknown.
func (A Algebra) Expand(random *rand.Rand, degree int) Series {
	k, D := A.K, len(A.Times)
	bound := cmp.Or(degree, D)
	s := Series{ring: A.Ring, terms: make([]finite.Vector, len(A.Elements))}
	for i := range s.terms {
		s.terms[i] = k.New(bound)
	}
	form, ones, values := newForm(A, k.Random(random, D)), k.New(2*bound), k.New(len(A.Elements))
	for i, look := 0, firstLook; i < 2*bound; i++ {
		if i == look && degree == 0 && look <= bound {
			if s.Minimal, s.inverse = A.Recurrence(k.Part(ones, 0, i)); 2*A.Degree(s.Minimal)+spareTerms <= i {
				return s
			}
			look *= 2
		}
		if A.Reports && i%firstLook == 0 {
			A.Job.Report(run.Progress{Phase: "change of order", Pairs: 2*bound - i, Rows: D, Columns: D})
		}
		if form.atOne(k.At(ones, i)); i < bound {
			form.atElements(values)
			for e, terms := range s.terms {
				copy(k.At(terms, i), k.At(values, e))
			}
		}
		form.advance()
	}
	s.Minimal, s.inverse = A.Recurrence(ones)
	return s
}

// Quotients returns factor·N_v/N_1 for each element v, modulo a divisor of Minimal that is not constant.
func (s Series) Quotients(factor, divisor dense.Poly) []dense.Poly {
	R, k, d := s.ring, s.ring.K, s.ring.Degree(s.Minimal)
	m := R.Modulo(divisor)
	factor = m.Mul(m.Reduce(factor), m.Reduce(s.inverse))
	out := make([]dense.Poly, len(s.terms))
	for i, terms := range s.terms {
		numerator := R.High(R.Mul(s.Minimal, k.Trim(k.Reversed(k.Part(terms, 0, d)))), d)
		out[i] = m.Mul(m.Reduce(numerator), factor)
	}
	return out
}

// Unlucky forms are common over a small field, and lose a few small factors of μ. Another is drawn,
// up to mostForms in all, while the chance to lose as much is above 2^-unlikelyLoss.
const mostForms, unlikelyLoss = 12, 24

// InPowers returns the minimal polynomial of T, and each element as a polynomial in T, if it finds
// that the powers of T span the algebra. Then the result is certain. If not, it returns nil.
func (A Algebra) InPowers() (minimal dense.Poly, elements []dense.Poly) {
	D, random := len(A.Times), rand.New(rand.NewPCG(1, 1)) //nolint:gosec // it changes only the time
	for range mostForms {
		s := A.Expand(random, 0)
		lost := D - A.Degree(s.Minimal)
		if lost == 0 {
			return s.Minimal, s.Quotients(A.K.One(), s.Minimal)
		}
		if lost > unlikelyLoss/(A.K.Size.BitLen()-1) {
			break
		}
	}
	return nil, nil
}
