package strategy

// Room in packed monomials. Too little makes a computation start again with wider fields, and too
// much adds words to every monomial. A headroom is a multiple of the degree of the input.
const (
	// BasisHeadroom is for bases, syzygies and cofactors, whose degrees cannot be foreseen.
	BasisHeadroom = 16
	// ResolutionHeadroom is less, as the input is a basis already, and the ties need their bits.
	ResolutionHeadroom = 6
	// ReductionHeadroom is for remainders, which leaves room for one product.
	ReductionHeadroom = 2
	// ResolutionTies is the first guess at the greatest rank in a resolution.
	ResolutionTies = 1 << 18
	// MostTies is the room for positions once that guess has failed: more than fit in memory.
	MostTies = 1 << 30
	// SafeExponentBits is the widest field, with its guard, that holds no exponent above order.MaxExponent.
	SafeExponentBits = 32
	// MostFactors caps the first guess at the degree of a power. A greater one may well vanish or
	// stay short.
	MostFactors = 1 << 16
)

// Tables of monomials.
const (
	// FirstSlotBits gives the hash slots of a new table: enough for a small problem, and quick to clear.
	FirstSlotBits = 8
	// SlotsPerMonomial keeps a table sparse, so that most searches end at their first slot.
	SlotsPerMonomial = 4
	// MaxSlotsPerMonomial is where an emptied table shrinks, lest clearing it cost more than using it.
	MaxSlotsPerMonomial = 64
	// InsertionSort is the most monomials that are sorted by insertion. A radix sort must first set
	// up its keys and counts.
	InsertionSort = 12
	// SieveReducers is the least number of reducers at a position that get a sieve, which tests 64
	// at a time. A shorter list is as quickly scanned.
	SieveReducers = 48
	// SieveSearches is how often they must be searched without a change, to pay for building it.
	SieveSearches = 64
	// SieveSets is the most sets of a group of variables. More make a search quicker, until they leave the cache.
	SieveSets = 128
	// SieveGroups, SieveVariables and SieveExponent bound the memory of a sieve. What they leave out is caught by
	// the test of each candidate.
	SieveGroups    = 32
	SieveVariables = 255
	SieveExponent  = 127
)

// KeptMonomials is the size up to which the table of a packed basis is kept for another call, given
// its size at first. It gains the monomials of each call, so this weighs memory against packing again.
func KeptMonomials(first int) int {
	const growth, slack = 2, 1 << 13
	return growth*first + slack
}

// Threads. Each number is the least work that is worth handing to another goroutine.
const (
	// ParallelPivotEntries is for reducing rows: the entries of all pivots.
	ParallelPivotEntries = 1 << 15
	// TermsPerLookup is for looking up the monomials of a matrix: the terms that a worker takes at once.
	TermsPerLookup = 1 << 15
	// TermsPerNumbering is for numbering its columns.
	TermsPerNumbering = 1 << 17
	// RowsPerNumbering is the rows that a worker then takes at once.
	RowsPerNumbering = 256
	// TermsPerUnpacking is for turning results into vectors.
	TermsPerUnpacking = 1 << 16
)

// LookupsPerWave is how often each worker takes TermsPerLookup, before new monomials join the table.
// More evens out the load, but a monomial that is new in a wave is missed all through it.
const LookupsPerWave = 8

// LooksUpInParallel reports whether a matrix repeats its monomials often enough for workers to find
// most of them. Those that they miss are looked up again by one goroutine.
func LooksUpInParallel(terms, monomials int) bool {
	const repeats = 8
	return terms > repeats*monomials
}

// Cancelling. Smaller numbers make a call return sooner, at the price of more checks or a shorter result.
const (
	// EntriesPerCheck is the entries of a fixed size that a sweep subtracts between two checks.
	EntriesPerCheck = 1 << 16
	// PartialTerms bounds the partial result that an interrupted call still unpacks.
	PartialTerms = 1 << 18
)

// Allocations that serve several short results. A larger one saves calls of the allocator, but one
// result that is kept keeps all of it alive.
const (
	// SharedEntries is for converted rows.
	SharedEntries = 512
	// SharedExponents is for unpacked monomials.
	SharedExponents = 1024
	// SharedTerms is for unpacked polynomials.
	SharedTerms = 4096
)

// Scratch memory. It grows in chunks, from a size that a small problem can afford up to one at which
// the unused end of the last chunk starts to matter.
const (
	// MinChunk is the first chunk, in terms.
	MinChunk = 1024
	// MaxMatrixChunk is the greatest for the columns of a matrix.
	MaxMatrixChunk = 1 << 20
	// MaxProductChunk is the greatest for the terms of products.
	MaxProductChunk = 1 << 17
	// MaxReservedProducts is the most products for which room is made before they are known not to vanish.
	MaxReservedProducts = 1 << 16
)

// Spacious returns the capacity for a buffer of n items. The next matrix is often a little larger.
func Spacious(n int) int { return n + n/4 }

// FirstElements returns the room that a run starts with, so that a small one never grows its lists.
func FirstElements(generators int) int { return 2*generators + 8 }

// Inner loops.
const (
	// LongProduct is the number of products of words from which two integers are left to math/big,
	// which has assembly and Karatsuba's method, but costs a call and a copy.
	LongProduct = 36
	// PairsPerBatch is the pairs of terms that a product multiplies in one call of its arithmetic: enough
	// to pay for the call, and few enough for the cache.
	PairsPerBatch = 256
	// SetWordsPerTerm is where a product is sorted by comparing, not through a bit set of all monomials,
	// each word of which must be read.
	SetWordsPerTerm = 16
)

// KeptLayoutBits is the logarithm of the layouts of monomials that are kept. A program uses a handful.
const KeptLayoutBits = 6

// FirstItems is the room that a list of a run starts with. Most small problems need no more.
const FirstItems = 8
