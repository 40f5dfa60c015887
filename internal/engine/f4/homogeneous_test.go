package f4_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// The plain run is held equal to the literal algorithm at the root of the module.
func TestHomogenizingChangesNothing(t *testing.T) {
	testkit.Over(t, 60, testkit.NewCase(ring.Integers()), homogenizes)
	for _, n := range []uint64{2, 251, 8, 12, 360} {
		testkit.Over(t, 60, testkit.NewCase(ring.Must(ring.IntegersMod(n))), homogenizes)
	}
	testkit.Over(t, 60, testkit.NewCase(ring.Must(ring.Truncated(2, "t", 5))), homogenizes)
}

func homogenizes[E any](t *rapid.T, c testkit.Case[E]) {
	o := rapid.SampledFrom([]order.Order{order.Lex, order.Weighted([]int{0, 1, 0}, order.DegRevLex)}).Draw(t, "order")
	positions := rapid.SampledFrom([]order.Precedence{order.TOP, order.POT}).Draw(t, "positions")
	rank := rapid.IntRange(1, 2).Draw(t, "rank")
	F := module.NewFree(testkit.Ring(c.Ring, o, "x", "y", "z"), rank, positions)
	table := mono.NewTable(mono.NewLayout(o, 3, rapid.SampledFrom([]int{10, 20}).Draw(t, "width"), rank, rank))
	var gens []sparse.Row[E]
	for _, v := range rapid.SliceOfN(testkit.Vector(F, c.Element, 4-rank, 2), 2, 3).Draw(t, "generators") {
		gens = append(gens, pack(t, table, v))
	}
	canonical, _ := ring.As[ring.Canonical[E]](c.Ring)
	start := func() *f4.State[E] {
		return f4.New(job.New(context.Background(), nil), linear.NewGeneral(canonical), table, rank, gens)
	}
	s := start()
	for steps := rapid.IntRange(0, 5).Draw(t, "steps"); steps > 0 && !s.Done(); steps-- {
		require.NoError(t, s.Step())
	}
	require.NoError(t, s.Homogenize())
	require.Equal(t, finish(t, start()), finish(t, s))
}

func pack[E any](t *rapid.T, table *mono.Table, v module.Vector[E]) (p sparse.Row[E]) {
	m := table.New()
	for term := range v.Terms() {
		require.NoError(t, table.Pack(m, term.Monomial, v.Module().Order().Place(term.Position)))
		p.Columns, p.Entries = append(p.Columns, table.ID(m)), append(p.Entries, term.Coefficient)
	}
	return p
}

func finish[E any](t *rapid.T, s *f4.State[E]) string {
	defer s.Release()
	require.NoError(t, s.Run())
	basis, err := s.Reduced(func(mono.Packed) bool { return true })
	require.NoError(t, err)
	return fmt.Sprint(basis)
}
