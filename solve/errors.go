package solve

import (
	"errors"
	"fmt"
)

var (
	// ErrTooMany is wrapped by the error of a call that would have to go through more values than can be
	// done. A set over a finite ring that cannot be counted can as a rule still be listed.
	ErrTooMany = errors.New("there are too many values to try")
	// ErrUnfactored is wrapped by the error of [Points] over ZZ/N, when it needs the primes of N and does
	// not find them. The message names the factor that resists.
	ErrUnfactored = errors.New("the modulus could not be factored")

	errNil = errors.New("the ideal is nil")
)

// InfiniteError says that a system over ZZ or QQ has infinitely many complex points.
type InfiniteError struct {
	// Dimension is that of the set of them: 1 for a curve, 2 for a surface.
	Dimension int
}

func (e *InfiniteError) Error() string {
	return fmt.Sprintf("there are infinitely many complex solutions: they form a set of dimension %d. %s", e.Dimension, e.Advice())
}

// Advice says, for people, what can be done instead.
func (e *InfiniteError) Advice() string {
	more := "1 more equation"
	if e.Dimension != 1 {
		more = fmt.Sprintf("%d more equations", e.Dimension)
	}
	return "Add " + more + ", such as the value of a variable; or saturate, to remove a component that is not wanted; " +
		"or eliminate variables, to see how the others are related; or solve over GF(p) or ZZ/N, where any dimension will do"
}
