package export

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// greekLetters are the names of α to ω.
const greekLetters = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega"

// dissect splits a name into a stem in ASCII, its indices, and its primes.
func dissect(name string) (stem string, indices []string, primes int) {
	end := strings.IndexFunc(name, func(c rune) bool { return !unicode.IsLetter(c) })
	if end < 0 {
		end = len(name)
	}
	indices = strings.FieldsFunc(asciiWord(name[end:]), func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) })
	return asciiWord(name[:end]), indices, strings.Count(name, "'") + strings.Count(name, "′")
}

func asciiWord(word string) string {
	var b strings.Builder
	for _, c := range word {
		switch lower := unicode.ToLower(c); {
		case c < utf8.RuneSelf:
			b.WriteRune(c)
		case '₀' <= c && c <= '₉':
			b.WriteRune(c - '₀' + '0')
		case 'α' <= lower && lower <= 'ω':
			letter := strings.Fields(greekLetters)[lower-'α']
			if c != lower {
				letter = strings.ToUpper(letter[:1]) + letter[1:]
			}
			b.WriteString(letter)
		case c != '′':
			fmt.Fprintf(&b, "u%x", c)
		}
	}
	return b.String()
}

// renaming turns the names in the text of a polynomial into those of another system.
type renaming struct {
	names   map[string]string
	lengths []int // of the keys, decreasing
}

func newRenaming(names map[string]string) renaming {
	lengths := map[int]bool{}
	for name := range names {
		lengths[len(name)] = true
	}
	r := renaming{names, slices.Sorted(maps.Keys(lengths))}
	slices.Reverse(r.lengths)
	return r
}

// match returns the new name for the longest name at the start of text, and the
// length of the old one, which is 0 if there is none.
func (r renaming) match(text []byte) (string, int) {
	for _, n := range r.lengths {
		if n <= len(text) {
			if name, ok := r.names[string(text[:n])]; ok {
				return name, n
			}
		}
	}
	return "", 0
}

// apply appends text with its names replaced.
func (r renaming) apply(dst, text []byte) []byte {
	for len(text) > 0 {
		if name, n := r.match(text); n > 0 {
			dst, text = append(dst, name...), text[n:]
		} else {
			dst, text = append(dst, text[0]), text[1:]
		}
	}
	return dst
}
