// Package strategy holds the engine's choices: which of two ways to take, and every tuned number.
// The words are those of package engine, whose choose.go picks the arithmetic for each ring.
//
// Nothing here can make a result wrong, except the numbers under "The chance of an error". Some can
// change which syzygies or cofactors come out, as those are not unique. A comment says what a number
// trades off; to tune it again, run the benchmarks that docs/performance.md names.
//
// This file chooses among methods, and questions.go among the ways round a whole basis. work.go estimates their
// cost, and sizes.go fits them to the machine.
// The packages under internal/arith also serve others, and keep their own numbers, such as the margin
// of a reconstruction.
package strategy

// Bases in orders that eliminate.

// StrayTerms is the size of a matrix from which a run whose degrees stray starts again,
// homogenized. Below it, starting again would cost more than the matrix does.
const StrayTerms = 200

// RunsSideBySide reports whether a plain run and one that may be homogenized both go on, until one
// ends. That is for a chain ring other than a field, such as ZZ/p^k, in an order that does not bound
// degrees. There homogenizing can save a factor of a hundred, or cost as much: a monomial may come to
// lead with each power of p, each at its own power of the new variable.
func RunsSideBySide(chain, field, bounded bool) bool { return chain && !field && !bounded }

// HomogenizedIsNext reports which of those two runs takes the next step, given the work of each.
func HomogenizedIsNext(plain, homogenized int64) bool {
	const (
		headStart  = 1 << 20 // a small problem ends within it, and never pays for two runs
		plainShare = 3       // after it, the plain run gets three quarters of the work
	)
	return plain > headStart+plainShare*homogenized
}

// MayChangeOrder reports whether the basis of an ideal over a field may come from one in degrevlex.
// In a graded order that gains nothing, and with fewer generators than variables a proper ideal
// cannot be zero-dimensional.
func MayChangeOrder(graded bool, generators, variables int) bool {
	return !graded && generators >= variables
}

// TermsBeforeChangeOfOrder is how large a run in the wanted order may grow first, given the terms
// of its generators. Input that is nearly a basis ends within it, and would lose by the detour.
func TermsBeforeChangeOfOrder(terms int) int {
	const growth, slack = 2, 200
	return growth*terms + slack
}

// SureQuotient is the dimension of a quotient ring up to which the order is changed at once. Above it
// the change is slow enough that a run in the wanted order is worth a try.
const SureQuotient = 1 << 14

// NextQuotient returns the dimension up to which the order is changed, once that try has failed at a
// smaller one. It ends where the columns of a matrix, two for each standard monomial, fill an int32.
func NextQuotient(dimension int) int { return min(dimension, 1<<28-1) * 4 }

// RivalWork returns the work of that try, for a quotient of more than the given dimension. No change
// of order on dense vectors takes less.
func RivalWork(dimension int) int64 { return int64(dimension) * int64(dimension) }

// MaxSettled is the most generators that a step compares with each other, to see whether it can do
// without a matrix. The comparison is quadratic, and only a small problem notices the saving.
const MaxSettled = 8

// Bases over QQ. Rows of integers are quicker than residues while they are short, or few. So they
// get a try, and the multimodular method takes over when its work is spent.
const (
	// IntegerWork is the work that the try starts with.
	IntegerWork = 400_000
	// IntegerWorkPerEntry is what it earns for each entry of a matrix, as the primes would spend that.
	IntegerWorkPerEntry = 100
	// IntegerWorkToFinish is what it gets for reducing the tails, when giving up would waste most.
	IntegerWorkToFinish = 4 * IntegerWork
	// WorkingBits is the size of the primes whose residues are combined: the most for lanes of 32 bits.
	WorkingBits = 31
)

// MorePrimes returns how many primes to add before the next reconstruction: about an eighth more,
// which weighs needless primes against failed reconstructions. The total is even, as primes are
// combined in pairs.
func MorePrimes(have int) int { return 2 + have/16*2 + have%2 }

// MostPoints is the greatest number of complex points, with their multiplicities, of a system over QQ. The
// result for D points has about D² bits for each variable, so no memory holds that for more.
const MostPoints = 1 << 20

// FormBound bounds the coefficients of a linear form that is drawn to separate the points of a system,
// after so many failures. Each of their bits adds one for each point to the length of the result, and
// each failure costs a run of F4.
func FormBound(variables, failures int) int64 { return int64(2*variables+1) << min(2*failures, 40) }

// Syzygies and cofactors. Each has two ways, and neither is always quicker, so they take turns.
const (
	// FirstTry is the work of the first turn. Most problems end within it, and never repeat any work.
	FirstTry = 1 << 29
	// TryGrowth is the factor from one round to the next. The greater it is, the less is repeated,
	// and the longer the wrong way runs.
	TryGrowth = 4
	// SecondWayDivisor gives the second way a part of the work of the first, whose results are smaller
	// or come sooner as a rule.
	SecondWayDivisor = 2
	// MaxTry keeps the work of a turn from overflowing.
	MaxTry = 1 << 60
	// PruningWork is all that dropping redundant syzygies gets. It only makes a right answer shorter.
	PruningWork = FirstTry
)

// Resolutions.

// FirstBatch is the number of syzygies in the first matrix of a level: a block of the narrowest lanes.
const FirstBatch = 64

// NextBatch returns the most syzygies for the next matrix. The last was allowed size rows, and had
// the given rows, columns and terms.
//
// Rows that share their columns are best reduced all at once. If they share few, a larger matrix
// saves nothing and falls out of the cache.
func NextBatch(size, rows, columns, terms int) int {
	const (
		sharing = 6       // the terms in a column from which rows count as sharing
		most    = 1 << 14 // rows, which bounds the memory
		cached  = 1 << 13 // the columns to aim at otherwise
		growth  = 4       // a small matrix says little about a much larger one
		unit    = 32      // rows, so that blocks are full
	)
	columns = max(columns, 1)
	switch {
	case terms > sharing*columns:
		return most
	case rows < size:
		return size
	}
	return max(unit, min(rows*cached/columns, growth*size)&^(unit-1))
}

// Products.

// ShortProduct is the most pairs of terms for which merging is quicker than setting up a table.
const ShortProduct = 12

// PacksProduct reports whether a product gains from a table, when its factors use only the first
// few variables. A packed monomial has a field for them all, so such a product must be longer.
// With very many fields, unpacking a term costs more than all the merging of it would.
func PacksProduct(pairs int64, used, variables int) bool {
	const widest = 256
	return variables <= widest && pairs*int64(used) > ShortProduct*int64(variables)
}

// Squares reports whether a power of a polynomial with so many terms is taken by squaring. One
// factor at a time is quicker for a small exponent, as each product has a short side. Squaring gets
// through a huge one, if the powers stay short.
func Squares(exponent, terms int) bool {
	const small = 64
	return exponent > small || terms <= 1
}

// The chance of an error, as docs/chance.md bounds it.
const (
	// CheckingBits is the size of the prime that checks a basis over QQ. It is hard to hit by chance.
	CheckingBits = 63
	// Confidence is the number of bits by which a run of vanishing random rows must be unlikely, before
	// the rest of their chunk is skipped.
	Confidence = 60
	// SampleChunk is the size of such a chunk, in blocks. Each random row costs a pass over the chunk,
	// and each chunk ends with rows that vanish.
	SampleChunk = 64
)

// Mixes reports whether random combinations take the place of some rows, given the cost that is expected of each.
// That of the combinations is the less certain.
func Mixes(combinations, rows float64) bool { return 4*combinations < 3*rows }
