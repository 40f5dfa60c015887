package syntax

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A token is an ASCII operator or bracket, or one of these.
const (
	unknown     = 0
	end         = '$'
	digit       = '0'
	letter      = 'a'
	superscript = 's'
	fraction    = 'f' // \frac
	space       = ' '
)

// Operator returns the one of + - * / ^ = that c spells, or 0.
func Operator(c rune) byte {
	switch c {
	case '+', '＋':
		return '+'
	case '-', '−', '‐', '‑', '‒', '–', '﹣', '－':
		return '-'
	case '*', '·', '⋅', '∙', '•', '×', '✕', '⨯', '∗', '＊':
		return '*'
	case '/', '∕', '⁄', '÷', '／':
		return '/'
	case '^', 'ˆ', '＾':
		return '^'
	case '=', '＝':
		return '='
	}
	return unknown
}

func classify(c rune) byte {
	switch {
	case Operator(c) != unknown:
		return Operator(c)
	case strings.ContainsRune("()[]{},", c):
		return byte(c)
	case '0' <= c && c <= '9':
		return digit
	case unicode.IsLetter(c) || c == '_':
		return letter
	case strings.ContainsRune(superscripts, c):
		return superscript
	case unicode.IsSpace(c) || strings.ContainsRune("\u200b\u2060\u2062\ufeff", c): // of no width
		return space
	}
	return unknown
}

var asciiTokens = func() (tokens [utf8.RuneSelf]byte) {
	for c := range tokens {
		tokens[c] = classify(rune(c))
	}
	return tokens
}()

// command returns the token and the length of the LaTeX command that starts s.
func command(s string) (token byte, size int) {
	for size = 1; size < len(s) && s[size] != '_' && s[size] < utf8.RuneSelf && asciiTokens[s[size]] == letter; {
		size++
	}
	if size == 1 && len(s) > 1 && s[1] < utf8.RuneSelf {
		size++
	}
	switch s[1:size] {
	case "cdot", "times":
		return '*', size
	case "frac", "tfrac", "dfrac":
		return fraction, size
	case "left", "right", ",", ";", "!", " ":
		return space, size
	}
	return unknown, size
}

// scanner looks at one token of a text. After a fault, that is the end.
type scanner struct {
	text     string
	token    byte
	at, size int // of the token; a number or a word counts as its first character
	end      int // of the token before
	err      *Error
}

// moveTo goes to the first token from the given offset on.
func (s *scanner) moveTo(at int) {
	if s.err != nil {
		return
	}
	for s.end = at; at < len(s.text); at += s.size {
		switch c := s.text[at]; {
		case c >= utf8.RuneSelf:
			r, size := utf8.DecodeRuneInString(s.text[at:])
			s.token, s.size = classify(r), size
		case c == '\\':
			s.token, s.size = command(s.text[at:])
		case c == '*' && strings.HasPrefix(s.text[at:], "**"):
			s.token, s.size = '^', 2
		case c == '=' && strings.HasPrefix(s.text[at:], "=="):
			s.token, s.size = '=', 2
		default:
			s.token, s.size = asciiTokens[c], 1
		}
		if s.token != space {
			s.at = at
			return
		}
	}
	s.token, s.at, s.size = end, len(s.text), 0
}

func (s *scanner) take(token byte) bool {
	if s.token != token {
		return false
	}
	s.moveTo(s.at + s.size)
	return true
}

func (s *scanner) signs() (negative bool) {
	for s.token == '+' || s.token == '-' {
		negative = negative != (s.token == '-')
		s.take(s.token)
	}
	return negative
}

// juxtaposed reports whether a factor follows without an operator. A number never
// does, nor does anything on a new line, which may be meant as another polynomial.
func (s *scanner) juxtaposed() bool {
	return (s.token == letter || s.token == '(') && !s.onNewLine()
}

func (s *scanner) onNewLine() bool {
	return s.end < s.at && strings.ContainsAny(s.text[s.end:s.at], "\n\r\u0085\u2028\u2029")
}

func (s *scanner) fail(at int, err error) {
	if err != nil && s.err == nil {
		s.err, s.token = &Error{at, err}, end
	}
}

func (s *scanner) finish() *Error {
	if s.token != end {
		s.unexpected("an operator")
	}
	return s.err
}

func (s *scanner) closing(token byte, open int) {
	switch {
	case s.take(token):
	case s.token != end:
		s.unexpected(fmt.Sprintf("an operator or %q", token))
	case token == ')':
		s.fail(open, errors.New("a parenthesis is never closed; add the missing ')'"))
	default:
		s.fail(open, fmt.Errorf("a bracket is never closed; add the missing %q", token))
	}
}

func (s *scanner) unexpected(wanted string) {
	if s.err != nil {
		return
	}
	text := s.text[s.at : s.at+s.size]
	found := "'" + Clip(text) + "'"
	if c, _ := utf8.DecodeRuneInString(text); s.token == end {
		found = "the end"
	} else if text[0] == '.' && digitsLength(s.text[s.at+1:]) > 0 {
		s.refuseDecimal(s.at)
	} else if !utf8.ValidString(text) || !unicode.IsGraphic(c) {
		found = strconv.Quote(text)
	}
	s.fail(s.at, fmt.Errorf("expected %s, found %s; %s", wanted, found, s.advice(text)))
}

// advice says how to mend a text in which the token at hand is out of place.
func (s *scanner) advice(text string) string {
	switch s.token {
	case end:
		return "write the missing term, or remove the operator before it"
	case digit, letter, fraction, '(':
		if s.onNewLine() {
			return "end the line before with an operator, or separate the two polynomials"
		}
		return "write * for a product, or ^ for a power"
	case ')', ']', '}':
		return "check that the brackets match and that no term is missing"
	case '[', '{':
		return "group with ( ), and write a vector as [a, b] with nothing around it"
	case ',':
		return "give one polynomial at a time, or write a vector as [a, b]"
	case '=':
		return "write an equation as a = b, outside all brackets"
	case unknown:
	default:
		return "remove it, or write the missing term before it"
	}
	switch {
	case !utf8.ValidString(text):
		return "save the text as UTF-8"
	case strings.ContainsAny(text, "<>≤≥≠!"):
		return "only equations are read, so write a = b"
	case strings.ContainsAny(text, ".…"):
		return "write every term out, with * for a product"
	case strings.ContainsAny(text, "¼½¾⅓⅔⅛"):
		return "write a fraction as 1/2"
	case text[0] == '\\':
		return "write a variable by its declared name, without the backslash"
	}
	return "remove it, or use one of + - * / ^ ( )"
}

// Clip returns text without the space around it, and shortened to fit a message.
func Clip(text string) string {
	const half = 24
	if text = strings.TrimSpace(text); len(text) <= 2*half+3 {
		return text
	}
	return strings.ToValidUTF8(text[:half]+"..."+text[len(text)-half:], "")
}
