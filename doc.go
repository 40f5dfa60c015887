// Package coherent computes Gröbner bases, syzygies and free resolutions over rings
// that need not be fields: the integers, machine words, ZZ/N, local rings, number
// rings, or a ring of your own. This package is the tour; the code is in the
// packages below it.
//
// # A first computation
//
// Choose a coefficient ring, an order and the variables, greatest first. Read the
// generators, and ask for their basis and its resolution:
//
//	R, err := poly.NewRing(ring.Integers(), order.Lex, "y", "x")
//	gens, err := R.ParseAll("y^2 - x + 3", "4*x^2 - 4", "6*x + 6")
//	G, err := buchberger.Basis(ctx, module.FromPolys(R, gens...))
//	res, err := schreyer.Resolve(ctx, G)
//	fmt.Println(res.Ranks()) // [1 3 3 1]
//
// For another ring only the first line changes, for example to
// ring.Must(ring.IntegersMod(12)). Generators are the rows of a matrix, and an
// ideal is a matrix of one column, so the same calls serve submodules.
//
// # Where to look
//
//   - The values: ring, order, poly and module, with derivatives, resultants,
//     determinants and the like.
//   - Problem files, and the syntax of other systems: problem.
//   - A basis, normal forms, and membership with cofactors: buchberger.Basis.
//   - Questions that need less than a basis, as for circuits, and growing ideals: ideal.
//   - Syzygies and resolutions: schreyer.Syzygies and schreyer.Resolve.
//   - Elimination, intersection, saturation, quotient rings and ring maps: ideal.
//   - Radicals, primes and primary decompositions: ideal.
//   - Gcds and factors: factor. The points of a system: solve.
//   - One shape of system, solved many times: trace.
//   - Finitely presented modules, Hom, Ext, Tor and complexes: homology.
//   - More coefficients, such as ZZ[u], number rings, k(t) and products: algebra.
//   - Negative exponents: laurent. Bases that branch, over Dedekind rings: dynamic.
//   - A proof that an answer is right: verify.
//   - The algorithms as the papers print them: division, syzygy, slist,
//     bezout and buchberger.Extend.
//
// The command coherent, in cmd/coherent, does the same from text files.
//
// # What changes over a ring
//
// A leading term has a coefficient that counts. Over ZZ the ideals of 2x and of x
// differ, and 2x and 3x together generate x, though neither divides it. Over a
// principal ideal ring with canonical remainders, as all of package ring are, the
// basis is the reduced strong one, and depends on the submodule and the order alone.
//
// With zero divisors a resolution need not end. Over ZZ/N it then repeats, and comes
// back whole, as finite data with its period.
//
// # A ring of your own
//
// A ring is an object that does arithmetic on plain values. Every algorithm runs
// over a ring.Ring, which adds membership in ideals and syzygies of elements.
// ring.FromField, ring.FromEuclidean and ring.FromBezout make one from a few methods,
// and ringtest.Check tests its laws. The example of the Gaussian integers shows how.
// A program that learns its ring at run time hides the type of the elements with
// ring.Erase.
//
// # Long calls, errors and sharing
//
// A call that can run long takes a context first. The options of package run come
// last: threads, progress and budgets. A basis or a resolution that is stopped
// returns an error that holds the partial result, so it cannot pass for a whole one.
//
// Values are immutable and safe to share between goroutines, and they marshal as text
// and JSON. Bad input is an error.
// Combining values of different rings is a bug in the calling program: arithmetic
// panics, and functions with an error result return poly.ErrMismatch.
//
// # The papers
//
// Comments cite algorithms by their numbers. "The paper on coherent rings" is "On
// leading terms, Buchberger's algorithm and Hilbert's syzygy theorem over coherent
// rings", the sequel to Gamanda, Lombardi, Neuwirth and Yengui, "The syzygy theorem
// for Bézout rings".
package coherent
