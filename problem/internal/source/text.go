package source

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/coherent-go/coherent/poly"
)

// Text is a piece of a file that remembers where it came from.
type Text struct {
	Value  string // with blanks in the place of comments
	origin *origin
	offset int
}

// origin is a whole decoded file.
type origin struct{ name, content string }

// Argument returns a text that is no part of a file, under a name for error messages.
func Argument(name, value string) Text {
	value = tidy(value)
	return Text{Value: value, origin: &origin{name, value}}
}

func (t Text) slice(from, to int) Text { return Text{t.Value[from:to], t.origin, t.offset + from} }
func (t Text) from(at int) Text        { return t.slice(at, len(t.Value)) }

func (t Text) trim() Text {
	t.Value = strings.TrimRight(t.Value, " \n")
	return t.from(len(t.Value) - len(strings.TrimLeft(t.Value, " \n")))
}

func (t Text) line() int { return strings.Count(t.origin.content[:t.offset], "\n") + 1 }

// Errorf returns an [*Error] at the start of t.
func (t Text) Errorf(format string, args ...any) *Error { return t.Locate(fmt.Errorf(format, args...)) }

// Locate returns err with its place: that of the [*poly.ParseError] from reading
// t.Value, or else the start of t.
func (t Text) Locate(err error) *Error {
	var parse *poly.ParseError
	if errors.As(err, &parse) {
		t, err = t.from(min(parse.Offset, len(t.Value))), parse.Err
	}
	before, after := t.origin.content[:t.offset], t.origin.content[t.offset:]
	before = before[strings.LastIndexByte(before, '\n')+1:]
	after, _, _ = strings.Cut(after, "\n")
	e := &Error{Name: t.origin.name, Line: t.line(), Column: utf8.RuneCountInString(before) + 1, Err: err, before: before, after: after}
	if cause := err.Error(); !strings.HasSuffix(cause, "may be meant") { // the library's errors read "cause; fix"
		_, e.Advice, _ = strings.Cut(cause, "; ")
	}
	return e
}

// Error is a fault at a place of a file.
type Error struct {
	Name         string
	Line, Column int // from 1; columns count characters
	Err          error
	Advice       string

	before, after string // the line, cut at the place
}

// Fix sets the advice of e, and returns it.
func (e *Error) Fix(format string, args ...any) *Error {
	e.Advice = fmt.Sprintf(format, args...)
	return e
}

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Err }

// headline returns the place and the cause, without any advice that the cause ends in.
func (e *Error) headline() string {
	return fmt.Sprintf("%s:%d:%d: %s", e.Name, e.Line, e.Column, strings.TrimSuffix(fmt.Sprint(e.Err), "; "+e.Advice))
}

// Error returns the place and the cause, then the line with a caret, then the fix.
func (e *Error) Error() string {
	const margin = 60 // characters on each side of the caret
	before := e.before
	if utf8.RuneCountInString(before) >= margin {
		last := []rune(before[max(0, len(before)-utf8.UTFMax*margin):])
		before = "..." + string(last[len(last)-margin:])
	}
	message := fmt.Sprintf("%s\n    %s\n    %*s^", e.headline(),
		strings.Map(visible, before+shorten(e.after, margin)), utf8.RuneCountInString(before), "")
	if e.Advice != "" {
		message += "\n  fix: " + e.Advice
	}
	return message
}

// OneLine returns the place, the cause and the fix, without the line of the file.
func (e *Error) OneLine() string {
	message := e.headline()
	if e.Advice != "" {
		message += "; " + e.Advice
	}
	return strings.Map(visible, message)
}

// visible keeps a file's control characters from the terminal.
func visible(c rune) rune {
	if unicode.IsControl(c) {
		return utf8.RuneError
	}
	return c
}

// shorten cuts s after n characters.
func shorten(s string, n int) string {
	for i := range s {
		if n--; n < 0 {
			return s[:i] + "..."
		}
	}
	return s
}

// cutAt cuts t at the first of the separators that lies outside all brackets.
func (t Text) cutAt(separators string) (before, after Text) {
	depth := 0
	for i, c := range t.Value {
		if depth += nesting(c); depth == 0 && strings.ContainsRune(separators, c) {
			return t.slice(0, i), t.from(i + utf8.RuneLen(c))
		}
	}
	return t, t.from(len(t.Value))
}

// split cuts t at all such separators, and trims the parts.
func (t Text) split(separators string) (parts []Text) {
	for {
		before, after := t.cutAt(separators)
		if parts = append(parts, before.trim()); len(before.Value) == len(t.Value) {
			return parts
		}
		t = after
	}
}

func nesting(c rune) int {
	switch c {
	case '(', '[', '{', '⟨':
		return 1
	case ')', ']', '}', '⟩':
		return -1
	}
	return 0
}

// group returns what the bracket at the start of t encloses, and what follows it.
func (t Text) group() (inside, rest Text, ok bool) {
	first, size := utf8.DecodeRuneInString(t.Value)
	if end := strings.IndexByte(t.Value, '>'); first == '<' && end > 0 {
		return t.slice(1, end).trim(), t.from(end + 1).trim(), true
	}
	depth := 0
	for i, c := range t.Value {
		if depth += nesting(c); depth <= 0 {
			if i == 0 || c != closer(first) {
				break
			}
			return t.slice(size, i).trim(), t.from(i + utf8.RuneLen(c)).trim(), true
		}
	}
	return t, t, false
}

func closer(c rune) rune {
	switch c {
	case '(':
		return ')'
	case '[':
		return ']'
	case '{':
		return '}'
	}
	return '⟩'
}

// unwrap removes one pair of brackets round the whole of t, if there is one.
func (t Text) unwrap() Text {
	if inside, rest, ok := t.group(); ok && rest.Value == "" {
		return inside
	}
	return t
}

// unquote removes one pair of quotation marks round the whole of t, if there is one.
func (t Text) unquote() Text {
	if n := len(t.Value); startsWith(t.Value, `"'`) && n > 1 && strings.IndexByte(t.Value[1:], t.Value[0]) == n-2 {
		return t.slice(1, n-1).trim()
	}
	return t
}
