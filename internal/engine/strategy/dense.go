package strategy

// Dense matrices: families of polynomials, their bundles, and the forecast of a step.
const (
	// FamilyTerms is the least length of a polynomial in a family. A shorter tail does not pay for keeping a debt.
	FamilyTerms = 24
	// FamilyMembers is the least size of a family: fewer rows gain nothing from being subtracted together.
	FamilyMembers = 5
	// OpenFamilies is the most families that one step starts. It is the bits of a mask.
	OpenFamilies = 16
	// LimbLanes is the rows of a block over a field of several words. They share the unpacking of each pivot, which costs
	// about as much as one of them, and more would fall out of the second cache.
	LimbLanes = 8
)

// JoinsFamily reports whether a polynomial joins a family, given its terms, the monomials of the family below its
// leading one, and those that they have in common. A zero of a bundle costs a third of an entry outside it, and two
// dense polynomials over GF(2) share half of their terms.
func JoinsFamily(terms, monomials, common int) bool {
	return 5*common >= 2*terms && 5*terms >= 2*monomials
}

// KeepsFamily reports whether a family is dense enough in the end, given its terms and the entries of its tails.
func KeepsFamily(terms, entries int) bool { return 3*terms >= entries }

// BundleStretch returns the number of columns from which some rows of a bundle are subtracted at once. While more
// of its pivots are to come it is short, as each of those must catch up alone. Otherwise it only keeps the checks
// of the context about a millisecond apart.
func BundleStretch(rows int, more bool) int {
	const short, entries = 48, 1 << 20
	if more {
		return short
	}
	return max(short, entries/rows)
}

// Forecasts reports whether it pays to count standard monomials, given how many there are up to the degree of a step,
// the variables, and the terms of the rows of that step. Each costs a search for a divisor for each variable.
func Forecasts(standard, variables, terms int64) bool {
	const least = 1 << 11
	return terms > least && standard*variables < 2*terms
}
