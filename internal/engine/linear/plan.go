package linear

import (
	"math"

	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// Most rows of a large matrix reduce to zero. Over a field, random combinations of a chunk of rows find its
// pivots without any of that waste: each gives a new one until all are found, and then they vanish.
//
// A chunk ends when z combinations have vanished, where q^z ≥ 2^strategy.Confidence for multipliers drawn
// from q values. While d dimensions are missing, one vanishes with probability at most q^-d. So a chunk
// ends too early with probability below q^-z·Π 1/(1 - q^-d), and that product is below 3.5.

// Shortcuts say which rows an echelon form over a field may skip. The zero value allows none.
type Shortcuts struct {
	// Most is a proved bound on the number of new pivots, or 0. When so many are found, all other rows are skipped.
	Most int
	// Mix allows random combinations, and gives up the list of useful rows. Unless they reach Most, the
	// rows that they stood for are reduced after all, so the result is still exact.
	Mix bool
	// Gamble skips those rows in any case.
	Gamble bool
	// Seed is that of the combinations.
	Seed uint64
}

// span is the rows from one index up to another.
type span struct{ from, to int }

func (s span) len() int { return s.to - s.from }

// task is the next block of a worker: some rows, or combinations of them.
type task struct {
	span
	mixed  bool
	number uint64
}

// plan hands out the tasks of an echelon form. Each chunk starts with its rows as they are, which is best while
// they give pivots, and where they meet only a small part of a sparse matrix. It turns to combinations when
// these are likely to cost less.
type plan struct {
	Shortcuts
	lanes      int
	zeros      int // z
	mixingCost func(span) int

	left    span   // the rows that have not been handed out
	skipped []span // for which combinations stood
	found   int
	tasks   uint64

	chunk
}

// chunk is what a plan knows about the rows that it is at.
type chunk struct {
	end          int
	plain, mixed int     // the cost of a block of each kind, or 0
	yield        float64 // the share of the last rows that gave pivots
	credit       int     // what combinations may still cost, while they are taken
	vanished     int
}

// zerosNeeded returns z, given the bits of q.
func zerosNeeded(bits float64) int { return int(math.Ceil(strategy.Confidence / bits)) }

// take returns the next task, if there is one.
func (p *plan) take() (task, bool) {
	if p.left.len() == 0 && !p.Gamble && len(p.skipped) > 0 {
		p.left, p.skipped, p.Mix = p.skipped[0], p.skipped[1:], false
	}
	if p.left.len() == 0 || p.Most > 0 && p.found >= p.Most {
		return task{}, false
	}
	p.tasks++
	if p.Mix {
		if p.left.from >= p.end {
			p.chunk = chunk{end: min(p.left.from+strategy.SampleChunk*p.lanes, p.left.to), plain: p.plain, yield: p.yield}
		}
		if rest := (span{p.left.from, p.end}); p.credit > 0 || p.credit == 0 && p.startsMixing(rest) {
			return task{rest, true, p.tasks}, true
		}
	}
	rows := span{p.left.from, min(p.left.from+p.lanes, p.left.to)}
	p.left.from = rows.to
	return task{span: rows}, true
}

// startsMixing reports whether combinations are worth a try for the rest of a chunk. They get the
// cost of its rows as their credit.
func (p *plan) startsMixing(rest span) bool {
	if p.plain == 0 || rest.len() <= p.lanes {
		return false
	}
	if p.mixed == 0 {
		p.mixed = p.mixingCost(rest)
	}
	expected := p.yield * float64(rest.len())
	if p.Most > 0 {
		expected = min(expected, float64(p.Most-p.found))
	}
	blocks := (rest.len() + p.lanes - 1) / p.lanes
	if plain := float64(p.plain) * float64(blocks); strategy.Mixes(float64(p.mixed)*(1+expected/float64(p.lanes)), plain) {
		p.credit = int(min(plain, math.MaxInt/2))
	}
	return p.credit > 0
}

// done takes the number of pivots that a task gave, and its cost.
func (p *plan) done(t task, found, cost int) {
	p.found += found
	switch {
	case !t.mixed:
		p.plain, p.yield = cost, (p.yield+float64(found)/float64(t.len()))/2
	case !p.Mix || t.span != span{p.left.from, p.end} || p.credit <= 0: // another worker has decided
	case p.vanished+p.lanes-found >= p.zeros:
		p.skipped, p.left.from = append(p.skipped, t.span), t.to
	default:
		p.vanished += p.lanes - found
		if p.credit -= cost; p.credit <= 0 {
			p.credit = -1 // the rest of the chunk goes row by row
		}
	}
}
