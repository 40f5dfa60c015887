package strategy

// Work is counted, never timed, so that every run of a problem takes the same way where the way decides
// the answer. Its unit is about
// a nanosecond. The estimates need only be right within a small factor.

// ScalarPasses is the cost of reducing one row without a vector kernel, in passes of such a kernel.
const ScalarPasses = 16

// MostLanesPerPass is the most rows that count as one pass. Blocks of bits have more, but what they
// save goes to the other parts of a step.
const MostLanesPerPass = 64

// StepWork returns the work of a step of F4, given the passes of a kernel over its matrix, the terms
// and rows of that, and the size of the basis.
func StepWork(passes int64, terms, rows, basis int) int64 {
	const perPair = 8 // each row may become an element, and be paired with all others
	return MatrixWork(terms) + passes*int64(terms) + perPair*int64(rows)*int64(basis)
}

// MatrixWork returns the work of finding the entries of a matrix.
func MatrixWork(terms int) int64 {
	const passes = 8
	return passes * int64(terms)
}

// The rest is for rows of integers over QQ, where the size of the numbers decides.

// SubtractionWork is that of subtracting a multiple of a row. Each entry takes a number of products
// of words, beyond the one that a short entry does.
func SubtractionWork(entries, products int) int64 {
	const perRow, perEntry = 8, 4 // the first in entries
	return int64(entries+perRow) * int64(perEntry+products)
}

// DivisionWork is that of dividing an entry by the content of its row, given their lengths in words.
func DivisionWork(quotient, divisor int) int64 {
	const perCall, perProduct = 40, 2
	return int64(perCall + perProduct*quotient*divisor)
}

// ShortScalingWork is that of multiplying a short entry by a word.
const ShortScalingWork = 6

// ScalingWork is that of multiplying any other entry, given the lengths in words.
func ScalingWork(entry, factor int) int { return 2*ShortScalingWork + entry*(1+factor) }
