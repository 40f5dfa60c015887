package source

import (
	"regexp"
	"slices"
	"strings"
)

// spellings has a name or more for each family of rings that a file can name.
var spellings = []string{
	"ZZ", "QQ", "GF(7)", "GF(9)", "GF(2^8, w)", "QQ(a,b)", "GF(7)(t)", "ZZ/12", "ZZ/2^64", "ZZ_(2)", "GF(2)[y]/(y^5)", "QQ[t]", "GF(3)[t]/(t^2+1)", "QQ[t]/(t^3-2)",
	"ZZ[u]", "ZZ[u,v]", "ZZ[w]/(w^2+5)", "ZZ/4[u]/(u^2)", "ZZ x ZZ", "ZZ/2 x ZZ/4 x ZZ/8", "ZZ_(2) + t*QQ[t]_(t)",
}

// UnknownRing returns the error for a name that is outside the grammar of [ParseRing].
func UnknownRing(name Text) *Error {
	return name.Errorf("there is no ring %.60q", name.Value).
		Fix("the nearest spellings are %s; \"coherent rings\" lists all", strings.Join(nearestSpellings(name.Value), " or "))
}

// nearestSpellings returns the three spellings that are most like name,
// by the share of their characters and adjacent pairs that they have in common with it.
func nearestSpellings(name string) []string {
	wanted := pieces(name)
	likeness := map[string]int{}
	for _, spelling := range spellings {
		own, shared := pieces(spelling), 0
		for piece := range own {
			if wanted[piece] {
				shared++
			}
		}
		likeness[spelling] = 1000 * shared / (len(own) + len(wanted))
	}
	return slices.SortedStableFunc(slices.Values(spellings), func(a, b string) int { return likeness[b] - likeness[a] })[:3]
}

var anyNumber = regexp.MustCompile(`\d+`)

// pieces returns the characters and the adjacent pairs of name, with all numbers alike.
func pieces(name string) map[string]bool {
	text := anyNumber.ReplaceAllString(strings.ToUpper(strings.ReplaceAll(name, " ", "")), "0")
	set := map[string]bool{}
	for i := range len(text) {
		set[text[i:i+1]], set[text[i:min(i+2, len(text))]] = true, true
	}
	return set
}

// nearest returns the choice that word is most likely a misspelling of, or "".
func nearest(word string, choices ...string) string {
	best, least := "", min(len(word)/3, 2)+1
	for _, choice := range choices {
		if len(word) <= len(choice)+2 {
			if d := distance(strings.ToLower(word), strings.ToLower(choice)); d < least {
				best, least = choice, d
			}
		}
	}
	return best
}

// distance counts the insertions, deletions, changes and swaps from a to b.
func distance(a, b string) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			switch {
			case i == 0 || j == 0:
				d[i][j] = i + j
			case a[i-1] == b[j-1]:
				d[i][j] = d[i-1][j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				d[i][j] = 1 + min(d[i-2][j-2], d[i-1][j], d[i][j-1])
			default:
				d[i][j] = 1 + min(d[i-1][j-1], d[i-1][j], d[i][j-1])
			}
		}
	}
	return d[len(a)][len(b)]
}
