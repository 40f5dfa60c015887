// Package trusted lets the engine make polynomials from terms that it knows to be in
// order, without the copy and the checks that the public constructor makes.
package trusted

// Provider is set once, by package poly. Given a *poly.Ring[E], it returns a function
// from []poly.Term[E] to poly.Poly[E].
var Provider func(polynomials any) any

// Constructor returns the function that makes a polynomial P of a ring from terms T. They
// must decrease strictly, have no zero coefficient, and never change afterwards.
func Constructor[T, P any](polynomials any) func(terms []T) P {
	adopt, _ := Provider(polynomials).(func([]T) P)
	return adopt
}
