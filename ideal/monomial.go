package ideal

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/arith/zint"
)

// The numerator N(I) of the Hilbert series of a monomial ideal follows from
//
//	N(I) = N(I + ⟨p⟩) + t^deg(p)·N(I : p)     for a monomial p,
//	N(I + J) = N(I)·N(J)                      if I and J share no variable,
//	N(⟨m⟩) = 1 - t^deg(m).
//
// The pivot p is a middle power of the most frequent variable, which about halves
// the generators on both sides. Sparse ideals, such as those of graphs, fall into the
// same components again and again, so these are remembered.

// counter finds numerators.
type counter struct {
	job   *job.Job
	known map[string]numerator // by the generators
	size  int                  // of known, roughly in bytes
}

// maxKnown is the size at which a counter forgets what it knows.
const maxKnown = 32 << 20

// exponents is a monomial, with an entry for each variable.
type exponents []int

func (m exponents) degree() (d int64) {
	for _, e := range m {
		d += int64(e)
	}
	return d
}

func (m exponents) divides(n exponents) bool {
	for i, e := range m {
		if e > n[i] {
			return false
		}
	}
	return true
}

// minimal returns the minimal generators among gens, which it reorders.
func minimal(gens []exponents) []exponents {
	slices.SortFunc(gens, func(m, n exponents) int { return cmp.Compare(m.degree(), n.degree()) })
	var kept []exponents
	for _, m := range gens {
		if !slices.ContainsFunc(kept, func(d exponents) bool { return d.divides(m) }) {
			kept = append(kept, m)
		}
	}
	return kept
}

// numerator returns N(I), given the minimal generators of I.
func (c *counter) numerator(gens []exponents) (numerator, error) {
	product := numerator{{zint.One, 0}}
	for len(gens) > 0 {
		var part []exponents
		part, gens = component(gens)
		factor, err := c.connected(part)
		if err != nil {
			return factor, err
		}
		product = product.mul(factor)
	}
	return product, nil
}

// component splits off the generators that shared variables connect to the first.
func component(gens []exponents) (part, rest []exponents) {
	part, rest = []exponents{gens[0]}, slices.Clone(gens[1:])
	seen := make([]bool, len(gens[0]))
	for k := 0; k < len(part) && len(rest) > 0; k++ {
		for i, e := range part[k] {
			if e == 0 || seen[i] {
				continue
			}
			seen[i] = true
			apart := rest[:0]
			for _, m := range rest {
				if m[i] > 0 {
					part = append(part, m)
				} else {
					apart = append(apart, m)
				}
			}
			rest = apart
		}
	}
	return part, rest
}

// connected is numerator for one component.
func (c *counter) connected(gens []exponents) (none numerator, err error) {
	if err := c.job.Err(); err != nil {
		return none, err
	}
	if len(gens) == 1 {
		return numerator{{zint.One, 0}}.add(numerator{{zint.New(-1), gens[0].degree()}}), nil
	}
	slices.SortFunc(gens, slices.Compare)
	var key []byte
	for _, m := range gens {
		for _, e := range m {
			key = binary.AppendUvarint(key, uint64(e))
		}
	}
	if N, ok := c.known[string(key)]; ok {
		return N, nil
	}
	i, e := pivot(gens)
	p := make(exponents, len(gens[0]))
	p[i] = e
	sum, quotient := []exponents{p}, make([]exponents, len(gens))
	for k, m := range gens {
		if m[i] < e {
			sum = append(sum, m)
		}
		quotient[k] = slices.Clone(m)
		quotient[k][i] = max(m[i]-e, 0)
	}
	a, err := c.numerator(sum)
	if err != nil {
		return none, err
	}
	b, err := c.numerator(minimal(quotient))
	if err != nil {
		return none, err
	}
	N := a.add(b.mul(numerator{{zint.One, int64(e)}}))
	if c.size += len(key) + 64*len(N); c.size > maxKnown {
		clear(c.known)
		c.size = 0
	}
	c.known[string(key)] = N
	return N, nil
}

// pivot returns a power x_i^e outside the ideal of two or more connected minimal
// generators. If one of them is a power of x_i, it alone has the greatest exponent,
// which the lower median avoids.
func pivot(gens []exponents) (variable, e int) {
	counts := make([]int, len(gens[0]))
	for _, m := range gens {
		for i, e := range m {
			counts[i] += min(e, 1)
		}
	}
	variable = slices.Index(counts, slices.Max(counts))
	var powers []int
	for _, m := range gens {
		if m[variable] > 0 {
			powers = append(powers, m[variable])
		}
	}
	slices.Sort(powers)
	return variable, powers[(len(powers)-1)/2]
}
