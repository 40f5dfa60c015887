package solve

import (
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// A smooth curve looks singular at every point if it is given by more equations than it needs, as the
// twisted cubic is. The tree would then branch along all of the curve. Near each point some equations
// follow from the others, and the syzygies say which.

// relationWork is the work that the syzygies of a class get, and more of it for each class that was
// passed over before. So they never take much longer than the search itself.
const relationWork, relationWorkPerClass = 1 << 21, 1 << 12

// sampledZeros is how many zeros are looked at, to see whether the syzygies were of use.
const sampledZeros = 32

// relations returns the residues of the syzygies of the congruences of c, if they may be worth their work.
// After each time that they make nothing redundant, twice as many classes are passed over.
func (l *lifter) relations(c *class, zeros part) (relations [][]polynomial) {
	if t, ok := zeros.(table); len(c.congruences) < 2 || ok && len(t.rows) < 2 || digits(pick(c.congruences, c.core)) == len(c.core) {
		return nil
	}
	if l.passed++; l.passed <= l.patience {
		return nil
	}
	work := relationWork + relationWorkPerClass*l.patience
	l.passed, l.patience = 0, 2*l.patience+1
	k, F := l.Coefficients(), core.NewFree(l.Ring, 1+len(c.congruences), order.Eliminating(1))
	rows := make([]core.Vector, len(c.congruences))
	for i, e := range c.congruences {
		scaled := e.f.MulTerm(k.FromInt(l.p.Pow(l.k-e.digits)), order.Monomial{})
		rows[i] = F.Adopt([]core.Entry{{Position: 0, Poly: scaled}, {Position: 1 + i, Poly: l.One()}})
	}
	e, _ := engine.For(k)
	G, err := e.Basis(l.search.job.Limited(work), F.Matrix(rows...))
	if errors.Is(err, job.ErrLimited) {
		return nil
	}
	for _, v := range must(G, err).Rows() {
		if v.At(0).IsZero() {
			relations = append(relations, reducedAll(l.residues.Ring, v.Polys()[1:]))
		}
	}
	zero, tried := make([]element, len(l.Variables())), 0
	zeros.each(l.search, zero, func() bool {
		if tried++; len(l.needed(c, relations, zero)) < len(c.congruences) {
			l.patience = 0
		}
		return l.patience > 0 && tried < sampledZeros
	})
	return relations
}

// needed returns the congruences of c that do not follow from the others above a zero. One does follow if
// a syzygy has a unit for it there.
func (l *lifter) needed(c *class, relations [][]polynomial, zero []element) []congruence {
	relations = each(relations, func(row []polynomial) []polynomial {
		for _, v := range c.variables {
			row = at(l.residues.Ring, row, v, zero[v])
		}
		return row
	})
	kept, k := slices.Clone(c.congruences), l.residues.Coefficients()
	for n, row := range relations {
		// The last have the fewest digits, and can reduce the fewest others.
		for i, entry := range slices.Backward(row) {
			if entry.IsZero() || !entry.IsConstant() {
				continue
			}
			for _, other := range relations[n+1:] {
				multiple := other[i].MulTerm(k.Canonical.Normalize(entry.Term(0).Coefficient), order.Monomial{})
				for m := range other {
					other[m] = other[m].Sub(multiple.Mul(row[m]))
				}
			}
			kept[i].digits = 0
			break
		}
	}
	return slices.DeleteFunc(kept, func(e congruence) bool { return e.digits == 0 })
}
