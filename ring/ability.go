package ring

// GCD is the greatest common divisor D of two elements a and b, with its proof:
//
//	a = D·A,  b = D·B,  S·A + T·B = 1.
//
// It follows that S·a + T·b = D.
type GCD[E any] struct{ D, A, B, S, T E }

// Bezout is a coherent strict Bézout ring with a divisibility test: its finitely
// generated ideals and its annihilators are principal. Over such a ring, pairs
// and annihilators give all syzygies.
type Bezout[E any] interface {
	Discrete[E]
	GCD(a, b E) GCD[E]
	// Annihilator returns a generator of the ideal of all x with x·a = 0.
	Annihilator(a E) E
	// Divide returns q with q·b = a, if there is one.
	Divide(a, b E) (q E, ok bool)
}

// Canonical is a principal ideal ring with canonical associates and remainders.
// Over it, reduced bases and normal forms are unique, and matrix reduction
// takes the place of division.
type Canonical[E any] interface {
	Bezout[E]
	// Normalize returns a unit u such that u·a depends only on the ideal of a,
	// and is 1 when a is a unit.
	Normalize(a E) (u E)
	// QuoRem returns q and r with a = q·b + r, where r depends only on the
	// ideal of b and the class of a modulo it, and is 0 when b divides a.
	QuoRem(a, b E) (q, r E)
}

// Quotient is a ring D/(N), for a principal ideal domain D and N ≠ 0, that
// remembers D. Over it, a resolution is returned with its period.
type Quotient[E any] interface {
	Canonical[E]
	// Carry takes elements with Σ a[j]·b[j] = 0, lifts each to its canonical
	// representative in D, and returns the class of (Σ a[j]·b[j])/N. The
	// representative of a normalised element other than 0 divides N.
	Carry(a, b []E) E
}

// Residues is the ring ZZ/N. Over it, the vector kernels run.
type Residues[E any] interface {
	Canonical[E]
	Modulus() Int
	// Lift returns the representative of a in 0..N-1. The canonical associates
	// must be the divisors of N, and the remainder by d the one in 0..d-1.
	Lift(a E) Int
}

// Field is a ring that may be a field. One type can serve fields and other
// rings, as for ZZ/N, so the method decides.
type Field[E any] interface {
	Discrete[E]
	IsField() bool
}

// Valuation is a ring that may be a valuation ring: of any two elements, one
// divides the other.
type Valuation[E any] interface {
	Bezout[E]
	IsValuation() bool
}

// Generator is an element with a name, such as y in GF(2)[y]/(y^5).
type Generator[E any] struct {
	Name  string
	Value E
}

// Generated is a ring with named elements, which expressions may use.
type Generated[E any] interface {
	Discrete[E]
	Generators() []Generator[E]
}

// Tupled is a ring whose elements are written as tuples, such as (0,2,2).
type Tupled[E any] interface {
	Discrete[E]
	// ParseTuple reads an element from the texts between its commas.
	ParseTuple(entries []string) (E, error)
}

// IsField reports whether r is known to be a field.
func IsField[E any](r Discrete[E]) bool {
	f, ok := As[Field[E]](r)
	return ok && f.IsField()
}

// IsValuation reports whether r is known to be a valuation ring.
func IsValuation[E any](r Discrete[E]) bool {
	v, ok := As[Valuation[E]](r)
	return ok && v.IsValuation()
}

// Generators returns the named elements of r, if it has any.
func Generators[E any](r Discrete[E]) []Generator[E] {
	if g, ok := As[Generated[E]](r); ok {
		return g.Generators()
	}
	return nil
}
