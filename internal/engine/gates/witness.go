package gates

import (
	"math/rand/v2"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// A pure circuit has a common zero for each choice of 0 or 1 at the inputs. A witness is such a zero at
// which some polynomial does not vanish, and it shows that this is no member.

// run returns the value of every variable, given the inputs that are 1.
func (c *Circuit) run(j *job.Job, gates []int, isOne func(x int) bool) ([]core.Any, error) {
	r, point := c.ring.Coefficients(), make([]core.Any, len(c.variables))
	for x := range point {
		if point[x] = r.Zero(); !c.isGate(x) && isOne(x) {
			point[x] = r.One()
		}
	}
	for _, x := range slices.Backward(gates) {
		point[x] = c.variables[x].value.Evaluate(point)
		j.Spend(strategy.TermWork * int64(c.variables[x].value.Len()))
		if err := j.Err(); err != nil {
			return nil, err
		}
	}
	return point, nil
}

// Simulate looks for a witness against one of fs at a few seeded inputs, and returns nil if it finds
// none. Most faults of a circuit show at once, also when their remainder is too long to write down.
func (c *Circuit) Simulate(j *job.Job, fs []core.Poly) ([]core.Any, error) {
	random, gates := rand.New(rand.NewPCG(0, 0)), c.sorted() //nolint:gosec // a run must repeat
	for range strategy.Simulations {
		point, err := c.run(j, gates, func(int) bool { return random.IntN(2) == 1 })
		if err != nil || slices.ContainsFunc(fs, func(f core.Poly) bool { return !c.ring.Coefficients().IsZero(f.Evaluate(point)) }) {
			return point, err
		}
	}
	return nil, nil
}

// Witness returns one against f, or nil if f vanishes whenever each input is 0 or 1.
//
// With all inputs taken for bits, the remainder has no power. Set the variables of a term of least degree
// to 1, and all others to 0: that term is the only one left.
func (c *Circuit) Witness(j *job.Job, f core.Poly) ([]core.Any, error) {
	if point, err := c.Simulate(j, []core.Poly{f}); point != nil || err != nil {
		return point, err
	}
	gates, binary := c.sorted(), c.clone()
	for x := range binary.variables {
		binary.variables[x].bit = binary.variables[x].bit || !c.isGate(x)
	}
	err := binary.inferBits(j, gates)
	if err == nil {
		binary, err = binary.Merged(j)
	}
	if err == nil {
		f, err = binary.newProducts(j).substitute(f)
	}
	if err != nil || f.IsZero() {
		return nil, err
	}
	least := slices.MinFunc(f.Monomials(), order.DegLex.Compare)
	return c.run(j, gates, func(x int) bool { return least.Exponent(x) > 0 })
}
