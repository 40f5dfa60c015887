package strategy

import "time"

// Wide rings.
const (
	// NarrowRing is the most variables for which it is not worth asking which of them a problem uses.
	NarrowRing = 64
	// WideProblem is the number of variables in use beyond which a packed monomial is hundreds of
	// bytes, and loses to one that lists its powers.
	WideProblem = 1024
	// WidestPacked is the most variables for which F4 still races against substitution. Beyond it, its
	// generators alone could fill the memory.
	WidestPacked = 10_000
)

// Narrows reports whether a problem moves to the ring of the variables that it uses, which costs a
// pass over its input and its output.
func Narrows(used, variables int) bool { return 2*used <= variables }

// Circuits.
const (
	// FewGates is the number of gates, or of linear generators, from which they are substituted before F4
	// sees the rest. Fewer cost it little, and it orders that work better.
	FewGates = 16
	// LongestBitGate is the most terms of a value that is squared to see whether it is a bit: enough for
	// any function of five bits.
	LongestBitGate = 32
	// LongestMerged is the most terms that merging gives a value. A chain of single uses, as in a parity,
	// doubles them at each gate.
	LongestMerged = 32
	// LooseTerms is how many terms a sum gains before like ones are added up, beyond doubling.
	LooseTerms = 256
	// GatesPerReport makes reports of progress about a millisecond apart.
	GatesPerReport = 256
	// Simulations is the number of inputs at which a circuit is tried. Each costs a tenth of a
	// substitution that goes well, and shows a wrong AND gate with probability 1/4 or more.
	Simulations = 16
	// TermWork is the work of one product of terms outside a matrix.
	TermWork = 200
)

// PivotWeight returns what an occurrence of a variable in a monomial of some degree counts against
// solving for it. In a product, a value of k terms brings k² or more.
func PivotWeight(degree int64) float64 {
	const inProduct = 64
	if degree > 1 {
		return inProduct
	}
	return 1
}

// Questions that may not need the whole basis.
const (
	// HeadStart is how long the first way to an answer runs alone. Most questions end within it.
	HeadStart = 5 * time.Millisecond
	// HeadStartPerGate is added for a circuit. It is more than substitution takes when it goes well.
	HeadStartPerGate = 20 * time.Microsecond
	// ImagePrime is the prime modulo which a question over ZZ is asked too. It has the fastest kernel that
	// is unlikely to divide a coefficient by chance.
	ImagePrime = 32003
	// SliceValues is the greatest value that a slice gives a variable. Small ones keep its numbers short, and
	// are more often special.
	SliceValues = 16
	// SliceDegree is the greatest degree of a problem that is sliced, as each value is raised to it.
	SliceDegree = 1 << 10
)

// WorkToLook returns how much a run may have spent on reducing its targets, given the work of its steps.
// A small problem ends before the first look, which would cost it as much as a step.
func WorkToLook(work int64) int64 {
	const share, least = 4, 1 << 16
	if work < least {
		return 0
	}
	return work/share + least
}

// WorkByPartialBasis returns the limit on reducing by the elements of an earlier run, given its work and
// the terms of the targets.
func WorkByPartialBasis(work int64, terms int) int64 {
	const slack, perTerm = 1 << 20, 1 << 10
	return work + slack + perTerm*int64(terms)
}

// Syzygies modulo a high power of a prime.
const (
	// HighPower is the least exponent for which they are lifted. Below it a basis has few levels, one for each
	// power, and is found as quickly.
	HighPower = 5
	// WorkBeforeLifting is the work of the plain way first, whose syzygies are the smaller as a rule.
	WorkBeforeLifting = 1 << 24
)

// LiftsToIntegers reports whether generators modulo q are taken to ZZ, given the bits of their longest
// coefficient and of q. Coefficients of about the size of q have come of arithmetic modulo q, and their lifts
// have none of the relations that they have.
func LiftsToIntegers(coefficient, modulus int) bool { return 2*coefficient <= modulus }

// The generators that a member needs.
const (
	// FirstProofWork is the first guess at the work of showing that it is one, which then grows by
	// TryGrowth up to LastProofWork.
	FirstProofWork = 1 << 22
	LastProofWork  = 1 << 36
	// ProofsToSpare is how many times that work all tries without some generators may take, and LeastSpareWork
	// what they may take in any case.
	ProofsToSpare  = 8
	LeastSpareWork = 1 << 28
)

// WorkToVanish returns the limit on substitution over a ring where no other way races with it, given the
// terms of the input. It is several times what a multiplier takes.
func WorkToVanish(terms int) int64 {
	const productsPerTerm = 256
	return TermWork * productsPerTerm * int64(terms)
}

// Cofactors of the least degree, over a ring whose numbers grow.
const (
	// WorkBeforeLowCofactors is what a plain run gets first. Within it the numbers cannot have grown much.
	WorkBeforeLowCofactors = FirstTry / 64
	// WorkForLowCofactors is lost if there are none. With targets of a high degree their run can be long.
	WorkForLowCofactors = FirstTry / 8
)
