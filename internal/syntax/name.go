package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// IsName reports whether s can name a variable: a letter or "_", then letters,
// digits, accents, primes and "_", then any indices, as in x[1], x(1), x_{1,2} or x₁.
func IsName(s string) bool {
	c, _ := utf8.DecodeRuneInString(s)
	_, length := wordLength(s)
	return classify(c) == letter && length == len(s)
}

// wordLength returns the length of the word that starts s, without and with its
// indices in brackets.
func wordLength(s string) (stem, length int) {
	for stem < len(s) {
		if c := s[stem]; c < utf8.RuneSelf {
			if t := asciiTokens[c]; t != letter && t != digit && c != '\'' {
				break
			}
			stem++
			continue
		}
		c, size := utf8.DecodeRuneInString(s[stem:])
		if classify(c) != letter && !isSubscript(c) && c != '′' && !unicode.IsMark(c) {
			break
		}
		if stem += size; isSubscript(c) && digitsLength(s[stem:]) > 0 {
			break
		}
	}
	for length = stem; length < len(s); {
		n := indexLength(s[length:], length > 0 && s[length-1] == '_')
		if n == 0 {
			break
		}
		length += n
	}
	return stem, length
}

func isSubscript(c rune) bool { return '₀' <= c && c <= '₉' }

// indexLength returns the length of the index that starts s, or 0: numbers between
// commas in brackets, or after an underscore also letters in braces.
func indexLength(s string, underscore bool) int {
	var closing byte
	switch {
	case s[0] == '[':
		closing = ']'
	case s[0] == '(':
		closing = ')'
	case s[0] == '{' && underscore:
		closing = '}'
	default:
		return 0
	}
	for at := 1; ; {
		from := at
		for at < len(s) && (isDigit(s[at]) || closing == '}' && (s[at]|0x20)-'a' < 26) {
			at++
		}
		switch {
		case at == from || at == len(s):
			return 0
		case s[at] == closing:
			return at + 1
		case strings.HasPrefix(s[at:], ", "):
			at += 2
		case s[at] == ',':
			at++
		default:
			return 0
		}
	}
}

// appendFolded appends the spelling that word shares with its variants: each index
// follows an underscore, and mathematical italics are plain letters. A longer word
// has a spelling that is no shorter, and that starts with the other.
func appendFolded(dst []byte, word string) []byte {
	var before rune
	for _, c := range word {
		opens := c == '[' || c == '(' || c == '{' || c == ',' || isSubscript(c) && !isSubscript(before)
		if opens && before != '_' {
			dst = append(dst, '_')
		}
		switch before = c; c {
		case '[', '(', '{', ',', ' ', '}', ')', ']':
		default:
			dst = utf8.AppendRune(dst, plain(c))
		}
	}
	return dst
}

func plain(c rune) rune {
	switch {
	case c < utf8.RuneSelf:
		return c
	case isSubscript(c):
		return '0' + c - '₀'
	case '𝐴' <= c && c <= '𝑍':
		return 'A' + c - '𝐴'
	case '𝑎' <= c && c <= '𝑧':
		return 'a' + c - '𝑎'
	case '𝛼' <= c && c <= '𝜔':
		return 'α' + c - '𝛼'
	case c == 'ℎ':
		return 'h'
	case c == '\u00b5': // the micro sign
		return 'μ'
	case c == '′':
		return '\''
	}
	return c
}
