package testkit

import (
	"context"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// T is a *testing.T or a *rapid.T.
type T interface {
	Fatalf(format string, args ...any)
	Helper()
}

// Ring returns a polynomial ring, and panics if there is none.
func Ring[E any](r ring.Discrete[E], o order.Order, variables ...string) *poly.Ring[E] {
	return ring.Must(poly.NewRing(r, o, variables...))
}

// Rows reads a matrix over R in the order TOP, and panics on an error. The first
// row sets the rank; with no rows it is one.
func Rows[E any](R *poly.Ring[E], rows ...string) module.Matrix[E] {
	rank := 1
	if len(rows) > 0 {
		rank = len(ring.Must(R.ParseList(rows[0])))
	}
	return ring.Must(module.NewFree(R, rank, order.TOP).ParseAll(rows...))
}

// Leading returns the matrix of the leading terms of the rows of A.
func Leading[E any](A module.Matrix[E]) module.Matrix[E] {
	rows := make([]module.Vector[E], A.Len())
	for i, t := range A.LeadingTerms() {
		rows[i] = A.Module().FromTerms(t)
	}
	return A.Module().Matrix(rows...)
}

// Basis returns the Gröbner basis of gens.
func Basis[E any](t T, gens module.Matrix[E]) *buchberger.Groebner[E] {
	t.Helper()
	G, err := buchberger.Basis(context.Background(), gens)
	if err != nil {
		t.Fatalf("no basis of\n%v\n%v", gens, err)
	}
	return G
}

// Equal requires that two matrices have the same rows.
func Equal[E any](t T, want, got module.Matrix[E]) {
	t.Helper()
	if !want.Equal(got) {
		t.Fatalf("want\n%v\ngot\n%v", want, got)
	}
}

// Spans requires that every row of B lies in the span of the rows of A.
func Spans[E any](t T, A, B module.Matrix[E]) {
	t.Helper()
	r, err := Basis(t, A).NormalForms(context.Background(), B)
	if err != nil {
		t.Fatalf("no normal forms of\n%v\n%v", B, err)
	}
	if !r.IsZero() {
		t.Fatalf("the span of\n%v\nlacks a row of\n%v\nThe remainders are\n%v", A, B, r)
	}
}

// SameSpan requires that the rows of A and those of B span the same submodule.
func SameSpan[E any](t T, A, B module.Matrix[E]) {
	t.Helper()
	Spans(t, A, B)
	Spans(t, B, A)
}
