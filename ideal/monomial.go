package ideal

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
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
	job       *job.Job
	variables int
	known     map[string]numerator // by the generators
	size      int                  // of known, roughly in bytes
}

// maxKnown is the size at which a counter forgets what it knows.
const maxKnown = 32 << 20

// minimal returns the minimal generators among gens, which it reorders.
func minimal(gens []order.Monomial) []order.Monomial {
	slices.SortFunc(gens, func(m, n order.Monomial) int { return cmp.Compare(m.Degree(), n.Degree()) })
	var kept []order.Monomial
	for _, m := range gens {
		if !slices.ContainsFunc(kept, func(d order.Monomial) bool { return d.Divides(m) }) {
			kept = append(kept, m)
		}
	}
	return kept
}

// numerator returns N(I), given the minimal generators of I.
func (c *counter) numerator(gens []order.Monomial) (numerator, error) {
	product := numerator{{zint.One, 0}}
	for len(gens) > 0 {
		var part []order.Monomial
		part, gens = c.component(gens)
		factor, err := c.connected(part)
		if err != nil {
			return factor, err
		}
		product = product.mul(factor)
	}
	return product, nil
}

// component splits off the generators that shared variables connect to the first.
func (c *counter) component(gens []order.Monomial) (part, rest []order.Monomial) {
	part, rest = []order.Monomial{gens[0]}, slices.Clone(gens[1:])
	seen := make([]bool, c.variables)
	for k := 0; k < len(part) && len(rest) > 0; k++ {
		for i := range part[k].Len() {
			if seen[i] || part[k].Exponent(i) == 0 {
				continue
			}
			seen[i] = true
			apart := rest[:0]
			for _, m := range rest {
				if m.Exponent(i) > 0 {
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
func (c *counter) connected(gens []order.Monomial) (none numerator, err error) {
	if err := c.job.Err(); err != nil {
		return none, err
	}
	if len(gens) == 1 {
		return numerator{{zint.One, 0}}.add(numerator{{zint.New(-1), gens[0].Degree()}}), nil
	}
	slices.SortFunc(gens, order.DegLex.Compare)
	var key []byte
	for _, m := range gens {
		key = binary.AppendUvarint(key, uint64(m.Len()))
		for i := range m.Len() {
			key = binary.AppendUvarint(key, uint64(m.Exponent(i)))
		}
	}
	if N, ok := c.known[string(key)]; ok {
		return N, nil
	}
	i, e := c.pivot(gens)
	p := order.Variable(i, e)
	sum, quotient := []order.Monomial{p}, slices.Clone(gens)
	for k, m := range gens {
		switch own := m.Exponent(i); {
		case own >= e:
			quotient[k] = m.Quo(p)
		case own > 0:
			sum, quotient[k] = append(sum, m), m.Quo(order.Variable(i, own))
		default:
			sum = append(sum, m)
		}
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
func (c *counter) pivot(gens []order.Monomial) (variable, e int) {
	counts := make([]int, c.variables)
	for _, m := range gens {
		for i := range m.Len() {
			counts[i] += min(m.Exponent(i), 1)
		}
	}
	variable = slices.Index(counts, slices.Max(counts))
	var powers []int
	for _, m := range gens {
		if m.Exponent(variable) > 0 {
			powers = append(powers, m.Exponent(variable))
		}
	}
	slices.Sort(powers)
	return variable, powers[(len(powers)-1)/2]
}
