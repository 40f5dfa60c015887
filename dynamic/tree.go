// Package dynamic computes dynamical Gröbner bases over a Dedekind ring, after
// section 2 of Amidou and Moussa Tessa, On syzygy modules over Laurent polynomial
// rings.
//
// The computation goes as over a valuation ring. At two leading coefficients a and b
// of which neither divides the other, it finds u, v and w with
//
//	u·b = v·a,   w·b = (1 - u)·a,
//
// and branches: a divides b once u is inverted, and b divides a once 1 + u·R is. The
// result is a [Tree] with a basis at each leaf. The leaves are comaximal, so
// membership and syzygies over R itself are glued from theirs (Lemma 1).
//
// With laurent.SyzygiesWith, [Syzygies] serves Laurent polynomials too.
//
// A Dedekind ring is a noetherian ring whose ideals are locally principal. It may have
// zero divisors. The coefficients may be ZZ, k[t], the integers of a quadratic field (see
// [QuadraticIntegers]), quotients and products of these, or a ring that implements
// [Dedekind]. Fields and ZZ_(p) never branch. Any other noetherian ring.Ring is tried,
// and refused at the first two coefficients that cannot be split. A tree that is
// finished is right.
package dynamic

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/run"
)

// Tree is a dynamical Gröbner basis, with the generators that it came from. It is
// immutable and safe to share.
type Tree[E any] tree

type tree struct {
	ring            arithmetic
	gens            matrix
	root            *node
	units, cofactor []scalar // the certificate
}

// Node is a localisation of the coefficient ring R. It branches, or is a leaf.
type Node[E any] node

type node struct {
	ring   local
	format func(scalar) string

	split         Split[scalar]
	first, second *node // nil at a leaf

	divisors []divisor
	basis    matrix
	used     scalar // that of the base when the leaf was finished
}

// Split is the reason for a branch. A and B are two leading coefficients, up to a
// common factor and units of the node, and U·B = V·A and W·B = (1 - U)·A.
type Split[E any] struct{ A, B, U, V, W E }

// Basis returns a dynamical Gröbner basis of the submodule that the rows of gens
// generate. If the coefficients do not suit, the error wraps [ErrNotDedekind]. The
// budget on the size of a basis applies to each leaf, and no partial tree is returned.
func Basis[E any](ctx context.Context, gens module.Matrix[E], options ...run.Option) (tree *Tree[E], err error) {
	out, err := newTree(ctx, matrix(gens), options)
	return (*Tree[E])(out), err
}

func newTree(ctx context.Context, gens matrix, options []run.Option) (_ *tree, err error) {
	defer job.Catch(&err)
	r, err := arithmeticOf(gens.Ring().Coefficients())
	if err != nil {
		return nil, err
	}
	R := newBase(r, job.New(ctx, options))
	T := &tree{ring: r, gens: gens}
	if T.root, _ = R.grow(gens, basesOnly); R.err == nil {
		T.units = R.units(T.root.leaves())
		T.cofactor = R.comaximal(T.units)
	}
	if R.err != nil {
		return nil, R.err
	}
	return T, nil
}

// units returns a unit d of each leaf such that its basis holds over R[1/d].
func (R *base) units(leaves []*node) []scalar {
	if _, ok := R.arithmetic.(coherent); !ok {
		return R.unitsOfDomain(leaves)
	}
	units := make([]scalar, len(leaves))
	for j, leaf := range leaves { // each step that led to the leaf holds once this is inverted
		units[j] = leaf.used
	}
	return units
}

// at returns the ring of a node, for this call.
func (R *base) at(n *node) local {
	L := n.ring
	L.base = R
	return L
}

// Generators returns the generators as they were given.
func (T *Tree[E]) Generators() module.Matrix[E] { return module.Matrix[E](T.gens) }

// Root returns the node of R itself.
func (T *Tree[E]) Root() *Node[E] { return (*Node[E])(T.root) }

// Leaves returns the leaves, those of a first branch before those of the second.
func (T *Tree[E]) Leaves() []*Node[E] {
	var leaves []*Node[E]
	for _, n := range T.root.leaves() {
		leaves = append(leaves, (*Node[E])(n))
	}
	return leaves
}

func (n *node) leaves() []*node {
	if n.first == nil {
		return []*node{n}
	}
	return append(n.first.leaves(), n.second.leaves()...)
}

// Comaximal certifies that the leaves are comaximal: Σ c[j]·d[j] = 1, where d[j] is a
// unit at leaf j. Inverting d[j] alone is enough for the basis of that leaf to be a
// Gröbner basis of the submodule.
func (T *Tree[E]) Comaximal() (c, d []E) {
	return core.UnboxAll[E](T.cofactor), core.UnboxAll[E](T.units)
}

// Branch returns the split at n, the node where U is inverted, and the node where
// 1 + U·R is. At a leaf, ok is false.
func (n *Node[E]) Branch() (split Split[E], first, second *Node[E], ok bool) {
	s, typed := n.split, core.Unbox[E]
	return Split[E]{typed(s.A), typed(s.B), typed(s.U), typed(s.V), typed(s.W)}, (*Node[E])(n.first), (*Node[E])(n.second), n.first != nil
}

// Localization returns what is inverted at n: each element of inverted, and 1 + u·R
// for each u of near. These are the U of the splits above n, up to units of R.
//
// With s the product of inverted and I the ideal of near, the ring of n is R[1/s] with
// 1 + I·R[1/s] inverted. Over a ring such as ZZ x ZZ, this also drops a factor that has
// no maximal ideal left.
func (n *Node[E]) Localization() (inverted, near []E) {
	return core.UnboxAll[E](n.ring.inverted), core.UnboxAll[E](n.ring.near)
}

// Basis returns the basis of a leaf, by increasing leading term and with its
// denominators cleared. Over the ring of the leaf, the leading term of every
// element of the submodule is a multiple of one of its leading terms. A node that
// branches has the zero Matrix.
func (n *Node[E]) Basis() module.Matrix[E] { return module.Matrix[E](n.basis) }

// String returns the ring of n, as in R[1/5, 1/(1 + 6*R)].
func (n *Node[E]) String() string { return (*node)(n).String() }

func (n *node) String() string {
	var inverses []string
	for _, u := range n.ring.inverted {
		inverses = append(inverses, "1/"+factor(n.format(u)))
	}
	for _, u := range n.ring.near {
		inverses = append(inverses, "1/(1 + "+factor(n.format(u))+"*R)")
	}
	if len(inverses) == 0 {
		return "R"
	}
	return "R[" + strings.Join(inverses, ", ") + "]"
}

// factor returns text, in parentheses unless it is a number or a name.
func factor(text string) string {
	if strings.ContainsAny(text, "+-*/") {
		return "(" + text + ")"
	}
	return text
}

// String draws the tree, with the splits, the bases and the certificate.
func (T *Tree[E]) String() string { return (*tree)(T).String() }

func (T *tree) String() string {
	var text strings.Builder
	fmt.Fprintf(&text, "R = %v\n", T.ring)
	T.root.draw(&text, "", "")
	products := make([]string, len(T.units))
	for j, d := range T.units {
		products[j] = factor(T.ring.Format(T.cofactor[j])) + "*" + factor(T.ring.Format(d))
	}
	return text.String() + "comaximal: " + strings.Join(products, " + ") + " = 1"
}

func (n *node) draw(text *strings.Builder, head, indent string) {
	if n.first == nil {
		fmt.Fprintf(text, "%s%v has the basis\n", head, n)
		for _, line := range strings.Split(n.basis.String(), "\n") {
			fmt.Fprintf(text, "%s  %s\n", indent, cmp.Or(line, "(empty)"))
		}
		return
	}
	s, f := n.split, n.format
	fmt.Fprintf(text, "%s%v splits at a = %s, b = %s, with u = %s, v = %s, w = %s\n", head, n, f(s.A), f(s.B), f(s.U), f(s.V), f(s.W))
	n.first.draw(text, indent+"+- ", indent+"|  ")
	n.second.draw(text, indent+"`- ", indent+"   ")
}
