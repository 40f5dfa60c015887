package source

import (
	"cmp"
	"errors"
	"math/big"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// MaxModulusBits is the limit on the size of a number in the name of a ring.
const MaxModulusBits = 8192

// maxRingLength is the limit on the bytes of the name of a ring.
const maxRingLength = 1 << 14

// ErrUnknownRing is the error of [ParseRing] for a text outside its grammar.
var ErrUnknownRing = errors.New("unknown ring")

// Kind is a family of rings that are not written with relations.
type Kind int

// The kinds, with the number N of a [Factor].
const (
	Integers   Kind = iota // ZZ
	Rationals              // QQ
	Residues               // ZZ/N
	PrimeField             // GF(N), where N may also be a power of a prime
	Local                  // ZZ_(N)
	Valuation              // ZZ_(N) + t*QQ[t]_(t), which takes no extension and is in no product
)

// Factor is a ring that is not written as a product: a base, then extensions.
type Factor struct {
	Text       Text
	Kind       Kind
	N          *big.Int // not yet known to be prime, or above 1
	Name       string   // the t of a Valuation, or the generator of GF(N, w)
	Parameters []string // as in QQ(a, b)
	Extensions []Extension
}

// Extension is [u, v] or [u, v]/(f, g).
type Extension struct {
	Names     []string
	Relations []Text
}

// spelling returns FindStringSubmatch for an expression that needs some sign. It is compiled only when a
// text has that sign, since these take as long to compile as a small problem takes to solve.
func spelling(sign, expression string) func(text string) []string {
	compiled := sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
	return func(text string) []string {
		if !strings.Contains(text, sign) {
			return nil
		}
		return compiled().FindStringSubmatch(text)
	}
}

// valuationSpelling matches ZZ_(p) + t*QQ[t]_(t) without its blanks.
var valuationSpelling = spelling("+", `^([^+]+)\+([\pL_][\pL\d_]*?)[*·]?(?:QQ|Q|ℚ)\[([^\]]+)\]_\(([^)]+)\)$`)

// ParseRing reads the name of a ring, and returns the factors of the product that
// it is; most have one. Its error is [ErrUnknownRing] or an [*Error].
func ParseRing(t Text) ([]Factor, error) {
	if len(t.Value) > maxRingLength {
		return nil, t.Errorf("the name of the ring is over the limit of %d bytes", maxRingLength)
	}
	// This comes first, as the name of its generator may hold an x, which is also the sign of a product.
	if m := valuationSpelling(strings.Join(strings.Fields(t.Value), "")); m != nil {
		f, err := parseFactor(Argument("", m[1]))
		if err != nil || f.Kind != Local || f.Extensions != nil || m[2] != m[3] || m[3] != m[4] {
			return nil, ErrUnknownRing
		}
		return []Factor{{Text: t, Kind: Valuation, N: f.N, Name: m[2]}}, nil
	}
	var factors []Factor
	for _, part := range t.split("xX×⊕") {
		f, err := parseFactor(part)
		if err != nil {
			return nil, err
		}
		factors = append(factors, f)
	}
	return factors, nil
}

func parseFactor(t Text) (f Factor, err error) {
	var rest Text
	if inside, after, ok := t.group(); ok && t.Value[0] == '(' {
		if f, err = parseFactor(inside); err != nil {
			return f, err
		}
		rest = after
	} else {
		end := firstBracket(t.Value)
		if f, err = parseField(t.slice(0, end).trim()); err != nil {
			return f, err
		}
		rest = t.from(end)
	}
	for f.Text = t; rest.Value != ""; {
		inside, after, ok := rest.group()
		if !ok || rest.Value[0] != '[' || strings.ContainsAny(inside.Value, "/√([") {
			return f, ErrUnknownRing
		}
		list, err := names(inside)
		if err != nil {
			return f, err
		} else if len(list) == 0 {
			return f, ErrUnknownRing
		}
		e := Extension{Names: Values(list)}
		if rest = after; strings.HasPrefix(rest.Value, "/") {
			rest = rest.from(1).trim()
			rest = rest.from(len(rest.Value) - len(strings.TrimPrefix(rest.Value, "ideal"))).trim()
			if inside, after, ok = rest.group(); !ok {
				inside, after = rest, rest.from(len(rest.Value))
			}
			e.Relations, rest = inside.split(","), after
		}
		f.Extensions = append(f.Extensions, e)
	}
	return f, nil
}

// firstBracket returns the index of the first [ outside parentheses, or the length of the name.
func firstBracket(name string) int {
	depth := 0
	for i, c := range name {
		switch {
		case c == '(':
			depth++
		case c == ')':
			depth--
		case c == '[' && depth == 0:
			return i
		}
	}
	return len(name)
}

var (
	// parameterSpelling matches a ring, and then a list in parentheses that starts with a name.
	parameterSpelling = regexp.MustCompile(`^(.*\S)\s*\((\s*["']?\pL[^()]*)\)$`)
	// generatorSpelling matches GF(9, w), with or without quotes around the name.
	generatorSpelling = spelling(",", `^([^,]*\([^,]*),\s*["']?(\pL[\pL\d_]*)["']?\s*\)$`)
)

// parseField is parseBase for a name that may have a generator, as GF(9, w) does, or parameters.
func parseField(t Text) (f Factor, err error) {
	if m := generatorSpelling(t.Value); m != nil {
		if kind, n, err := parseBase(Argument("", m[1]+")")); err == nil && kind == PrimeField {
			return Factor{Kind: kind, N: n, Name: m[2]}, nil
		}
	}
	m := parameterSpelling.FindStringSubmatchIndex(t.Value)
	if m == nil {
		f.Kind, f.N, err = parseBase(t)
		return f, err
	}
	if f, err = parseField(t.slice(0, m[3])); err != nil {
		return f, err
	}
	list, err := names(t.slice(m[4], m[5]))
	switch {
	case err != nil:
		return f, err
	case f.Kind == Integers || f.Kind == Local:
		return f, t.Errorf("parameters need a field, and %s is not one", t.Value[:m[3]]).
			Fix("write QQ(%s) for fractions in them, or %s[%[1]s] for polynomials", t.Value[m[4]:m[5]], t.Value[:m[3]])
	}
	f.Parameters = append(f.Parameters, Values(list)...)
	return f, nil
}

// PrimePower returns p and k > 1, if f starts with GF(p^k).
func (f Factor) PrimePower() (p ring.Int, k int, ok bool) {
	if f.Kind != PrimeField || f.N.BitLen() < 3 || f.N.Sign() < 0 {
		return p, 0, false
	}
	parts := zint.CoprimeParts(zint.Copy(f.N))
	return ring.Int(parts[0].Base), parts[0].Exponent, len(parts) == 1 && parts[0].Prime && parts[0].Exponent > 1
}

// Generator returns the name of the generator of GF(p^k).
func (f Factor) Generator() string { return cmp.Or(f.Name, "a") }

// parseBase reads ZZ, QQ, ZZ/N, GF(p) and ZZ_(p) under their usual names.
func parseBase(t Text) (Kind, *big.Int, error) {
	name := strings.NewReplacer(`\mathbb{`, "{", `\mathbf{`, "{", `\mathbb `, "").Replace(t.Value)
	name = strings.NewReplacer("{Z}", "Z", "{Q}", "Q", "{F}", "F", "ℤ", "Z", "ℚ", "Q", "𝔽", "F", "₍", "_(", "₎", ")").Replace(name)
	name = strings.Map(func(c rune) rune {
		if '₀' <= c && c <= '₉' {
			return c - '₀' + '0'
		}
		return c
	}, strings.ToUpper(name))
	end := len(name) - len(strings.TrimLeft(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ "))
	word, rest := strings.ReplaceAll(name[:end], " ", ""), name[end:]
	isOneOf := func(words ...string) bool { return slices.Contains(words, word) }
	isIntegers := isOneOf("Z", "ZZ", "INTEGER", "INTEGERS", "INTEGERRING", "INT")
	index := strings.Trim(rest, "_{} ")
	kind := Residues
	switch {
	case isIntegers && (rest == "" || rest == "()"):
		return Integers, nil, nil
	case isOneOf("Q", "QQ", "RATIONAL", "RATIONALS", "RATIONALFIELD") && (rest == "" || rest == "()"), name == "0":
		return Rationals, nil, nil
	case isOneOf("R", "RR", "C", "CC", "REAL", "REALS", "COMPLEX") || name == "ℝ" || name == "ℂ":
		return 0, nil, t.Errorf("%s has no exact arithmetic", t.Value).Fix("write QQ: a basis over QQ is one over the real and complex numbers too")
	case isIntegers && strings.HasPrefix(rest, "/"):
		index = strings.TrimRight(strings.TrimRight(Argument("", rest[1:]).trim().unwrap().Value, "Z"), "* ")
	case isOneOf("Z", "ZZ") && strings.HasPrefix(rest, "_") && strings.HasPrefix(index, "("):
		kind = Local
	case isOneOf("Z", "ZZ") && isDigits(index):
		return 0, nil, t.Errorf("%s could be the residues ZZ/%s or the local ring ZZ_(%[2]s)", t.Value, index).Fix("write one of these")
	case isOneOf("ZMOD", "ZZMOD", "INTEGERS", "INTEGERSMOD", "INTEGERMODRING"):
	case isOneOf("GF", "F", "FF", "FINITEFIELD"), isDigits(name):
		kind = PrimeField
	default:
		return 0, nil, ErrUnknownRing
	}
	n, err := parseNumber(t, index)
	return kind, n, err
}

// parseNumber evaluates a number such as 2^61 - 1 in the name t of a ring.
func parseNumber(t Text, number string) (*big.Int, error) {
	if number == "" || strings.ContainsAny(number, "ABCDEFGHIJKLMNOPQRSTUVWXYZ=,") {
		return nil, ErrUnknownRing
	}
	value, err := ring.Must(poly.NewRing(ring.Integers(), order.Lex)).Parse(number)
	if err != nil {
		return nil, t.Errorf("%s is not a whole number: %w", shorten(number, 30), errors.Unwrap(err))
	}
	n := value.LeadingTerm().Coefficient.Big()
	if n.BitLen() > MaxModulusBits {
		return nil, t.Errorf("the modulus is over the limit of %d bits", MaxModulusBits)
	}
	return n, nil
}
