package algebra_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

// provesAlone checks that the syzygies of two generators are proved without the engine, and
// that they are missed when they are left out.
func provesAlone(t *testing.T, r ring.Ring[ring.Any], f, g string) {
	t.Run(r.String(), func(t *testing.T) {
		gens := testkit.Rows(testkit.Ring(r, order.DegRevLex, "x", "y"), f, g)
		S := ring.Must(schreyer.Syzygies(ctx, gens))
		testkit.Proved(t, func(prover verify.Prover[ring.Any]) error { return verify.Syzygies(ctx, gens, S, prover) })
		require.ErrorIs(t, verify.Syzygies(ctx, gens, S.Module().Matrix(), buchberger.Certify[ring.Any]), verify.ErrWrong)
	})
}

// The random cases of the laws have short coefficients. These are long enough for an algebra to
// multiply them in the engine, at any depth of a tower.
func TestProofsKeepOutOfTheEngine(t *testing.T) {
	const long, other = "(u^4 + u^3 + u^2 + u + 1)", "(u^5 + u^3 + u^2 + u + 1)"
	field := adjoin(mod(2), "u", "u^7 + u + 1")
	provesAlone(t, erased(adjoin(zz, "u")), "2*x", "u*y")
	provesAlone(t, erased(adjoin(zz, "u")), long+"*x", other+"*y")
	provesAlone(t, erased(adjoin(mod(4), "u", "u^6 + 2")), long+"*x + 1", other+"*y")
	provesAlone(t, erased(adjoin(zz, "u", "2*u^6")), long+"*x", "2*y")
	provesAlone(t, erased(field), long+"*x + 1", other+"*y")
	provesAlone(t, erased(adjoin(field, "v", "v^2")), long+"*x + v", other+"*v*y")
	provesAlone(t, erased(ring.Must(algebra.RationalFunctions(field, "t"))), long+"*t*x + 1", other+"/(t + u)*y")
	provesAlone(t, erased(times(field, adjoin(zz, "w"))), "("+long+",2)*x + 1", "("+other+",w)*y")
	provesAlone(t, erased(ring.Must(algebra.Sequences(field))), "("+long+",0)*x + 1", "("+other+",1)*y")
	provesAlone(t, erased(ring.Must(algebra.Composite("u", "v"))), "2*x", "u*y")
}
