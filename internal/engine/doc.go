// Package engine is the tuned path to bases, normal forms, syzygies and resolutions, over any
// principal ideal ring with canonical forms. It gives the same reduced bases as the papers'
// algorithms, but by Faugère's F4: many polynomials are reduced at once, as the rows of a matrix.
//
// # One call
//
// Take buchberger.Basis over GF(32003), in degrevlex.
//
//  1. [For] looks at the ring and returns its door, with the method that suits it (choose.go).
//     Here that is F4 on entries of 16 bits.
//  2. The door opens a space, and packs the generators (package space). Each monomial becomes a
//     word or two, and then a number in a table (package mono). A polynomial is now a sparse.Row:
//     those numbers, and the coefficients. The method narrows these to 16 bits (mapped.go).
//  3. The method starts a run of F4 (method.go, package f4). Each step takes the S-pairs of the
//     least degree, and makes a row of each of their halves.
//  4. Symbolic preprocessing adds a pivot for each monomial that a leading monomial divides, and
//     sorts the monomials into columns (package macaulay). Dense rows share their list of columns.
//  5. The solver loads 32 rows into the lanes of a block, and sweeps it from left to right (package
//     linear). At each column with a pivot, one call of a kernel subtracts a multiple of that pivot
//     from every lane (package arith/kernel). A large problem spends most of its time there. When a
//     step has given as many pivots as f4's forecast allows, its other rows are skipped.
//  6. What is left of the rows is brought to echelon form, and joins the basis. Gebauer and Möller's
//     criteria choose the new pairs, and the run goes back to 3.
//  7. When no pair is left, a last matrix reduces the tails, and the door unpacks the result.
//
// If an exponent outgrows its bits on the way, mono.ErrOverflow unwinds to step 2, which starts
// again with wider ones.
//
// Other methods stand on that one. ZZ/N is split into coprime parts (residues.go). QQ works on
// integers, or modulo many primes (rationals.go, package multimodular). Lex may go by way of
// degrevlex (fglm.go). Syzygies and cofactors come from tagged generators (syzygies.go). Package frame
// resolves with the same matrices, and package product multiplies with the same tables. Package
// strategy says when each way is taken, and has the tuned numbers.
//
// Before all that comes the question whether F4 is needed, and for how long. Package gates substitutes
// the generators that define a variable, and package wide takes a problem out of a ring of very many
// (presolve.go). A [Lazy] answers questions by the least part of a basis that will do, and a run with a
// space.Goal continues a basis or stops short of one.
//
// # Words
//
//   - A door is the [Engine] of one ring. It takes and gives the types of package core.
//   - A method is a way to compute over one ring, on packed polynomials.
//   - A space is a free module for the length of one call: an order, a place for each position, and
//     a table of the monomials met so far.
//   - A place says how a position takes part in the module order. Its block is compared before the
//     monomials, its shift multiplies them, and its tie decides when all else is equal. No two
//     positions have the same tie, so the engine knows a position by that.
//   - A lead is a coefficient that is not zero and is its own canonical associate: 1 in a field, a
//     positive integer in ZZ, a divisor of N in ZZ/N. Leading coefficients are made leads.
//   - A reducer is an element of a basis that is in use as a divisor, and a pivot is the multiple of
//     one that leads in a given column.
//   - A block, in package linear, is a few dense rows that are reduced together, and a lane is one of
//     them. In a kernel's block a column is 64 bytes, with an entry for each lane.
//   - A family is polynomials with nearly the same monomials, and a bundle is their multiples by one
//     monomial: rows that lie in the same columns, and that a kernel subtracts together.
//   - A trace is the matrices of a run without their entries. A replay fills them in again.
//   - A run is one computation of F4. It strays when its matrices pass the degree of their step.
//   - A tag is a unit vector that is added to a generator, to record the cofactors of what is made of it.
//   - A wanted element is free of the variables and positions that are being eliminated.
//   - Work is an estimate of time, in about nanoseconds. It is counted from the sizes of matrices and
//     numbers, so it is the same on every machine.
//   - A try is a computation with a limit on its work. It ends with job.ErrLimited when that is spent,
//     and the caller takes another way.
//   - A race runs several ways to the same answer side by side, and keeps the first (job.Job.Race).
//
// # Compiling
//
// Generic code here and in the packages below is compiled for seven types of entries: words of four
// widths, integers, fractions, and boxed elements. That is much of the time to build the library. So
// code that touches no entry, and above all a sort, belongs in a function that is not generic. A helper
// outside the inner loops is marked go:noinline where it would be copied into all seven.
package engine
