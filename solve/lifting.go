package solve

import (
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// Modulo p^k the solutions form a tree of classes. Take a zero a of the equations modulo p, put
// a + p·x for x, and divide each equation by the greatest power of p that it can spare. The result is
// again a system, modulo lower powers, and describes all solutions above a at once. It is the
// recursion of Kopp, Randall, Rojas and Zhu (Math. Comp. 89, 2020), here for systems.
//
// Only the variables that occur modulo p are replaced, so the others are never gone through. A branch
// ends when the equations contradict each other, or when modulo p each defines a variable. Then by
// Hensel's lemma an equation modulo p^e fixes just the lowest e digits of its variable, and all other
// digits are free. So x² = 0 modulo 2^64 takes 32 steps, and not 2^32.

// primePower is the solutions modulo p^k.
type primePower struct {
	*core.Ring
	residues *field // modulo p
	p        zint.Int
	k        int
	degree   int64 // of the equations
	loose    bool  // whether they are at least two fewer than their variables
	root     *class
}

func newPrimePower(j *job.Job, R *core.Ring, p zint.Power, polys []polynomial) *primePower {
	r := &primePower{Ring: R, residues: residueField(modulo(p.Base, R)), p: p.Base, k: p.Exponent}
	for _, f := range polys {
		r.degree = max(r.degree, f.Degree())
	}
	r.loose = len(polys)+2 <= len(usageOf(R, polys).occurring())
	r.root = r.normalize(j, each(polys, func(f polynomial) congruence { return r.congruenceOf(j, f) }))
	return r
}

// keptBytes bounds the keys of the classes whose counts a call remembers. Branches often meet again.
const keptBytes = 1 << 26

// lifter is one walk through the tree.
type lifter struct {
	*primePower
	search search
	counts map[string]zint.Int
	kept   int // bytes

	passed, patience int64 // classes without a search for relations: so far, and in all
}

func (r *primePower) newLifter(j *job.Job) *lifter {
	return &lifter{primePower: r, search: search{r.residues, j}, counts: map[string]zint.Int{}}
}

func (l *lifter) remember(key string, count zint.Int) {
	if l.kept += len(key); l.kept > keptBytes {
		clear(l.counts)
		l.kept = 0
	}
	l.counts[key] = count
}

// zeros returns those modulo p of the core of c and some more polynomials.
func (l *lifter) zeros(c *class, more ...polynomial) part {
	l.search.job.Report(run.Progress{Phase: "lifting", Pairs: digits(c.congruences)})
	return l.search.decompose(append(residuesOf(pick(c.congruences, c.core)), more...), c.variables)
}

func (r *primePower) count(j *job.Job) zint.Int { return r.newLifter(j).countOf(r.root) }

// countOf returns the number of solutions of c, with all its variables taken modulo p^k.
func (l *lifter) countOf(c *class) zint.Int {
	if c.empty {
		return zint.Int{}
	}
	freeDigits := len(l.Variables())*l.k - digits(c.congruences)
	if len(c.core) == 0 {
		return l.p.Pow(freeDigits)
	}
	key := c.key()
	total, known := l.counts[key]
	if known {
		return total
	}
	if x := l.crossingOf(c); x != nil {
		total = x.count()
		l.remember(key, total)
		return total
	}
	// Each smooth zero has the same number of solutions above it, and only the others are followed.
	branches := l.zeros(c)
	if _, few := branches.(table); !few {
		if minors, ok := l.singularity(c); ok {
			all := branches.count(l.search)
			branches = l.zeros(c, minors...)
			if smooth := all.Sub(branches.count(l.search)); !smooth.IsZero() {
				total = smooth.Mul(l.p.Pow(freeDigits + len(c.core)))
			}
		}
		if !l.residues.atMost(tinyField) && branches.count(l.search).Cmp(zint.New(mostFibres)) > 0 {
			job.Abort(fmt.Errorf("%w: over %d solutions modulo %v would each have to be lifted", ErrTooMany, mostFibres, l.p))
		}
	}
	point, relations := make([]element, len(l.Variables())), l.relations(c, branches)
	branches.each(l.search, point, func() bool {
		total = total.Add(l.countOf(l.refine(c, relations, point)))
		return true
	})
	// A variable that is replaced has one digit fewer than was counted.
	total = total.Div(l.p.Pow(len(c.variables)))
	l.remember(key, total)
	return total
}

// fewEquations is the size of a core up to which the minors of its Jacobian matrix are few and short.
const fewEquations = 3

// singularity returns polynomials that vanish at the zeros of the core above which the solutions may
// be more or fewer than Hensel's lemma says, if those are worth telling apart.
func (l *lifter) singularity(c *class) ([]polynomial, bool) {
	equations := pick(c.congruences, c.core)
	switch {
	case len(equations) > len(c.variables):
		return nil, false
	case digits(equations) == len(equations): // nothing is left to lift
		return []polynomial{l.residues.One()}, true
	case len(equations) > fewEquations || len(equations) == len(c.variables):
		return nil, false
	}
	j := l.search.job
	jacobian := module.Jacobian((*poly.Ring[element])(l.residues.Ring), core.Polys[poly.Poly[element]](residuesOf(equations))...)
	return core.Polys[polynomial](must(module.Minors(j.Ctx, jacobian, len(equations), j.Options()...))), true
}

// coordinate says how a variable of the system is written in that of a class: as known + p^depth·x.
type coordinate struct {
	known zint.Int
	depth int
}

func (r *primePower) list(j *job.Job, visit func([]element) bool) bool {
	return r.newLifter(j).listOf(r.root, make([]coordinate, len(r.Variables())), visit)
}

func (l *lifter) listOf(c *class, place []coordinate, visit func([]element) bool) bool {
	if c.empty {
		return true
	}
	if len(c.core) == 0 {
		return l.listSmooth(c, place, visit)
	}
	if x := l.crossingOf(c); x != nil {
		return x.list(place, visit)
	}
	key, found, misses := c.key(), false, 0
	if _, dead := l.counts[key]; dead {
		return true
	}
	branches := l.zeros(c)
	point, relations := make([]element, len(l.Variables())), l.relations(c, branches)
	more := branches.each(l.search, point, func() bool {
		next := slices.Clone(place)
		for _, v := range c.variables {
			digit := integer(point[v])
			if place[v].depth >= l.k && !digit.IsZero() { // it is beyond the modulus
				return true
			}
			next[v] = coordinate{place[v].known.Add(digit.Mul(l.p.Pow(place[v].depth))), place[v].depth + 1}
		}
		if misses++; misses > mostMisses && !l.residues.atMost(mostFibres) {
			job.Abort(fmt.Errorf("%w: %d solutions in a row modulo %v do not lift", ErrTooMany, mostMisses, l.p))
		}
		return l.listOf(l.refine(c, relations, point), next, func(solution []element) bool {
			found, misses = true, 0
			return visit(solution)
		})
	})
	if !found {
		l.remember(key, zint.Int{})
	}
	return more
}
