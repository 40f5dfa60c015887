package solve

import (
	"encoding/json"
	"math/big"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/ring"
)

// Interval is a closed interval around a real number. It is that number alone, or else its ends are
// neighbouring decimals with the same number of places. The zero value is the number 0.
type Interval struct {
	low, high *big.Rat
	places    int // or 0, if the ends are equal
}

func exactly(x *big.Rat) Interval { return Interval{low: x, high: x} }

func orZero(x *big.Rat) *big.Rat {
	if x == nil {
		return new(big.Rat)
	}
	return x
}

// Low returns the lower end.
func (v Interval) Low() ring.Rat { return ring.RatFromBig(orZero(v.low)) }

// High returns the upper end.
func (v Interval) High() ring.Rat { return ring.RatFromBig(orZero(v.high)) }

// IsExact reports whether the two ends are equal.
func (v Interval) IsExact() bool { return v.places == 0 }

// Float64 returns the float64 nearest to the middle.
func (v Interval) Float64() float64 {
	middle := new(big.Rat).Add(orZero(v.low), orZero(v.high))
	x, _ := middle.Quo(middle, big.NewRat(2, 1)).Float64()
	return x
}

// String returns an exact number as a fraction, such as -2/3, and any other by its first decimals,
// such as 1.4142... These are cut off, not rounded, so every one is right.
func (v Interval) String() string {
	switch {
	case v.IsExact():
		return v.Low().String()
	case v.low.Sign() < 0:
		return v.high.FloatString(v.places) + "..."
	}
	return v.low.FloatString(v.places) + "..."
}

// MarshalJSON writes the two ends as exact fractions, in strings.
func (v Interval) MarshalJSON() ([]byte, error) {
	return json.Marshal([]string{v.Low().String(), v.High().String()})
}

// Box has an interval for each variable.
type Box []Interval

// String returns the intervals in parentheses, as in (1/2, -0.8660...).
func (b Box) String() string { return "(" + strings.Join(each(b, Interval.String), ", ") + ")" }

func (b Box) meets(c Box) bool {
	for i, v := range b {
		if v.high.Cmp(c[i].low) < 0 || c[i].high.Cmp(v.low) < 0 {
			return false
		}
	}
	return true
}

func (b Box) compare(c Box) int {
	return slices.CompareFunc(b, c, func(v, w Interval) int {
		if order := v.low.Cmp(w.low); order != 0 {
			return order
		}
		return v.high.Cmp(w.high)
	})
}
