// Package words has the English that the command's messages share.
package words

import (
	"strconv"
	"strings"
)

// Count returns "1 pair" or "2 pairs".
func Count(n int, noun string) string {
	if stem, ok := strings.CutSuffix(noun, "y"); ok && n != 1 {
		noun = stem + "ies"
	} else if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// Nearest returns the choice that word is most likely a misspelling of, or "".
func Nearest(word string, choices ...string) string {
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
