package engine_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// secondWay returns a job whose first try runs out of work at its first matrix, as otherwise only
// a large input does. Once that has happened, *starts counts the runs that start from nothing.
func secondWay(starts *int) *job.Job {
	const plenty = 1 << 50
	var j *job.Job
	starved, last := false, 0
	j = newJob(run.OnProgress(func(p run.Progress) {
		switch {
		case *starts == 0 && !starved && p.Rows > 0:
			starved = true
			j.Allow(-plenty)
		case *starts == 0 && starved:
			*starts = 1
			j.Allow(plenty)
		case *starts > 0 && p.Basis == 0 && last > 0:
			*starts++
		}
		last = p.Basis
	})).Limited(plenty)
	return j
}

func TestCollectedSyzygiesGenerateAll(t *testing.T) {
	all := []matrix{over(ring.Integers(), order.DegRevLex, family.Cyclic(4)), over(ring.Integers(), order.DegRevLex, family.Katsura(2))}
	for _, n := range []uint64{7, 8, 12} {
		r := ring.Must(ring.IntegersMod(n))
		all = append(all, over(r, order.DegRevLex, family.Katsura(2)),
			over(r, order.Lex, family.System{Variables: 2, Polys: []string{"2*x0 + 1", "0", "4*x0*x1 + 6", "3*x1^2"}}))
	}
	for _, gens := range all {
		e, starts := engineOf(t, gens), 0
		want, got := ring.Must(e.Syzygies(newJob(), core.Matrix(gens))), ring.Must(e.Syzygies(secondWay(&starts), core.Matrix(gens)))
		assert.Positive(t, starts)
		assert.True(t, matrix(got).Mul(gens).IsZero())
		assert.Equal(t, tuned(t, matrix(want)).String(), tuned(t, matrix(got)).String())
	}
}

func TestCofactorsOfAHomogenizedRun(t *testing.T) {
	gens := over(ring.Must(ring.IntegersMod(1296)), order.DegRevLex, family.System{Variables: 3, Polys: []string{
		"2*x0^2*x1 + 3*x1*x2 - x0 + 1", "x0*x1^2 - 4*x2^2 + x1", "3*x0*x1*x2 + x0^2 - 6*x2 + 5", "x2^3 + 2*x0*x1 - x2",
	}})
	G, starts := tuned(t, gens), 0
	C, err := engineOf(t, gens).Lift(secondWay(&starts), core.Matrix(gens), core.Matrix(G))
	require.NoError(t, err)
	assert.Equal(t, 2, starts, "the second run starts again when it is homogenized")
	assert.Equal(t, G.String(), matrix(C).Mul(gens).String())
}

// These generate the unit ideal, and the cofactors of 1 have thousands of digits.
func TestCofactorsOfALowDegreeAreFound(t *testing.T) {
	gens := over(ring.Rationals(), order.DegRevLex, family.System{Variables: 5, Polys: []string{
		"2*x0*x3 - 6 - 6*x0 + 4*x4*x1 + 6*x1*x0", "-12*x2*x1 - 4*x4*x1", "6*x2 - x1^2 - 1 + 3*x3",
		"-4*x2^2 - 2*x1 - 9 - 12*x1*x3", "12 - 6*x3*x1 + x2^2 + 7*x4 - 5*x3*x2", "2*x0^2 + x4",
	}})
	R := gens.Ring()
	given := ring.Must(R.ParseAll("6*x1*x2 - 2*x1", "x0*x1 - 4*x1*x3", "12*x3 - 6", "2 - 12*x0*x4", "x1*x4 + 1", "-5*x1*x2 - 2"))
	F := (*module.Free[ring.Any])(core.Matrix(gens).Source())
	target := F.Matrix(F.Vector(given...)).Mul(gens)
	C := matrix(ring.Must(engineOf(t, gens).Lift(newJob(), core.Matrix(gens), core.Matrix(target))))
	assert.Equal(t, target.String(), C.Mul(gens).String())
	assert.Less(t, len(C.String()), 500)
}
