package strategy

// Small presentations and resolutions. Each limit only decides how small a right answer is.
const (
	// KernelsWork is what a resolution by kernels gets where Schreyer's can take over: two tries.
	KernelsWork = 2 * FirstTry
	// PeriodicKernelsWork is less, for a ring with zero divisors. Kernels that are slow there seldom end.
	PeriodicKernelsWork = FirstTry / 4
	// SwellingTry is for Schreyer's generators of a kernel that is not graded. Work does not count the
	// size of integers, so it is short.
	SwellingTry = FirstTry / 8
	// UnimodularWork is for one search through the rows or columns of a map, for entries that generate the
	// unit ideal. Cofactors that cost more would make the map larger than dropping a position is worth.
	UnimodularWork = FirstTry / 16
	// SmithPivots is the number of constants from which a unit is sought by gcds. In a graded map the first
	// succeeds. In another, entries that are not constant may block the way from any.
	SmithPivots = 8
	// MapsByKernels is the most maps of a graded resolution that are quicker as kernels. Schreyer's frames
	// win later, but start from a whole basis, and are large until they have been cancelled.
	MapsByKernels = 2
	// CoefficientGrade is how much longer than the list of variables a regular sequence is expected to
	// be, as over ZZ[u, v, w]. Longer lists are not tested.
	CoefficientGrade = 4
	// GradePrimes bounds the gcds of leading coefficients in the test for a regular sequence. There can be
	// exponentially many.
	GradePrimes = 256
	// GradeSteps bounds the supports that its search for a prime looks at, for the same reason.
	GradeSteps = 1 << 20
	// CofactorGrowth is how many times as long as some entries their cofactors may be, in print, for a
	// resolution to use them. Longer ones make every later kernel harder than a rank less makes it easier.
	CofactorGrowth = 8
)

// TrimmingWork returns the work for the two passes over generators that are not homogeneous, given
// their terms. Their basis can cost far more than they did, and the next kernel shows most of what is missed.
func TrimmingWork(terms int) (quick, thorough int64) {
	const least, perTerm, share = 1 << 24, 1 << 14, 8
	quick = min(least+perTerm*int64(terms), PruningWork)
	return quick, quick / share
}

// Swelling returns how many times slower than StepWork says a step is, given the bits of its longest
// integer or fraction. Each operation on fractions takes a gcd.
func Swelling(bits int, fractions bool) int64 {
	const perGCD = 8
	words := int64(bits / 64)
	if fractions {
		return perGCD * (words + 1)
	}
	return words
}

// Syzygies of a frame that are divided one at a time. A level starts so, and turns to matrices for good
// once its divisions have added up more terms than these numbers allow.
const (
	// RowwiseTerms is the allowance for each syzygy. Beyond it, rows share enough for a matrix to win.
	RowwiseTerms = 400
	// RowwiseCredit is the most that can be saved up for longer ones. A dense level wastes that much.
	RowwiseCredit = 64 * RowwiseTerms
	// RowsPerReport is the syzygies from one report of progress to the next, about a millisecond.
	RowsPerReport = 256
)

// BettiPrime is where a Betti table over QQ is tried first: the greatest prime for lanes of 16 bits. A
// bad one only costs time.
const BettiPrime = 65521
