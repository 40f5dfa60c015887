package factor

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// product is a [Product].
type product struct {
	ring     *polynomials
	constant element
	powers   []power
}

type power struct {
	base     polynomial
	exponent int
}

// method is the way to compute over one kind of coefficients. Its results need not be normal, and it
// unwinds on an error.
type method interface {
	// gcd takes polynomials other than 0.
	gcd(j *job.Job, f, g polynomial) polynomial
	// split returns the irreducible factors of f ≠ 0, or its square-free parts, without the constant.
	split(j *job.Job, f polynomial, irreducible bool) []power
}

func methodFor(j *job.Job, c *core.Coefficients) method {
	if s, ok := newScalars(j, c); ok {
		return s
	}
	if K, ok := core.Structure[core.Fractions](c); ok {
		return parameters{K}
	}
	if K, ok := core.Structure[core.Simple](c); ok {
		must(K, K.Decide(j))
	}
	if c.Canonical == nil || !c.Canonical.IsField() {
		job.Abort(fmt.Errorf("%w: gcds and factors need ZZ or a field, and %v is not known to be one", ring.ErrUnable, c))
	}
	return otherField{}
}

func commonDivisor(ctx context.Context, f, g polynomial, options []run.Option) (d polynomial, err error) {
	if err := f.Ring().Check(f, g); err != nil {
		return d, err
	}
	defer job.Recover(&err)
	defer job.Catch(&err)
	j := job.New(ctx, options)
	j.Check()
	return gcd(j, f, g), nil
}

func gcd(j *job.Job, f, g polynomial) polynomial {
	m := methodFor(j, describe(f.Ring()))
	if f.IsZero() || g.IsZero() {
		return normal(f.Add(g))
	}
	return normal(m.gcd(j, f, g))
}

func normal(f polynomial) polynomial {
	if f.IsZero() {
		return f
	}
	return f.Scale(describe(f.Ring()).Canonical.Normalize(f.LeadingTerm().Coefficient))
}

// quotient returns f/g, for a divisor g of f.
func quotient(j *job.Job, f, g polynomial) polynomial {
	q, _, err := poly.Divide(j.Ctx, f, g, j.Options()...)
	return must(q, err)
}

func decompose(ctx context.Context, f polynomial, irreducible bool, options []run.Option) (p product, err error) {
	if err := f.Ring().Check(f); err != nil {
		return p, err
	}
	defer job.Recover(&err)
	defer job.Catch(&err)
	j, c := job.New(ctx, options), describe(f.Ring())
	if err := j.Step(run.Progress{Phase: "square-free parts", Degree: max(0, f.Degree())}); err != nil {
		return p, err
	}
	m, constant := methodFor(j, c), f.LeadingTerm().Coefficient
	var powers []power
	if !f.IsConstant() {
		powers = m.split(j, f, irreducible)
	}
	for i, g := range powers {
		powers[i].base = normal(g.base)
		for lead, n := powers[i].base.LeadingTerm().Coefficient, 0; n < g.exponent && !c.Equal(lead, c.One()); n++ {
			constant, _ = c.Canonical.Divide(constant, lead)
		}
	}
	if irreducible {
		slices.SortFunc(powers, func(g, h power) int { return compare(g.base, h.base) })
	}
	return product{f.Ring(), constant, powers}, nil
}

// compare sorts by degree, then by the number of terms, then by the monomials from the greatest, and
// last by the text, shortest first.
func compare(f, g polynomial) int {
	if order := cmp.Or(cmp.Compare(f.Degree(), g.Degree()), f.Len()-g.Len(),
		slices.CompareFunc(core.Poly(g).Monomials(), core.Poly(f).Monomials(), f.Ring().Order().Compare)); order != 0 {
		return order
	}
	s, t := f.String(), g.String()
	return cmp.Or(len(s)-len(t), strings.Compare(s, t))
}

func (p product) String() string {
	if p.ring == nil {
		return "0"
	}
	constant := p.ring.Constant(p.constant).String()
	if len(p.powers) == 0 {
		return constant
	}
	if constant == "1" && len(p.powers) == 1 && p.powers[0].exponent == 1 {
		return p.powers[0].base.String()
	}
	var parts []string
	for _, g := range p.powers {
		text := g.base.String()
		if g.base.Len() > 1 || g.base.Degree() > 1 && g.exponent > 1 {
			text = "(" + text + ")"
		}
		if g.exponent > 1 {
			text += "^" + strconv.Itoa(g.exponent)
		}
		parts = append(parts, text)
	}
	// The constant is written as the coefficient of a variable is.
	x := p.ring.Variable(0)
	return strings.TrimSuffix(x.Scale(p.constant).String(), x.String()) + strings.Join(parts, "*")
}
