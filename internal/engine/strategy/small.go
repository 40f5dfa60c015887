package strategy

// Small presentations and resolutions. Each limit only decides how small a right answer is.
const (
	// KernelsWork is what a resolution by kernels gets where Schreyer's can take over: a few tries.
	KernelsWork = 8 * FirstTry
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
	// GradePrimes and GradeSteps bound the test for a regular sequence, which can take exponential time: the
	// gcds of leading coefficients, and the supports that the search for a prime looks at.
	GradePrimes, GradeSteps = 256, 1 << 20
	// CofactorGrowth is how many times as long as some entries their cofactors may be, in print, for a
	// resolution to use them. Longer ones make every later kernel harder than a rank less makes it easier.
	CofactorGrowth = 8
)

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
