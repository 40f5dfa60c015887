package ideal

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Prime is a prime ideal of R[X], and so an irreducible set of solutions.
//
// Primes are found where R is ZZ, ZZ_(p), ZZ/N, or a field over which package factor works. Over other rings
// the error wraps ring.ErrUnable. If an integer must be factored and resists, the error names it.
//
// A list of primes has the minimal ones first. Then they go by falling dimension, by their numbers, by
// their degrees and by their text. Every ideal in a result has its reduced basis for generators.
type Prime[E any] struct {
	Ideal *Ideal[E]
	// Dimension is the Krull dimension of the quotient. Over ZZ a point in characteristic 0 has dimension 1.
	Dimension int
	// Number is the prime number that the ideal holds over ZZ, ZZ_(p) or ZZ/N, and otherwise 0.
	Number ring.Int
	// Degree is [Ideal.Degree] over R if that is a field, and otherwise over GF(Number) or QQ.
	Degree ring.Int
	// Embedded says that an associated prime is not minimal.
	Embedded bool
}

// Component is a primary ideal, and its radical.
type Component[E any] struct {
	Prime   Prime[E]
	Primary *Ideal[E]
}

// found is a [Component] without its type. It may have no primary ideal.
type found struct {
	*prime
	ideal, primary *ideal
}

func typedPrime[E any](c found) Prime[E] {
	return Prime[E]{(*Ideal[E])(c.ideal), c.dimension, ring.Int(c.number), c.degree, c.embedded}
}

func typedPrimes[E any](list []found, err error) (primes []Prime[E], _ error) {
	for _, c := range list {
		primes = append(primes, typedPrime[E](c))
	}
	return primes, err
}

// onGround is the boundary of every decomposition.
func (M *submodule) onGround(ctx context.Context, options []run.Option, do func(g ground, M *submodule)) error {
	return unwound(func() { do(groundOf(newSteps(ctx, options), M)) })
}

// sorted returns components in the ring that was given, in their fixed order.
func (g ground) sorted(components []*component, primary bool) []found {
	list, texts := make([]found, len(components)), map[*prime]string{}
	for i, c := range components {
		list[i] = found{prime: c.prime, ideal: g.out(c.submodule)}
		if texts[c.prime] = list[i].ideal.String(); primary {
			list[i].primary = g.out(c.primary)
		}
	}
	layer := map[bool]int{true: 1}
	slices.SortFunc(list, func(a, b found) int {
		return cmp.Or(layer[a.embedded]-layer[b.embedded], b.dimension-a.dimension, a.number.Cmp(b.number), a.degree.Cmp(b.degree),
			strings.Compare(texts[a.prime], texts[b.prime]))
	})
	return list
}

// MinimalPrimes returns the minimal primes over I: the irreducible components of its solutions, in all
// characteristics. The unit ideal has none.
func (I *Ideal[E]) MinimalPrimes(ctx context.Context, options ...run.Option) ([]Prime[E], error) {
	return typedPrimes[E](I.sub.minimalPrimes(ctx, options))
}

func (M *submodule) minimalPrimes(ctx context.Context, options []run.Option) (list []found, err error) {
	err = M.onGround(ctx, options, func(g ground, I *submodule) {
		var components []*component
		for _, P := range g.primes(I) {
			components = append(components, &component{prime: P})
		}
		list = g.sorted(components, false)
	})
	return list, err
}

// AssociatedPrimes returns the primes of a [Ideal.Decompose]: those that are the annihilator of an element of R[X]/I.
func (I *Ideal[E]) AssociatedPrimes(ctx context.Context, options ...run.Option) ([]Prime[E], error) {
	return typedPrimes[E](I.sub.decompose(ctx, false, options))
}

// AssociatedPrimes returns the primes that are the annihilator of an element of F/M, the module that M presents.
func (M *Submodule[E]) AssociatedPrimes(ctx context.Context, options ...run.Option) ([]Prime[E], error) {
	return typedPrimes[E]((*submodule)(M).decompose(ctx, false, options))
}

// Decompose returns primary ideals whose intersection is I, with distinct radicals, and of which none can be left
// out. Those that are not embedded depend on I alone. The others are one choice among many, the same on every run.
func (I *Ideal[E]) Decompose(ctx context.Context, options ...run.Option) (components []Component[E], err error) {
	list, err := I.sub.decompose(ctx, true, options)
	for _, c := range list {
		components = append(components, Component[E]{typedPrime[E](c), (*Ideal[E])(c.primary)})
	}
	return components, err
}

func (M *submodule) decompose(ctx context.Context, primary bool, options []run.Option) (list []found, err error) {
	err = M.onGround(ctx, options, func(g ground, M *submodule) { list = g.sorted(g.components(M), primary) })
	return list, err
}

// Radical returns the polynomials of which some power lies in I: the intersection of its minimal primes.
func (I *Ideal[E]) Radical(ctx context.Context, options ...run.Option) (*Ideal[E], error) {
	out, err := (*ideal)(I).Radical(ctx, options)
	return (*Ideal[E])(out), err
}

func (I *ideal) Radical(ctx context.Context, options []run.Option) (radical *ideal, err error) {
	err = I.sub.onGround(ctx, options, func(g ground, I *submodule) {
		var primes []*submodule
		for _, P := range g.primes(I) {
			primes = append(primes, P.submodule)
		}
		radical = g.out(g.intersect(I.gens.Module(), primes))
	})
	return radical, err
}

// EquidimensionalParts returns, by dimension, the intersection of the components of a [Ideal.Decompose] that have
// it. An entry is nil if there are none, and the last is the equidimensional hull of I.
func (I *Ideal[E]) EquidimensionalParts(ctx context.Context, options ...run.Option) (parts []*Ideal[E], err error) {
	list, err := (*ideal)(I).EquidimensionalParts(ctx, options)
	for _, J := range list {
		parts = append(parts, (*Ideal[E])(J))
	}
	return parts, err
}

func (I *ideal) EquidimensionalParts(ctx context.Context, options []run.Option) (parts []*ideal, err error) {
	err = I.sub.onGround(ctx, options, func(g ground, I *submodule) {
		var byDimension [][]*submodule
		for _, c := range g.components(I) {
			for len(byDimension) <= c.dimension {
				byDimension = append(byDimension, nil)
			}
			byDimension[c.dimension] = append(byDimension[c.dimension], c.primary)
		}
		list := make([]*ideal, len(byDimension))
		for d, components := range byDimension {
			if components != nil {
				list[d] = g.out(g.intersect(module.NewFree(g.ring, 1, order.TOP), components))
			}
		}
		parts = list
	})
	return parts, err
}

// IsRadical reports whether I is its own radical.
func (I *Ideal[E]) IsRadical(ctx context.Context, options ...run.Option) (bool, error) {
	radical, err := (*ideal)(I).Radical(ctx, options)
	if err != nil {
		return false, err
	}
	return I.Includes(ctx, (*Ideal[E])(radical), options...)
}

// IsPrime reports whether R[X]/I is a domain.
func (I *Ideal[E]) IsPrime(ctx context.Context, options ...run.Option) (bool, error) {
	P, err := (*ideal)(I).asPrime(ctx, options)
	return P != nil, err
}

// IsMaximal reports whether R[X]/I is a field.
func (I *Ideal[E]) IsMaximal(ctx context.Context, options ...run.Option) (bool, error) {
	P, err := (*ideal)(I).asPrime(ctx, options)
	return P != nil && P.dimension == 0, err
}

// asPrime returns I as a prime, or nil if it is none.
func (I *ideal) asPrime(ctx context.Context, options []run.Option) (*prime, error) {
	list, err := I.sub.minimalPrimes(ctx, options)
	if len(list) != 1 {
		return nil, err
	}
	if ok, err := I.sub.Includes(ctx, list[0].ideal.sub, options...); !ok {
		return nil, withoutPartial(err)
	}
	return list[0].prime, nil
}

// IsPrimary reports whether I is proper, and each zero divisor of R[X]/I is nilpotent.
func (I *Ideal[E]) IsPrimary(ctx context.Context, options ...run.Option) (bool, error) {
	list, err := I.sub.decompose(ctx, false, options)
	return len(list) == 1, err
}
