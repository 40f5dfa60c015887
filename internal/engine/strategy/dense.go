package strategy

// Dense matrices: families of polynomials, their bundles, and the forecast of a step.
const (
	// FamilyTerms is the least length of a polynomial in a family. A shorter tail does not pay for keeping a debt.
	FamilyTerms = 24
	// FamilyMembers is the least size of a family: fewer rows gain nothing from being subtracted together.
	FamilyMembers = 5
	// OpenFamilies is the most families that one step starts. It is the bits of a mask.
	OpenFamilies = 16
	// EagerForecast is the terms that any step counts as for a forecast, when its result serves many replays.
	EagerForecast = 1 << 18
	// LimbLanes is the rows of a block over a field of several words. They share the unpacking of each pivot, which costs
	// about as much as one of them, and more would fall out of the second cache.
	LimbLanes = 8
)

// JoinsFamily reports whether a polynomial joins a family, given its terms, the monomials of the family below its
// leading one, and those that they have in common. Zeros cost time in a small bundle, and can bring needless pivots into
// a matrix, so a family is nearly dense. Over GF(2) that means half full.
func JoinsFamily(terms, monomials, common int, binary bool) bool {
	percent := 70
	if binary {
		percent = 35
	}
	return 100*common >= percent*terms && 100*terms >= percent*monomials
}

// KeepsFamily reports whether a family is dense enough in the end, given its terms and the entries of its tails.
func KeepsFamily(terms, entries int, binary bool) bool {
	if binary {
		return 5*terms >= 2*entries
	}
	return 5*terms >= 4*entries
}

// BundleStretch returns the number of columns from which some rows of a bundle are subtracted at once, given how many
// come before the tail of its next pivot. A very short stretch would not pay for the call, so that pivot must then catch up alone.
// A long one is cut to keep the checks of the context a few milliseconds apart.
func BundleStretch(rows, free int) int {
	const short, entries = 24, 1 << 20
	if free*rows > entries {
		free = entries / rows
	}
	return max(short, free)
}

// Forecasts reports whether it pays to count standard monomials, given how many there are up to the degree of a step,
// the variables, and the terms of the rows of that step. Each costs a search for a divisor for each variable.
func Forecasts(standard, variables, terms int64) bool {
	const least = 1 << 11
	return terms > least && standard*variables < 2*terms
}

// ReplaysRowByRow reports whether the rows of a step are quicker one at a time than in blocks, given the columns and
// the entries of the pivots. A block pays for each column what a row pays for so many entries.
func ReplaysRowByRow(rows, columns, entries int) bool {
	const perColumn, most = 96, 1 << 20 // which keeps a step between two checks of the context short
	work := int64(rows) * int64(entries+columns)
	return work <= perColumn*int64(columns) && work <= most
}
