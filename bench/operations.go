package main

import (
	"context"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

type (
	polynomial = poly.Poly[ring.Any]
	matrix     = module.Matrix[ring.Any]
	submodule  = ideal.Submodule[ring.Any]
)

// input is a problem that has been read. Its methods make new values, which know no basis yet.
type input struct {
	ctx     context.Context
	R, abc  *poly.Ring[ring.Any] // in x, y, z, and in a, b, c
	m, n    matrix
	i, k, j []polynomial // the first columns of M and N, and J
}

func (in *input) M() *submodule             { return ring.Must(ideal.Span(in.m)) }
func (in *input) N() *submodule             { return ring.Must(ideal.Span(in.n)) }
func (in *input) I() *ideal.Ideal[ring.Any] { return ring.Must(ideal.New(in.R, in.i...)) }
func (in *input) J() *ideal.Ideal[ring.Any] { return ring.Must(ideal.New(in.R, in.j...)) }
func (in *input) phi() *ideal.Map[ring.Any] { return ring.Must(ideal.NewMap(in.abc, in.R, in.i...)) }

// operation is one question, as the library and Singular are asked it.
type operation struct {
	name       string
	shape      func(s source, rank int) problem
	modules    bool // it is asked of submodules of rank two as well
	fieldsOnly bool
	agreement  agreement
	ours       func(in *input) (any, error) // see entries for the types

	// Singular runs setup, then timed again and again, and prints the entries of the answer. That is r
	// unless it is given. In the scripts, SUB is ideal or module.
	variables, setup, timed, answer string
}

// The rings of Singular in which it is given a problem that needs more variables.
const (
	withT   = "(x,y,z,t),dp"
	withABC = "(x,y,z,a,b,c),(dp(3),dp(3))"
)

var operations = []operation{
	{name: "Basis", shape: plain, modules: true, agreement: sameSpan,
		ours:  func(in *input) (any, error) { return in.M().Basis(in.ctx) },
		setup: "SUB r; option(redSB);", timed: "r = std(M);"},
	{name: "Membership", shape: oneTarget, modules: true,
		ours:  func(in *input) (any, error) { return in.M().Contains(in.ctx, in.n.Row(0)) },
		setup: "int r; def v = N[1];", timed: "r = reduce(v, std(M), 1) == 0;"},
	{name: "Inclusion", shape: threeTargets, modules: true,
		ours:  func(in *input) (any, error) { return in.M().Includes(in.ctx, in.N()) },
		setup: "int r;", timed: "r = size(reduce(N, std(M), 1)) == 0;"},
	{name: "Equality", shape: perhapsEqual, modules: true,
		ours:  func(in *input) (any, error) { return in.M().Equal(in.ctx, in.N()) },
		setup: "int r;", timed: "r = size(reduce(N, std(M), 1)) == 0; if (r) { r = size(reduce(M, std(N), 1)) == 0; }"},
	{name: "Unit ideal", shape: overdetermined,
		ours:  func(in *input) (any, error) { return in.I().IsUnit(in.ctx) },
		setup: "int r;", timed: "r = reduce(1, std(M)) == 0;"},
	{name: "Normal forms", shape: threeTargets, modules: true, agreement: sameClasses,
		ours:  func(in *input) (any, error) { return in.M().NormalForms(in.ctx, in.n) },
		setup: "SUB r;", timed: "r = reduce(N, std(M));"},
	{name: "Cofactors", shape: oneMember, modules: true,
		ours: func(in *input) (any, error) {
			C, err := in.M().Lift(in.ctx, in.n)
			return func() any { return C.Mul(in.m) }, err
		},
		setup: "matrix r;", timed: "r = lift(M, N);", answer: "matrix(M) * r"},
	{name: "Sum", shape: plain, modules: true, agreement: sameSpan,
		ours:  func(in *input) (any, error) { return in.M().Sum(in.N()) },
		setup: "SUB r;", timed: "r = M + N;"},
	{name: "Product", shape: plain, modules: true, agreement: sameSpan,
		ours:  func(in *input) (any, error) { return in.M().Product(in.ctx, in.J()) },
		setup: "SUB r;", timed: "r = J * M;"},
	{name: "Power", shape: plain, agreement: sameRows,
		ours:  func(in *input) (any, error) { return in.I().Power(in.ctx, 3) },
		setup: "ideal r;", timed: "r = M^3;"},
	{name: "Elimination", shape: plain, modules: true, agreement: sameSpan,
		ours:  func(in *input) (any, error) { return in.M().Eliminate(in.ctx, []string{"x"}) },
		setup: "SUB r;", timed: "r = eliminate(M, x);"},
	{name: "Intersection", shape: plain, modules: true, agreement: sameSpan,
		ours:  func(in *input) (any, error) { return in.M().Intersect(in.ctx, in.N()) },
		setup: "SUB r;", timed: "r = intersect(M, N);"},
	{name: "Quotient", shape: withComponent, modules: true, agreement: sameSpan,
		ours:  func(in *input) (any, error) { return in.M().Quotient(in.ctx, in.J()) },
		setup: "SUB r;", timed: "r = quotient(M, J);"},
	{name: "Saturation", shape: withComponent, modules: true, agreement: sameSpan,
		ours: func(in *input) (any, error) { return in.M().Saturate(in.ctx, in.J()) },
		// Versions of sat differ in whether they return a list.
		setup: "list r;", timed: "r = sat(M, J);", answer: "r[1]"},
	{name: "Annihilator of the quotient", shape: plain, modules: true, agreement: sameSpan,
		ours:  func(in *input) (any, error) { return in.M().QuotientAnnihilator(in.ctx) },
		setup: "ideal r; module F = freemodule(nrows(matrix(M)));", timed: "r = quotient(M, F);"},
	{name: "Radical membership", shape: perhapsRoot, variables: withT,
		ours:  func(in *input) (any, error) { return in.I().RadicalContains(in.ctx, in.k[0]) },
		setup: "int r; poly f = N[1];", timed: "r = reduce(1, std(M + (1 - t*f))) == 0;"},
	{name: "Syzygies", shape: overdetermined, modules: true, agreement: sameSpan,
		ours:  func(in *input) (any, error) { return ideal.LeftKernel(in.ctx, in.m) },
		setup: "module r;", timed: "r = syz(M);", answer: "matrix(r, ncols(M), ncols(r))"},
	{name: "Dimension", shape: plain, modules: true, fieldsOnly: true,
		ours:  func(in *input) (any, error) { return in.M().Dimension(in.ctx) },
		setup: "int r;", timed: "r = dim(std(M));"},
	{name: "Degree", shape: plain, modules: true, fieldsOnly: true,
		ours:  func(in *input) (any, error) { return in.M().Degree(in.ctx) },
		setup: "int r;", timed: "r = mult(std(M));"},
	{name: "Hilbert series", shape: plain, modules: true, fieldsOnly: true,
		ours:  func(in *input) (any, error) { return in.M().HilbertSeries(in.ctx) },
		setup: "def r = hilb(std(M), 1);", timed: "r = hilb(std(M), 1);", answer: "numeratorOf(r)"},
	{name: "Standard monomials", shape: zeroDimensional, modules: true, fieldsOnly: true, agreement: sameRows,
		ours:  func(in *input) (any, error) { return in.M().StandardMonomials(in.ctx) },
		setup: "SUB r;", timed: "r = kbase(std(M));"},
	{name: "Multiplication matrix", shape: zeroDimensional, fieldsOnly: true,
		ours: func(in *input) (any, error) {
			Q, err := in.I().QuotientRing(in.ctx)
			if err != nil {
				return nil, err
			}
			A, err := Q.MultiplicationMatrix(in.ctx, Q.FromPoly(in.k[0]))
			return func() any { return traceOfSquare(in.R, A) }, err
		},
		setup: "ideal G, B; matrix r; poly f = N[1];", timed: "G = std(M); B = kbase(G); r = coeffs(reduce(f * B, G), B);",
		answer: "trace(r * r)"},
	{name: "Inverse", shape: zeroDimensional, fieldsOnly: true,
		ours: func(in *input) (any, error) {
			Q, err := in.I().QuotientRing(in.ctx)
			if err != nil {
				return nil, err
			}
			b, ok, err := Q.Inverse(in.ctx, Q.FromPoly(in.k[0]))
			if !ok {
				return in.R.Zero(), err
			}
			return b.Poly(), nil
		},
		setup: "poly r; matrix T; ideal K = N[1], M;",
		timed: "r = 0; N = liftstd(K, T); if (deg(N[1]) == 0) { r = reduce(T[1,1] / N[1], std(M)); }"},
	{name: "Image under a map", shape: substitution,
		ours: func(in *input) (any, error) {
			return ring.Must(ideal.NewMap(in.R, in.R, in.i...)).Apply(in.ctx, in.k[0])
		},
		setup: "poly r; poly f = N[1]; map phi = R, M;", timed: "r = phi(f);"},
	{name: "Kernel of a map", shape: surface, variables: withABC, agreement: sameSpan,
		ours:  func(in *input) (any, error) { return in.phi().Kernel(in.ctx) },
		setup: "ideal r; ideal K = M[1] - a, M[2] - b, M[3] - c;", timed: "r = eliminate(K, x*y*z);"},
	{name: "Preimage under a map", shape: surface, variables: withABC,
		ours: func(in *input) (any, error) {
			h, _, err := in.phi().Preimage(in.ctx, in.k[0])
			return func() any { return ring.Must(in.phi().Apply(in.ctx, h)) }, err
		},
		setup: "poly r; poly f = N[1]; ideal K = M[1] - a, M[2] - b, M[3] - c; map phi = R, 0, 0, 0, M;",
		timed: "r = reduce(f, std(K));", answer: "phi(r)"},
}

// traceOfSquare returns the trace of A², which does not depend on the basis.
func traceOfSquare(R *poly.Ring[ring.Any], A [][]ring.Any) polynomial {
	r := R.Coefficients()
	sum := r.Zero()
	for i, row := range A {
		for k, a := range row {
			sum = r.Add(sum, r.Mul(a, A[k][i]))
		}
	}
	return R.Constant(sum)
}
