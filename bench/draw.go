package main

import (
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"strings"
)

// source draws polynomials as text, which the library and Singular read alike.
type source struct{ *rand.Rand }

// newSource returns a source that depends on nothing but its labels.
func newSource(labels ...any) source {
	h := fnv.New64a()
	fmt.Fprintln(h, labels...)
	return source{rand.New(rand.NewPCG(h.Sum64(), 0))}
}

func list(n int, item func(i int) string) []string {
	out := make([]string, n)
	for i := range out {
		out[i] = item(i)
	}
	return out
}

// coefficient returns a digit that is not 0, with its sign.
func (s source) coefficient() string { return fmt.Sprintf("%c%d", "+-"[s.IntN(2)], 1+s.IntN(9)) }

// polyIn returns two to four terms of degree at most 2. The first has that degree.
func (s source) polyIn(variables ...string) string {
	return "(" + strings.TrimPrefix(strings.Join(list(2+s.IntN(3), func(i int) string {
		term, degree := s.coefficient(), 2
		if i > 0 {
			degree = s.IntN(3)
		}
		for range degree {
			term += "*" + variables[s.IntN(len(variables))]
		}
		return term
	}), ""), "+") + ")"
}

func (s source) poly() string { return s.polyIn("x", "y", "z") }

func (s source) polys(n int) []string { return list(n, func(int) string { return s.poly() }) }

// rows returns n vectors of a rank, as one list of entries.
func (s source) rows(n, rank int) []string { return s.polys(n * rank) }

// combination returns a random combination of some rows.
func (s source) combination(rows []string, rank int) []string {
	factors := s.polys(len(rows) / rank)
	return list(rank, func(position int) string {
		return "(" + strings.Join(list(len(factors), func(i int) string { return factors[i] + "*" + rows[i*rank+position] }), "+") + ")"
	})
}

// perhapsMember returns a combination of some rows, or as often a vector that is unlikely to be one.
func (s source) perhapsMember(rows []string, rank int) []string {
	if s.IntN(2) == 0 {
		rows = s.rows(2, rank)
	}
	return s.combination(rows, rank)
}

// finite returns rows whose quotient is finite: each variable has a cube that leads at each position.
func (s source) finite(rank int) (rows []string) {
	for position := range rank {
		for _, x := range []string{"x", "y", "z"} {
			row := s.polys(rank)
			row[position] += "+" + x + "^3"
			rows = append(rows, row...)
		}
	}
	return rows
}

// problem is the input of an operation. M and N are submodules of one rank, as lists of entries, and J is
// an ideal.
type problem struct {
	rank    int
	M, N, J []string
}

// The shapes of problems follow. Each is for ideals, of rank 1, and for submodules.

func plain(s source, rank int) problem {
	return problem{rank, s.rows(2+s.IntN(2), rank), s.rows(2, rank), s.polys(2 + s.IntN(2))}
}

// overdetermined has a generator more than plain, so that there are relations.
func overdetermined(s source, rank int) problem {
	return problem{rank: rank, M: s.rows(3+s.IntN(2), rank)}
}

func oneTarget(s source, rank int) problem {
	p := plain(s, rank)
	p.N = s.perhapsMember(p.M, rank)
	return p
}

func oneMember(s source, rank int) problem {
	p := plain(s, rank)
	p.N = s.combination(p.M, rank)
	return p
}

func threeTargets(s source, rank int) problem {
	p := oneMember(s, rank)
	p.N = append(append(p.N, s.combination(p.M, rank)...), s.perhapsMember(p.M, rank)...)
	return p
}

// perhapsEqual adds a multiple of the other rows to the first, or replaces that by one.
func perhapsEqual(s source, rank int) problem {
	p := plain(s, rank)
	p.N = append(s.combination(p.M[rank:], rank), p.M[rank:]...)
	if s.IntN(2) == 0 {
		for i := range rank {
			p.N[i] += "+" + p.M[i]
		}
	}
	return p
}

// withComponent makes each row of M a multiple of a generator of J, so that M : J is seldom M.
func withComponent(s source, rank int) problem {
	p := plain(s, rank)
	p.J = p.J[:1+s.IntN(2)]
	for i := range p.M {
		p.M[i] += "*" + p.J[i/rank%len(p.J)]
	}
	return p
}

// perhapsRoot squares the first generator, and asks about that or about another polynomial.
func perhapsRoot(s source, rank int) problem {
	p := plain(s, rank)
	if p.N = p.N[:1]; s.IntN(2) == 0 {
		p.N[0] = p.M[0]
	}
	p.M[0] += "^2"
	return p
}

func zeroDimensional(s source, rank int) problem {
	return problem{rank: rank, M: s.finite(rank), N: s.rows(1, rank)}
}

// surface has the images M of x, y and z, in two variables, and a polynomial N in the image.
func surface(s source, _ int) problem {
	M := list(3, func(int) string { return s.polyIn("x", "y") })
	return problem{rank: 1, M: M, N: []string{s.polyIn(M...)}}
}

// substitution has the images M of x, y and z, and a polynomial N of degree 4.
func substitution(s source, _ int) problem {
	return problem{rank: 1, M: s.polys(3), N: []string{s.poly() + "*" + s.poly()}}
}
