package main

import (
	"regexp"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/cmd/coherent/internal/source"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// ringTasks returns the tasks that are about rings.
func ringTasks[E any]() []task[E] {
	return []task[E]{leadingTask[E](), {plain: listRings, usage: usage{
		name: "rings", summary: "the coefficient rings, and what is promised over each",
		example: "coherent rings",
	}}}
}

// extendedRing returns a product, or a ring with generators other than a
// GF(p)[y]/(y^r) that fits a word. See baseRing for the base of a factor.
func extendedRing(c *call, factors []source.Factor) (coefficients, error) {
	if len(factors) > 1 {
		return productRing(c, factors)
	}
	base, err := baseRing(factors[0])
	switch base := base.(type) {
	case over[ring.Int]:
		return tower(c, base.Ring, factors[0].Extensions)
	case over[ring.Rat]:
		return tower(c, base.Ring, factors[0].Extensions)
	case over[uint64]: // the same ring on ring.Int: one element type less to compile, and the same kernels
		residues, err := ring.IntegersModBig(ring.IntFromBig(factors[0].N))
		if err != nil {
			return nil, err
		}
		return tower(c, residues, factors[0].Extensions)
	}
	return nil, err
}

func (r over[E]) factor() algebra.Factor { return algebra.FactorOf(r.Ring) }

func productRing(c *call, factors []source.Factor) (coefficients, error) {
	list := make([]algebra.Factor, len(factors))
	for i, f := range factors {
		r, err := openRing(c, f.Text)
		if err != nil {
			return nil, err
		}
		list[i] = r.(interface{ factor() algebra.Factor }).factor()
	}
	P, err := algebra.Product(list...)
	return over[algebra.Tuple]{P}, err
}

// tower returns base with its extensions. They become one presentation, except that
// a last variable over a field stays apart, which makes the ring principal.
func tower[E any](c *call, base ring.Ring[E], extensions []source.Extension) (coefficients, error) {
	if len(extensions) == 2 && len(extensions[1].Names) == 1 {
		k, err := presentation(c, base, extensions[:1])
		if err != nil {
			return nil, err
		}
		if ring.IsField(k) {
			A, err := presentation(c, k, extensions[1:])
			return over[algebra.Element[algebra.Element[E]]]{A}, err
		}
	}
	A, err := presentation(c, base, extensions)
	return over[algebra.Element[E]]{A}, err
}

// presentation returns the algebra with all the variables and relations of extensions.
// A relation may use the variables before it.
func presentation[E any](c *call, base ring.Ring[E], extensions []source.Extension) (algebra.Algebra[E], error) {
	var P *poly.Ring[E]
	var names []string
	var relations []poly.Poly[E]
	for _, e := range extensions {
		var err error
		names = append(names, e.Names...)
		if P, err = poly.NewRing(base, order.DegRevLex, names...); err != nil {
			return nil, err
		}
		for i, f := range relations {
			relations[i] = poly.Map(P, f, func(a E) E { return a })
		}
		for _, text := range e.Relations {
			f, err := P.Parse(text.Value)
			if err != nil {
				return nil, text.Locate(err)
			}
			relations = append(relations, f)
		}
	}
	return algebra.New(c.ctx, P, relations, c.options...)
}

// valuationSpelling matches ZZ_(p) + t*QQ[t]_(t) without its blanks.
var valuationSpelling = regexp.MustCompile(`^([^+]+)\+([\pL_][\pL\d_]*?)[*·]?(?:QQ|Q|ℚ)\[([^\]]+)\]_\(([^)]+)\)$`)

// namedRing returns a ring whose name is outside the grammar of source.ParseRing,
// or the error for an unknown ring.
func namedRing(_ *call, name source.Text) (coefficients, error) {
	if m := valuationSpelling.FindStringSubmatch(strings.Join(strings.Fields(name.Value), "")); m != nil && m[2] == m[3] && m[3] == m[4] {
		if f, err := source.ParseRing(source.Argument("ring", m[1])); err == nil && len(f) == 1 && f[0].Kind == source.Local && f[0].Extensions == nil {
			V, err := algebra.Nonarchimedean(ring.IntFromBig(f[0].N), m[2])
			return over[algebra.Fraction[ring.Rat]]{V}, err
		}
	}
	return nil, name.Errorf("there is no ring %.60q", name.Value).
		Fix("the nearest spellings are %s; \"coherent rings\" lists all", strings.Join(nearestSpellings(name.Value), " or "))
}

// nearestSpellings returns the three spellings of the catalogue that are most like name,
// by the share of their characters and adjacent pairs that they have in common with it.
func nearestSpellings(name string) []string {
	var spellings []string
	for _, family := range catalogue {
		spellings = append(spellings, family.Spellings...)
	}
	wanted := pieces(name)
	likeness := map[string]int{}
	for _, spelling := range spellings {
		own, shared := pieces(spelling), 0
		for piece := range own {
			if wanted[piece] {
				shared++
			}
		}
		likeness[spelling] = 1000 * shared / (len(own) + len(wanted))
	}
	slices.SortStableFunc(spellings, func(a, b string) int { return likeness[b] - likeness[a] })
	return spellings[:3]
}

var anyNumber = regexp.MustCompile(`\d+`)

// pieces returns the characters and the adjacent pairs of name, with all numbers alike.
func pieces(name string) map[string]bool {
	text := anyNumber.ReplaceAllString(strings.ToUpper(strings.ReplaceAll(name, " ", "")), "0")
	set := map[string]bool{}
	for i := range len(text) {
		set[text[i:i+1]], set[text[i:min(i+2, len(text))]] = true, true
	}
	return set
}
