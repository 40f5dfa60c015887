// Package source reads problem files, as docs/format.md describes them: their
// encoding, their headers, and where each generator starts and ends. Package poly
// reads the generators themselves. Every fault is an [*Error] with its place.
package source

import (
	"fmt"
	"io"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/coherent-go/coherent/order"
)

const (
	// MaxSize is the limit on the bytes of a file.
	MaxSize = 128 << 20
	// Version is the version of the format.
	Version = "1"
)

// File is a problem file whose ring and generators are still text.
type File struct {
	Name       string
	Ring       Text // see [ParseRing]
	Variables  []Text
	Order      order.Order
	Position   order.Precedence
	Laurent    []Text // the invertible variables
	Modulo     []Text // the relations of a quotient ring
	Degrees    []int
	Shifts     []int
	Generators []Text
	Titles     []Text // the lines above the header

	headers map[string]Text
	whole   Text
}

// Place returns the value of a header, or the start of the file if it has no such header.
// Of the laurent header it returns the first name.
func (f *File) Place(header string) Text {
	header = headerName(header)
	if header == "laurent" && len(f.Laurent) > 0 {
		return f.Laurent[0]
	} else if value, ok := f.headers[header]; ok {
		return value
	}
	return f.whole
}

// Values returns the value of each text.
func Values(texts []Text) []string {
	values := make([]string, len(texts))
	for i, t := range texts {
		values[i] = t.Value
	}
	return values
}

// Read reads a problem file, or an input file of msolve.
func Read(name string, r io.Reader) (*File, error) {
	data, err := readAll(name, r, MaxSize)
	if err != nil {
		return nil, err
	}
	content := decode(data)
	whole := Text{Value: blankComments(content), origin: &origin{name, content}}
	if at := strings.IndexByte(content, 0); at >= 0 {
		return nil, whole.from(at).Errorf("this is not a text file").Fix("save the problem as plain text")
	}
	f := &File{Name: name, Order: order.DegRevLex}
	headers, body, err := f.readHeaders(whole)
	if err != nil {
		return nil, err
	}
	isMsolve := len(headers) == 0
	if isMsolve {
		if headers, body, err = msolveHeaders(whole); err != nil {
			return nil, err
		}
		f.Titles = nil
	}
	for _, t := range append(slices.Collect(maps.Values(headers)), body) {
		if at := strings.IndexRune(t.Value, utf8.RuneError); at >= 0 {
			return nil, t.from(at).Errorf("this character is in an unknown code page").Fix("save the file as UTF-8")
		}
	}
	f.headers, f.whole = headers, whole
	if err := f.interpret(whole, headers); err != nil {
		return nil, err
	}
	if f.Generators, err = splitGenerators(body, isMsolve); err != nil {
		return nil, err
	}
	return f, nil
}

// readAll reads up to limit bytes. A file that knows it is larger is not read at all.
func readAll(name string, r io.Reader, limit int64) ([]byte, error) {
	tooLarge := fmt.Errorf("%s is over the size limit of %d MiB", name, limit>>20)
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Size() > limit {
			return nil, tooLarge
		}
	}
	data, err := io.ReadAll(io.LimitReader(r, limit+1))
	if int64(len(data)) > limit {
		return nil, tooLarge
	}
	return data, err
}

// blankComments replaces each comment by blanks, so that offsets stay true.
func blankComments(text string) string {
	if !strings.Contains(text, "#") && !strings.Contains(text, "//") {
		return text
	}
	b := []byte(text)
	for i := 0; i < len(b); i++ {
		// After an operand, // is a division in Python and Macaulay2.
		if b[i] == '#' || strings.HasPrefix(text[i:], "//") && startsClause(b[:i]) {
			for ; i < len(b) && b[i] != '\n'; i++ {
				b[i] = ' '
			}
		}
	}
	return string(b)
}

func startsClause(before []byte) bool {
	for _, c := range slices.Backward(before) {
		if c != ' ' {
			return c == '\n' || c == ',' || c == ';'
		}
	}
	return true
}

// nextLine returns the first line of t that is not blank, and what follows it.
func (t Text) nextLine() (line, rest Text) {
	t = t.from(len(t.Value) - len(strings.TrimLeft(t.Value, " \n")))
	end := strings.IndexByte(t.Value, '\n')
	if end < 0 {
		end = len(t.Value)
	}
	return t.slice(0, end).trim(), t.from(end)
}

// headerName returns the header that key names: "note" for one that is only for
// people, and "" for none.
func headerName(key string) string {
	switch key = strings.ToLower(strings.Join(strings.Fields(key), " ")); key {
	case "ring", "field", "coefficients", "coefficient ring", "base ring", "characteristic":
		return "ring"
	case "vars", "var", "variables", "variable", "unknowns":
		return "vars"
	case "order", "ordering", "monomial order", "term order", "monomial ordering":
		return "order"
	case "position", "laurent", "format", "modulo", "degrees", "shifts":
		return key
	case "generators", "gens", "ideal", "polynomials", "equations":
		return "generators"
	case "title", "name", "author", "date", "source", "note", "comment", "description":
		return "note"
	}
	return ""
}

// cutHeader reads "key: value", or "key = value" if the key is one of the format.
func cutHeader(line Text) (key string, value Text, ok bool) {
	at := strings.IndexAny(line.Value, ":=")
	if at < 0 {
		return "", line, false
	}
	key = strings.TrimSpace(line.Value[:at])
	return key, line.from(at + 1).trim(), line.Value[at] == ':' || headerName(key) != ""
}

// readHeaders returns the value of each header, and the text after the last one.
func (f *File) readHeaders(whole Text) (headers map[string]Text, body Text, err error) {
	headers, body = map[string]Text{}, whole
	for {
		line, rest := body.nextLine()
		key, value, isHeader := cutHeader(line)
		name := headerName(key)
		switch earlier, repeated := headers[name]; {
		case line.Value == "":
			return headers, body, nil
		case isHeader && name == "generators":
			return headers, whole.from(value.offset), nil
		case isHeader && name == "":
			choices := []string{"ring", "vars", "variables", "order", "position", "laurent"}
			if len(headers) > 0 { // a title such as "module: M" may stand above them
				choices = append(choices, "modulo", "degrees", "shifts")
			}
			if near := nearest(key, choices...); near != "" {
				return nil, body, line.Errorf("there is no header %q", key).Fix("write %s:", near)
			} else if len(headers) > 0 {
				return nil, body, line.Errorf("there is no header %q", shorten(key, 30)).
					Fix("the headers are ring, vars, order, position, laurent, modulo, degrees and shifts; a comment starts with #")
			}
		case !isHeader && len(headers) == 0:
			if len(f.Titles) == maxTitles {
				return headers, body, nil
			}
			f.Titles = append(f.Titles, line)
		case !isHeader && !isRule(line.Value):
			return headers, body, nil
		case !isHeader || name == "note":
		case repeated:
			return nil, body, line.Errorf("the %s header is also on line %d", name, earlier.line()).Fix("keep one; a file holds one problem")
		default:
			switch name {
			case "vars":
				value, rest = extendList(whole, value, rest)
			case "modulo", "degrees", "shifts":
				value, rest = extendValue(whole, value, rest)
			}
			value.Value = strings.TrimRight(value.Value, " ,;")
			headers[name] = value.unquote()
		}
		body = rest
	}
}

// extendList adds to a list that ends in a comma the lines that go on with it: those
// with nothing but names that are indented, or that come before another header.
func extendList(whole, list, rest Text) (longer, after Text) {
	lastHeader := strings.LastIndexByte(whole.Value, ':')
	for strings.HasSuffix(list.Value, ",") {
		next, after := rest.nextLine()
		indented := strings.HasPrefix(rest.Value, "\n ") && strings.Count(whole.Value[rest.offset:next.offset], "\n") == 1
		if next.Value == "" || strings.ContainsAny(next.Value, ":=+-*^") || !indented && next.offset > lastHeader {
			break
		}
		list, rest = whole.slice(list.offset, next.offset+len(next.Value)), after
	}
	return list, rest
}

// maxTitles is the limit on the lines above the header.
const maxTitles = 100

// isRule reports whether line is one that underlines a title.
func isRule(line string) bool { return len(line) >= 3 && strings.Trim(line, "-=_*~") == "" }

// msolveHeaders reads the first two lines of a file with no header, which are the
// variables and the characteristic if it is one of msolve.
func msolveHeaders(whole Text) (headers map[string]Text, body Text, err error) {
	variables, rest := whole.nextLine()
	characteristic, body := rest.nextLine()
	characteristic.Value = strings.TrimRight(characteristic.Value, ", ")
	if !isDigits(characteristic.Value) || strings.ContainsAny(variables.Value, "+-*^") {
		return nil, body, variables.Errorf("the file has no header").Fix(`start it with lines such as "ring: ZZ" and "vars: x, y"`)
	}
	variables.Value = strings.TrimRight(variables.Value, ", ")
	return map[string]Text{"vars": variables, "ring": characteristic}, body, nil
}

func isDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

// interpret fills in f from the values of the headers.
func (f *File) interpret(whole Text, headers map[string]Text) (err error) {
	if v, ok := headers["format"]; ok && v.Value != Version {
		return v.Errorf("this program reads format %s, not %q", Version, shorten(v.Value, 30)).Fix("install a newer coherent")
	}
	for _, title := range f.Titles {
		if isFormula(title.Value) {
			return AboveHeader(title)
		}
	}
	for _, needed := range [][2]string{{"ring", "ZZ"}, {"vars", "x, y"}} {
		if _, ok := headers[needed[0]]; !ok {
			return whole.trim().Errorf("the %s header is missing", needed[0]).Fix(`add a line such as "%s: %s" above the generators`, needed[0], needed[1])
		}
	}
	f.Ring = headers["ring"]
	if f.Variables, err = names(headers["vars"]); err != nil {
		return err
	}
	if v, ok := headers["order"]; ok {
		if f.Order, err = parseOrder(v, 0); err != nil {
			return err
		}
		if _, err := f.Order.Matrix(len(f.Variables)); err != nil {
			return v.Locate(err)
		}
	}
	if v, ok := headers["position"]; ok {
		if f.Position, err = parsePosition(v); err != nil {
			return err
		}
	}
	if f.Laurent, err = names(headers["laurent"]); err != nil {
		return err
	}
	declared := Values(f.Variables)
	for _, name := range f.Laurent {
		if !slices.Contains(declared, name.Value) {
			return name.Errorf("%s is not a declared variable", name.Value).Fix("add it to the vars header too")
		}
	}
	return f.interpretQuotient(headers)
}

// isFormula reports whether a line has signs of arithmetic and no two plain words
// in a row.
func isFormula(line string) bool {
	return strings.ContainsAny(line, "+*^") && strings.ContainsFunc(line, unicode.IsLetter) &&
		!regexp.MustCompile(`\pL{2} +\pL{2}|^\W*\pL{4,}\W*$`).MatchString(line)
}

// AboveHeader returns the error for a title that may be a generator.
func AboveHeader(title Text) error {
	return title.Errorf("this line is above the header, so it could be a title or a generator").
		Fix("move a generator below the header, or start a title with #")
}
