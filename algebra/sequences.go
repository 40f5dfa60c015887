package algebra

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/ring"
)

// Sequence is an immutable, eventually constant sequence: an element of [Sequences].
type Sequence[E any] box

// entries returns the first entries, of which the last repeats for ever.
func (a Sequence[E]) entries() []E { return a.value.([]E) }

// NewSequence returns the sequence that starts with head and then repeats tail.
func NewSequence[E any](head []E, tail E) Sequence[E] {
	return Sequence[E]{value: append(slices.Clone(head), tail)}
}

// At returns entry i ≥ 0.
func (a Sequence[E]) At(i int) E { return a.entries()[min(i, a.Stable())] }

// Stable returns an index from which on all entries are equal.
func (a Sequence[E]) Stable() int { return len(a.entries()) - 1 }

// Sequences returns the eventually constant sequences over r, a subring of the product
// of countably many copies. It is not noetherian: the sequences that end in zeros are an
// ideal with no finite list of generators. In text the last entry of a tuple repeats, so
// (1,2,0) is 1, 2, 0, 0, ...
//
// Finitely many elements lie in a finite power of r, where computations run factor by
// factor. So bases and resolutions are as over a [Product] (Theorem 6.8 of Jabarnejad,
// Gröbner bases and syzygy theorem for direct product of principal ideal rings).
func Sequences[E any](r ring.Ring[E]) (ring.Ring[Sequence[E]], error) {
	if r == nil {
		return nil, fmt.Errorf("%w: the ring of the entries is nil", ring.ErrInvalid)
	}
	S := &sequences[E]{r: r}
	S.split = split[Sequence[E]]{S, func(a Sequence[E]) int { return len(S.shortest(a.entries()).entries()) }, S.power}
	return S, nil
}

type sequences[E any] struct {
	split[Sequence[E]]
	r ring.Ring[E]
}

// power returns the first n - 1 entries as factors, and all later ones as one more.
func (S *sequences[E]) power(n int) []part[Sequence[E]] {
	parts := make([]part[Sequence[E]], n)
	for i := range parts {
		parts[i] = factor[Sequence[E], E]{S.r, func(a Sequence[E]) E { return a.At(i) }, func(x E) Sequence[E] {
			entries := zeros(S.r, min(i+2, n))
			entries[i] = x
			return S.shortest(entries)
		}}
	}
	return parts
}

func (S *sequences[E]) shortest(entries []E) Sequence[E] {
	n := len(entries)
	for n > 1 && ring.Equal(S.r, entries[n-1], entries[n-2]) {
		n--
	}
	return Sequence[E]{value: entries[:n]}
}

func (S *sequences[E]) zip(op func(x, y E) E, a, b Sequence[E]) Sequence[E] {
	entries := make([]E, max(len(a.entries()), len(b.entries())))
	for i := range entries {
		entries[i] = op(a.At(i), b.At(i))
	}
	return S.shortest(entries)
}

func (S *sequences[E]) String() string                   { return "sequences(" + S.r.String() + ")" }
func (S *sequences[E]) Zero() Sequence[E]                { return NewSequence(nil, S.r.Zero()) }
func (S *sequences[E]) One() Sequence[E]                 { return NewSequence(nil, S.r.One()) }
func (S *sequences[E]) FromInt(n ring.Int) Sequence[E]   { return NewSequence(nil, S.r.FromInt(n)) }
func (S *sequences[E]) Add(a, b Sequence[E]) Sequence[E] { return S.zip(S.r.Add, a, b) }
func (S *sequences[E]) Sub(a, b Sequence[E]) Sequence[E] { return S.zip(S.r.Sub, a, b) }
func (S *sequences[E]) Mul(a, b Sequence[E]) Sequence[E] { return S.zip(S.r.Mul, a, b) }
func (S *sequences[E]) Neg(a Sequence[E]) Sequence[E]    { return S.Sub(S.Zero(), a) }

func (S *sequences[E]) IsZero(a Sequence[E]) bool {
	return !slices.ContainsFunc(a.entries(), func(x E) bool { return !S.r.IsZero(x) })
}

func (S *sequences[E]) Format(a Sequence[E]) string {
	texts := apply(S.shortest(a.entries()).entries(), S.r.Format)
	if len(texts) == 1 {
		texts = append(texts, texts[0])
	}
	return "(" + strings.Join(texts, ",") + ")"
}

// ParseTuple implements ring.Tupled.
func (S *sequences[E]) ParseTuple(texts []string) (none Sequence[E], err error) {
	if len(texts) == 0 {
		return none, errors.New("a sequence needs an entry")
	}
	entries := make([]E, len(texts))
	for i, text := range texts {
		if entries[i], err = parseElement(S.r, text); err != nil {
			return none, err
		}
	}
	return S.shortest(entries), nil
}
