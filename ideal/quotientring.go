package ideal

import (
	"context"
	"fmt"
	"reflect"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// QuotientRing is the ring R[X]/I. The embedded algebra does the arithmetic, on
// normal forms: FromPoly gives the class of a polynomial, and Poly of an element its
// representative. It is a ring.Ring, so it can be the coefficients of poly.NewRing.
type QuotientRing[E any] struct {
	algebra.Algebra[E]
	ideal *Ideal[E]
}

// QuotientRing returns R[X]/I. If I is the whole ring, the error wraps ring.ErrInvalid.
func (I *Ideal[E]) QuotientRing(ctx context.Context, options ...run.Option) (*QuotientRing[E], error) {
	G, err := I.Basis(ctx, options...)
	if err != nil {
		return nil, err
	}
	A, err := algebra.Quotient(ctx, G, options...)
	if err != nil {
		return nil, err
	}
	return &QuotientRing[E]{A, I}, nil
}

// Ideal returns I.
func (Q *QuotientRing[E]) Ideal() *Ideal[E] { return Q.ideal }

// Unwrap passes the abilities of the algebra on to ring.As.
func (Q *QuotientRing[E]) Unwrap() ring.Discrete[algebra.Element[E]] { return Q.Algebra }

// Inverse returns the b with a·b = 1, if there is one. The ring need not be finite.
func (Q *QuotientRing[E]) Inverse(ctx context.Context, a algebra.Element[E], options ...run.Option) (b algebra.Element[E], ok bool, err error) {
	f, ok, err := (*ideal)(Q.ideal).inverse(ctx, polynomial(a.Poly()), options)
	if ok {
		b = Q.FromPoly(poly.Poly[E](f))
	}
	return b, ok, err
}

// inverse returns the normal form of the inverse of a modulo I, if there is one.
func (I *ideal) inverse(ctx context.Context, a polynomial, options []run.Option) (b polynomial, ok bool, err error) {
	R := I.ring()
	if err := R.Check(a); err != nil {
		return b, false, err
	}
	twin, err := I.sub.graded()
	if err != nil {
		return b, false, err
	}
	F := twin.gens.Module()
	if a, err = F.Ring().Import(a); err != nil {
		return b, false, err
	}
	// Modulo (a | -1) and I on both sides, (1 | 0) is (0 | b) exactly if a·b = 1.
	t := newTableau(F.Ring(), 1, 1)
	t.add(0, F.Vector(a), F.Unit(0).Neg())
	t.repeat(twin.gens, 2)
	remainders, err := span(t.free.Matrix(t.rows...)).NormalForms(ctx, t.free.Matrix(t.free.Unit(0)), options...)
	if err != nil || !remainders.Row(0).At(0).IsZero() {
		return b, false, withoutPartial(err)
	}
	if b, err = R.Import(remainders.Row(0).At(1)); err != nil {
		return b, false, err
	}
	b, err = I.NormalForm(ctx, b, options...)
	return b, err == nil, err
}

// StandardMonomials returns, in increasing order, the monomials that can occur in a
// normal form. They generate the ring as an R-module, and over a field they are a
// basis. The error wraps [ErrInfinite] or [ErrTooLarge] if they cannot be listed.
func (Q *QuotientRing[E]) StandardMonomials(ctx context.Context, options ...run.Option) ([]poly.Poly[E], error) {
	monomials, err := (*ideal)(Q.ideal).standardPolys(ctx, options)
	return core.Polys[poly.Poly[E]](monomials), err
}

func (I *ideal) standardPolys(ctx context.Context, options []run.Option) ([]core.Poly, error) {
	standard, err := I.sub.StandardMonomials(ctx, options...)
	if err != nil {
		return nil, err
	}
	R, monomials, polys := (*core.Ring)(I.ring()), make([]order.Monomial, len(standard)), make([]core.Poly, len(standard))
	one := core.Store(R.Coefficients(), []element{R.Coefficients().One()})
	batch := R.NewBatch(len(standard))
	for i, m := range standard {
		monomials[i] = m.Monomial
		polys[i] = batch.Adopt(i, monomials[i:i+1:i+1], one)
	}
	return polys, nil
}

// MultiplicationMatrix returns the square matrix A with a·m_i = Σ A[i][j]·m_j, for
// the standard monomials m_i. Over a field, its eigenvalues are the values of a at
// the solutions. The errors are those of [QuotientRing.StandardMonomials].
func (Q *QuotientRing[E]) MultiplicationMatrix(ctx context.Context, a algebra.Element[E], options ...run.Option) (A [][]E, err error) {
	rows, err := (*ideal)(Q.ideal).multiplication(ctx, polynomial(a.Poly()), options)
	if err != nil {
		return nil, err
	}
	return dense[E]((*core.Ring)(Q.ideal.Ring()).Coefficients(), rows), nil
}

// dense returns the square matrix with the given sparse rows. It is generic because there may be
// millions of entries, too many to box.
func dense[E any](c *core.Coefficients, rows []engine.Coordinates) [][]E {
	n := len(rows)
	A, entries := make([][]E, n), make([]E, n*n)
	if zero := core.Unbox[E](c.Zero()); !isZeroValue(&zero) {
		for k := range entries {
			entries[k] = zero
		}
	}
	for i, row := range rows {
		A[i] = entries[i*n : (i+1)*n : (i+1)*n]
		for k, a := range core.Load[E](c, row.Coefficients, len(row.Indices)) {
			A[i][row.Indices[k]] = a
		}
	}
	return A
}

func isZeroValue(pointer any) bool { return reflect.ValueOf(pointer).Elem().IsZero() }

// multiplication returns the normal form of f times each standard monomial.
func (I *ideal) multiplication(ctx context.Context, f polynomial, options []run.Option) (_ []engine.Coordinates, err error) {
	defer job.Catch(&err)
	R := I.ring()
	if err := R.Check(f); err != nil {
		return nil, err
	}
	standard, err := I.sub.StandardMonomials(ctx, options...)
	if err != nil {
		return nil, err
	}
	n := len(standard)
	if int64(n)*int64(n) > MaxEntries {
		return nil, fmt.Errorf("%w: a matrix of %d rows has over %d entries", ErrTooLarge, n, MaxEntries)
	}
	G, err := I.sub.Basis(ctx, options...)
	if err != nil {
		return nil, err
	}
	if tuned, ok := engineFor(R); ok {
		return tuned.Multiplication(job.New(ctx, options), core.Matrix(G.Matrix()), core.Poly(f), standard)
	}
	index, products := make(map[order.Monomial]uint32, n), make([]polynomial, n)
	for i, m := range standard {
		index[m.Monomial], products[i] = uint32(i), polynomial(core.Poly(f).Shift(m.Monomial))
	}
	remainders, err := G.NormalForms(ctx, module.FromPolys(R, products...), options...)
	if err != nil {
		return nil, err
	}
	rows := make([]engine.Coordinates, n)
	for i, g := range remainders.Column(0) {
		var coefficients []element
		for t := range g.Terms() {
			rows[i].Indices, coefficients = append(rows[i].Indices, index[t.Monomial]), append(coefficients, t.Coefficient)
		}
		rows[i].Coefficients = core.Store((*core.Ring)(R).Coefficients(), coefficients)
	}
	return rows, nil
}
