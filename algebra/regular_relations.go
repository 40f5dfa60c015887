package algebra

import (
	"context"
	"fmt"

	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

// Monomials in a permutable weak regular sequence have an lcm, and their syzygies come
// from pairs, as those of monomials in variables do. So if each leading coefficient is a
// unit c times such a monomial b, and m is the leading monomial, the S'-element
//
//	S'(f_i, f_j) = u_ij·f_i - u_ji·f_j,   u_ij = lcm(b_i, b_j)/(c_i·b_i) · lcm(m_i, m_j)/m_i,
//
// does the work of the S-polynomial over a field, whatever the other ideals of the ring are.

// RegularRelations is Buchberger's criterion and Schreyer's algorithm for vectors whose
// leading coefficients are terms in a permutable weak regular sequence: that of row i of
// G must be a unit times powers[i], whose variable k stands for sequence[k]. If it is not,
// the error wraps poly.ErrMismatch. The ring need only be strongly discrete. The theorems
// are those of Jabarnejad, Gröbner bases and syzygy theorem for direct product of
// principal ideal rings.
//
// G is a Gröbner basis exactly when the S'-element of each pair i < j at one position
// divides to 0 (Theorem 3.6). If one does not, the error names it and wraps
// schreyer.ErrNotBasis. Otherwise each division gives a relation r_ij, and they are
// returned in lexicographic order. They generate the syzygies of G (Theorem 3.7), and are
// a Gröbner basis of them for the order of schreyer.Module (Theorem 3.9).
//
// The sequence is taken on trust, and otherwise the relations are syzygies that may not
// be all: see [CheckRegular].
func RegularRelations[E any](ctx context.Context, G module.Matrix[E], sequence []E, powers []order.Monomial, options ...run.Option) (module.Matrix[E], error) {
	out, err := regularRelations(ctx, matrix(G), core.BoxAll(sequence), powers, options)
	return module.Matrix[E](out), err
}

func regularRelations(ctx context.Context, G matrix, sequence []element, powers []order.Monomial, options []run.Option) (none matrix, err error) {
	defer job.Catch(&err)
	R, err := ring.Need[ring.StronglyDiscrete[element]](G.Ring().Coefficients())
	if err != nil {
		return none, err
	}
	if len(powers) != G.Len() {
		return none, fmt.Errorf("%w: %d monomials in the sequence for %d rows", poly.ErrMismatch, len(powers), G.Len())
	}
	s := regularSequence{job.New(ctx, options), R, sequence}
	leads, inverses := G.LeadingTerms(), make([]element, G.Len())
	for i, t := range leads {
		var ok bool
		if inverses[i], ok, err = s.inverseOfUnit(t.Coefficient, powers[i]); err != nil {
			return none, err
		} else if !ok {
			return none, fmt.Errorf("%w: the leading coefficient %s of row %d is not a unit times the powers %v of a sequence of %d elements",
				poly.ErrMismatch, R.Format(t.Coefficient), i+1, powers[i], len(sequence))
		}
	}
	u := func(i, j int) vector {
		c := R.Mul(inverses[i], s.value(powers[i].LCM(powers[j]).Quo(powers[i])))
		return G.Source().Unit(i).MulTerm(c, leads[i].Monomial.LCM(leads[j].Monomial).Quo(leads[i].Monomial))
	}
	var relations []vector
	for i := range leads {
		for j := i + 1; j < len(leads); j++ {
			if err := s.call.Err(); err != nil {
				return none, err
			} else if leads[i].Position != leads[j].Position {
				continue
			}
			pair := u(i, j).Sub(u(j, i))
			q, r, err := division.Divide(ctx, G.Combine(pair), G, options...)
			if err != nil {
				return none, err
			} else if !r.IsZero() {
				return none, fmt.Errorf("%w: the S'-element of rows %d and %d leaves the remainder %v", schreyer.ErrNotBasis, i+1, j+1, r)
			}
			relations = append(relations, pair.Sub(q))
		}
	}
	return schreyer.Module(G).Matrix(relations...), nil
}

// regularSequence is a sequence of coefficients during one call.
type regularSequence struct {
	call     *job.Job
	R        ring.StronglyDiscrete[element]
	elements []element
}

// inverseOfUnit returns 1/c, if a is a unit c times the monomial b in the sequence. It
// divides by one element at a time, so an exponent that is far too large costs little.
func (s regularSequence) inverseOfUnit(a element, b order.Monomial) (inverse element, ok bool, err error) {
	if b.Len() > len(s.elements) || s.R.IsZero(a) {
		return inverse, false, nil
	}
	for k := range b.Len() {
		for range b.Exponent(k) {
			if a, ok, err = s.divide(a, s.elements[k]); !ok {
				return inverse, false, err
			}
		}
	}
	return s.divide(s.R.One(), a)
}

func (s regularSequence) divide(a, b element) (q element, ok bool, err error) {
	if err := s.call.Err(); err != nil {
		return q, false, err
	}
	c, ok, err := s.R.Member(s.call.Ctx, a, []element{b})
	if !ok || err != nil {
		return q, false, err
	}
	return c[0], true, nil
}

// value returns the monomial b in the sequence as an element of the ring.
func (s regularSequence) value(b order.Monomial) element {
	product := s.R.One()
	for k := range b.Len() {
		for e, square := b.Exponent(k), s.elements[k]; e > 0; e /= 2 {
			if e%2 == 1 {
				product = s.R.Mul(product, square)
			}
			if e > 1 {
				square = s.R.Mul(square, square)
			}
		}
	}
	return product
}
