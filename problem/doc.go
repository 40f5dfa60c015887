// Package problem reads and writes problem files, and writes polynomials and matrices for Singular,
// Macaulay2, Sage and LaTeX. A problem file names a ring and lists generators:
//
//	ring: ZZ/12
//	vars: y, x
//	order: lex
//
//	y + 1
//	x^3 + x^2 + 6
//
// docs/format.md describes the format. [Read] reads a file, and [Generators] returns its matrix.
// [Write] writes a matrix, and a [Document] writes several, with names and a comment.
//
// # Element types
//
// A file names its ring at run time, so a program that takes every file asks for the elements
// [ring.Any]. One that expects a certain ring may name the type of its elements instead:
//
//	ZZ                                          ring.Int
//	QQ, ZZ_(p)                                  ring.Rat
//	GF(p) and ZZ/N, up to 2^64                  uint64
//	GF(p) and ZZ/N, above 2^64                  ring.Int
//	GF(p)[y]/(y^r), if ring.Truncated takes it  uint64
//	GF(p^k)                                     ring.Int
//	a field of parameters                       algebra.Fraction[ring.Any]
//	any other ring with generators              algebra.Element[ring.Any]
//	a product                                   algebra.Tuple
//	ZZ_(p) + t*QQ[t]_(t)                        algebra.Fraction[ring.Rat]
package problem
