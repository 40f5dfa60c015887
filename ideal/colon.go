package ideal

import (
	"context"

	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Intersections and quotients eliminate positions instead of variables. Write rows
// (a | b), and take a basis in an order in which the left part is the greater. Its
// elements (0 | b) generate all the combinations whose left part vanishes.
//
//	M ∩ N           the rows (m | m) and (n | 0)
//	M : ⟨f, g⟩      the rows (f·e, g·e | e), (m, 0 | 0) and (0, m | 0)
//	M : ⟨v, w⟩      the rows (v, w | 1), (m, 0 | 0) and (0, m | 0)
//
// Here m and n run through generators of M and N, and e through the unit vectors.
// Nothing is divided, so zero divisors need no care.

// tableau is a list of rows (a | b).
type tableau struct {
	free *module.Free[element]
	left int // the number of positions of a
	rows []vector
}

func newTableau(R *poly.Ring[element], left, right int) *tableau {
	return &tableau{free: module.NewFree(R, left+right, order.Eliminating(left)), left: left}
}

// add appends the row that has the parts side by side, from a position on.
func (t *tableau) add(from int, parts ...vector) {
	var entries []module.Entry[element]
	for _, v := range parts {
		for i, f := range v.Entries() {
			entries = append(entries, module.Entry[element]{Position: from + i, Poly: f})
		}
		from += v.Module().Rank()
	}
	t.rows = append(t.rows, t.free.FromEntries(entries...))
}

// repeat appends the rows of A in each of the first n blocks of its width.
func (t *tableau) repeat(A matrix, n int) {
	for block := range n {
		for _, v := range A.Rows() {
			t.add(block*A.Module().Rank(), v)
		}
	}
}

// eliminate returns the submodule of all b such that (0 | b) is a combination, in F.
func (t *tableau) eliminate(ctx context.Context, F *module.Free[element], options []run.Option) (*submodule, error) {
	return eliminate(ctx, t.free.Matrix(t.rows...), space.Elimination{Positions: t.left}, F, options)
}

// Intersect returns I ∩ J. Its solutions are those of I together with those of J.
func (I *Ideal[E]) Intersect(ctx context.Context, J *Ideal[E], options ...run.Option) (*Ideal[E], error) {
	return typedIdeal[E](I.sub.Intersect(ctx, (*ideal)(J).submodule(), options...))
}

// Intersect returns M ∩ N.
func (M *Submodule[E]) Intersect(ctx context.Context, N *Submodule[E], options ...run.Option) (*Submodule[E], error) {
	out, err := (*submodule)(M).Intersect(ctx, (*submodule)(N), options...)
	return (*Submodule[E])(out), err
}

func (M *submodule) Intersect(ctx context.Context, N *submodule, options ...run.Option) (*submodule, error) {
	if err := M.check(N); err != nil {
		return nil, err
	}
	F := M.gens.Module()
	t := newTableau(F.Ring(), F.Rank(), F.Rank())
	for _, m := range M.gens.Rows() {
		t.add(0, m, m)
	}
	t.repeat(N.gens, 1)
	return t.eliminate(ctx, F, options)
}

// Quotient returns the ideal quotient I : J, the polynomials f with f·J ⊆ I. For
// the ring R[X]/I, see [Ideal.QuotientRing].
func (I *Ideal[E]) Quotient(ctx context.Context, J *Ideal[E], options ...run.Option) (*Ideal[E], error) {
	return typedIdeal[E](I.sub.Quotient(ctx, (*ideal)(J), options...))
}

// Quotient returns M : J, the vectors v with J·v ⊆ M.
func (M *Submodule[E]) Quotient(ctx context.Context, J *Ideal[E], options ...run.Option) (*Submodule[E], error) {
	out, err := (*submodule)(M).Quotient(ctx, (*ideal)(J), options...)
	return (*Submodule[E])(out), err
}

func (M *submodule) Quotient(ctx context.Context, J *ideal, options ...run.Option) (*submodule, error) {
	if err := M.checkIdeal(J); err != nil {
		return nil, err
	}
	F, fs := M.gens.Module(), J.sub.gens.NonZero().Column(0)
	t := newTableau(F.Ring(), len(fs)*F.Rank(), F.Rank())
	for _, e := range F.Identity().Rows() {
		var parts []vector
		for _, f := range fs {
			parts = append(parts, e.Mul(f))
		}
		t.add(0, append(parts, e)...)
	}
	// M lies in the answer. A copy of it on the right keeps the right parts reduced.
	t.repeat(M.gens, len(fs)+1)
	return t.eliminate(ctx, F, options)
}

// Conductor returns the ideal M : N, the polynomials f with f·N ⊆ M. In rank one it
// is [Ideal.Quotient].
func (M *Submodule[E]) Conductor(ctx context.Context, N *Submodule[E], options ...run.Option) (*Ideal[E], error) {
	out, err := (*submodule)(M).Conductor(ctx, (*submodule)(N), options...)
	return (*Ideal[E])(out), err
}

func (M *submodule) Conductor(ctx context.Context, N *submodule, options ...run.Option) (*ideal, error) {
	if err := M.check(N); err != nil {
		return nil, err
	}
	F := M.gens.Module()
	vs := N.gens.NonZero()
	t := newTableau(F.Ring(), vs.Len()*F.Rank(), 1)
	t.add(0, append(vs.Rows(), module.NewFree(F.Ring(), 1, order.TOP).Unit(0))...)
	t.repeat(M.gens, vs.Len())
	return asIdeal(t.eliminate(ctx, module.NewFree(M.gens.Ring(), 1, order.TOP), options))
}

// Annihilator returns 0 : I, the polynomials f with f·I = 0. Over a domain it is 0
// unless I is.
func (I *Ideal[E]) Annihilator(ctx context.Context, options ...run.Option) (*Ideal[E], error) {
	return I.Submodule().Annihilator(ctx, options...)
}

// Annihilator returns 0 : M, the polynomials f with f·M = 0. For the module that M
// presents, see [Submodule.QuotientAnnihilator].
func (M *Submodule[E]) Annihilator(ctx context.Context, options ...run.Option) (*Ideal[E], error) {
	out, err := (*submodule)(M).Annihilator(ctx, options...)
	return (*Ideal[E])(out), err
}

func (M *submodule) Annihilator(ctx context.Context, options ...run.Option) (*ideal, error) {
	if R := M.gens.Ring(); ring.IsField(R.Coefficients()) && !M.gens.IsZero() {
		return generated(R), nil
	}
	return span(M.gens.Module().Matrix()).Conductor(ctx, M, options...)
}

// QuotientAnnihilator returns the annihilator M : F of F/M.
func (M *Submodule[E]) QuotientAnnihilator(ctx context.Context, options ...run.Option) (*Ideal[E], error) {
	out, err := (*submodule)(M).QuotientAnnihilator(ctx, options...)
	return (*Ideal[E])(out), err
}

func (M *submodule) QuotientAnnihilator(ctx context.Context, options ...run.Option) (*ideal, error) {
	return M.Conductor(ctx, span(M.gens.Module().Identity()), options...)
}
