package syntax

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/coherent-go/coherent/internal/arith/zint"
)

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"

func isDigit(c byte) bool { return c-'0' < 10 }

func digitsLength(s string) (n int) {
	for n < len(s) && isDigit(s[n]) {
		n++
	}
	return n
}

// digits takes the digits at hand, unless they start a decimal.
func (s *scanner) digits() string {
	from := s.at
	to := from + digitsLength(s.text[from:])
	if rest := s.text[to:]; strings.HasPrefix(rest, ".") && !strings.HasPrefix(rest, "..") {
		s.refuseDecimal(from)
	}
	s.moveTo(to)
	return s.text[from:to]
}

func (s *scanner) refuseDecimal(at int) {
	point := at + digitsLength(s.text[at:])
	whole, part := s.text[at:point], s.text[point+1:]
	part = part[:digitsLength(part)]
	text := Clip(whole + "." + part)
	switch exact, ok := new(big.Rat).SetString(text); {
	case part == "":
		s.fail(at, fmt.Errorf("%s ends in a point; remove it, or write * for a product", text))
	case ok:
		s.fail(at, fmt.Errorf("the decimal %s could be exactly %s or a rounded value; write a fraction", text, exact.RatString()))
	default:
		s.fail(at, fmt.Errorf("the decimal %s could be exact or a rounded value; write a fraction", text))
	}
}

func (s *scanner) integer() zint.Int {
	at := s.at
	digits := s.digits()
	switch rest := s.text[at+len(digits):]; {
	case len(digits) > MaxDigits:
		s.fail(at, fmt.Errorf("a number of %d digits is over the limit of %d; check for a missing operator", len(digits), MaxDigits))
		return zint.Int{}
	case digits == "0" && len(rest) > 1 && rest[0]|0x20 == 'x' && isDigit(rest[1]):
		s.fail(at, errors.New("0x could start a hexadecimal number or a product with 0; write the number in decimal"))
	}
	return decimal(digits, nil)
}

// decimal returns the number with the given digits. It splits a long one in two,
// because big.Int.SetString is quadratic; tens holds the powers of ten it has used.
func decimal(digits string, tens map[int]zint.Int) zint.Int {
	switch {
	case len(digits) <= 18:
		var n int64
		for i := range len(digits) {
			n = 10*n + int64(digits[i]-'0')
		}
		return zint.New(n)
	case len(digits) <= 4000:
		n, _ := new(big.Int).SetString(digits, 10)
		return zint.Adopt(n)
	case tens == nil:
		tens = map[int]zint.Int{}
	}
	low := len(digits) / 2
	if tens[low].IsZero() {
		tens[low] = zint.New(10).Pow(low)
	}
	high := len(digits) - low
	return decimal(digits[:high], tens).Mul(tens[low]).Add(decimal(digits[high:], tens))
}

func (s *scanner) atPower() bool { return s.token == '^' || s.token == superscript }

// exponent takes a power: ^2, ^-2, ^(-2), ^{-2} or ⁻².
func (s *scanner) exponent() int {
	if !s.take('^') {
		return s.superscript()
	}
	at := s.at
	var closing byte
	if s.take('(') {
		closing = ')'
	} else if s.take('{') {
		closing = '}'
	}
	negative := s.signs()
	if s.token != digit {
		s.fail(at, errWholeExponent)
		return 0
	}
	e := s.bounded(s.digits(), negative, at)
	if closing != 0 {
		if s.token != closing && s.token != end {
			s.fail(at, errWholeExponent)
		}
		s.closing(closing, at)
	}
	return e
}

var errWholeExponent = errors.New("an exponent must be a whole number; write it in digits, as in x^2")

func (s *scanner) superscript() int {
	at, to := s.at, s.at
	var plain []byte
	for glyphs := []rune(superscripts); ; {
		c, size := utf8.DecodeRuneInString(s.text[to:])
		i := slices.Index(glyphs, c)
		if i < 0 {
			break
		}
		plain, to = append(plain, "0123456789+-"[i]), to+size
	}
	s.moveTo(to)
	digits := string(plain)
	if !isDigit(digits[0]) {
		digits = digits[1:]
	}
	if digits == "" || digitsLength(digits) < len(digits) {
		s.fail(at, errWholeExponent)
		return 0
	}
	return s.bounded(digits, plain[0] == '-', at)
}

// bounded returns the exponent with the given digits and sign.
func (s *scanner) bounded(digits string, negative bool, at int) int {
	var e int64
	for i := range len(digits) {
		if e = 10*e + int64(digits[i]-'0'); e > MaxExponent {
			s.fail(at, fmt.Errorf("the exponent %s is over the limit 2^31-1; write a smaller one", Clip(digits)))
			return 0
		}
	}
	if negative {
		return int(-e)
	}
	return int(e)
}
