package export

import (
	"bufio"
	"errors"
	"fmt"
	"strings"

	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/problem/internal/source"
	"github.com/coherent-go/coherent/ring"
)

// Header has the fields of problem.Header.
type Header struct {
	Ring      string
	Variables []string
	Order     order.Order
	Position  order.Precedence
	Laurent   []string
	Vectors   bool
	Modulo    []string
	Degrees   []int
	Shifts    []int64
}

// String returns h as the start of a problem file.
func (h Header) String() string {
	text := strings.TrimSpace(fmt.Sprintf("ring: %s\nvars: %s", h.Ring, strings.Join(h.Variables, ", ")))
	text += fmt.Sprintf("\norder: %v\n", h.Order)
	if h.Vectors {
		text += fmt.Sprintf("position: %v\n", h.Position)
	}
	if len(h.Laurent) > 0 {
		text += fmt.Sprintf("laurent: %s\n", strings.Join(h.Laurent, ", "))
	}
	if len(h.Modulo) > 0 {
		text += fmt.Sprintf("modulo: %s\n", strings.Join(h.Modulo, ", "))
	}
	if len(h.Degrees) > 0 {
		text += fmt.Sprintf("degrees: %s\n", commas(h.Degrees))
	}
	if len(h.Shifts) > 0 {
		text += fmt.Sprintf("shifts: %s\n", commas(h.Shifts))
	}
	return text
}

// commas returns some numbers with commas between them.
func commas[N int | int64](numbers []N) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(numbers), "[]"), " ", ", ")
}

// factors reads the name of the ring.
func (h Header) factors() ([]source.Factor, error) {
	return source.ParseRing(source.Argument("ring", h.Ring))
}

// noFormError says that a language cannot declare a ring.
type noFormError struct{ ring, language string }

func (e noFormError) Error() string {
	return fmt.Sprintf("the ring %s has no %s form", e.ring, e.language)
}

func (noFormError) Unwrap() error { return ring.ErrUnable }

// File writes a problem file.
func File(out *bufio.Writer, comment string, h Header, A Rows) error {
	if _, err := h.factors(); errors.Is(err, source.ErrUnknownRing) {
		return noFormError{h.Ring, "problem file"}
	}
	w := &writer{Writer: out}
	w.comment("#", comment)
	if h.Vectors = !A.Bare; len(h.Shifts) != A.Rank {
		h.Shifts = nil
	}
	w.printf("%v\n", h)
	if A.Count == 0 && !A.Bare {
		w.comment("#", "The zero vector only records the rank.")
		A.Count, A.Entry = 1, func(int, int) (int, Entry) { return 0, nil }
	}
	if w.rows(Brackets, A, "", "\n"); A.Count > 0 {
		w.print("\n")
	}
	return nil
}
