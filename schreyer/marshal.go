package schreyer

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/syntax"
)

// MarshalText writes the line of [Resolution.String], and then each map after a blank line, as
// module.Matrix does.
func (r *Resolution[E]) MarshalText() ([]byte, error) { return textOf((*resolution)(r)), nil }

func textOf(r *resolution) []byte {
	if r.Module() == nil {
		return nil
	}
	text := []byte(r.String())
	for _, A := range r.Maps() {
		text = append(append(text, "\n\n"...), A.String()...)
	}
	return text
}

// MarshalJSON writes an object with the "ranks", the "maps", whether r has "ended", and its "period"
// from the map "start". Map i reads back as a module.Matrix, in a free module of rank ranks[i].
func (r *Resolution[E]) MarshalJSON() ([]byte, error) { return jsonOf((*resolution)(r)) }

func jsonOf(r *resolution) ([]byte, error) {
	if r.Module() == nil {
		return json.Marshal(nil)
	}
	period, start := r.Period()
	return json.Marshal(struct {
		Ranks  []int         `json:"ranks"`
		Maps   []core.Matrix `json:"maps"`
		Ended  bool          `json:"ended"`
		Period int           `json:"period"`
		Start  int           `json:"start"`
	}{r.Ranks(), r.Maps(), r.Ended(), period, start})
}

// UnmarshalJSON returns an error that wraps errors.ErrUnsupported: see [Resolution.MarshalJSON].
func (r *Resolution[E]) UnmarshalJSON([]byte) error {
	return core.Unreadable("schreyer.Resolution", `read each of its "maps" as a matrix, in a free module of the rank in "ranks"`)
}

// MarshalJSON writes an array with an object for each module, from degrees to counts.
func (b Betti) MarshalJSON() ([]byte, error) { return json.Marshal([]map[int64]int(b)) }

// UnmarshalJSON undoes [Betti.MarshalJSON].
func (b *Betti) UnmarshalJSON(data []byte) error { return json.Unmarshal(data, (*[]map[int64]int)(b)) }

// MarshalText implements encoding.TextMarshaler, with the table of [Betti.String].
func (b Betti) MarshalText() ([]byte, error) { return []byte(b.String()), nil }

// UnmarshalText undoes [Betti.MarshalText]. The totals must be right.
func (b *Betti) UnmarshalText(text []byte) error {
	heading, rest, _ := strings.Cut(string(text), "\n")
	totals, rest, _ := strings.Cut(rest, "\n")
	table := make(Betti, len(strings.Fields(heading)))
	for i := range table {
		table[i] = map[int64]int{}
	}
	for _, line := range core.Lines([]byte(rest)) {
		if !table.addRow(line) {
			return fmt.Errorf("%q is not a row of a Betti table: a degree, a colon, and %d counts or dots", syntax.Clip(line), len(table))
		}
	}
	want := []string{"total:"}
	for _, rank := range table.Ranks() {
		want = append(want, strconv.Itoa(rank))
	}
	if !slices.Equal(strings.Fields(totals), want) {
		return fmt.Errorf("the second line of the Betti table is %q, where its rows give %q", syntax.Clip(totals), syntax.Clip(strings.Join(want, " ")))
	}
	*b = table
	return nil
}

func (b Betti) addRow(line string) (ok bool) {
	label, rest, _ := strings.Cut(line, ":")
	row, err := strconv.ParseInt(strings.TrimSpace(label), 10, 64)
	cells := strings.Fields(rest)
	if err != nil || len(cells) != len(b) {
		return false
	}
	for i, cell := range cells {
		if count, err := strconv.Atoi(cell); err == nil && count > 0 {
			b[i][row+int64(i)] += count
		} else if cell != "." {
			return false
		}
	}
	return true
}
