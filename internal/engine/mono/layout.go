// Package mono packs the monomials of a free module into machine words, and
// numbers them in hash tables.
//
// A packed monomial is a list of bit fields: the block of its position, one field
// for each row of the order's matrix, and the tie of its position. Every field is
// linear in the exponents, so a product is a sum of words. Comparing words, after
// flipping the fields that count downwards, is the module order. The top bit of
// each field for a row is a guard: it shows an overflow after a sum, and a borrow
// after a difference, which is the test for divisibility.
package mono

import (
	"errors"
	"math/bits"
	"slices"
	"sync/atomic"

	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/order"
)

// ErrOverflow says that a field is too narrow. The computation starts again with
// a wider layout.
var ErrOverflow = errors.New("a packed exponent overflows")

// Packed is a monomial of Layout.Words words.
type Packed = []uint64

type field struct {
	word  int
	shift uint
	mask  uint64
}

func (f field) get(m Packed) uint64 { return m[f.word] >> (f.shift & 63) & f.mask }

type sum struct {
	field
	order.Row
}

// Layout says where the fields are.
type Layout struct {
	Words int
	// Bits is the width of a field, with its guard.
	Bits int
	// Graded reports whether the order compares total degrees first.
	Graded bool
	// Guard has the guard bits.
	Guard Packed

	plan
	flip       Packed // the fields in which less is greater
	exponents  Packed // the fields of the variables, without their guards
	affine     Packed // the same without h, if it is Homogenized
	guards     Packed // of the fields of the variables
	levels     int    // the bits of each in a Mask
	variables  []field
	sums       []sum
	block, tie field
	degree     field // the sum of all exponents, if the order has it

	units      []uint64 // in one word: the variables themselves
	safeDegree int64    // in one word: up to this degree no field overflows
}

// plan is what a layout is made from.
type plan struct {
	rows               []order.Row
	n, width           int
	blockBits, tieBits int
}

// NewLayout returns a layout for n variables with fields of at least the given
// width, for places with Block < blocks and Tie < ties.
func NewLayout(o order.Order, n, width, blocks, ties int) *Layout {
	standard, keeps := o.(order.Standard)
	key := layoutKey{standard, n, width, bits.Len(uint(blocks - 1)), bits.Len(uint(ties - 1))}
	slot := &kept[mix(0, uint64(standard)<<48|uint64(n)<<24|uint64(width<<16|key.blockBits<<8|key.tieBits))>>(64-strategy.KeptLayoutBits)]
	if old := slot.Load(); keeps && old != nil && old.key == key {
		return old.layout
	}
	rows, _ := o.Matrix(n) // the polynomial ring has checked it
	l := plan{rows, n, width, key.blockBits, key.tieBits}.layout()
	if keeps && n <= strategy.NarrowRing {
		slot.Store(&keptLayout{key, l})
	}
	return l
}

// A layout never changes, and making one is a tenth of a small problem. So the latest are kept.
var kept [1 << strategy.KeptLayoutBits]atomic.Pointer[keptLayout]

type keptLayout struct {
	key    layoutKey
	layout *Layout
}

type layoutKey struct {
	order                        order.Standard
	n, width, blockBits, tieBits int
}

func (p plan) layout() *Layout {
	rows, n, width, blockBits, tieBits, fields := p.rows, p.n, p.width, p.blockBits, p.tieBits, p.n
	for _, row := range rows {
		if !isVariable(row) {
			fields++
		}
	}
	// Spare bits cost nothing: take the widest fields that fit the same words.
	words := wordsFor(blockBits, fields, width, tieBits)
	for w := min((64*words-blockBits-tieBits)/max(fields, 1), 32); w > width; w-- {
		if wordsFor(blockBits, fields, w, tieBits) == words {
			width = w
		}
	}
	masks := make(Packed, 4*words)
	l := &Layout{
		plan: p, Words: words, Bits: width, Guard: masks[:words], flip: masks[words : 2*words], exponents: masks[2*words : 3*words], guards: masks[3*words:],
		variables: make([]field, n), sums: make([]sum, 0, fields-n),
	}
	l.arrange(rows, blockBits, tieBits)
	l.affine = l.exponents
	l.findGuards()
	l.Graded = blockBits == 0 && (n <= 1 || isDegree(rows[0], n))
	if words == 1 {
		l.findUnits()
	}
	return l
}

// wordsFor returns the words that a block, some fields and a tie take. No field lies in two.
func wordsFor(blockBits, fields, width, tieBits int) int {
	words, free := 1, 64-blockBits
	for range fields {
		if width > free {
			words, free = words+1, 64
		}
		free -= width
	}
	if tieBits > free {
		words++
	}
	return words
}

func (l *Layout) arrange(rows []order.Row, blockBits, tieBits int) {
	word, free, width, n := 0, 64, l.Bits, len(l.variables)
	next := func(width int, guarded, flipped bool) field {
		if width > free {
			word, free = word+1, 64
		}
		free -= width
		f := field{word, uint(free), 1<<width - 1}
		if guarded {
			f.mask >>= 1
			l.Guard[f.word] |= (f.mask + 1) << f.shift
		}
		if flipped {
			l.flip[f.word] |= f.mask << f.shift
		}
		return f
	}
	l.block = next(blockBits, false, true)
	for _, row := range rows {
		switch {
		case !isVariable(row):
			l.sums = append(l.sums, sum{next(width, true, false), row})
			if isDegree(row, n) {
				l.degree = l.sums[len(l.sums)-1].field
			}
		case l.variables[row.First].mask == 0: // a second row for one variable never decides
			f := next(width, true, row.Weights[0] < 0)
			l.variables[row.First] = f
			l.exponents[f.word] |= f.mask << f.shift
		}
	}
	l.tie = next(tieBits, false, true)
}

func isVariable(row order.Row) bool {
	return len(row.Weights) == 1 && (row.Weights[0] == 1 || row.Weights[0] == -1)
}

func isDegree(row order.Row, n int) bool {
	return len(row.Weights) == n && !slices.ContainsFunc(row.Weights, func(w int) bool { return w != 1 })
}

// Variables returns the number of variables.
func (l *Layout) Variables() int { return len(l.variables) }

// New returns the monomial 1 with no place, which can be a multiplier.
func (l *Layout) New() Packed { return make(Packed, l.Words) }

// resum sets the fields of the weighted degrees from those of the variables.
func (l *Layout) resum(m Packed) error {
	for _, s := range l.sums {
		var total uint64
		for i, w := range s.Weights {
			total += uint64(w) * l.variables[s.First+i].get(m)
		}
		if total > s.mask {
			return ErrOverflow
		}
		m[s.word] = m[s.word]&^(s.mask<<s.shift) | total<<s.shift
	}
	return nil
}

// Exponent returns the exponent of variable i.
func (l *Layout) Exponent(m Packed, i int) uint64 { return l.variables[i].get(m) }

// Tie returns the tie of the place of m, which identifies its position.
func (l *Layout) Tie(m Packed) int { return int(l.tie.get(m)) }

// SetTie moves m to another position of the same block.
func (l *Layout) SetTie(m Packed, tie int) {
	m[l.tie.word] = m[l.tie.word]&^(l.tie.mask<<l.tie.shift) | uint64(tie)<<l.tie.shift
}

// MaxTie returns the greatest tie that fits.
func (l *Layout) MaxTie() uint64 { return l.tie.mask }

// Degree returns the total degree of m.
func (l *Layout) Degree(m Packed) int64 {
	if l.degree.mask != 0 {
		return int64(l.degree.get(m))
	}
	var d uint64
	for _, f := range l.variables {
		d += f.get(m)
	}
	return int64(d)
}
