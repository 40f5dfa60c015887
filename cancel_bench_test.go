package coherent_test

import (
	"context"
	"runtime"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
)

// benchmarkCancel cancels a call at twelve points of its running time, and reports the
// longest wait for it to return.
func benchmarkCancel(b *testing.B, name string, call func(context.Context) error) {
	b.Helper()
	b.Run(name, func(b *testing.B) {
		goroutines, start := runtime.NumGoroutine(), time.Now()
		require.NoError(b, call(context.Background()))
		whole, worst := time.Since(start), time.Duration(0)
		for k := range 12 * b.N {
			deadline := time.Now().Add(whole * time.Duration(2*(k%12)+1) / 24)
			ctx, cancel := context.WithDeadline(context.Background(), deadline)
			if err := call(ctx); err != nil {
				require.ErrorIs(b, err, context.DeadlineExceeded)
			}
			worst = max(worst, time.Since(deadline))
			cancel()
		}
		require.LessOrEqual(b, runtime.NumGoroutine(), goroutines)
		b.ReportMetric(worst.Seconds()*1000, "worst-ms")
	})
}

func basisCall[E any](r ring.Discrete[E], o order.Order, s family.System, resolve bool) func(context.Context) error {
	gens := family.Over(r, o, s)
	return func(ctx context.Context) error {
		G, err := buchberger.Basis(ctx, gens)
		if err == nil && resolve {
			_, err = schreyer.Resolve(ctx, G)
		}
		return err
	}
}

func BenchmarkCancel(b *testing.B) {
	field, o := ring.Must(ring.GF(1<<31-1)), order.DegRevLex
	benchmarkCancel(b, "kernel", basisCall(field, o, family.Katsura(11), false))
	benchmarkCancel(b, "change of order", basisCall(field, order.Lex, family.Katsura(9), false))
	benchmarkCancel(b, "integers", basisCall(ring.Integers(), o, family.Katsura(7), false))
	benchmarkCancel(b, "reconstruction", basisCall(ring.Rationals(), o, family.Katsura(9), false))
	benchmarkCancel(b, "resolution", basisCall(ring.Integers(), o, family.Minors(4, 5), true))
	I, spec := circuit(words(128), order.Lex, family.Multiplier(64, false))
	benchmarkCancel(b, "substitution", func(ctx context.Context) error {
		_, err := value(ideal.New(I.Ring(), I.Generators()...)).NormalForm(ctx, spec)
		return err
	})
	benchmarkCancel(b, "period", basisCall(ring.Must(ring.IntegersMod(72)), o, family.Cyclic(5), true))
}
