// Package homology computes with finitely presented modules over a polynomial ring or a quotient of
// one: their maps, kernels and cokernels, Hom, tensor products, Ext, Tor, and the homology of complexes.
// The coefficients may be any strongly discrete coherent ring, such as ZZ, ZZ/N or one of your own.
//
// A [Ring] is the place to work, and [Ring.Present] makes a [Module] from its relations. An element is
// a vector with an entry for each generator, and a list of elements is the rows of a matrix. A [Map]
// takes the row v to v·A. Vectors and matrices always lie over the polynomial ring, and stand for
// their classes.
//
// Results come with small presentations. Over a field, those of graded modules are minimal. A
// [Subquotient], such as an Ext group, also traces each class to a representative and back.
//
// All values are immutable and safe to share. Arguments that do not fit together give an error that
// wraps poly.ErrMismatch. docs/homology.md has worked examples.
package homology
