package zpoly

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/lattice"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
)

// Let f be the product of the local factors f[1], ..., f[r] modulo P. The map from g to f·g'/g turns
// products into sums, and gives a true factor small coefficients. So a true factor is a vector of
// zeros and ones that solves a knapsack problem for each coefficient, and that is a short vector in a
// lattice (van Hoeij, "Factoring polynomials and the knapsack problem", 2002). The leading bits of the
// coefficients are fed in a few at a time, which keeps the entries of the lattice in machine words
// (Hart, van Hoeij and Novocin, "Practical polynomial factoring in polynomial time", 2011).
//
// The lattice always holds the vectors of the true factors. So local factors whose columns are equal
// lie in the same true factor, and if the product of such a class divides f, it is irreducible.

// feedBits is how many bits are fed at a time. Floating point has 53, and the rest must absorb the
// rounding errors of the reduction.
const feedBits = 20

// knapsack is that lattice. A row is r multiples of the weight, and an entry for each coefficient fed.
type knapsack struct {
	job    *job.Job
	r      int
	weight zint.Int // makes the first r entries about as important as the others
	rows   [][]zint.Int
}

func newKnapsack(j *job.Job, r int) *knapsack {
	L := &knapsack{job: j, r: r, weight: zint.New(int64(math.Sqrt(float64(r))/2) + 1)}
	for i := range r {
		L.rows = append(L.rows, make([]zint.Int, r))
		L.rows[i][i] = L.weight
	}
	return L
}

// feed adds a column for the numbers c[i]/P, with at most the given number of bits. The sums of
// these numbers over a true factor must be within 2^-spare of an integer. Rounded to s ≤ spare bits
// and scaled by 2^s, such a sum is then at most 1 + r/2 from a multiple of 2^s.
func (L *knapsack) feed(c []zint.Int, P zint.Int, spare int) {
	last := len(L.rows[0])
	weight, _ := L.weight.Small()
	r := int64(L.r)
	bound := r*weight*weight + int64(last+1-L.r)*(2+r/2)*(2+r/2)
	before := L.rows
	L.rows = [][]zint.Int{append(make([]zint.Int, last), zint.One)}
	for _, row := range before {
		L.rows = append(L.rows, append(row[:last:last], zint.Int{}))
	}
	digits := make([]zint.Int, L.r)
	for first := true; spare > 0 && len(L.rows) > 1; first, spare = false, spare-feedBits {
		scale := zint.New(1 << min(spare, feedBits))
		for i := range c {
			digits[i], c[i] = c[i].Mul(scale).Balanced(P)
		}
		informative := false
		for k, row := range L.rows {
			var sum zint.Int
			for i, digit := range digits {
				sum = sum.Add(row[i].Mul(digit))
			}
			row[last] = row[last].Mul(scale).Add(sum.Div(L.weight))
			if first && k > 0 {
				_, row[last] = row[last].Balanced(scale)
			}
			informative = informative || (k > 0 || !first) && 2*row[last].BitLen() > bits.Len64(uint64(bound))
		}
		if !informative {
			if first {
				L.rows = before
			}
			return
		}
		L.rows = lattice.Shorten(L.job, L.rows, bound)
	}
}

// classes returns the sets of local factors whose columns are equal.
func (L *knapsack) classes() (classes [][]int) {
	for i := range L.r {
		at := slices.IndexFunc(classes, func(class []int) bool {
			return !slices.ContainsFunc(L.rows, func(row []zint.Int) bool { return row[i].Cmp(row[class[0]]) != 0 })
		})
		if at < 0 {
			at, classes = len(classes), append(classes, nil)
		}
		classes[at] = append(classes[at], i)
	}
	return classes
}

// derivativeBits bounds the bits of each coefficient of f·g'/g, for any factor g of f.
//
// That is the sum of f/(x - α) over the roots of g. Coefficient j of this quotient is the sum of
// f[i]·α^(i-j-1) over i > j, and also minus that over i ≤ j. Whatever ρ > 0 is, one of the two has no
// term above the greatest |f[i]|·ρ^(i-j-1). The best ρ gives the height of the Newton polygon at j + 1.
func derivativeBits(f Poly) []int {
	var hull []int
	height := func(i int) int64 { return int64(f[i].BitLen()) }
	for i, c := range f {
		if c.IsZero() {
			continue
		}
		for ; len(hull) > 1; hull = hull[:len(hull)-1] {
			if a, b := hull[len(hull)-2], hull[len(hull)-1]; (height(b)-height(a))*int64(i-a) > (height(i)-height(a))*int64(b-a) {
				break
			}
		}
		hull = append(hull, i)
	}
	var bounds []int
	for k, b := range hull[1:] {
		for a, i := hull[k], hull[k]+1; i <= b; i++ {
			bounds = append(bounds, int((height(a)*int64(b-i)+height(b)*int64(i-a))/int64(b-a))+1+2*bits.Len(uint(len(f))))
		}
	}
	return bounds
}

// recombination is the search for the true factors.
type recombination struct {
	job   *job.Job
	tree  *tree
	rest  Poly    // what is left of the polynomial
	local []*node // its local factors
	found []Poly
}

// recombine returns the irreducible factors of f, given those modulo a prime.
func recombine(j *job.Job, f Poly, T *tree) []Poly {
	s := &recombination{job: j, tree: T, rest: f, local: T.leaves}
	// This is a guess at the precision: what the lattice tends to need, and two factors of equal size.
	r := len(s.local)
	precision := max(slices.Min(derivativeBits(f))+r*bits.Len(uint(r))/2+feedBits, (f.height()+f.lead().BitLen())/2+feedBits)
	p, _ := T.p.Small()
	T.lift(f, int(float64(precision)/math.Log2(float64(p)))+1)
	for L := newKnapsack(j, r); ; T.lift(f, 2*T.exponent) {
		if s.take(L.classes()) {
			L = newKnapsack(j, len(s.local))
		}
		if len(s.local) > 1 {
			L = s.search(L)
		}
		if len(s.local) <= 1 {
			return append(s.found, s.rest)
		}
	}
}

// search feeds the lattice with what the present precision gives, and returns the lattice of what is left.
func (s *recombination) search(L *knapsack) *knapsack {
	R, bounds := s.tree.ring, derivativeBits(s.rest)
	f, derivatives := R.FromNumbers(s.rest), make([]dense.Poly, len(s.local))
	for i, leaf := range s.local {
		derivatives[i] = R.Mul(R.Quo(f, leaf.product), R.Derivative(leaf.product))
	}
	columns := make([]int, len(bounds)-1) // the leading coefficient tells only the degree
	for i := range columns {
		columns[i] = i
	}
	slices.SortStableFunc(columns, func(a, b int) int { return cmp.Compare(bounds[a], bounds[b]) })
	tried := L.r
	for _, column := range columns {
		spare := R.K.Size.BitLen() - 1 - bounds[column]
		if spare < feedBits/2+bits.Len(uint(L.r)) { // so few bits do not pay for the longer vectors
			break
		}
		c := make([]zint.Int, L.r)
		for i, g := range derivatives {
			if column <= R.Degree(g) {
				c[i] = R.K.Number(R.K.At(g, column))
			}
		}
		L.feed(c, R.K.Size, spare)
		if classes := L.classes(); len(classes) < tried && len(classes) <= len(L.rows) {
			if tried = len(classes); !s.take(classes) {
				continue
			}
			if L = newKnapsack(s.job, len(s.local)); len(s.local) > 1 {
				return s.search(L)
			}
			break
		}
	}
	return L
}

// take removes the classes that are true factors, and reports whether there were any. When the rest is
// irreducible, it leaves one local factor to stand for it.
func (s *recombination) take(classes [][]int) bool {
	R, before := s.tree.ring, len(s.local)
	degree := func(class []int) (d int) {
		for _, i := range class {
			d += R.Degree(s.local[i].product)
		}
		return d
	}
	slices.SortStableFunc(classes, func(a, b []int) int { return degree(a) - degree(b) })
	var left []*node
	kept := 0
	for k, class := range classes {
		var leaves []*node
		var products []dense.Poly
		for _, i := range class {
			leaves, products = append(leaves, s.local[i]), append(products, s.local[i].product)
		}
		if k < len(classes)-1 || kept > 0 {
			g := Poly(R.K.Numbers(R.K.Scaled(R.Product(products), R.K.Element(s.rest.lead()))))
			for i, c := range g {
				_, g[i] = c.Balanced(R.K.Size)
			}
			if !g[0].IsZero() && g.lead().Cmp(s.rest.lead()) == 0 {
				g = g.Primitive()
				if q, ok := divide(s.job, s.rest, g); ok {
					s.rest, s.found = q, append(s.found, g)
					continue
				}
			}
		}
		left, kept = append(left, leaves...), kept+1
	}
	if kept == 1 {
		left = left[:1]
	}
	if len(left) < before {
		s.local = left
	}
	return len(left) < before
}
