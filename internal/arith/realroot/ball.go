package realroot

import (
	"math/big"
	"math/bits"

	"github.com/coherent-go/coherent/internal/job"
)

// ball is the numbers within 2^radius of mid·2^unit.
type ball struct {
	mid          *big.Int
	unit, radius int
}

// sureBits returns about how many leading bits all numbers of b share. If that is positive, they
// have the sign of mid.
func (b ball) sureBits() int { return b.mid.BitLen() - 1 + b.unit - b.radius - 1 }

// logSteps is the denominator of logarithms. An error in one is multiplied by the degree.
const logSteps = 32

// logAbove returns an integer above logSteps·log2|m·2^-scale|, for m ≠ 0.
func logAbove(m *big.Int, scale int) int64 {
	const kept = 16
	dropped := m.BitLen() - kept
	top := shift(new(big.Int), new(big.Int).Abs(m), -dropped)
	return int64(top.Add(top, one).Exp(top, big.NewInt(logSteps), nil).BitLen()) + logSteps*int64(dropped-scale)
}

// termsAbove returns e such that 2^e is above the sum of the magnitudes of the terms of g, or with
// order 1 of g′, wherever log is a logAbove of x.
func termsAbove(g Poly, order int, log int64) int {
	greatest, found := int64(0), false
	for i := order; i < len(g); i++ {
		if size := logSteps*int64(g[i].BitLen()) + int64(i-order)*log; g[i].Sign() != 0 && (!found || size > greatest) {
			greatest, found = size, true
		}
	}
	return int(greatest/logSteps) + 1 + (1+order)*bits.Len(uint(len(g)))
}

// evaluate returns g(m·2^-scale) by Horner's rule, with an error that is 2^precision times smaller
// than its terms are.
//
// The sum that is yet to be multiplied by x^i is rounded to a unit at which that product errs by less
// than the last one. So every sum is about as long as the precision, whatever the sizes of x and g.
func evaluate(j *job.Job, g Poly, m *big.Int, scale, precision int) (ball, error) {
	if m.Sign() == 0 {
		g, m, scale = g[:1], one, 0
	}
	log := logAbove(m, scale)
	last := termsAbove(g, 0, log) - precision
	sum, unit := new(big.Int), 0
	var product, term big.Int
	for i := len(g) - 1; i >= 0; i-- {
		next := last - int((int64(i)*log+logSteps-1)>>bits.Len(logSteps-1))
		shift(sum, product.Mul(sum, m), unit-scale-next)
		sum.Add(sum, shift(&term, g[i], -next))
		if unit = next; i%stepsPerCheck == 0 || precision > longPrecision {
			if err := j.Err(); err != nil {
				return ball{}, err
			}
		}
	}
	return ball{sum, last, last + 1 + bits.Len(uint(len(g)))}, nil
}

// Horner's rule looks at the context after stepsPerCheck steps, or above longPrecision after each.
const stepsPerCheck, longPrecision = 64, 1 << 14

// vanishes reports whether g(m·2^-scale) is 0, for scale ≥ 0. It divides g by 2^scale·x - m in lowest
// terms, and by Gauss's lemma may stop at the first quotient that is no integer.
func vanishes(g Poly, m *big.Int, scale int) bool {
	if m.Sign() == 0 {
		return g[0].Sign() == 0
	}
	twos := min(int(m.TrailingZeroBits()), scale)
	m, scale = new(big.Int).Rsh(m, uint(twos)), scale-twos
	sum := new(big.Int).Set(g[len(g)-1])
	for i := len(g) - 2; i >= 0; i-- {
		if sum.Sign() != 0 && int(sum.TrailingZeroBits()) < scale {
			return false
		}
		sum.Rsh(sum, uint(scale)).Mul(sum, m).Add(sum, g[i])
	}
	return sum.Sign() == 0
}
