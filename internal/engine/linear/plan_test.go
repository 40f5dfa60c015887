package linear

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

// follow runs a plan on rows of which the first are independent, and the others zero. It returns the pivots
// that were found, how many rows went as they are, and the blocks of combinations.
func follow(p plan, useful func(row int) bool) (found, plain, mixed int) {
	seen := map[int]bool{}
	for t, more := p.take(); more; t, more = p.take() {
		n := 0
		for i := t.from; i < t.to && n < p.lanes; i++ {
			if useful(i) && !seen[i] {
				seen[i], n = true, n+1
			}
		}
		if t.mixed {
			mixed++
			p.done(t, n, p.mixingCost(t.span))
		} else {
			plain += t.len()
			p.done(t, n, 100)
		}
	}
	return len(seen), plain, mixed
}

func TestPlans(t *testing.T) {
	const rows, lanes = 4000, 8
	start := func(s Shortcuts, cost int) plan {
		return plan{Shortcuts: s, lanes: lanes, zeros: 2, mixingCost: func(span) int { return cost }, left: span{0, rows}, chunk: chunk{yield: 1}}
	}
	rare := func(row int) bool { return row%50 == 49 }
	for _, c := range []struct {
		name               string
		plan               plan
		allRows, sometimes bool
	}{
		{"no shortcut", start(Shortcuts{}, 120), true, false},
		{"a bound that is reached", start(Shortcuts{Most: rows / 50, Mix: true}, 120), false, true},
		{"a bound that is not", start(Shortcuts{Most: rows/50 + 1, Mix: true}, 120), true, true},
		{"a gamble", start(Shortcuts{Mix: true, Gamble: true}, 120), false, true},
		{"a gamble in a sparse matrix", start(Shortcuts{Mix: true, Gamble: true}, 100_000), true, false},
	} {
		found, plain, mixed := follow(c.plan, rare)
		assert.Equal(t, rows/50, found, c.name)
		assert.Equal(t, c.allRows, plain == rows, c.name)
		assert.Equal(t, c.sometimes, mixed > 0, c.name)
	}

	// Combinations that keep giving pivots, at a high price, give way to the rows again.
	found, plain, _ := follow(start(Shortcuts{Mix: true, Gamble: true}, 1000), func(row int) bool { return row%512 > 64 })
	assert.Equal(t, rows-8*65, found)
	assert.Equal(t, rows, plain)
}
