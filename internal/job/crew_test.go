package job_test

import (
	"context"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

func TestGatheredWorkersDoEverythingOnce(t *testing.T) {
	j := job.New(context.Background(), []run.Option{run.Threads(4)})
	defer j.Gather()()
	for n := range 300 {
		var sum atomic.Int64
		require.NoError(t, j.Parallel(1+n%4, n, func(_, i int) error {
			sum.Add(int64(i))
			return nil
		}))
		require.EqualValues(t, n*(n-1)/2, sum.Load())
	}
}
