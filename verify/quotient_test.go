package verify_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

func TestSyzygiesModulo(t *testing.T) {
	prove := func(syzygy string) error {
		return verify.SyzygiesModulo(ctx, rows("x"), rows(syzygy), rows("x^3").Column(0), buchberger.Certify)
	}
	require.NoError(t, prove("x^2 + x^3"))
	refused(t, prove("x"), "not 0")
	refused(t, prove("2*x^2"), "is missing")
}

// pruned is a resolution with an isomorphism that may be false.
type pruned struct {
	*schreyer.Resolution[ring.Int]
	to, from matrix
}

func (c pruned) Isomorphism() (to, from matrix) { return c.to, c.from }

func TestDroppedPositions(t *testing.T) {
	gens := rows("[1, x]", "[0, 4]")
	r := ring.Must(schreyer.ResolveMinimal(ctx, testkit.Basis(t, gens)))
	require.Equal(t, []int{1, 1}, r.Ranks())
	testkit.Proved(t, func(prover verify.Prover[ring.Int]) error { return verify.Resolution(ctx, gens, r, prover) })

	to, from := r.Isomorphism()
	prove := func(gens, to, from matrix) error {
		return verify.Resolution(ctx, gens, pruned{r, to, from}, buchberger.Certify)
	}
	refused(t, prove(gens, changed(to, 0), from), "is not a relation")
	refused(t, prove(gens, to, doubled(from, 0)), "does not come back")
	refused(t, prove(gens, without(to, 0), from), "a row for each position")
	refused(t, prove(gens, to, to), "does not fit")
	refused(t, prove(doubled(gens, 1), to, from), "from d1 to the generators")
	refused(t, prove(doubled(gens, 0), to, from), "from d1 to the generators")
}
