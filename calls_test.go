package coherent_test

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/bezout"
	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/slist"
	"github.com/coherent-go/coherent/syzygy"
	"github.com/coherent-go/coherent/verify"
)

// What every long call promises: it stops when it is cancelled, it hands on what
// goes wrong in a user's ring, and it shares its arguments with other goroutines.

func errorOf[T any](_ T, err error) error          { return err }
func errorOf2[S, T any](_ S, _ T, err error) error { return err }

var fourThreads = run.Threads(4)

// callsOnAList are the long calls that take a list of vectors and nothing else.
func callsOnAList[E any](f module.Matrix[E]) map[string]func(context.Context) error {
	return map[string]func(context.Context) error{
		"division.DivideAll":      func(ctx context.Context) error { return errorOf2(division.DivideAll(ctx, f, f)) },
		"syzygy.Basic":            func(ctx context.Context) error { return errorOf(syzygy.Basic(ctx, f, []int{0, 1})) },
		"syzygy.OfTerms":          func(ctx context.Context) error { return errorOf(syzygy.OfTerms(ctx, f)) },
		"syzygy.Generators":       func(ctx context.Context) error { return errorOf(syzygy.Generators(ctx, f)) },
		"syzygy.Colon":            func(ctx context.Context) error { return errorOf(syzygy.Colon(ctx, f, 1)) },
		"slist.Of":                func(ctx context.Context) error { return errorOf(slist.Of(ctx, f)) },
		"slist.Iterated":          func(ctx context.Context) error { return errorOf(slist.Iterated(ctx, f, 1)) },
		"buchberger.Basis":        func(ctx context.Context) error { return errorOf(buchberger.Basis(ctx, f, fourThreads)) },
		"buchberger.Certify":      func(ctx context.Context) error { return errorOf2(buchberger.Certify(ctx, f, fourThreads)) },
		"buchberger.Criterion":    func(ctx context.Context) error { return errorOf(buchberger.Criterion(ctx, f)) },
		"buchberger.Extend":       func(ctx context.Context) error { return errorOf(buchberger.Extend(ctx, f, nil)) },
		"buchberger.Explain":      func(ctx context.Context) error { return errorOf(buchberger.Explain(ctx, f, nil)) },
		"buchberger.PseudoReduce": func(ctx context.Context) error { return errorOf(buchberger.PseudoReduce(ctx, f.Append(f.Rows()...))) },
		"schreyer.Syzygies":       func(ctx context.Context) error { return errorOf(schreyer.Syzygies(ctx, f, fourThreads)) },
		"schreyer.OfBasis":        func(ctx context.Context) error { return errorOf(schreyer.OfBasis(ctx, f)) },
		"schreyer.Relations":      func(ctx context.Context) error { return errorOf(schreyer.Relations(ctx, f)) },
		"slist.Levels": func(ctx context.Context) (last error) {
			for _, last = range slist.Levels(ctx, f) {
			}
			return last
		},
	}
}

// longCalls returns every long call, on arguments over r for which it succeeds.
func longCalls[E any](t *testing.T, r ring.Discrete[E]) map[string]func(context.Context) error {
	t.Helper()
	f := inYX(r, "Y^2 - X + 3", "4*X^2 - 4", "6*X + 6", "X + 1")
	G, S, res := testkit.Basis(t, f), value(schreyer.Syzygies(background, f)), resolved(t, f)
	T, u, one := value(G.Lift(background, G.Matrix())), inYX(r, "Y^3*X^2 + Y^3*X"), f.Module().Unit(0)
	g := value(syzygy.Basic(background, f, []int{0, 3})).Row(0)
	sum := slist.Combination[E]{Cofactors: g, Vectors: f}
	calls := callsOnAList(f)
	for name, call := range map[string]func(context.Context) error{
		"syzygy.Express":          func(ctx context.Context) error { return errorOf(syzygy.Express(ctx, g, f)) },
		"slist.Rewrite":           func(ctx context.Context) error { return errorOf(slist.Rewrite(ctx, sum)) },
		"slist.RewriteIterated":   func(ctx context.Context) error { return errorOf2(slist.RewriteIterated(ctx, sum)) },
		"Groebner.NormalForms":    func(ctx context.Context) error { return errorOf(G.NormalForms(ctx, u, fourThreads)) },
		"Groebner.NormalForm":     func(ctx context.Context) error { return errorOf(G.NormalForm(ctx, u.Row(0).At(0))) },
		"Groebner.Lift":           func(ctx context.Context) error { return errorOf(G.Lift(ctx, u, fourThreads)) },
		"Groebner.Member":         func(ctx context.Context) error { return errorOf2(G.Member(ctx, u.Row(0).At(0))) },
		"Groebner.Certificate":    func(ctx context.Context) error { return errorOf2(G.Certificate(ctx)) },
		"schreyer.Resolve":        func(ctx context.Context) error { return errorOf(schreyer.Resolve(ctx, G, fourThreads)) },
		"schreyer.ResolveMinimal": func(ctx context.Context) error { return errorOf(schreyer.ResolveMinimal(ctx, G, fourThreads)) },
		"verify.Basis":            func(ctx context.Context) error { return verify.Basis(ctx, f, G.Matrix(), T, fourThreads) },
		"verify.NonMember":        func(ctx context.Context) error { return verify.NonMember(ctx, f, one, one, buchberger.Certify) },
		"verify.Syzygies":         func(ctx context.Context) error { return verify.Syzygies(ctx, f, S, buchberger.Certify, fourThreads) },
		"verify.Resolution": func(ctx context.Context) error {
			return verify.Resolution(ctx, f, res, buchberger.Certify, fourThreads)
		},
	} {
		calls[name] = call
	}
	if _, ok := ring.As[ring.Bezout[E]](r); ok {
		calls["bezout.Divide"] = func(ctx context.Context) error { return errorOf2(bezout.Divide(ctx, u.Row(0), f)) }
		calls["bezout.Buchberger"] = func(ctx context.Context) error { return errorOf(bezout.Buchberger(ctx, f)) }
		calls["bezout.Schreyer"] = func(ctx context.Context) error { return errorOf(bezout.Schreyer(ctx, f)) }
	}
	return calls
}

func stopsWhenCancelled[E any](t *testing.T, r ring.Discrete[E]) {
	t.Helper()
	cancelled, cancel := context.WithCancel(background)
	cancel()
	for name, call := range longCalls(t, r) {
		require.NoError(t, call(background), "%s over %v", name, r)
		assert.ErrorIs(t, call(cancelled), context.Canceled, "%s over %v", name, r)
	}
}

func TestEveryLongCallStopsWhenCancelled(t *testing.T) {
	stopsWhenCancelled(t, zz)
	stopsWhenCancelled(t, ring.Erase(ring.Rationals()))
	stopsWhenCancelled(t, ring.Erase(value(ring.IntegersAt(ring.NewInt(2)))))
	stopsWhenCancelled(t, ring.Erase(mod(7)))
	stopsWhenCancelled(t, ring.Erase(mod(60)))
	stopsWhenCancelled(t, ring.Erase(value(ring.IntegersModBig(ring.NewInt(60)))))
	stopsWhenCancelled(t, ring.Erase(ring.FromBezout[gaussian](gaussians{})))
}

// tripwire is ZZ with a hook in its methods, which fires on one call.
type tripwire struct {
	ring.Principal[ring.Int]
	countdown *atomic.Int64
	fire      *func()
}

func newTripwire() tripwire { return tripwire{zz, new(atomic.Int64), new(func())} }

func (r tripwire) arm(calls int64, fire func()) {
	*r.fire = fire
	r.countdown.Store(calls)
}

func (r tripwire) IsZero(a ring.Int) bool {
	if r.countdown.Add(-1) == 0 {
		(*r.fire)()
	}
	return r.Principal.IsZero(a)
}

// The literal algorithms on 60 terms, and the engine on a hard system, would not
// end in any test's time.
func TestCancellingInTheMiddleStopsTheWork(t *testing.T) {
	r := newTripwire()
	var many []string
	for i := range 60 {
		many = append(many, fmt.Sprintf("Y^%d*X^%d", i, 60-i))
	}
	calls := callsOnAList(inYX(r, many...))
	for _, name := range []string{"syzygy.OfTerms", "slist.Of", "slist.Iterated", "buchberger.Extend", "schreyer.Relations"} {
		ctx, cancel := context.WithCancel(background)
		r.arm(1000, cancel)
		assert.ErrorIs(t, calls[name](ctx), context.Canceled, name)
	}

	ctx, cancel := context.WithCancel(background)
	hard := cyclic(r, 9)
	r.arm(1000, cancel)
	assert.ErrorIs(t, errorOf(buchberger.Basis(ctx, hard)), context.Canceled)
	cancelsFromProgress(t, ring.Erase(mod(65521)))
	cancelsFromProgress(t, ring.Erase(mod(360)))
	cancelsFromProgress(t, ring.Erase(ring.Rationals()))
	cancelsFromProgress(t, ring.Erase(zz))
}

func cancelsFromProgress(t *testing.T, r ring.Discrete[ring.Any]) {
	t.Helper()
	ctx, cancel := context.WithCancel(background)
	defer cancel()
	G, err := buchberger.Basis(ctx, cyclic(r, 10), run.OnProgress(func(p run.Progress) {
		if p.Degree >= 4 {
			cancel()
		}
	}))
	assert.Nil(t, G)
	require.ErrorIs(t, err, context.Canceled)
	require.ErrorAs(t, err, new(*buchberger.PartialError[ring.Any]))
}

func cyclic[E any](r ring.Discrete[E], n int) module.Matrix[E] {
	names := make([]string, n)
	for i := range names {
		names[i] = fmt.Sprint("x", i)
	}
	R := testkit.Ring(r, order.DegRevLex, names...)
	products, gens := make([]poly.Poly[E], n), []poly.Poly[E]{}
	for length := range n {
		for i := range products {
			if length == 0 {
				products[i] = R.One()
			}
			products[i] = products[i].Mul(R.Variable((i + length) % n))
		}
		gens = append(gens, R.Sum(products...))
	}
	gens[n-1] = products[0].Sub(R.One())
	return module.FromPolys(R, gens...)
}

func TestBudgetsGiveAPartialResult(t *testing.T) {
	gens := cyclic(mod(12), 4)
	for budget, option := range map[run.Budget]run.Option{run.Degree: run.MaxDegree(3), run.BasisSize: run.MaxBasis(4)} {
		for _, err := range []error{errorOf(buchberger.Basis(background, gens, option)), errorOf(buchberger.Explain(background, gens, nil, option))} {
			var spent *run.BudgetError
			var partial *buchberger.PartialError[uint64]
			require.ErrorAs(t, err, &spent)
			require.ErrorAs(t, err, &partial)
			assert.Equal(t, budget, spent.Budget)
			testkit.Spans(t, gens, partial.Partial)
		}
	}
}

func TestAPanicInAUsersRingReachesTheCaller(t *testing.T) {
	r := newTripwire()
	for name, call := range longCalls(t, r) {
		r.arm(0, nil)
		require.NoError(t, call(background))
		total := -r.countdown.Load()
		for _, at := range []int64{1, (total + 1) / 2, (3*total + 3) / 4} {
			r.arm(at, func() { panic("in the ring") })
			assert.PanicsWithValue(t, "in the ring", func() { _ = call(background) }, "%s at call %d of %d", name, at, total)
		}
	}
}

var errInTheRing = errors.New("the ring has failed")

// failing is ZZ with no abilities, whose membership and syzygies fail on one call.
type failing struct {
	ring.Ring[ring.Int]
	countdown *atomic.Int64
}

func (r failing) Member(ctx context.Context, a ring.Int, gens []ring.Int) ([]ring.Int, bool, error) {
	if r.countdown.Add(-1) == 0 {
		return nil, false, errInTheRing
	}
	return r.Ring.Member(ctx, a, gens)
}

func (r failing) Syzygies(ctx context.Context, a []ring.Int) ([][]ring.Int, error) {
	if r.countdown.Add(-1) == 0 {
		return nil, errInTheRing
	}
	return r.Ring.Syzygies(ctx, a)
}

func TestAnErrorInAUsersRingReachesTheCaller(t *testing.T) {
	r := failing{zz, new(atomic.Int64)}
	for name, call := range longCalls(t, r) {
		r.countdown.Store(0)
		require.NoError(t, call(background))
		total := -r.countdown.Load()
		require.Positive(t, total, name)
		for at := int64(1); at <= total; at += 1 + total/12 {
			r.countdown.Store(at)
			if err := call(background); r.countdown.Load() <= 0 {
				assert.ErrorIs(t, err, errInTheRing, "%s at call %d of %d", name, at, total)
			}
		}
	}
}

func TestCallsRefuseAMatrixOfNoModuleAndAWeakRing(t *testing.T) {
	for name, call := range callsOnAList(module.Matrix[ring.Int]{}) {
		assert.ErrorIs(t, call(background), poly.ErrMismatch, name)
	}
	for name, call := range callsOnAList(inYX(struct{ ring.Discrete[ring.Int] }{zz}, "X", "Y")) {
		assert.ErrorIs(t, call(background), ring.ErrUnable, name)
	}
}

func shared(t *testing.T, r ring.Discrete[ring.Any]) {
	t.Helper()
	gens := inYX(r, "2*Y^2 - X + 3", "4*X^2*Y - 4", "6*X + 6")
	answers := func(G *buchberger.Groebner[ring.Any]) string {
		target := gens.Module().Matrix(value(gens.Module().Parse("Y^3*X^3 + 5")))
		return fmt.Sprint(value(G.NormalForms(background, target)), value(G.Lift(background, G.Matrix())),
			value(schreyer.Resolve(background, G)).Maps(), value(schreyer.Syzygies(background, gens)), value(buchberger.Basis(background, gens)))
	}
	want, G := answers(testkit.Basis(t, gens)), testkit.Basis(t, gens)
	var group sync.WaitGroup
	for range 8 {
		group.Add(1)
		go func() {
			defer group.Done()
			assert.Equal(t, want, answers(G))
		}()
	}
	group.Wait()
}

func TestGoroutinesShareARingAndABasis(t *testing.T) {
	shared(t, ring.Erase(zz))
	shared(t, ring.Erase(ring.Rationals()))
	shared(t, ring.Erase(value(ring.IntegersAt(ring.NewInt(2)))))
	shared(t, ring.Erase(mod(65521)))
	shared(t, ring.Erase(mod(360)))
	shared(t, ring.Erase(value(ring.IntegersModBig(ring.NewInt(360)))))
	shared(t, ring.Erase(value(ring.Truncated(3, "y", 3))))
	shared(t, ring.Erase(ring.FromBezout[gaussian](gaussians{})))
}
