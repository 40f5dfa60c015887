package ring

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/syntax"
)

// ParseInt reads an integer: a sign if any, and up to a million decimal digits. For an expression
// such as 2^64 - 1, use [Parse].
func ParseInt(text string) (Int, error) {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return NewInt(n), nil
	}
	if !isInteger(text) {
		return Int{}, fmt.Errorf("%q is not an integer; write decimal digits, as in -12", syntax.Clip(text))
	}
	return Parse(Integers(), text)
}

func isInteger(text string) bool {
	return core.IsDigits(strings.TrimPrefix(text, "-")) || core.IsDigits(strings.TrimPrefix(text, "+"))
}

// ParseRat reads a fraction "n/d", or an integer, as [ParseInt] does. It refuses a decimal such as
// 0.33, which may be rounded.
func ParseRat(text string) (Rat, error) {
	above, below, found := strings.Cut(text, "/")
	if !found {
		below = "1"
	}
	if !isInteger(above) || !core.IsDigits(below) {
		return Rat{}, fmt.Errorf("%q is not a fraction; write decimal digits, as in -12 or 3/4", syntax.Clip(text))
	}
	num, numErr := ParseInt(above)
	den, denErr := ParseInt(below)
	if err := errors.Join(numErr, denErr); err != nil {
		return Rat{}, err
	} else if den.Sign() == 0 {
		return Rat{}, fmt.Errorf("%q has the denominator 0", syntax.Clip(text))
	}
	return Rat(zint.Fraction(num.z(), den.z())), nil
}

// MarshalText implements encoding.TextMarshaler. So a is a string in JSON, where many readers
// would round a long number.
func (a Int) MarshalText() ([]byte, error) { return a.z().Append(nil), nil }

// UnmarshalText implements encoding.TextUnmarshaler, with [ParseInt].
func (a *Int) UnmarshalText(text []byte) error {
	n, err := ParseInt(string(text))
	if err == nil {
		*a = n
	}
	return err
}

// UnmarshalJSON reads a string or a whole number, and ignores null.
func (a *Int) UnmarshalJSON(data []byte) error { return unmarshalJSON(data, a.UnmarshalText) }

// MarshalText implements encoding.TextMarshaler. So a is a string in JSON.
func (a Rat) MarshalText() ([]byte, error) { return a.z().Append(nil), nil }

// UnmarshalText implements encoding.TextUnmarshaler, with [ParseRat].
func (a *Rat) UnmarshalText(text []byte) error {
	q, err := ParseRat(string(text))
	if err == nil {
		*a = q
	}
	return err
}

// UnmarshalJSON reads a string or a whole number, and ignores null.
func (a *Rat) UnmarshalJSON(data []byte) error { return unmarshalJSON(data, a.UnmarshalText) }

func unmarshalJSON(data []byte, read func(text []byte) error) error {
	if core.IsNull(data) {
		return nil
	}
	text, err := core.JSONText(data)
	if err != nil {
		return err
	}
	return read([]byte(text))
}

// MarshalText gives every ring of this package its name as its text.
func (v viaGCD[E]) MarshalText() ([]byte, error) { return []byte(v.r.String()), nil }

// MarshalText does the same for an erased ring.
func (h head) MarshalText() ([]byte, error) { return []byte(h.coefficients.String()), nil }
