package realroot

import (
	"math/big"
	"math/bits"

	"github.com/coherent-go/coherent/internal/job"
)

// Halving gains one bit at a time on a cluster of k close roots. From afar they look like one root of
// the multiplicity k, to which Newton's iteration leaps. The changes of sign on the parts of an interval,
// and the roots between them, add up to no more than those on the whole. So a small part that has all k
// changes holds all its roots (after Sagraloff, "When Newton meets Descartes", 2012).

// leastLeap is the number of halvings from which a leap costs less than they do.
const leastLeap = 16

// streak says for how many halvings an interval has had the same changes of sign.
type streak struct {
	changes, length int
	limit           int // on a leap, once one has failed; or 0
}

// leap returns a far smaller part of v that holds all its roots, or nil. The signs of v must be sure.
func (v *interval) leap(j *job.Job, f Poly, changes int) (*interval, error) {
	if changes != v.streak.changes {
		v.streak = streak{changes: changes}
	}
	for {
		// The other roots are about 2^length times as far as v is long, and their pull is the error of the step.
		n := len(f) - 1
		leap := v.streak.length - bits.Len(uint(n)) - 2
		if v.streak.limit > 0 {
			leap = min(leap, v.streak.limit)
			if v.streak.limit /= 2; leap < leastLeap {
				v.streak = streak{changes: changes}
			}
		}
		c := v.coefficients
		at, slope := big.NewInt(int64(changes)), new(big.Int).Sub(&c[0], &c[1])
		if leap < leastLeap || slope.Sign() == 0 {
			return nil, nil
		}
		at.Mul(at, &c[0]).Lsh(at, uint(leap)).Quo(at, slope.Mul(slope, big.NewInt(int64(n))))
		if at.Sign() >= 0 && at.BitLen() <= leap && !v.rootAt[1] {
			part := &interval{index: at.Add(at, new(big.Int).Lsh(v.index, uint(leap))), scale: v.scale + leap, depth: v.depth + leap, streak: v.streak}
			if err := part.restore(j, f); err != nil {
				return nil, err
			}
			if own, _, _ := part.signs(); own == changes {
				part.streak.length += leap
				return part, nil
			}
		}
		v.streak.limit = leap / 2
	}
}
