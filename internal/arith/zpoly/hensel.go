package zpoly

import (
	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/zint"
)

// tree is a factorization into monic, pairwise coprime polynomials modulo a power of a prime. Each
// step of Hensel's doubles the exponent (von zur Gathen and Gerhard, "Modern Computer Algebra", 15.10
// and 15.17).
type tree struct {
	ring     dense.Ring // modulo p^exponent
	p        zint.Int
	exponent int
	root     *node
	leaves   []*node
}

// node is a product. Unless it is a leaf, s·left + t·right = 1, at least to half the precision.
type node struct {
	product, s, t dense.Poly
	left, right   *node
}

func newTree(R dense.Ring, factors []dense.Poly) *tree {
	T := &tree{ring: R, p: R.K.P, exponent: 1}
	T.root = T.join(factors)
	return T
}

func (T *tree) join(factors []dense.Poly) *node {
	if len(factors) == 1 {
		T.leaves = append(T.leaves, &node{product: factors[0]})
		return T.leaves[len(T.leaves)-1]
	}
	R, n := T.ring, &node{left: T.join(factors[:len(factors)/2]), right: T.join(factors[len(factors)/2:])}
	g, h := n.left.product, n.right.product
	n.product = R.Mul(g, h)
	n.s, _ = R.Inverse(g, h)
	n.t = R.Quo(R.Sub(R.K.One(), R.Mul(n.s, g)), h)
	return n
}

// lift raises the exponent. The product of the leaves is f, up to a unit.
func (T *tree) lift(f Poly, exponent int) {
	if exponent <= T.exponent {
		return
	}
	T.lift(f, (exponent+1)/2)
	old := T.ring
	T.ring.K, T.exponent = finite.Residues(T.p.Pow(exponent)), exponent
	T.step(old, T.root, T.ring.Monic(T.ring.FromNumbers(f)))
}

// step gives a node its product to the new precision. The corrections are multiples of the old
// modulus, so they are computed to the old precision.
func (T *tree) step(old dense.Ring, n *node, product dense.Poly) {
	if n.product = product; n.left == nil {
		return
	}
	R, g, h := T.ring, n.left.product, n.right.product
	modG, modH := old.Modulo(g), old.Modulo(h)
	solve := func(e dense.Poly) (a, b dense.Poly) { // a·g + b·h = e
		return modH.Mul(n.s, modH.Reduce(e)), modG.Mul(n.t, modG.Reduce(e))
	}
	if e := old.Sub(old.K.One(), old.Add(old.Mul(n.s, g), old.Mul(n.t, h))); len(e) > 0 {
		a, b := solve(e)
		n.s, n.t = old.Add(n.s, a), old.Add(n.t, b)
	}
	raise := func(a dense.Poly) dense.Poly { return R.FromNumbers(old.K.Numbers(a)) }
	g, h = raise(g), raise(h)
	excess := R.K.Numbers(R.Sub(product, R.Mul(g, h)))
	for i, c := range excess {
		excess[i] = c.Div(old.K.Size)
	}
	a, b := solve(old.FromNumbers(excess))
	n.s, n.t = raise(n.s), raise(n.t)
	modulus := R.K.Element(old.K.Size)
	T.step(old, n.left, R.Add(g, R.K.Scaled(raise(b), modulus)))
	T.step(old, n.right, R.Add(h, R.K.Scaled(raise(a), modulus)))
}
