package source

import (
	"encoding/binary"
	"errors"
	"io"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/order"
)

const head = "ring: ZZ\nvars: x, y\n\n"

func read(text string) (*File, error) { return Read("f", strings.NewReader(text)) }

// generators returns those of f with their blanks evened out.
func generators(f *File) (texts []string) {
	for _, g := range f.Generators {
		texts = append(texts, strings.Join(strings.Fields(g.Value), " "))
	}
	return texts
}

func encode16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, u := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, u)
	}
	return string(data)
}

func encode32(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, c := range text {
		data = order.AppendUint32(data, uint32(c))
	}
	return string(data)
}

func TestOneProblemSavedManyWays(t *testing.T) {
	const clean = "# 𝔾röbner\nring: ZZ\nvars: x, y\norder: lex\n\nx² + 1\n2·y\n"
	const body = "\nx² + 1\n2·y\n"
	for name, text := range map[string]string{
		"UTF-8 mark":       "\ufeff" + clean,
		"UTF-16 LE":        encode16("\ufeff"+clean, binary.LittleEndian),
		"UTF-16 BE":        encode16("\ufeff"+clean, binary.BigEndian),
		"unmarked LE":      encode16(clean, binary.LittleEndian),
		"unmarked BE":      encode16(clean, binary.BigEndian),
		"UTF-32 LE":        encode32("\ufeff"+clean, binary.LittleEndian),
		"UTF-32 BE":        encode32("\ufeff"+clean, binary.BigEndian),
		"Windows-1252":     "Gr\xf6bner basis\nring:\xa0ZZ\nvars: x, y\norder: lex # caf\xe9\nx\xb2 + 1\n2\xb7y",
		"CR LF":            strings.ReplaceAll(clean, "\n", "\r\n") + "\x1a",
		"CR":               strings.ReplaceAll(clean, "\n", "\r"),
		"line separator":   strings.ReplaceAll(clean, "\n", "\u2028"),
		"tabs":             strings.ReplaceAll(clean, " ", "\t"),
		"odd blanks":       strings.ReplaceAll(clean, " ", "\u00a0\u200b"),
		"wide punctuation": strings.NewReplacer(":", "：", ",", "，").Replace(clean),
		"titles":           "Exercise 3: two curves\n======\nTo be handed in by Monday\n" + clean,
		"any order":        "ORDER : LP\nVariables: [x y]\nauthor: me\nRing: ZZ;" + body,
		"assignments":      "ring = \"ZZ\"\nvars = ['x', 'y']\norder = lex\nformat: 1" + body,
		"long list":        "ring: ZZ\nvars: x,\n  y\norder: lex\ngenerators:" + body,
		"stray comma":      "ring: ZZ\norder: lex\nvars: x > y," + body,
	} {
		f, err := read(text)
		require.NoError(t, err, name)
		assert.Equal(t, "ZZ", f.Ring.Value, name)
		assert.Equal(t, []string{"x", "y"}, Values(f.Variables), name)
		assert.Equal(t, order.Lex, f.Order, name)
		assert.Equal(t, []string{"x² + 1", "2·y"}, generators(f), name)
	}
}

func TestGenerators(t *testing.T) {
	for body, want := range map[string][]string{
		"":                               nil,
		"x\n-y\n\n- x":                   {"x", "-y", "- x"},
		"- x\n- y":                       {"- x", "- y"},
		"x, y; x*y;\n":                   {"x", "y", "x*y"},
		"y2-3,4x2y,x^2,3*y":              {"y2-3", "4x2y", "x^2", "3*y"},
		"x + # why\n\n  1\ny":            {"x + 1", "y"},
		"x −\ny":                         {"x − y"},
		"x\n+ y\ny\n  * x\n  = 1":        {"x + y", "y * x = 1"},
		"x \\\n- y":                      {"x - y"},
		"2*(x\n- y)\ny":                  {"2*(x - y)", "y"},
		"x\n- y,\nx\n  - 1":              {"x - y", "x - 1"},
		"x\n-y;":                         {"x -y"},
		"[x,\n y], [(1,2), 0]":           {"[x, y]", "[(1,2), 0]"},
		"ideal(x,\n  y);":                {"x", "y"},
		"⟨x, y⟩":                         {"x", "y"},
		"{x, y}":                         {"x", "y"},
		"// first\nx, // second\nx // y": {"x", "x // y"},
	} {
		f, err := read(head + body)
		require.NoError(t, err, body)
		assert.Equal(t, want, generators(f), body)
	}
}

func TestHeaders(t *testing.T) {
	for spelling, want := range map[string]string{
		"lp": "lex", "Lexicographic": "lex", "Dp": "deglex", "grlex": "deglex", "dp": "degrevlex", "GRevLex": "degrevlex",
		"graded reverse lexicographical":       "degrevlex",
		"weighted([2, 3], lp)":                 "weighted([2 3], lex)",
		"blocks(dp(1), weighted([2], lex)(1))": "blocks(degrevlex(1), weighted([2], lex)(1))",
	} {
		for _, text := range []string{spelling, want} {
			f, err := read("order: " + text + "\n" + head)
			require.NoError(t, err, text)
			assert.Equal(t, want, f.Order.String())
		}
	}
	f, err := read("ring: QQ\nvars: x1..x3, y[2]..y[1], z_{1,2}, w'\nposition: Position over term\nlaurent: x2")
	require.NoError(t, err)
	assert.Equal(t, []string{"x1", "x2", "x3", "y[2]", "y[1]", "z_{1,2}", "w'"}, Values(f.Variables))
	assert.Equal(t, order.POT, f.Position)
	assert.Equal(t, order.DegRevLex, f.Order)
	assert.Equal(t, []string{"x2"}, Values(f.Laurent))
}

func TestMsolve(t *testing.T) {
	f, err := read("x, y,z\n65521\nx+2*y\n-1,\ny^2\n-z\n")
	require.NoError(t, err)
	assert.Equal(t, "65521", f.Ring.Value)
	assert.Equal(t, []string{"x", "y", "z"}, Values(f.Variables))
	assert.Equal(t, []string{"x+2*y -1", "y^2 -z"}, generators(f))
}

func TestMsolveWithACommaAfterTheCharacteristic(t *testing.T) {
	for _, head := range []string{"x,y\n7,\n", "x,y,\n7 , \n\n", "x, y\r\n7,\r\n", "x,y\n7, # a prime\n", "x,y\n7\n,\n"} {
		f, err := read(head + "x^2+y,\nx*y-1,\n")
		require.NoError(t, err, head)
		assert.Equal(t, "7", f.Ring.Value)
		assert.Equal(t, []string{"x^2+y", "x*y-1"}, generators(f))
	}
	_, err := read("x,y\n32,003\nx")
	assert.ErrorContains(t, err, "no header")
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ text, place, cause string }{
		{"", "1:1", "no header"},
		{"x + y\nx - y", "1:1", "no header"},
		{"vars: x\nx", "1:1", "the ring header is missing"},
		{"ring: ZZ\nx", "1:1", "the vars header is missing"},
		{"oder: lex\n" + head, "1:1", "write order:"},
		{head + "degree: 3", "4:1", `there is no header "degree"`},
		{head + "Ring: QQ", "4:1", "also on line 1"},
		{head + "x\norder: lex", "5:1", "a header comes after a generator"},
		{head + "x\nf: y", "5:2", "colon"},
		{"x^2 + z\n" + head, "1:1", "a title or a generator"},
		{"format: 2\n" + head, "1:9", "install a newer"},
		{"order: DP\n" + head, "1:8", "dp, which is degrevlex, or Dp"},
		{"order: ds\n" + head, "1:8", "local order"},
		{"order: revlex\n" + head, "1:8", "there is no order"},
		{"order: weighted([1], lex)\n" + head, "1:8", "1 weights for 2 variables"},
		{"order: weighted([1 a], lex)\n" + head, "1:18", "not a whole number"},
		{"order: blocks(lex, lex)\n" + head, "1:15", "number of variables"},
		{"position: up\n" + head, "1:11", "top"},
		{"laurent: z\n" + head, "1:10", "z is not a declared variable"},
		{"ring: ZZ\nvars: x, y, x", "2:13", "x is declared twice"},
		{"ring: ZZ\nvars: x < y", "2:9", "greatest first"},
		{"ring: ZZ\nvars: x1, ..., x9", "2:11", "not a range"},
		{"ring: ZZ\nvars: x1..x999999999", "2:7", "limit of 10000"},
		{"ring: ZZ\nvars: \xe8", "2:7", "save the file as UTF-8"},
		{head + "x + \x00", "4:5", "not a text file"},
		{head + "θ + (x\ny", "4:5", "a parenthesis is never closed"},
		{head + "x^2\n  -1", "5:3", "a new generator, or the rest of the one on line 4"},
		{head + "x^2\n- 1", "5:1", "a new generator, or the rest"},
		{head + "x\n+y\n-1", "6:1", "a new generator, or the rest"},
		{head + "+x\n+y", "5:1", "a new generator, or the rest"},
		{head + "x,\ny\n-1", "6:1", "a new generator, or the rest"},
		{head + "x + 1,5*y", "4:6", "part of a number"},
		{head + "1,000*x", "4:2", "part of a number"},
	} {
		_, err := read(c.text)
		assert.ErrorContains(t, err, "f:"+c.place+": ", c.text)
		assert.ErrorContains(t, err, c.cause, c.text)
	}
}

func TestCaret(t *testing.T) {
	long := strings.Repeat("θ + ", 1000)
	_, err := read(head + long + "(" + long)
	require.Error(t, err)
	lines := strings.Split(err.Error(), "\n")
	require.Len(t, lines, 4)
	assert.Less(t, len([]rune(lines[1])), 140)
	assert.Equal(t, '(', []rune(lines[1])[strings.IndexByte(lines[2], '^')])
	assert.Equal(t, "  fix: add the ) that closes it", lines[3])
}

// endless is a stream with no end.
type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestSizeLimit(t *testing.T) {
	_, err := readAll("f", endless{}, 3<<20)
	assert.EqualError(t, err, "f is over the size limit of 3 MiB")
	data, err := readAll("f", io.LimitReader(endless{}, 3<<20), 3<<20)
	require.NoError(t, err)
	assert.Len(t, data, 3<<20)
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		head + "x +\n y, [x, y];\n- x\\\n", "x,y\n7\nx*y,\ny-1:", "\xff\xfer\x00:\x00", head + "ideal(x, 1,5)",
		"T\n===\nring = 'Z'\nvars: x1..x3,\n y\norder: blocks(lex(3), weighted([1], dp)(1))\nlaurent: y\ngens: ⟨y⟩",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, err := read(text)
		if err != nil {
			var located *Error
			require.True(t, errors.As(err, &located), err.Error())
			require.Contains(t, err.Error(), "^")
			return
		}
		end := 0
		for _, g := range file.Generators { // they are in order, and each can be pointed at
			require.NotEmpty(t, g.Value)
			require.GreaterOrEqual(t, g.offset, end)
			end = g.offset + len(g.Value)
			require.Contains(t, g.from(len(g.Value)).Errorf("x").Error(), "^")
		}
	})
}
