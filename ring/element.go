package ring

import (
	"context"
	"fmt"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/core/reader"
	"github.com/coherent-go/coherent/order"
)

// Pow returns a^n in r, where a^0 is 1. For a negative power, take the [Inverse] first.
func Pow[E any](r Discrete[E], a E, n uint64) E { return core.Pow(a, n, r.One(), r.Mul) }

// Inverse reports whether a is a unit of r, and if so returns 1/a. The ring must be a
// [StronglyDiscrete] or a [Canonical]. The context serves those that compute a Gröbner basis to
// answer, as an algebra does.
func Inverse[E any](ctx context.Context, r Discrete[E], a E) (inverse E, ok bool, err error) {
	b, ok, err := invert(ctx, Erase(r), core.Box(&a))
	return core.Unbox[E](b), ok, err
}

func invert(ctx context.Context, r Discrete[Any], a Any) (Any, bool, error) {
	c, err := describe(r)
	if err != nil {
		return Any{}, false, err
	}
	return c.Divide(ctx, c.One(), a)
}

// Parse reads an element of r: an expression in integers and the generators of r, such as its
// Format method writes. The syntax and the limits are those of a polynomial with no variable.
func Parse[E any](r Discrete[E], text string) (E, error) {
	a, err := parse(Erase(r), text)
	return core.Unbox[E](a), err
}

func parse(r Discrete[Any], text string) (Any, error) {
	c, err := describe(r)
	if err != nil {
		return Any{}, err
	}
	constants, err := core.NewRing(c, order.Lex, nil, nil)
	if err != nil {
		return Any{}, err
	}
	f, fault := reader.Read(constants, text)
	if fault != nil {
		line, column := fault.Place(text)
		return Any{}, fmt.Errorf("line %d, column %d: %w", line, column, fault.Err)
	}
	return f.LeadingTerm().Coefficient, nil
}

// describe returns what is known of a result of [Erase].
func describe(r Discrete[Any]) (*core.Coefficients, error) {
	if r == nil {
		return nil, fmt.Errorf("%w: the ring is nil", ErrInvalid)
	}
	return r.(core.Described).Description(), nil
}
