// Package solve finds the points at which all polynomials of an ideal vanish.
//
// [Points] gives those with coordinates in the coefficient ring, as a [Set] that can be counted
// without being listed. Over a finite field or ZZ/N the system may have any dimension. Over ZZ and QQ
// it must have finitely many complex points. Then [Represent] describes all of those exactly, and
// [Real] encloses the real ones in disjoint boxes, to any number of digits.
//
// A point has its coordinates in the order of the variables, and a multiple point counts once. The
// monomial order of the ring plays no part.
//
// Over ZZ and QQ the work is done modulo primes, and is wrong with a tiny probability that
// docs/solving.md bounds. [Verify] proves it.
package solve
