package engine

import (
	"errors"
	"sync/atomic"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/gates"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/engine/wide"
	"github.com/coherent-go/coherent/internal/job"
)

// circuit is an ideal as package gates sees it, with what has been made of that so far.
type circuit struct {
	engine    Engine // or nil
	gens      core.Matrix
	direction gates.Direction
	gates     int // an estimate of their number, raised to FewGates if substituting is worth a try anyway

	plain, merged atomic.Pointer[gates.Circuit]
	settled       atomic.Pointer[settled]
}

// settled is a settled circuit, and the ideal of its other generators.
type settled struct {
	*gates.Circuit
	rest *Lazy
}

// once returns *p, which it sets first if need be. Two goroutines may both compute it.
func once[T any](p *atomic.Pointer[T], compute func() (*T, error)) (*T, error) {
	if p.Load() == nil {
		value, err := compute()
		if err != nil {
			return nil, err
		}
		p.CompareAndSwap(nil, value)
	}
	return p.Load(), nil
}

// leadingCircuit returns the circuit of the gates that lead.
func leadingCircuit(e Engine, gens core.Matrix) *circuit {
	fs := gens.Polys()
	c := &circuit{engine: e, gens: gens, gates: gates.Leading.Count(fs)}
	if hasManyLinear(fs) || c.gates > 0 && c.gates < strategy.FewGates && wide.IsWide(gens) {
		c.gates = max(c.gates, strategy.FewGates)
	}
	return c
}

// bestCircuit returns the circuit of the same generators in the direction that finds the most gates.
func bestCircuit(leading *circuit) *circuit {
	best, fs := leading, leading.gens.Polys()
	most := gates.Leading.Count(fs)
	for _, d := range []gates.Direction{gates.Forward, gates.Backward} {
		if n := d.Count(fs); n > most {
			best, most = &circuit{engine: leading.engine, gens: leading.gens, direction: d, gates: n}, n
		}
	}
	return best
}

func (l *Lazy) leadingCircuit() *circuit {
	c, _ := once(&l.circuits[0], func() (*circuit, error) { return leadingCircuit(l.engine, l.gens), nil })
	return c
}

func (l *Lazy) bestCircuit() *circuit {
	c, _ := once(&l.circuits[1], func() (*circuit, error) { return bestCircuit(l.leadingCircuit()), nil })
	return c
}

// isCircuit reports whether many generators are gates that lead, or linear.
func (l *Lazy) isCircuit() bool { return !l.gateless && l.leadingCircuit().gates >= strategy.FewGates }

// substitutions returns the ways to an answer that substitute gates, and the number of those.
func (l *Lazy) substitutions(targets core.Matrix, exact bool) (ways []way, gates int) {
	if l.gateless {
		return nil, 0
	}
	leading, best := l.leadingCircuit(), l.bestCircuit()
	if best != leading && best.gates >= strategy.FewGates {
		ways, gates = append(ways, ifMembers(targets, exact, func(j *job.Job) (core.Matrix, error) { return best.vanish(j, targets) })), best.gates
	}
	if leading.gates >= strategy.FewGates {
		ways = append(ways,
			func(j *job.Job) (core.Matrix, error) { return leading.down(j, targets, exact) },
			func(j *job.Job) (core.Matrix, error) { return leading.up(j, targets) })
		gates = max(gates, leading.gates)
	}
	if !exact && best.gates >= strategy.FewGates {
		ways = append(ways, func(j *job.Job) (core.Matrix, error) { return best.simulate(j, targets) })
	}
	return ways, gates
}

func (c *circuit) asFound(j *job.Job) (*gates.Circuit, error) {
	return once(&c.plain, func() (*gates.Circuit, error) { return gates.Find(j, c.gens.Ring(), c.gens.Polys(), c.direction) })
}

func substitute(j *job.Job, c *gates.Circuit, targets core.Matrix) (core.Matrix, error) {
	fs, err := c.Substitute(j, targets.Column(0))
	if err != nil {
		return core.Matrix{}, err
	}
	return column(targets.Module(), fs...), nil
}

// vanish substitutes the gates as they were found, from the outputs down. It declines if that leaves a
// remainder which the other generators might reduce.
func (c *circuit) vanish(j *job.Job, targets core.Matrix) (core.Matrix, error) {
	merged, err := once(&c.merged, func() (*gates.Circuit, error) {
		plain, err := c.asFound(j)
		if err != nil {
			return nil, err
		}
		return plain.Merged(j)
	})
	if err != nil {
		return core.Matrix{}, err
	}
	rest, err := substitute(j, merged, targets)
	if err == nil && !rest.IsZero() && !merged.IsPure() {
		err = job.ErrDeclined
	}
	return rest, err
}

// down answers as [Lazy.answer] does. It substitutes the gates in the targets and, if something is left, in the
// other generators too. What remains is a question about an ideal in the inputs alone.
func (c *circuit) down(j *job.Job, targets core.Matrix, exact bool) (core.Matrix, error) {
	rest, err := c.vanish(j, targets)
	if !errors.Is(err, job.ErrDeclined) {
		return rest, err
	}
	s, err := c.asSettled(j)
	if err == nil {
		rest, err = substitute(j, s.Circuit, rest)
	}
	if err != nil {
		return rest, err
	}
	return s.rest.answer(j, rest, exact)
}

func (c *circuit) asSettled(j *job.Job) (*settled, error) {
	return once(&c.settled, func() (*settled, error) {
		circuit, err := settle(j, c.gens)
		if err != nil {
			return nil, err
		}
		fs, _ := circuit.Rest()
		others := newLazy(c.engine, column(c.gens.Module(), fs...), 0)
		others.gateless = true
		return &settled{circuit, others}, nil
	})
}

// strong returns a minimal strong basis: the gates as they are, and a basis of the rest.
func (c *circuit) strong(j *job.Job) (core.Matrix, error) {
	s, err := c.asSettled(j)
	if err != nil {
		return core.Matrix{}, err
	}
	G, err := s.rest.Strong(j)
	if err != nil || isUnit(G.Polys()) {
		return G, err
	}
	_, bits := s.Rest()
	return G.Append(column(G.Module(), append(bits, s.Equations()...)...).Rows()...), nil
}

// up returns the normal forms of the targets by first writing each gate in terms of the inputs, which is
// quick if those are few. It declines unless the gates and the bits generate the ideal.
func (c *circuit) up(j *job.Job, targets core.Matrix) (core.Matrix, error) {
	plain, err := c.asFound(j)
	if err != nil {
		return core.Matrix{}, err
	} else if !plain.IsPure() {
		return core.Matrix{}, job.ErrDeclined
	}
	expanded, err := plain.Expanded(j, func(f core.Poly) (core.Poly, error) { return f, nil })
	if err != nil {
		return core.Matrix{}, err
	}
	return substitute(j, expanded, targets)
}

// simulate returns the targets if it finds one to be no member, and otherwise declines.
func (c *circuit) simulate(j *job.Job, targets core.Matrix) (core.Matrix, error) {
	plain, err := c.asFound(j)
	if err != nil {
		return targets, err
	}
	var point []core.Any
	if plain.IsPure() {
		point, err = plain.Simulate(j, targets.Polys())
	}
	if point == nil && err == nil {
		err = job.ErrDeclined
	}
	return targets, err
}

// Vanishes reports whether substituting the gates of an ideal, if it has many, leaves nothing of the targets.
// It serves any ring.
func Vanishes(j *job.Job, gens, targets core.Matrix) (bool, error) {
	if isGateless(gens) {
		return false, nil
	}
	c := bestCircuit(leadingCircuit(nil, gens))
	if c.gates < strategy.FewGates {
		return false, nil
	}
	rest, err := c.vanish(j.Limited(strategy.WorkToVanish(terms(gens)+terms(targets))), targets)
	if errors.Is(err, job.ErrDeclined) || errors.Is(err, job.ErrLimited) {
		return false, nil
	}
	return err == nil && rest.IsZero(), err
}

// ErrNotCircuit is ideal.ErrNotCircuit.
var ErrNotCircuit = errors.New("the generators are not all gates and bits")

// Witness returns a common zero of a pure circuit, with inputs 0 and 1, at which f does not vanish,
// or nil if there is none. It serves any ring.
func Witness(j *job.Job, gens core.Matrix, f core.Poly) ([]core.Any, error) {
	for _, d := range []gates.Direction{gates.Leading, gates.Forward, gates.Backward} {
		c, err := gates.Find(j, gens.Ring(), gens.Polys(), d)
		if err != nil {
			return nil, err
		} else if c.IsPure() {
			return c.Witness(j, f)
		}
	}
	return nil, ErrNotCircuit
}
