package ideal

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Group is the abelian group ZZ^Rank × ZZ/d_1 × ZZ/d_2 × ....
type Group struct {
	Rank int
	// Invariants has the invariant factors d_i > 1. Each divides the next.
	Invariants []ring.Int
}

// Order returns the number of elements, if it is finite.
func (g Group) Order() (n ring.Int, finite bool) {
	if g.Rank > 0 {
		return ring.Int{}, false
	}
	product := zint.One
	for d, n := range g.powers {
		product = product.Mul(zint.Int(d).Pow(n))
	}
	return ring.Int(product), true
}

// powers yields each invariant factor once, with the number of times that it occurs.
func (g Group) powers(yield func(d ring.Int, n int) bool) {
	for rest := g.Invariants; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].Cmp(rest[0]) == 0 {
			n++
		}
		if !yield(rest[0], n) {
			return
		}
		rest = rest[n:]
	}
}

// String returns the group as in "ZZ^2 x (ZZ/2)^3 x ZZ/6", or "0".
func (g Group) String() string {
	var factors []string
	if g.Rank == 1 {
		factors = append(factors, "ZZ")
	} else if g.Rank > 1 {
		factors = append(factors, fmt.Sprintf("ZZ^%d", g.Rank))
	}
	for d, n := range g.powers {
		factor := "ZZ/" + d.String()
		if n > 1 {
			factor = fmt.Sprintf("(%s)^%d", factor, n)
		}
		factors = append(factors, factor)
	}
	if len(factors) == 0 {
		return "0"
	}
	return strings.Join(factors, " x ")
}

// AbelianGroup returns the additive group of R[X]/I, where R is ZZ or ZZ/N. If it is
// not finitely generated, the error wraps [ErrInfinite].
func (I *Ideal[E]) AbelianGroup(ctx context.Context, options ...run.Option) (Group, error) {
	return I.sub.AbelianGroup(ctx, options...)
}

// AbelianGroup returns the additive group of F/M, as [Ideal.AbelianGroup] does.
func (M *Submodule[E]) AbelianGroup(ctx context.Context, options ...run.Option) (Group, error) {
	return (*submodule)(M).AbelianGroup(ctx, options...)
}

func (M *submodule) AbelianGroup(ctx context.Context, options ...run.Option) (Group, error) {
	r := M.gens.Ring().Coefficients()
	lift, modulus, err := asIntegers(r)
	if err != nil {
		return Group{}, err
	}
	if M, err = M.cheapest(); err != nil {
		return Group{}, err
	}
	G, err := M.leading(ctx, options)
	if err != nil {
		return Group{}, withoutPartial(err)
	}
	j := job.New(ctx, options)
	if !slices.ContainsFunc(G.LeadingTerms(), func(t module.Term[element]) bool { return !ring.Equal(r, t.Coefficient, r.One()) }) {
		return freeGroup(j, G, modulus)
	}
	standard, err := standardMonomials(j, G)
	if err != nil {
		return Group{}, err
	}

	// The standard monomials generate the group. If d·m is the least leading term
	// at m, then d·m equals its normal form, and these relations suffice.
	F, leading := G.Module(), G.LeadingTerms()
	index := make(map[order.ModuleMonomial]int, len(standard))
	var multiples []vector
	var diagonal []zint.Int
	for k, m := range standard {
		if err := j.Err(); err != nil {
			return Group{}, err
		}
		index[m] = k
		d := modulus
		for _, t := range leading {
			if t.Divides(m) {
				d = zint.GCD(d, lift(t.Coefficient))
			}
		}
		if !d.IsZero() {
			diagonal = append(diagonal, d)
			multiples = append(multiples, F.FromTerms(module.Term[element]{Coefficient: r.FromInt(ring.Int(d)), ModuleMonomial: m}))
		}
	}
	remainders, err := M.NormalForms(ctx, F.Matrix(multiples...), options...)
	if err != nil {
		return Group{}, withoutPartial(err)
	}
	if modulus.IsZero() {
		modulus = killsTorsion(diagonal, F.Rank() == 1 && len(diagonal) == len(standard))
	}
	relations := newLattice(len(multiples), len(standard), modulus)
	for i, v := range multiples {
		for t := range v.Sub(remainders.Row(i)).Terms() {
			relations.set(byRow, i, index[t.ModuleMonomial], lift(t.Coefficient))
		}
	}
	invariants, err := relations.invariants(j)
	if err != nil {
		return Group{}, err
	}
	return Group{len(standard) - len(multiples), invariants}, nil
}

// freeGroup is AbelianGroup for a monic basis, whose standard monomials are a basis over ZZ/N.
func freeGroup(j *job.Job, G matrix, N zint.Int) (Group, error) {
	if ok, err := bounded(j.Ctx, G); !ok {
		return Group{}, cmp.Or(err, ErrInfinite)
	}
	count, err := countStandard(j, G)
	if err != nil {
		return Group{}, err
	} else if count.Cmp(ring.NewInt(MaxEntries)) > 0 {
		return Group{}, errTooMany
	}
	n := int(count.Big().Int64())
	if N.IsZero() || n == 0 {
		return Group{Rank: n}, nil
	}
	return Group{Invariants: slices.Repeat([]ring.Int{ring.Int(N)}, n)}, nil
}

// killsTorsion returns a multiple of the order of every torsion element, given the
// diagonal of triangular relations. In a finite ring the order of 1 will do.
func killsTorsion(diagonal []zint.Int, finiteRing bool) zint.Int {
	if finiteRing && len(diagonal) > 0 {
		return diagonal[0]
	}
	minor := zint.One
	for _, d := range diagonal {
		minor = minor.Mul(d)
	}
	return minor
}

// asIntegers returns the N with r = ZZ/N, which is 0 for ZZ, and a map back to ZZ.
func asIntegers(r ring.Discrete[element]) (lift func(element) zint.Int, N zint.Int, err error) {
	if residues, ok := ring.As[ring.Residues[element]](r); ok {
		return func(a element) zint.Int { return zint.Int(residues.Lift(a)) }, zint.Int(residues.Modulus()), nil
	}
	if r.String() == ring.Integers().String() && r.(core.Described).Description().Layout() == core.Integer {
		return core.ViewOne[zint.Int], N, nil
	}
	return nil, N, fmt.Errorf("%w: an abelian group is found over ZZ, ZZ/N and GF(p), not over %v", ring.ErrUnable, r)
}
