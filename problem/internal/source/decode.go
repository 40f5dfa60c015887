package source

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// decode returns data as tidy UTF-8. What cannot be decoded with certainty becomes
// U+FFFD, which is harmless in a comment or a title and refused elsewhere.
func decode(data []byte) string {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	// Without a mark, the zero bytes of the first character tell the encoding.
	zero := func(i int) bool { return i < len(data) && data[i] == 0 }
	switch {
	case starts("\xff\xfe\x00\x00") || zero(1) && zero(2) && zero(3):
		return tidy(decodeUnits(data, 4, binary.LittleEndian))
	case zero(0) && zero(1):
		return tidy(decodeUnits(data, 4, binary.BigEndian))
	case starts("\xff\xfe") || zero(1):
		return tidy(decodeUnits(data, 2, binary.LittleEndian))
	case starts("\xfe\xff") || zero(0):
		return tidy(decodeUnits(data, 2, binary.BigEndian))
	case utf8.Valid(data):
		return tidy(string(data))
	}
	return tidy(decodeLegacy(data))
}

// decodeUnits decodes UTF-16 or UTF-32.
func decodeUnits(data []byte, size int, order binary.ByteOrder) string {
	var b strings.Builder
	for ; len(data) >= size; data = data[size:] {
		c := rune(order.Uint16(data))
		if size == 4 {
			c = rune(order.Uint32(data))
		} else if utf16.IsSurrogate(c) && len(data) >= 4 {
			if c = utf16.DecodeRune(c, rune(order.Uint16(data[2:]))); c != utf8.RuneError {
				data = data[2:]
			}
		}
		b.WriteRune(c)
	}
	if len(data) > 0 {
		b.WriteRune(utf8.RuneError)
	}
	return b.String()
}

// decodeLegacy reads the signs of Windows-1252 and Latin-1. The letters are left
// out, because each code page has other ones.
func decodeLegacy(data []byte) string {
	var b strings.Builder
	for len(data) > 0 {
		c, size := utf8.DecodeRune(data)
		if c == utf8.RuneError && size == 1 {
			switch data[0] {
			case 0xa0, 0xb2, 0xb3, 0xb7, 0xb9, 0xd7: // a blank, ² ³ · ¹ ×
				c = rune(data[0])
			case 0x96:
				c = '–'
			}
		}
		b.WriteRune(c)
		data = data[size:]
	}
	return b.String()
}

// LineEnds has the characters that end a line.
const LineEnds = "\n\r\v\f\u0085\u2028\u2029"

// tidy leaves one kind of line end, one kind of blank, and no invisible character.
func tidy(text string) string {
	text = strings.TrimRight(text, "\x1a") // the end-of-file mark of DOS
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\r\n", "\n"), "\r\n", "\n")
	return strings.Map(func(c rune) rune {
		switch {
		case ' ' <= c && c <= '~':
			return c
		case strings.ContainsRune(LineEnds, c):
			return '\n'
		case unicode.IsSpace(c):
			return ' '
		case strings.ContainsRune("\ufeff\u00ad\u200b\u200c\u200d\u200e\u200f\u2060", c):
			return -1
		case '！' <= c && c <= '～': // the wide forms of East Asian keyboards
			return c - '！' + '!'
		}
		return c
	}, text)
}
