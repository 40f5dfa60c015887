package export

import (
	"bufio"
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/problem/internal/source"
)

// Write writes lists in the language of s, under a comment.
func (s System) Write(out *bufio.Writer, comment string, h Header, lists []Rows) error {
	R, err := s.flatten(h)
	if err != nil {
		return err
	}
	w := &writer{Writer: out}
	w.comment(s.comment, comment)
	for _, note := range R.notes {
		w.comment(s.comment, note)
	}
	s.ring(w, R)
	for _, A := range lists {
		A.Name = R.claim(s.spell(A.Name))
		s.result(w, R, A.rewrite(R.renaming.apply))
		R.previous = A
	}
	return nil
}

// System is a computer algebra system that results can be pasted into.
type System struct {
	name     string
	comment  string
	joiner   string // what joins the parts of a name
	mark     string // what is added to a name that is taken
	reserved []string
	ring     func(w *writer, R *flatRing)
	result   func(w *writer, R *flatRing, A Rows)
}

// isReserved reports whether a name may have a meaning in s.
func (s System) isReserved(name string) bool {
	stem, _, _ := dissect(name)
	return len(stem) > 1 && name != strings.ToLower(name) || slices.Contains(s.reserved, name)
}

// flatRing is a ring in the one form that every system has: polynomials over ZZ, QQ
// or ZZ/N, modulo relations. The generators of the coefficients and the inverses of
// variables are more variables, in a block after the others.
type flatRing struct {
	System
	Header
	base       source.Factor
	name       string
	variables  []string // all, in the system's spelling
	parameters []string
	relations  []string
	notes      []string
	renaming   renaming
	taken      map[string]bool
	previous   Rows // the last list that was written
}

// extra returns the number of variables in the second block.
func (R *flatRing) extra() int { return len(R.variables) - len(R.Variables) }

// claim returns a name like the wanted one that means nothing else.
func (R *flatRing) claim(wanted string) string {
	if R.isReserved(wanted) {
		wanted += R.mark
	}
	for R.taken[wanted] || slices.Contains(R.reserved, wanted) {
		wanted += R.mark
	}
	R.taken[wanted] = true
	return wanted
}

// spell returns name as an identifier of the system.
func (s System) spell(name string) string {
	if !strings.ContainsFunc(name, func(c rune) bool { return c > 'z' || strings.ContainsRune("_[('", c) }) {
		return name
	}
	stem, indices, primes := dissect(name)
	return strings.Join(append([]string{cmp.Or(stem, "v")}, indices...), s.joiner) + strings.Repeat("p", primes)
}

func (s System) flatten(h Header) (*flatRing, error) {
	factors, err := h.factors()
	if err != nil || len(factors) > 1 || factors[0].Kind == source.Local || factors[0].Kind == source.Valuation {
		return nil, noFormError{h.Ring, s.name}
	}
	base, ok := overPrimeField(factors[0])
	R := &flatRing{System: s, Header: h, base: base, taken: map[string]bool{}}
	old := slices.Clone(h.Variables)
	for _, e := range slices.Backward(R.base.Extensions) {
		old = append(old, e.Names...)
	}
	old = append(old, base.Parameters...)
	names := map[string]string{}
	for _, name := range old { // those that can stay have the first claim
		if s.spell(name) == name && !s.isReserved(name) {
			names[name] = R.claim(name)
		}
	}
	for _, name := range old {
		if names[name] == "" {
			names[name] = R.claim(s.spell(name))
			R.notes = append(R.notes, names[name]+" stands for "+name)
		}
		R.variables = append(R.variables, names[name])
	}
	if !ok || !R.takeParameters() {
		return nil, noFormError{h.Ring, s.name}
	}
	for _, name := range h.Laurent {
		inverse := R.claim(strings.ToLower(names[name]) + s.joiner + "inv")
		names[name+"^-"] = inverse + "^"
		R.variables, R.relations = append(R.variables, inverse), append(R.relations, names[name]+"*"+inverse+" - 1")
	}
	if len(R.variables) == 0 {
		R.variables = []string{R.claim("x")} // no system has a polynomial ring without one
	}
	R.name, R.renaming = R.claim("R"), newRenaming(names)
	for _, e := range R.base.Extensions {
		for _, f := range e.Relations {
			R.relations = append(R.relations, string(R.renaming.apply(nil, []byte(f.Value))))
		}
	}
	for _, f := range h.Modulo {
		R.relations = append(R.relations, string(R.renaming.apply(nil, []byte(f))))
	}
	return R, nil
}

// blocks spells the order: the first block by standard, or by matrix if it has no
// name, then the block of the extra variables.
func (R *flatRing) blocks(standard func(o order.Standard, n int) string, matrix func(rows []string) string) (first, second []string) {
	n := len(R.Variables)
	if o, ok := R.Order.(order.Standard); ok && n > 0 {
		first = []string{standard(o, n)}
	} else if n > 0 {
		first = []string{matrix(squareMatrix(R.Order, n))}
	}
	if R.extra() > 0 {
		second = []string{standard(order.DegRevLex, R.extra())}
	}
	return first, second
}

// squareMatrix returns the rows of the matrix of o that can decide a comparison,
// which are those independent of the rows above. Each has n weights, with commas.
func squareMatrix(o order.Order, n int) (kept []string) {
	all, _ := o.Matrix(n) // the ring has checked that o fits
	pivots := make([][]big.Rat, n)
	for _, row := range all {
		weights, rest := make([]int, n), make([]big.Rat, n)
		copy(weights[row.First:], row.Weights)
		for i, w := range weights {
			rest[i].SetInt64(int64(w))
		}
		for i := range rest {
			if rest[i].Sign() == 0 {
				continue
			}
			if pivots[i] == nil {
				pivots[i], kept = rest, append(kept, strings.ReplaceAll(strings.Trim(fmt.Sprint(weights), "[]"), " ", ","))
				break
			}
			q := new(big.Rat).Quo(&rest[i], &pivots[i][i])
			for k := i; k < n; k++ {
				rest[k].Sub(&rest[k], new(big.Rat).Mul(q, &pivots[i][k]))
			}
		}
	}
	return kept
}
