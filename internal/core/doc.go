// Package core is how polynomials, vectors and matrices are stored, for every element type at once.
//
// Go compiles generic code again for each element type, in each package that uses it. So the
// public types, such as poly.Poly[E], are only handles: each is defined as the type of the same
// name here, and adds the knowledge of E. A handle converts to its storage, or to the handle
// for [Any], at no cost:
//
//	core.Poly(f)    poly.Poly[ring.Any](f)    poly.Poly[E](g)
//
// An algorithm is written and compiled once, for Any. Its exported function is generic, and
// does nothing but convert.
//
// A polynomial is a list of monomials and a [Slice] of coefficients, which has their true type.
// Only the table of its ring knows that type, and that table is the one part that is compiled for
// each E. Its operations take whole slices, so a polynomial costs one dynamic call and its terms
// are never boxed. A single coefficient travels as an Any.
package core
