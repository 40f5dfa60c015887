package ring

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// maxFieldBits bounds the size of GF(p^k), so that its arithmetic stays quick enough to need no context.
const maxFieldBits = 1 << 16

// GFPower returns the field with p^k elements, for a prime p and k ≥ 2. Its generator a is called name. The
// element Σ c[i]·a^i, with each c[i] in 0..p-1, is the integer Σ c[i]·p^i: in GF(2^8), a byte.
//
// The polynomial of a is fixed. Up to 2^16 elements it is the Conway polynomial, as in most other systems.
// Above, it is the first monic irreducible polynomial of degree k when these are sorted by their greatest
// coefficient, and then by the coefficients from that of a^(k-1) down. The context and the options serve
// the search for it. For a polynomial of your own, see algebra.Adjoin.
func GFPower(ctx context.Context, p Int, k int, name string, options ...run.Option) (_ Principal[Int], err error) {
	switch {
	case !p.z().IsPrime():
		return nil, fmt.Errorf("%w: GF(%v^%d): %[2]v is not prime", ErrInvalid, p, k)
	case k < 2:
		return nil, fmt.Errorf("%w: GF(%v^%d): the exponent must be at least 2, and GF makes a prime field", ErrInvalid, p, k)
	case k > maxFieldBits/p.z().BitLen():
		return nil, fmt.Errorf("%w: GF(%v^%d): an element is over the limit of %d bits", ErrInvalid, p, k, maxFieldBits)
	}
	defer job.Recover(&err)
	R := dense.Ring{K: finite.Residues(p.z()), Job: job.New(ctx, options)}
	r := &primePower{k: R.K.Extend(R.Defining(k)), name: name}
	r.viaGCD = viaGCD[Int]{r}
	return r, nil
}

type primePower struct {
	viaGCD[Int]
	k    *finite.Field
	name string
}

func (r *primePower) String() string {
	size := r.k.Size.String()
	if r.k.Size.BitLen() > 8 {
		size = fmt.Sprintf("%v^%d", r.k.P, r.k.Degree)
	}
	if r.name != "a" {
		size += ", " + r.name
	}
	return "GF(" + size + ")"
}

func (*primePower) Zero() Int                      { return Int{} }
func (*primePower) One() Int                       { return Int(zint.One) }
func (r *primePower) FromInt(n Int) Int            { return Int(n.z().Mod(r.k.P)) }
func (r *primePower) Add(a, b Int) Int             { return Int(r.k.Apply(r.k.Add, a.z(), b.z())) }
func (r *primePower) Sub(a, b Int) Int             { return Int(r.k.Apply(r.k.Sub, a.z(), b.z())) }
func (r *primePower) Mul(a, b Int) Int             { return Int(r.k.Apply(r.k.Mul, a.z(), b.z())) }
func (r *primePower) Neg(a Int) Int                { return r.Sub(Int{}, a) }
func (*primePower) IsZero(a Int) bool              { return a.z().IsZero() }
func (*primePower) IsField() bool                  { return true }
func (*primePower) IsValuation() bool              { return true }
func (r *primePower) GCD(a, b Int) GCD[Int]        { return valuationGCD(r, a, b) }
func (*primePower) Shape() core.Shape              { return core.Shape{Kind: core.PrimePower} }
func (r *primePower) Finite() *finite.Field        { return r.k }
func (*primePower) Element(number zint.Int) Any    { return box(Int(number)) }
func (r *primePower) Generators() []Generator[Int] { return []Generator[Int]{{r.name, Int(r.k.P)}} }

func (r *primePower) Annihilator(a Int) Int {
	if r.IsZero(a) {
		return r.One()
	}
	return Int{}
}

func (r *primePower) Normalize(a Int) Int {
	if r.IsZero(a) {
		return r.One()
	}
	return Int(r.k.Number(r.k.Inverse(r.k.Element(a.z()))))
}

func (r *primePower) QuoRem(a, b Int) (Int, Int) {
	if r.IsZero(b) {
		return b, a
	}
	return r.Mul(a, r.Normalize(b)), Int{}
}

func (r *primePower) Divide(a, b Int) (Int, bool) {
	q, rest := r.QuoRem(a, b)
	return q, r.IsZero(rest)
}

func (r *primePower) Format(a Int) string {
	var terms []string
	for n, i := a.z(), 0; !n.IsZero(); i++ {
		var c zint.Int
		if n, c = n.DivMod(r.k.P); !c.IsZero() {
			terms = append(terms, formatTerm(c.String(), r.name, i))
		}
	}
	if slices.Reverse(terms); terms == nil {
		return "0"
	}
	return strings.Join(terms, " + ")
}

// formatTerm writes c·name^i.
func formatTerm(c, name string, i int) string {
	if i > 1 {
		name += "^" + strconv.Itoa(i)
	}
	switch {
	case i == 0:
		return c
	case c == "1":
		return name
	}
	return c + "*" + name
}
