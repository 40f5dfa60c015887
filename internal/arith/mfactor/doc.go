// Package mfactor has the gcds, square-free parts and irreducible factors of polynomials in any
// number of variables, over the integers and over finite fields.
//
// Gcds and factors are found in the same way. One variable is the main one, and the others are set to
// a random point. The answer in one variable is then lifted to one more variable at a time, by sparse
// interpolation from images in two variables (lift.go). A gcd makes such an image by dense
// interpolation (gcd.go), and a factorization by Hensel's lemma (hensel.go). The integers are reached
// from primes of 62 bits, and a small field is extended until it has enough points (attempt.go).
//
// Every answer is checked by a division, so an unlucky choice costs another attempt and nothing else.
// The choices are seeded. A call that its job stops unwinds: see job.Recover.
//
// # Words
//
//   - A normal polynomial is monic over a field. Over the integers its leading coefficient is positive.
//   - A bare polynomial is normal, and no term divides it but 1.
//   - A frame is a change of variables that puts the main one first, and drops those that do not occur.
//   - An image is a polynomial over the field of an attempt, and a plane is a dense image in the main
//     variable x and one other, y.
package mfactor
