// Package mpoly has sparse polynomials in several variables over the integers or a finite field, in
// the form that gcds and factors need: plain lists of exponents, in the lexicographic order.
//
// A call that its job stops unwinds: see job.Recover.
package mpoly

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
)

// Poly is an immutable polynomial. Its terms decrease, and none is 0. The zero value is 0.
type Poly struct {
	Exponents    []uint32   // those of each term, one term after the other
	Coefficients []zint.Int // integers, or the numbers of elements of the field
}

// Ring is the polynomials in N variables over K, or over the integers if K is nil. The job may be nil.
type Ring struct {
	N   int
	K   *finite.Field
	Job *job.Job
}

// Len returns the number of terms.
func (f Poly) Len() int { return len(f.Coefficients) }

// IsZero reports whether f is 0.
func (f Poly) IsZero() bool { return f.Len() == 0 }

// IsConstant reports whether f has no variable.
func (f Poly) IsConstant() bool {
	return f.Len() <= 1 && !slices.ContainsFunc(f.Exponents, func(e uint32) bool { return e > 0 })
}

// IsOne reports whether f is 1.
func (f Poly) IsOne() bool { return f.Len() == 1 && f.Coefficients[0].IsOne() && f.IsConstant() }

// Equal reports whether f = g.
func (f Poly) Equal(g Poly) bool {
	return slices.Equal(f.Exponents, g.Exponents) &&
		slices.EqualFunc(f.Coefficients, g.Coefficients, func(a, b zint.Int) bool { return a.Cmp(b) == 0 })
}

// Height returns the bits of the longest coefficient.
func (f Poly) Height() (bits int) {
	for _, c := range f.Coefficients {
		bits = max(bits, c.BitLen())
	}
	return bits
}

// Append adds a term, unless it is 0, to a polynomial that is being built.
func (f *Poly) Append(c zint.Int, monomial []uint32) {
	if !c.IsZero() {
		f.Exponents, f.Coefficients = append(f.Exponents, monomial...), append(f.Coefficients, c)
	}
}

// Dense returns all the coefficients of a polynomial f ≠ 0 in one variable, from the constant one.
func (f Poly) Dense() []zint.Int {
	CheckDense(int64(f.Exponents[0])+1, 1)
	list := make([]zint.Int, f.Exponents[0]+1)
	for i, e := range f.Exponents {
		list[e] = f.Coefficients[i]
	}
	return list
}

// FromDense undoes [Poly.Dense].
func FromDense(list []zint.Int) (f Poly) {
	for e, c := range slices.Backward(list) {
		f.Append(c, []uint32{uint32(e)})
	}
	return f
}

// Spend counts work, in about nanoseconds, and unwinds if the job is to stop.
func (R Ring) Spend(work int) {
	if R.Job != nil {
		R.Job.Spend(int64(work))
		R.Job.Check()
	}
}

// Monomial returns the exponents of term i, in place.
func (R Ring) Monomial(f Poly, i int) []uint32 { return f.Exponents[i*R.N : (i+1)*R.N] }

// Term returns c times a monomial.
func (Ring) Term(c zint.Int, monomial []uint32) (f Poly) {
	f.Append(c, monomial)
	return f
}

// Constant returns c.
func (R Ring) Constant(c zint.Int) Poly { return R.Term(c, make([]uint32, R.N)) }

// One returns 1.
func (R Ring) One() Poly { return R.Constant(zint.One) }

// Variable returns variable v.
func (R Ring) Variable(v int) Poly {
	f := R.One()
	f.Exponents[v] = 1
	return f
}

// Sort returns a polynomial whose terms are distinct and in any order.
func (R Ring) Sort(f Poly) Poly {
	sorted := true
	for i := 1; i < f.Len() && sorted; i++ {
		sorted = slices.Compare(R.Monomial(f, i-1), R.Monomial(f, i)) > 0
	}
	if sorted {
		return f
	}
	L := newLayout(R.Degrees(f))
	indices := R.decreasing(L.pack(nil, f.Exponents, f.Len()), L.width)
	g := R.room(f.Len())
	for _, i := range indices {
		g.Append(f.Coefficients[i], R.Monomial(f, int(i)))
	}
	return g
}

func (R Ring) room(terms int) Poly {
	return Poly{make([]uint32, 0, terms*R.N), make([]zint.Int, 0, terms)}
}

// Degrees returns the greatest exponent of each variable.
func (R Ring) Degrees(f Poly) []uint32 {
	degrees := make([]uint32, R.N)
	for i := range f.Len() {
		for v, e := range R.Monomial(f, i) {
			degrees[v] = max(degrees[v], e)
		}
	}
	return degrees
}

// TermContent returns the greatest term that divides f ≠ 0, with the unit that leaves the rest
// normal: monic over a field, and with a positive leading coefficient over the integers.
func (R Ring) TermContent(f Poly) Poly {
	least, c := slices.Clone(R.Monomial(f, 0)), f.Coefficients[0]
	for i := 1; i < f.Len(); i++ {
		for v, e := range R.Monomial(f, i) {
			least[v] = min(least[v], e)
		}
	}
	if R.K == nil {
		c = c.Abs()
		for i := f.Len() - 1; i > 0 && !c.IsOne(); i-- {
			c = zint.GCD(c, f.Coefficients[i])
		}
		if f.Coefficients[0].Sign() < 0 {
			c = c.Neg()
		}
	}
	return Poly{least, []zint.Int{c}}
}

// Unit returns the unit by which f ≠ 0 is to be multiplied to be normal.
func (R Ring) Unit(f Poly) zint.Int {
	if R.K == nil {
		return zint.New(int64(f.Coefficients[0].Sign()))
	}
	return R.inverse(f.Coefficients[0])
}

// Normal returns the normal associate of f.
func (R Ring) Normal(f Poly) Poly {
	if f.IsZero() {
		return f
	}
	return R.Scale(f, R.Unit(f))
}

// Scale returns c·f, for c ≠ 0.
func (R Ring) Scale(f Poly, c zint.Int) Poly {
	if c.IsOne() {
		return f
	}
	g := Poly{f.Exponents, make([]zint.Int, f.Len())}
	for i, a := range f.Coefficients {
		g.Coefficients[i] = R.mul(a, c)
	}
	return g
}

// Neg returns -f.
func (R Ring) Neg(f Poly) Poly { return R.Scale(f, R.Integer(zint.New(-1))) }

// Sub returns f - g.
func (R Ring) Sub(f, g Poly) Poly { return R.Add(f, R.Neg(g)) }

// Add returns f + g.
func (R Ring) Add(f, g Poly) Poly {
	if f.IsZero() {
		return g
	} else if g.IsZero() {
		return f
	}
	R.Spend(20 * (f.Len() + g.Len()))
	h, i, k := R.room(f.Len()+g.Len()), 0, 0
	for i < f.Len() && k < g.Len() {
		switch m, n := R.Monomial(f, i), R.Monomial(g, k); slices.Compare(m, n) {
		case 1:
			h.Append(f.Coefficients[i], m)
			i++
		case -1:
			h.Append(g.Coefficients[k], n)
			k++
		default:
			h.Append(R.add(f.Coefficients[i], g.Coefficients[k]), m)
			i, k = i+1, k+1
		}
	}
	if k < g.Len() {
		f, i = g, k
	}
	return Poly{append(h.Exponents, f.Exponents[i*R.N:]...), append(h.Coefficients, f.Coefficients[i:]...)}
}

// Derivative returns the derivative of f by variable v.
func (R Ring) Derivative(f Poly, v int) Poly {
	g := R.room(f.Len())
	for i, c := range f.Coefficients {
		m := R.Monomial(f, i)
		if c = R.mul(c, R.Integer(zint.New(int64(m[v])))); !c.IsZero() {
			g.Append(c, m)
			g.Exponents[len(g.Exponents)-R.N+v]--
		}
	}
	return g
}

// Map returns the polynomial whose monomials are those of f, changed in place by a map that keeps
// them distinct. The new monomials are those of R, and may have another length.
func (R Ring) Map(f Poly, change func(to, from []uint32)) Poly {
	g := Poly{make([]uint32, f.Len()*R.N), f.Coefficients}
	for i, n := 0, len(f.Exponents)/max(1, f.Len()); i < f.Len(); i++ {
		change(R.Monomial(g, i), f.Exponents[i*n:(i+1)*n])
	}
	return R.Sort(g)
}

// CoefficientsIn returns the coefficients of f as a polynomial in some of the variables, from that of
// the greatest monomial in these.
func (R Ring) CoefficientsIn(f Poly, variables ...int) (list []Poly) {
	own := make([]uint32, 0, f.Len()*len(variables))
	for i := range f.Len() {
		for _, v := range variables {
			own = append(own, f.Exponents[i*R.N+v])
		}
	}
	S, monomials := Ring{N: len(variables)}, Poly{own, f.Coefficients}
	L := newLayout(S.Degrees(monomials))
	indices := R.decreasing(L.pack(nil, own, f.Len()), L.width)
	all, from := R.room(f.Len()), 0
	for k, i := range indices {
		all.Append(f.Coefficients[i], R.Monomial(f, int(i)))
		for _, v := range variables {
			all.Exponents[k*R.N+v] = 0
		}
		if k+1 == len(indices) || !slices.Equal(S.Monomial(monomials, int(i)), S.Monomial(monomials, int(indices[k+1]))) {
			list, from = append(list, Poly{slices.Clip(all.Exponents[from*R.N:]), slices.Clip(all.Coefficients[from:])}), k+1
		}
	}
	return list
}
