package testkit

import (
	"context"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/verify"
)

// Proved requires that a proof holds, and that it enters the engine only through its prover,
// whose answers it checks. No other goroutine may use the engine meanwhile.
func Proved[E any](t T, proof func(verify.Prover[E]) error) {
	t.Helper()
	allowed := space.Entries.Load()
	err := proof(func(ctx context.Context, gens module.Matrix[E], options ...run.Option) (basis, cofactors module.Matrix[E], err error) {
		before := space.Entries.Load()
		defer func() { allowed += space.Entries.Load() - before }()
		return buchberger.Certify(ctx, gens, options...)
	})
	if err != nil {
		t.Fatalf("no proof: %v", err)
	}
	if n := space.Entries.Load() - allowed; n > 0 {
		t.Fatalf("the proof entered the engine %d times", n)
	}
}
