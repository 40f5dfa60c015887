package algebra

import (
	"context"

	factoring "github.com/coherent-go/coherent/factor"
	"github.com/coherent-go/coherent/internal/arith/mfactor"
	"github.com/coherent-go/coherent/internal/arith/mpoly"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/core/scalar"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// fractions is the arithmetic that all subrings of k(a, b, ...) share.
type fractions struct {
	free      *presented // k[a, b, ...]
	euclid    euclid
	domain    *scalar.Domain // k, if it is QQ or finite
	variables []int          // 0, 1, ...
	nested    bool           // whether k is a field of fractions too
}

// newFractions takes the polynomials over a field with canonical forms.
func newFractions(free *presented) fractions {
	k := free.ambient.Coefficients()
	r := fractions{free: free, euclid: euclid{ring.Must(ring.Need[ring.Bezout[element]](k)), free.ambient}}
	if domain, ok := scalar.Of(nil, describe(k)); ok {
		r.domain = &domain
	}
	for v := range free.ambient.NumVariables() {
		r.variables = append(r.variables, v)
	}
	_, r.nested = core.Structure[core.Fractions](describe(k))
	return r
}

func (r fractions) whole(f polynomial) element { return fraction(f, r.free.ambient.One()) }
func (r fractions) constant(c element) element { return r.whole(r.free.ambient.Constant(c)) }

func (r fractions) sparse() mpoly.Ring { return mpoly.Ring{N: len(r.variables), K: r.domain.Field} }

// split returns polynomials of the sparse ring with the ratio f/g.
func (r fractions) split(f, g polynomial) (a, b mpoly.Poly) {
	a, s := r.domain.In(core.Poly(f), r.variables)
	b, t := r.domain.In(core.Poly(g), r.variables)
	common := zint.GCD(s, t)
	return r.sparse().Scale(a, t.Div(common)), r.sparse().Scale(b, s.Div(common))
}

func (r fractions) join(a mpoly.Poly) polynomial {
	return polynomial(r.domain.Out((*core.Ring)(r.free.ambient), a, r.variables))
}

// cancel returns coprime polynomials with the ratio f/g, for g ≠ 0. Arithmetic has no error result, so an
// exponent that is too large is a panic.
func (r fractions) cancel(f, g polynomial) (_, _ polynomial) {
	switch {
	case f.IsZero():
		return f, r.free.ambient.One()
	case f.IsConstant() || g.IsConstant():
		return f, g
	case r.domain != nil:
		a, b := r.split(f, g)
		if d, u, v := mfactor.GCD(r.sparse(), a, b); !d.IsConstant() {
			return r.join(u), r.join(v)
		}
		return f, g
	case len(r.variables) == 1 && !r.nested:
		d := r.euclid.gcd(f, g)
		return r.euclid.quo(f, d), r.euclid.quo(g, d)
	}
	ctx := context.Background()
	d := ring.Must(factoring.GCD(ctx, f, g))
	over := func(f polynomial) polynomial {
		q, _, err := poly.Divide(ctx, f, d)
		return ring.Must(q, err)
	}
	return over(f), over(g)
}

func (r fractions) withMonicDenominator(num, den polynomial) element {
	if k := r.euclid.k; ring.Equal[element](k, den.LeadingTerm().Coefficient, k.One()) {
		return fraction(num, den)
	}
	u := r.euclid.unit(den)
	return fraction(num.Scale(u), den.Scale(u))
}

func (r fractions) Zero() element              { return r.whole(r.free.ambient.Zero()) }
func (r fractions) One() element               { return r.whole(r.free.ambient.One()) }
func (r fractions) FromInt(n ring.Int) element { return r.whole(polyOf(r.free.FromInt(n))) }
func (fractions) IsZero(a element) bool        { return num(a).IsZero() }
func (fractions) Neg(a element) element        { return fraction(num(a).Neg(), den(a)) }
func (r fractions) Sub(a, b element) element   { return r.Add(a, r.Neg(b)) }

// Add takes the least common denominator, which keeps the last gcd small.
func (r fractions) Add(a, b element) element {
	switch {
	case r.IsZero(a):
		return b
	case r.IsZero(b):
		return a
	case den(a).Equal(den(b)):
		return r.withMonicDenominator(r.cancel(num(a).Add(num(b)), den(a)))
	}
	u, v := r.cancel(den(a), den(b))
	sum, common := num(a).Mul(v).Add(num(b).Mul(u)), den(a).Mul(v)
	if u.Degree() < den(a).Degree() { // with coprime denominators nothing cancels
		sum, common = r.cancel(sum, common)
	}
	return r.withMonicDenominator(sum, common)
}

// Mul cancels crosswise first, which keeps the gcds small.
func (r fractions) Mul(a, b element) element {
	if r.IsZero(a) || r.IsZero(b) {
		return r.Zero()
	}
	s, u := r.cancel(num(a), den(b))
	t, v := r.cancel(num(b), den(a))
	return r.withMonicDenominator(s.Mul(t), u.Mul(v))
}

// quotient returns a/b in the field, if there is one.
func (r fractions) quotient(a, b element) (element, bool) {
	if r.IsZero(b) {
		return b, r.IsZero(a)
	}
	return r.Mul(a, fraction(den(b), num(b))), true
}

func (r fractions) Annihilator(a element) element {
	if r.IsZero(a) {
		return r.One()
	}
	return r.Zero()
}

func (r fractions) Generators() []ring.Generator[element] {
	return apply(r.free.Generators(), func(g ring.Generator[element]) ring.Generator[element] {
		return ring.Generator[element]{Name: g.Name, Value: r.whole(polyOf(g.Value))}
	})
}
