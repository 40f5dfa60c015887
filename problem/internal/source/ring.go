package source

import (
	"errors"
	"math/big"
	"regexp"
	"slices"
	"strings"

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
	PrimeField             // GF(N)
	Local                  // ZZ_(N)
	Valuation              // ZZ_(N) + t*QQ[t]_(t), which takes no extension and is in no product
)

// Factor is a ring that is not written as a product: a base, then extensions.
type Factor struct {
	Text       Text
	Kind       Kind
	N          *big.Int // not yet known to be prime, or above 1
	Name       string   // the t of a Valuation
	Extensions []Extension
}

// Extension is [u, v] or [u, v]/(f, g).
type Extension struct {
	Names     []string
	Relations []Text
}

// valuationSpelling matches ZZ_(p) + t*QQ[t]_(t) without its blanks.
var valuationSpelling = regexp.MustCompile(`^([^+]+)\+([\pL_][\pL\d_]*?)[*·]?(?:QQ|Q|ℚ)\[([^\]]+)\]_\(([^)]+)\)$`)

// ParseRing reads the name of a ring, and returns the factors of the product that
// it is; most have one. Its error is [ErrUnknownRing] or an [*Error].
func ParseRing(t Text) ([]Factor, error) {
	if len(t.Value) > maxRingLength {
		return nil, t.Errorf("the name of the ring is over the limit of %d bytes", maxRingLength)
	}
	// This comes first, as the name of its generator may hold an x, which is also the sign of a product.
	if m := valuationSpelling.FindStringSubmatch(strings.Join(strings.Fields(t.Value), "")); m != nil {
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
		end := strings.IndexByte(t.Value+"[", '[')
		if f.Kind, f.N, err = parseBase(t.slice(0, end).trim()); err != nil {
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
