package ring

// Operations is the least arithmetic from which [FromField] and [FromEuclidean] make a ring. Its
// methods are those of [Discrete]. If it has Neg or FromInt too, they replace slower derived ones.
// If it has Generators, as a [Generated] does, then expressions may use their names. If it is a
// whole Discrete, then [As] finds its further abilities.
type Operations[E any] interface {
	One() E
	Add(a, b E) E
	Sub(a, b E) E
	Mul(a, b E) E
	IsZero(a E) bool
	Format(a E) string
	String() string
}

// FieldOperations defines a field.
type FieldOperations[E any] interface {
	Operations[E]
	// Inverse returns 1/a. It is never given 0.
	Inverse(a E) E
}

// EuclideanOperations defines a Euclidean domain with canonical forms.
type EuclideanOperations[E any] interface {
	Operations[E]
	// Normalize returns a unit u such that u·a is the same for all the associates of a, and is 1
	// if a is a unit. For polynomials, u·a is monic. It is never given 0.
	Normalize(a E) (u E)
	// Quo returns a quotient q whose remainder a - q·b is smaller than b, in a Euclidean size that
	// associates share. Adding a multiple of b to a must leave the remainder as it is: so round
	// down or round halves up, but not towards 0. The divisor b is normalised, and is never 0.
	Quo(a, b E) (q E)
}

// FromField returns the field that f defines. It has canonical forms, so its bases are computed by F4.
//
// If f is a prime field, give it the methods Modulus and Lift of [Residues] too. Then the engine
// converts its elements once, and computes in its own arithmetic.
func FromField[E any](f FieldOperations[E]) Principal[E] {
	r := &field[E]{domain: newDomain[E](f), inverse: f.Inverse}
	r.viaGCD = viaGCD[E]{r}
	if prime, ok := f.(lifter[E]); ok {
		return primeField[E]{r, prime}
	}
	return r
}

// FromEuclidean returns the domain that e defines. It has canonical forms, so its bases are computed
// by F4. For a principal ring with zero divisors, implement [Canonical] and use [FromBezout].
func FromEuclidean[E any](e EuclideanOperations[E]) Principal[E] {
	r := &euclidean[E]{domain: newDomain[E](e), normalize: e.Normalize, quo: e.Quo}
	r.viaGCD = viaGCD[E]{r}
	return r
}

// domain derives what fields and Euclidean domains have in common.
type domain[E any] struct {
	Operations[E]
	zero    E
	neg     interface{ Neg(E) E }       // or nil
	fromInt interface{ FromInt(Int) E } // or nil
}

func newDomain[E any](o Operations[E]) domain[E] {
	d := domain[E]{Operations: o, zero: o.Sub(o.One(), o.One())}
	find(&d.neg, o)
	find(&d.fromInt, o)
	return d
}

func (d *domain[E]) Zero() E { return d.zero }

// IsDomain tells package dynamic that there is a field of fractions.
func (*domain[E]) IsDomain() bool { return true }

func (d *domain[E]) Neg(a E) E {
	if d.neg != nil {
		return d.neg.Neg(a)
	}
	return d.Sub(d.zero, a)
}

func (d *domain[E]) FromInt(n Int) E {
	if d.fromInt != nil {
		return d.fromInt.FromInt(n)
	}
	image, magnitude := d.zero, n.z().Abs().View()
	for i := magnitude.BitLen() - 1; i >= 0; i-- {
		if image = d.Add(image, image); magnitude.Bit(i) == 1 {
			image = d.Add(image, d.One())
		}
	}
	if n.Sign() < 0 {
		return d.Neg(image)
	}
	return image
}

func (d *domain[E]) Annihilator(a E) E {
	if d.IsZero(a) {
		return d.One()
	}
	return d.zero
}

func (d *domain[E]) Generators() []Generator[E] {
	if named, ok := d.Operations.(interface{ Generators() []Generator[E] }); ok {
		return named.Generators()
	}
	return Generators(d.Unwrap())
}

func (d *domain[E]) Unwrap() Discrete[E] {
	whole, _ := d.Operations.(Discrete[E])
	return whole
}

type field[E any] struct {
	domain[E]
	viaGCD[E]
	inverse func(E) E
}

func (*field[E]) IsField() bool       { return true }
func (*field[E]) IsValuation() bool   { return true }
func (r *field[E]) GCD(a, b E) GCD[E] { return valuationGCD[E](r, a, b) }

func (r *field[E]) Normalize(a E) E {
	if r.IsZero(a) {
		return r.One()
	}
	return r.inverse(a)
}

func (r *field[E]) QuoRem(a, b E) (E, E) {
	if r.IsZero(b) {
		return r.zero, a
	}
	return r.Mul(a, r.inverse(b)), r.zero
}

func (r *field[E]) Divide(a, b E) (E, bool) {
	q, rest := r.QuoRem(a, b)
	return q, r.IsZero(rest)
}

// lifter has the methods that [Residues] adds.
type lifter[E any] interface {
	Modulus() Int
	Lift(a E) Int
}

type primeField[E any] struct {
	*field[E]
	lifter[E]
}

type euclidean[E any] struct {
	domain[E]
	viaGCD[E]
	normalize func(a E) E
	quo       func(a, b E) E
}

func (r *euclidean[E]) Normalize(a E) E {
	if r.IsZero(a) {
		return r.One()
	}
	return r.normalize(a)
}

// QuoRem divides by the normal associate of b, so that the remainder depends only on the ideal.
func (r *euclidean[E]) QuoRem(a, b E) (E, E) {
	if r.IsZero(b) {
		return r.zero, a
	}
	u := r.normalize(b)
	q := r.Mul(r.quo(a, r.Mul(u, b)), u)
	return q, r.Sub(a, r.Mul(q, b))
}

func (r *euclidean[E]) Divide(a, b E) (E, bool) {
	q, rest := r.QuoRem(a, b)
	return q, r.IsZero(rest)
}

// GCD runs Euclid's algorithm down to the gcd, and then back up through the quotients.
func (r *euclidean[E]) GCD(a, b E) GCD[E] {
	var quotients []E
	for !r.IsZero(b) {
		q, rest := r.QuoRem(a, b)
		a, b, quotients = b, rest, append(quotients, q)
	}
	g := GCD[E]{D: a, A: r.One(), B: r.zero, S: r.One(), T: r.zero}
	for i := len(quotients) - 1; i >= 0; i-- {
		q := quotients[i]
		g.A, g.B, g.S, g.T = r.Add(r.Mul(q, g.A), g.B), g.A, g.T, r.Sub(g.S, r.Mul(q, g.T))
	}
	return g
}
