package algebra

import (
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
)

// The resolutions of the factors have different ranks, and a free module over the
// product needs the same in each. So a factor with too few rows gets zero rows, and in the
// next map the unit vectors, which are their syzygies. If factor i has r[k] rows of its own
// in map k and z[k] zero rows, the rank is r[k] + z[k-1] + z[k], the least that serves
// every factor. Once each r is constant, so is the rank, and z[k+1] = z[k-1]: the product
// repeats from where all its factors do (Jabarnejad, Theorem 6.5). It may repeat though
// every factor has ended, since a projective module need not be free.

// Resolve implements core.Resolver.
func (s *splitSolver) Resolve(j *job.Job, given core.Matrix, limit int) (c core.Complex, err error) {
	basis := matrix(given)
	parts := s.parts(basis)
	strands := make([]strand, len(parts))
	for i, p := range parts {
		_, G, err := p.solve(j, basis)
		if err == nil {
			strands[i], err = p.resolve(j, G, basis.Ring())
		}
		if err != nil {
			if basis.Len() > 0 && limit > 0 {
				c.Maps = append(c.Maps, core.MapOf(given))
			}
			return c, err
		}
	}
	F, idle := basis.Module(), make([]int, len(parts))
	// The limit is n + 2 unless a length is asked for; a first period is seen by map n + 4.
	for k := range limit + 3 {
		own, rank := make([][]vector, len(parts)), 0
		for i, strand := range strands {
			var known bool
			if own[i], known = strand(k); !known {
				return c, nil
			}
			rank = max(rank, len(own[i])+idle[i])
		}
		var rows []vector
		for i, p := range parts {
			block := apply(own[i], func(v vector) vector { return widen(F, v) })
			for position := F.Rank() - idle[i]; position < F.Rank(); position++ {
				block = append(block, F.Unit(position).Scale(p.one()))
			}
			rows, idle[i] = overlay(rows, block, vector.Add), rank-len(block)
		}
		next := F.Matrix(rows...)
		if !extend(&c, next) {
			break
		}
		F = next.Source()
	}
	return c, nil
}

// widen returns v, with zeros after it, as a vector of F.
func widen(F *module.Free[element], v vector) vector {
	var entries []module.Entry[element]
	for i, f := range v.Entries() {
		entries = append(entries, module.Entry[element]{Position: i, Poly: f})
	}
	return F.FromEntries(entries...)
}

// extend takes the syzygies of the last map of c, and reports whether c goes on. It does
// not if there are none, or if they are an earlier map, whose syzygies are known.
func extend(c *core.Complex, next matrix) bool {
	if c.Ended = next.Len() == 0; c.Ended {
		return false
	}
	for period := 1; period <= min(2, len(c.Maps)); period++ {
		if next.Equal(matrix(c.Maps[len(c.Maps)-period].Matrix())) {
			c.Period = period
			return false
		}
	}
	c.Maps = append(c.Maps, core.MapOf(core.Matrix(next)))
	return true
}
