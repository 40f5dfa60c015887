package krylov

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
)

// rowOf returns a remainder in the basis x^(D-1), ..., x, 1.
func rowOf(R dense.Ring, f dense.Poly, D int) (row Row) {
	for e := R.Degree(f); e >= 0; e-- {
		if c := R.K.At(f, e); !finite.IsZero(c) {
			row.Columns, row.Entries = append(row.Columns, uint32(D-1-e)), append(row.Entries, c...)
		}
	}
	return row
}

// modulo returns k[x]/(f) with T = x^step.
func modulo(R dense.Ring, f dense.Poly, step int, elements ...dense.Poly) Algebra {
	A, D := Algebra{Ring: R, Reports: true}, R.Degree(f)
	for e := D - 1; e >= 0; e-- {
		row := rowOf(R, R.Rem(R.Monomial(e+step), f), D)
		if e+step < D {
			row.Entries = nil
		}
		A.Times = append(A.Times, row)
	}
	for _, g := range elements {
		A.Elements = append(A.Elements, rowOf(R, g, D))
	}
	return A
}

func ringOver(p zint.Int) dense.Ring {
	return dense.Ring{K: finite.Residues(p), Job: job.New(context.Background(), nil)}
}

func TestPlantedPolynomialsComeBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, p := range []zint.Int{zint.New(2), zint.New(3), zint.New(1<<31 - 1), zint.New(1<<61 - 1), zint.New(2).Pow(89).Sub(zint.One)} {
		R := ringOver(p)
		for _, D := range []int{1, 2, 3, 17, 140} {
			f := append(R.K.Random(random, D), R.K.One()...)
			elements := []dense.Poly{R.K.Trim(R.K.Random(random, D)), nil, R.Rem(R.Add(R.Monomial(D-1), R.K.One()), f), R.K.One()}
			minimal, found := modulo(R, f, 1, elements...).InPowers()
			require.Equal(t, f, minimal, "GF(%v), degree %d", p, D)
			for i, g := range elements {
				require.Empty(t, R.Sub(g, found[i]), "GF(%v), degree %d", p, D)
			}
		}
	}
}

// Modulo g(x^8), the powers of x^8 span only an eighth, and their sequence is cut short.
func TestASmallerMinimalPolynomial(t *testing.T) {
	R, random := ringOver(zint.New(32003)), rand.New(rand.NewPCG(3, 4))
	g, f := append(R.K.Random(random, 40), 1), R.K.New(321)
	for e, c := range g {
		f[8*e] = c
	}
	A := modulo(R, f, 8)
	require.Equal(t, g, A.Expand(random, 0).Minimal)
	require.Equal(t, g, A.Expand(random, 40).Minimal)
	minimal, _ := A.InPowers()
	require.Nil(t, minimal)
}
