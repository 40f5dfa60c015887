package job

import (
	"cmp"
	"context"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/run"
)

func TestAlternate(t *testing.T) {
	var steps string
	var lost error
	way := func(name string, length int) Way {
		return func(j *Job) (err error) {
			defer func() { lost = err }()
			defer Recover(&err)
			for range length {
				if err := cmp.Or(j.Afford(30), j.Step(run.Progress{Phase: name})); err != nil {
					return err
				}
				j.Spend(10)
				j.Check()
			}
			return nil
		}
	}
	j := New(context.Background(), []run.Option{run.OnProgress(func(p run.Progress) { steps += p.Phase })})
	winner, err := j.Alternate([]int64{10, 20}, way("a", 100), way("b", 6))
	require.NoError(t, err)
	require.Equal(t, 1, winner)
	require.Equal(t, "aabbbabbab", steps)
	require.ErrorIs(t, lost, ErrLimited)

	_, err = j.Limited(50).Alternate([]int64{10, 20}, way("a", 100), way("b", 100))
	require.ErrorIs(t, err, ErrLimited)
}
