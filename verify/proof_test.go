package verify

import (
	"context"
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

func TestAWrongRowHidesNoFailure(t *testing.T) {
	R := ring.Must(poly.NewRing(ring.Erase(ring.Integers()), order.Lex, "x"))
	p := proof{job: job.New(context.Background(), []run.Option{run.Threads(2)})}
	together := func(errs ...error) error {
		meet := make(chan struct{})
		return p.each(module.FromPolys(R, R.One(), R.One()), func(i int, _ vector) error {
			select {
			case meet <- struct{}{}:
			case <-meet:
			}
			return errs[i]
		})
	}
	first, second, failure := wrong("first"), wrong("second"), errors.New("the ring has failed")
	assert.Equal(t, failure, together(first, failure))
	assert.Equal(t, failure, together(failure, second))
	assert.Equal(t, first, together(first, second))
}
