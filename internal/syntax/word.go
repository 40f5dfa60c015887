package syntax

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// A word that is a declared name is that name, so that what is printed reads back.
// Any other word, and one that touches a number as in 4x2, is split into names in
// every possible way, and must have exactly one reading.
//
// Digits after a single letter are its exponent, as Singular prints it. That is
// believed only where it cannot be a misspelt or undeclared name: no declared name
// has a digit, the exponent is at least 2, and no other power follows.

// maxWord is the length in bytes of the longest word that is split.
const maxWord = 4096

// Spellings is the declared names by their spellings. It never changes, so all texts share it.
type Spellings struct {
	names     []string
	spellings map[string][]string
	lengths   []int // of the spellings, increasing
	numbered  bool  // whether a name has a digit
}

// vocabulary splits the words of one text.
type vocabulary struct {
	*Spellings
	folded []byte  // the last word that was split
	ways   []uint8 // for each offset of it, the readings of the rest, counted up to 2
	pieces []piece // the last reading
	starts []piece // scratch
}

// piece is a name in a word, perhaps with an exponent.
type piece struct {
	name     string
	from, to int // the digits of the exponent in the folded word; the piece ends at to
}

// NewSpellings returns the spellings of some names.
func NewSpellings(names []string) *Spellings {
	v := &Spellings{names: names, spellings: make(map[string][]string, len(names))}
	add := func(spelling, name string) {
		v.spellings[spelling] = append(v.spellings[spelling], name)
		v.lengths = append(v.lengths, len(spelling))
	}
	for _, name := range names {
		spelling := string(appendFolded(nil, name))
		add(spelling, name)
		v.numbered = v.numbered || strings.ContainsAny(spelling, "0123456789")
		// One index can be written with or without the underscore.
		stem := strings.TrimRight(spelling, "0123456789")
		switch index, bare := spelling[len(stem):], strings.TrimSuffix(stem, "_"); {
		case index == "" || bare == "" || isDigit(bare[len(bare)-1]):
		case bare == stem:
			add(stem+"_"+index, name)
		default:
			add(bare+index, name)
		}
	}
	slices.Sort(v.lengths)
	v.lengths = slices.Compact(v.lengths)
	return v
}

// split returns the number of readings of word, counted up to 2.
func (v *vocabulary) split(word string) int {
	if len(word) > maxWord {
		return 0
	}
	v.folded = appendFolded(v.folded[:0], word)
	n := len(v.folded)
	v.ways = slices.Grow(v.ways[:0], n+1)[:n+1]
	v.ways[n] = 1
	for at := n - 1; at >= 0; at-- {
		v.ways[at] = 0
		for _, p := range v.startsAt(at) {
			v.ways[at] = min(2, v.ways[at]+v.ways[p.to])
		}
	}
	return int(v.ways[0])
}

// startsAt returns the pieces that can start at an offset of the folded word. None
// ends inside a number.
func (v *vocabulary) startsAt(at int) []piece {
	v.starts = v.starts[:0]
	if isDigit(v.folded[at]) {
		return nil
	}
	for _, length := range v.lengths {
		from := at + length
		if from > len(v.folded) {
			break
		}
		to := from
		for to < len(v.folded) && isDigit(v.folded[to]) {
			to++
		}
		if spelling := v.folded[at:from]; to == from || utf8.RuneCount(spelling) == 1 {
			for _, name := range v.spellings[string(spelling)] {
				v.starts = append(v.starts, piece{name, from, to})
			}
		}
	}
	return v.starts
}

// reading returns the first or the second reading of the word that was split.
func (v *vocabulary) reading(k uint8) []piece {
	v.pieces = v.pieces[:0]
	for at := 0; at < len(v.folded); {
		for _, p := range v.startsAt(at) {
			if k < v.ways[p.to] {
				v.pieces, at = append(v.pieces, p), p.to
				break
			}
			k -= v.ways[p.to]
		}
	}
	return v.pieces
}

// explicit returns reading k with its operators.
func (v *vocabulary) explicit(k uint8) string {
	var factors []string
	for _, p := range v.reading(k) {
		if p.from < p.to {
			p.name += "^" + string(v.folded[p.from:p.to])
		}
		factors = append(factors, p.name)
	}
	return Clip(strings.Join(factors, "*"))
}

// doubtful reports whether a reading has an exponent that is not to be believed.
func (v *vocabulary) doubtful(pieces []piece, raised bool) bool {
	return slices.ContainsFunc(pieces, func(p piece) bool {
		e := v.folded[p.from:p.to]
		return len(e) > 0 && (v.numbered || raised || e[0] == '0' || string(e) == "1")
	})
}

// advice says what to write for a word that has no reading.
func (v *vocabulary) advice(word string) string {
	for _, name := range v.names {
		if strings.EqualFold(name, word) {
			return name + " may be meant"
		}
	}
	if len(v.names) == 0 {
		return "declare it"
	}
	return "declare it, or use " + Clip(strings.Join(v.names, ", "))
}

func (r *reader[V]) vocabulary() *vocabulary {
	if r.names == nil {
		r.names = &vocabulary{Spellings: &Spellings{}}
		if in, ok := r.in.(interface{ Spellings() *Spellings }); ok {
			r.names.Spellings = in.Spellings()
		}
	}
	return r.names
}

// word takes a word with the power that follows, which belongs to its last name.
// Its results are those of factor.
func (r *reader[V]) word() (v V, split int) {
	at := r.at
	stem, length := wordLength(r.text[at:])
	word := r.text[at : at+length]
	touches := length > 1 && at > 0 && isDigit(r.text[at-1])
	if stem < length && r.text[at+stem] == '(' && strings.Contains(word, ",") && r.vocabulary().split(word) == 0 {
		if _, err := r.in.Name(word); err != nil {
			word = word[:stem] // times a tuple
		}
	}
	r.moveTo(at + len(word))
	var undeclared error
	if !touches {
		if v, undeclared = r.in.Name(word); undeclared == nil {
			return r.raised(v, at), 0
		}
	}
	names := r.vocabulary()
	switch names.split(word) {
	case 1:
		return r.pieces(word, at)
	case 2:
		r.fail(at, twoWays(word, names.explicit(0), names.explicit(1)))
		return v, 0
	}
	if touches {
		if v, undeclared = r.in.Name(word); undeclared == nil {
			return r.raised(v, at), 0
		}
	}
	switch {
	case stem < len(word) && word[stem] == '(' && names.split(word[:stem]) > 0:
		r.fail(at, twoWays(word, Clip(word[:stem]+"*"+word[stem:]), "a variable that is not declared"))
	case at > 0 && isDigit(r.text[at-1]) && word[0]|0x20 == 'e' && digitsLength(word[1:]) == len(word)-1:
		r.fail(at, fmt.Errorf("%w; for a power of ten, write 2*10^3 and not 2e3", undeclared))
	default:
		r.fail(at, fmt.Errorf("%w; %s", undeclared, names.advice(word)))
	}
	return v, 0
}

// pieces evaluates the one reading of the word at the given offset.
func (r *reader[V]) pieces(word string, at int) (product V, split int) {
	names := r.names
	pieces := names.reading(0)
	if names.doubtful(pieces, r.atPower()) {
		r.fail(at, twoWays(word, names.explicit(0), "a variable that is not declared"))
	}
	for i, p := range pieces {
		if r.err != nil {
			break
		}
		v, err := r.in.Name(p.name)
		r.fail(at, err)
		if p.from < p.to {
			v = r.power(v, r.bounded(string(names.folded[p.from:p.to]), false, at), at)
		}
		if i == len(pieces)-1 {
			v = r.raised(v, at)
		}
		if i > 0 && r.err == nil {
			v, err = r.in.Mul(product, v)
			r.fail(at, err)
		}
		product = v
	}
	if len(pieces) > 1 {
		split = at + unfolded(word, pieces[0].to)
	}
	return product, split
}

// unfolded returns the offset in word of the letter at the given offset of its
// folded spelling.
func unfolded(word string, folded int) int {
	var buffer [32]byte
	for at := range word {
		if len(appendFolded(buffer[:0], word[:at])) >= folded {
			return at
		}
	}
	return len(word)
}
