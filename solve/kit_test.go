package solve_test

import (
	"context"
	"fmt"
	"strings"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/testkit/family"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/solve"
)

var ctx = context.Background()

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

type (
	element    = ring.Any
	scalars    = ring.Discrete[ring.Any]
	polynomial = poly.Poly[ring.Any]
	system     = ideal.Ideal[ring.Any]
)

var (
	integers  = ring.Erase(ring.Integers())
	rationals = ring.Erase(ring.Rationals())
)

// number evaluates a text such as 2^64 - 59.
func number(text string) ring.Int {
	return must(poly.NewRing(ring.Integers(), order.Lex)).MustParse(text).LeadingTerm().Coefficient
}

func modulo(text string) scalars { return ring.Erase(must(ring.IntegersModBig(number(text)))) }

func inWords(n uint64) scalars { return ring.Erase(must(ring.IntegersMod(n))) }

// parse takes the variables with spaces between them.
func parse(r scalars, variables string, texts ...string) *system {
	return must(ideal.Parse(must(poly.NewRing(r, order.Lex, strings.Fields(variables)...)), texts...))
}

func standard(r scalars, s family.System) *system {
	A := family.Over(r, order.DegRevLex, s)
	return must(ideal.New(A.Ring(), A.Column(0)...))
}

func show(r scalars, point []element) string {
	texts := make([]string, len(point))
	for i, a := range point {
		texts[i] = r.Format(a)
	}
	return strings.Join(texts, " ")
}

func vanishesAt(I *system, point []element) bool {
	for _, f := range I.Generators() {
		if !I.Ring().Coefficients().IsZero(f.Evaluate(point...)) {
			return false
		}
	}
	return true
}

// first returns at most n points, after checking that they are distinct solutions.
func first(t require.TestingT, I *system, n int) (texts []string) {
	seen := map[string]bool{}
	for point, err := range must(solve.Points(ctx, I)).All(ctx) {
		require.NoError(t, err)
		text := show(I.Ring().Coefficients(), point)
		if !vanishesAt(I, point) || seen[text] {
			require.Fail(t, "wrong or repeated", "%s in %v", text, I)
		}
		if seen[text], texts = true, append(texts, text); len(texts) == n {
			break
		}
	}
	return texts
}

func count(I *system) string { return must(must(solve.Points(ctx, I)).Count(ctx)).String() }

func names(n int) string {
	list := make([]string, n)
	for i := range list {
		list[i] = fmt.Sprint("x", i)
	}
	return strings.Join(list, " ")
}
