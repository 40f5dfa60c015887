package core

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/coherent-go/coherent/internal/syntax"
	"github.com/coherent-go/coherent/order"
)

// Ring is a poly.Ring, whose methods document those of the same names here.
type Ring struct {
	coefficients *Coefficients
	order        order.Order
	names        []string
	symbols      map[string]Term          // the variables, and the generators of the coefficients
	spellings    func() *syntax.Spellings // of the symbols, made when a text first needs them
	budget       *syntax.Budget           // of all texts together, or nil for one each
	multiplier   Multiplier               // or nil
	zero         node
}

// Multiplier makes the products that are long. It is a part of the engine, which stands above
// this package.
type Multiplier interface {
	// Multiply returns f·g, or false if term by term is quicker.
	Multiply(f, g Poly) (Poly, bool)
}

// NewRing returns a polynomial ring. It checks the names.
func NewRing(c *Coefficients, o order.Order, variables []string, multiplier Multiplier) (*Ring, error) {
	R := &Ring{coefficients: c, order: o, names: slices.Clone(variables), symbols: make(map[string]Term, len(variables))}
	R.spellings = sync.OnceValue(func() *syntax.Spellings { return syntax.NewSpellings(slices.Sorted(maps.Keys(R.symbols))) })
	if R.zero.ring = R; !c.Plain {
		R.multiplier = multiplier
	}
	for i, name := range c.Names {
		if !syntax.IsName(name) {
			return nil, fmt.Errorf("%w: %q in %v is not a name", ErrVariables, name, c)
		}
		R.symbols[name] = Term{Coefficient: c.Named[i]}
	}
	for i, name := range variables {
		switch earlier, taken := R.symbols[name]; {
		case !syntax.IsName(name):
			return nil, fmt.Errorf("%w: %q is not a name", ErrVariables, name)
		case taken && earlier.Monomial.IsOne():
			return nil, fmt.Errorf("%w: %s already names an element of %v", ErrVariables, name, c)
		case taken:
			return nil, fmt.Errorf("%w: %s is declared twice", ErrVariables, name)
		}
		R.symbols[name] = Term{c.One(), order.Variable(i, 1)}
	}
	return R, nil
}

// Restricted returns the ring of some variables of R, which are given by increasing index.
func (R *Ring) Restricted(variables []int) *Ring {
	names := make([]string, len(variables))
	for k, i := range variables {
		names[k] = R.names[i]
	}
	S, err := NewRing(R.coefficients, order.Restrict(R.order, variables), names, R.multiplier)
	must(err)
	return S
}

// Reordered returns R with another order, which must fit its variables.
func (R *Ring) Reordered(o order.Order) *Ring {
	S := *R
	S.order, S.budget, S.zero.ring = o, nil, &S
	return &S
}

// Coefficients returns the coefficient ring.
func (R *Ring) Coefficients() *Coefficients { return R.coefficients }

// Order returns the monomial order.
func (R *Ring) Order() order.Order { return R.order }

// Variables returns the names of the variables, which must not be changed.
func (R *Ring) Variables() []string { return R.names }

// Symbol returns the variable, or the generator of the coefficients, that has a name.
func (R *Ring) Symbol(name string) (Term, bool) {
	t, ok := R.symbols[name]
	return t, ok
}

// Spellings returns the ways to write those names.
func (R *Ring) Spellings() *syntax.Spellings { return R.spellings() }

// Budget returns what all the texts that R reads may spend together, or nil if each has its own.
func (R *Ring) Budget() *syntax.Budget { return R.budget }

// WithSharedBudget returns an equal ring that has a new such budget.
func (R *Ring) WithSharedBudget() *Ring {
	S := *R
	S.budget, S.zero.ring = syntax.NewBudget(""), &S
	return &S
}

// DropSharedBudget gives each later text a budget of its own again. No one else may have R yet.
func (R *Ring) DropSharedBudget() { R.budget = nil }

func (R *Ring) String() string {
	if R == nil {
		return "no ring"
	}
	return fmt.Sprintf("%v[%s] (%v)", R.coefficients, strings.Join(R.names, ","), R.order)
}

// Equal reports whether R and S have the same coefficients, variables and order.
func (R *Ring) Equal(S *Ring) bool {
	return R == S || R != nil && S != nil && R.coefficients.Same(S.coefficients) && sameNames(R.names, S.names) &&
		(R.order == S.order || R.order.String() == S.order.String())
}

// sameNames is quick for the copies of a ring, however many variables it has.
func sameNames(a, b []string) bool {
	return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0] || slices.Equal(a, b))
}

// Check returns an error that wraps [ErrMismatch] unless every f belongs to R.
func (R *Ring) Check(fs ...Poly) error {
	for _, f := range fs {
		if R == nil || !R.Equal(f.Ring()) {
			return fmt.Errorf("%w: a polynomial of %v where one of %v is needed", ErrMismatch, f.Ring(), R)
		}
	}
	return nil
}

func (R *Ring) must(f Poly) {
	if R != f.Ring() || R == nil {
		must(R.Check(f))
	}
}

func (R *Ring) mustHave(m order.Monomial) {
	if m.Len() > len(R.names) {
		panic(fmt.Errorf("%w: the monomial %v is not in %v", ErrMismatch, m, R))
	}
}

// poly returns decreasing terms as a polynomial. Each polynomial has one representation.
func (R *Ring) poly(a terms) Poly {
	if len(a.monomials) == 0 {
		return R.Zero()
	}
	return Poly{node: &node{R, a}}
}

// Zero returns the polynomial 0.
func (R *Ring) Zero() Poly {
	if R == nil {
		return Poly{}
	}
	return Poly{node: &R.zero}
}

// One returns the polynomial 1.
func (R *Ring) One() Poly { return R.Constant(R.coefficients.One()) }

// onlyOne is the monomials of every constant but 0.
var onlyOne = make([]order.Monomial, 1)

// Constant returns c as a polynomial.
func (R *Ring) Constant(c Any) Poly { return R.single(c, onlyOne) }

// Variable returns variable i.
func (R *Ring) Variable(i int) Poly {
	return R.Term(R.coefficients.One(), R.symbols[R.names[i]].Monomial)
}

// Term returns c·m.
func (R *Ring) Term(c Any, m order.Monomial) Poly {
	R.mustHave(m)
	return R.single(c, []order.Monomial{m})
}

func (R *Ring) single(c Any, monomial []order.Monomial) Poly {
	if R.coefficients.IsZero(c) {
		return R.Zero()
	}
	if reflect.TypeOf(c.value) == reflect.TypeOf(R.coefficients.null) { // the box is a slice of one
		return R.poly(terms{monomial, Slice{c.value}})
	}
	return R.poly(terms{monomial, R.coefficients.table.pack([]Any{c})})
}

// FromTerms returns the sum of terms, which may come in any order.
func (R *Ring) FromTerms(list ...Term) Poly {
	monomials, coefficients := make([]order.Monomial, len(list)), make([]Any, len(list))
	for i, t := range list {
		monomials[i], coefficients[i] = t.Monomial, t.Coefficient
	}
	return R.Collect(monomials, R.coefficients.table.pack(coefficients))
}

// Collect is [Ring.FromTerms] for monomials and their coefficients. It uses both lists up.
func (R *Ring) Collect(monomials []order.Monomial, coefficients Slice) Poly {
	for _, m := range monomials {
		R.mustHave(m)
	}
	return R.poly(R.coefficients.table.collect(terms{monomials, coefficients}, R.sort(monomials)))
}

// sort sorts monomials from the greatest. It returns where each came from, or nil if none has moved.
func (R *Ring) sort(monomials []order.Monomial) (origins []int32) {
	if slices.IsSortedFunc(monomials, func(m, n order.Monomial) int { return R.order.Compare(n, m) }) {
		return nil
	}
	type placed struct {
		monomial order.Monomial
		origin   int32
	}
	list := make([]placed, len(monomials))
	for i, m := range monomials {
		list[i] = placed{m, int32(i)}
	}
	slices.SortFunc(list, func(p, q placed) int { return R.order.Compare(q.monomial, p.monomial) })
	origins = make([]int32, len(list))
	for i, p := range list {
		monomials[i], origins[i] = p.monomial, p.origin
	}
	return origins
}

// Sum returns the sum of fs.
func (R *Ring) Sum(fs ...Poly) Poly {
	switch len(fs) {
	case 0:
		return R.Zero()
	case 1:
		R.must(fs[0])
		return fs[0]
	}
	return R.Sum(fs[:len(fs)/2]...).Add(R.Sum(fs[len(fs)/2:]...))
}

// namesPerTerm is how many names can be compared in the time that renumbering one term takes.
const namesPerTerm = 64

// Import returns f as a polynomial of R, matching the variables by name.
func (R *Ring) Import(f Poly) (Poly, error) {
	if f.Ring() == nil || !R.coefficients.Same(f.ring.coefficients) {
		return Poly{}, R.Check(f)
	}
	if n := len(f.ring.names); n <= min(len(R.names), f.Len()*namesPerTerm) && slices.Equal(R.names[:n], f.ring.names) {
		return R.Rename(f, f.monomials), nil
	}
	var missing error
	g := R.Renumber(f, func(i int) int {
		to := R.symbols[f.ring.names[i]].Monomial.Len() - 1
		if to < 0 && missing == nil {
			missing = fmt.Errorf("%w: %s is not a variable of %v", ErrMismatch, f.ring.names[i], R)
		}
		return to
	})
	if missing != nil {
		return Poly{}, missing
	}
	return g, nil
}

// Renumber is [Ring.Rename] with each variable i sent to the variable to(i), or to 1 if that is negative.
func (R *Ring) Renumber(f Poly, to func(i int) int) Poly {
	monomials := make([]order.Monomial, f.Len())
	for k, m := range f.Monomials() {
		monomials[k] = Renumber(m, to)
	}
	return R.Rename(f, monomials)
}

// Renumber is [Ring.Renumber] for a monomial.
func Renumber(m order.Monomial, to func(i int) int) order.Monomial {
	powers := make([]order.Power, 0, 16)
	for i, e := range m.Powers() {
		if i = to(i); i >= 0 {
			powers = append(powers, order.Power{Variable: i, Exponent: e})
		}
	}
	return order.FromPowers(powers...)
}

// Rename returns the polynomial of R with the coefficients of f, whose ring has the same
// elements, at other monomials. It may keep their list, and does not change it.
func (R *Ring) Rename(f Poly, monomials []order.Monomial) Poly {
	decreasing := true
	for i, m := range monomials {
		R.mustHave(m)
		decreasing = decreasing && (i == 0 || R.order.Compare(monomials[i-1], m) > 0)
	}
	if decreasing {
		return R.poly(terms{monomials, f.coefficients})
	}
	monomials = slices.Clone(monomials)
	origins := R.sort(monomials)
	for i := len(origins); i < len(monomials); i++ { // with no origins, collect would write into f
		origins = append(origins, int32(i))
	}
	return R.poly(R.coefficients.table.collect(terms{monomials, f.coefficients}, origins))
}

// Map returns the polynomial of R with the coefficients of f sent through image.
func (R *Ring) Map(f Poly, image func(Any) Any) Poly {
	coefficients := make([]Any, f.Len())
	for i := range coefficients {
		coefficients[i] = image(f.Term(i).Coefficient)
	}
	return R.Collect(slices.Clone(f.Monomials()), R.coefficients.table.pack(coefficients))
}
