package dynamic_test

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/dynamic"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// wrapper passes on the abilities of a ring only through Unwrap.
type wrapper struct{ ring.Ring[ring.Any] }

func (w wrapper) Unwrap() ring.Discrete[ring.Any] { return w.Ring }

// onlySplits is ZZ without syzygies, so it has a tree only if its Split is found.
type onlySplits struct {
	ring.StronglyDiscrete[ring.Int]
}

func (onlySplits) Split(ctx context.Context, a, b ring.Int) (u, v, w ring.Int, err error) {
	return bare{ring.Integers()}.Split(ctx, a, b)
}

// otherSplit has a method of that name which means something else.
type otherSplit struct{ ring.Ring[ring.Any] }

func (otherSplit) Split(text string) []string { return strings.Fields(text) }

func drawn(r ring.Discrete[ring.Any], rows ...string) string {
	return ring.Must(dynamic.Basis(ctx, testkit.Rows(testkit.Ring(r, order.Lex, "x", "y"), rows...))).String()
}

func TestOwnSplitIsFound(t *testing.T) {
	R := testkit.Ring(onlySplits{ring.Integers()}, order.Lex, "x", "y")
	T := ring.Must(dynamic.Basis(ctx, testkit.Rows(R, "4*x", "6*y")))
	split, first, _, ok := T.Root().Branch()
	require.True(t, ok)
	assert.Equal(t, dynamic.Split[ring.Int]{A: ring.NewInt(4), B: ring.NewInt(6), U: ring.NewInt(-2), V: ring.NewInt(-3), W: ring.NewInt(2)}, split)
	assert.Same(t, first, T.Leaves()[0])
	assert.Equal(t, T.String(), drawn(ring.Erase[ring.Int](onlySplits{ring.Integers()}), "4*x", "6*y"))

	_, err := dynamic.Basis(ctx, testkit.Rows(testkit.Ring[ring.Any](wrapper{erase(failing{bare{ring.Integers()}})}, order.Lex, "x"), "2*x", "3*x"))
	require.ErrorIs(t, err, errSplit)
	checkTree(t, testkit.Rows(testkit.Ring[ring.Any](otherSplit{zz}, order.Lex, "x", "y"), "4*x", "6*y"))
}

// Only in a domain is a vector divided by a unit of its node.
func TestOwnIsDomainIsFound(t *testing.T) {
	silent, domain := erase(bare{ring.Integers()}), erase(bareDomain{bare{ring.Integers()}})
	assert.NotEqual(t, drawn(silent, "4*x", "6*y"), drawn(domain, "4*x", "6*y"))
	assert.Equal(t, drawn(domain, "4*x", "6*y"), drawn(wrapper{domain}, "4*x", "6*y"))
	assert.Equal(t, drawn(zz, "4*x", "6*y"), drawn(wrapper{zz}, "4*x", "6*y"))
}

// The split that is shortest shows that the ring was recognised.
func TestQuadraticIntegersAreRecognised(t *testing.T) {
	O, rows := ring.Must(dynamic.QuadraticIntegers(-5, "w")), []string{"3*x", "(4 + 2*w)*y"}
	want := ring.Must(dynamic.Basis(ctx, testkit.Rows(testkit.Ring(O, order.Lex, "x", "y"), rows...))).String()
	require.Contains(t, want, "u = 2*w - 1, v = 2*w - 8, w = -w - 1")
	overErased := ring.Must(algebra.Adjoin(ctx, zz, []string{"w"}, []string{"w^2 + 5"}))
	for _, r := range []ring.Discrete[ring.Any]{erase(O), erase(overErased), wrapper{erase(O)}, adjoin(wrapper{zz}, "w", "w^2 + 5")} {
		assert.Equal(t, want, drawn(r, rows...))
	}
	assert.Equal(t, want, ring.Must(dynamic.Basis(ctx, testkit.Rows(testkit.Ring(overErased, order.Lex, "x", "y"), rows...))).String())
}
