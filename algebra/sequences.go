package algebra

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/ring"
)

// Sequence is an immutable, eventually constant sequence: an element of [Sequences].
type Sequence[E any] struct{ box }

// NewSequence returns the sequence that starts with head and then repeats tail.
func NewSequence[E any](head []E, tail E) Sequence[E] {
	return Sequence[E]{sequenceOf(core.BoxAll(append(slices.Clone(head), tail))...)}
}

// At returns entry i ≥ 0.
func (a Sequence[E]) At(i int) E { return core.Unbox[E](listOf(a.box).at(i)) }

// Stable returns an index from which on all entries are equal.
func (a Sequence[E]) Stable() int { return len(listOf(a.box)) - 1 }

// sequence is what a [Sequence] holds: the first entries, of which the last repeats for ever.
type sequence []element

func sequenceOf(entries ...element) element { return core.Box((*sequence)(&entries)) }
func listOf(a element) sequence             { return core.Unbox[sequence](a) }

func (s sequence) at(i int) element { return s[min(i, len(s)-1)] }
func (s sequence) String() string   { return s.format(element.String) }

func (s sequence) format(entry func(element) string) string {
	texts := apply(s, entry)
	if len(texts) == 1 {
		texts = append(texts, texts[0])
	}
	return "(" + strings.Join(texts, ",") + ")"
}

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
	return dress[Sequence[E]](newSequences(erase(r))), nil
}

func newSequences(r ring.Ring[element]) *sequences {
	S := &sequences{r: r}
	S.split = split{S, func(a element) int { return len(listOf(S.shortest(listOf(a)))) }, S.power}
	return S
}

type sequences struct {
	split
	r ring.Ring[element]
}

// power returns the first n - 1 entries as factors, and all later ones as one more.
func (S *sequences) power(n int) []part {
	parts := make([]part, n)
	for i := range parts {
		parts[i] = part{S.r, func(a element) element { return listOf(a).at(i) }, func(x element) element {
			entries := zeros(S.r, min(i+2, n))
			entries[i] = x
			return S.shortest(entries)
		}}
	}
	return parts
}

func (S *sequences) shortest(entries []element) element {
	n := len(entries)
	for n > 1 && ring.Equal(S.r, entries[n-1], entries[n-2]) {
		n--
	}
	return sequenceOf(entries[:n]...)
}

func (S *sequences) zip(op func(x, y element) element, a, b element) element {
	entries := make([]element, max(len(listOf(a)), len(listOf(b))))
	for i := range entries {
		entries[i] = op(listOf(a).at(i), listOf(b).at(i))
	}
	return S.shortest(entries)
}

func (S *sequences) String() string             { return "sequences(" + S.r.String() + ")" }
func (S *sequences) Zero() element              { return sequenceOf(S.r.Zero()) }
func (S *sequences) One() element               { return sequenceOf(S.r.One()) }
func (S *sequences) FromInt(n ring.Int) element { return sequenceOf(S.r.FromInt(n)) }
func (S *sequences) Add(a, b element) element   { return S.zip(S.r.Add, a, b) }
func (S *sequences) Sub(a, b element) element   { return S.zip(S.r.Sub, a, b) }
func (S *sequences) Mul(a, b element) element   { return S.zip(S.r.Mul, a, b) }
func (S *sequences) Neg(a element) element      { return S.Sub(S.Zero(), a) }

func (S *sequences) IsZero(a element) bool {
	return !slices.ContainsFunc(listOf(a), func(x element) bool { return !S.r.IsZero(x) })
}

func (S *sequences) Format(a element) string { return listOf(S.shortest(listOf(a))).format(S.r.Format) }

// ParseTuple implements ring.Tupled.
func (S *sequences) ParseTuple(texts []string) (none element, err error) {
	if len(texts) == 0 {
		return none, errors.New("a sequence needs an entry")
	}
	entries := make([]element, len(texts))
	for i, text := range texts {
		if entries[i], err = parseElement(S.r, text); err != nil {
			return none, err
		}
	}
	return S.shortest(entries), nil
}
