package main

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/cmd/coherent/internal/source"
	"github.com/coherent-go/coherent/order"
)

// named is a result with its key in JSON.
type named struct {
	name string
	rows
}

// symbol returns the letter that names the result in a formula or a program.
func (r named) symbol() string {
	if strings.HasPrefix(r.name, "d_") {
		return r.name
	}
	return cmp.Or(map[string]string{"basis": "G", "generators": "A", "syzygies": "S", "cofactors": "C", "remainder": "N"}[r.name], "I")
}

// export writes results in the language of c.format, under a comment. Several results
// are a complex: each maps into the source of the one before.
func (c *call) export(h header, comment string, results ...named) error {
	if c.format == "latex" {
		c.writeLatex(h, comment, results)
		return nil
	}
	s := systemNamed(c.format)
	R, err := s.flatten(h)
	if err != nil {
		return err
	}
	c.printf("%s %s\n", s.comment, comment)
	for _, note := range R.notes {
		c.printf("%s %s\n", s.comment, note)
	}
	s.ring(c, R)
	for _, r := range results {
		name := R.claim(strings.ReplaceAll(r.symbol(), "_", s.joiner))
		s.result(c, R, name, r.rewrite(R.renaming.apply))
		R.previous = name
	}
	return nil
}

// writeSyzygies writes the syzygies S of the given generators. Macaulay2 gets those too,
// because their degrees grade the module that S lies in.
func (c *call) writeSyzygies(h header, generators, S rows) error {
	if c.format != "macaulay2" {
		return c.writeGenerators("syzygies", "Syzygies", h, S)
	}
	return c.export(h, "Syzygies: "+count(S.count, "element"), named{"generators", generators}, named{"syzygies", S})
}

// system is a computer algebra system that results can be pasted into.
type system struct {
	name     string
	comment  string
	joiner   string // what joins the parts of a name
	mark     string // what is added to a name that is taken
	reserved []string
	ring     func(c *call, R *flatRing)
	result   func(c *call, R *flatRing, name string, A rows)
}

// isReserved reports whether a name may have a meaning in s.
func (s system) isReserved(name string) bool {
	stem, _, _ := dissect(name)
	return len(stem) > 1 && name != strings.ToLower(name) || slices.Contains(s.reserved, name)
}

// flatRing is a ring in the one form that every system has: polynomials over ZZ, QQ
// or ZZ/N, modulo relations. The generators of the coefficients and the inverses of
// variables are more variables, in a block after the others.
type flatRing struct {
	system
	header
	base      source.Factor
	name      string
	variables []string // all, in the system's spelling
	relations []string
	notes     []string
	renaming  renaming
	taken     map[string]bool
	previous  string // the name of the last result that was written
}

// extra returns the number of variables in the second block.
func (R *flatRing) extra() int { return len(R.variables) - len(R.header.variables) }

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
func (s system) spell(name string) string {
	if !strings.ContainsFunc(name, func(c rune) bool { return c > 'z' || strings.ContainsRune("_[('", c) }) {
		return name
	}
	stem, indices, primes := dissect(name)
	return strings.Join(append([]string{cmp.Or(stem, "v")}, indices...), s.joiner) + strings.Repeat("p", primes)
}

func (s system) flatten(h header) (*flatRing, error) {
	factors, err := source.ParseRing(source.Argument("ring", h.ring))
	if err != nil || len(factors) > 1 || factors[0].Kind == source.Local {
		return nil, fmt.Errorf("the ring %s has no %s form; use --format text, json or latex", h.ring, s.name)
	}
	R := &flatRing{system: s, header: h, base: factors[0], taken: map[string]bool{}}
	old := slices.Clone(h.variables)
	for _, e := range slices.Backward(R.base.Extensions) {
		old = append(old, e.Names...)
	}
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
	for _, name := range h.laurent {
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
	return R, nil
}

// blocks spells the order: the first block by standard, or by matrix if it has no
// name, then the block of the extra variables.
func (R *flatRing) blocks(standard func(o order.Standard, n int) string, matrix func(rows []string) string) (first, second []string) {
	n := len(R.header.variables)
	if o, ok := R.order.(order.Standard); ok && n > 0 {
		first = []string{standard(o, n)}
	} else if n > 0 {
		first = []string{matrix(squareMatrix(R.order, n))}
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
