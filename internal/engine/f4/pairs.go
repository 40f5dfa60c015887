package f4

import (
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
)

// The criteria are Gebauer and Möller's, with terms in the place of monomials: a
// term divides another when both its lead and its monomial do.

type kind uint8

const (
	// syzygy is an S-pair. Its term is the lcm of two leading terms.
	syzygy kind = iota
	// gcd is a pair whose leads are not comparable. Its term has their gcd, and
	// must be a multiple of one leading term for the basis to be strong.
	gcd
	// annihilator is the multiple of element i by the annihilator of its leading coefficient.
	annihilator
	// pending is an element that is no reducer, and waits to be reduced itself.
	pending
	// known is an element of a strong basis that the run continues.
	known
)

// isOfTwo reports whether a pair of this kind has an element j.
func (k kind) isOfTwo() bool { return k == syzygy || k == gcd }

// pair is a piece of work for a step: an S-pair of the elements i and j, or another kind.
type pair struct {
	degree int64
	lcm    uint32 // the monomial of its term
	i, j   int32
	kind   kind
}

// queued is a pair that waits for its step, with the lead of its term.
type queued[C any] struct {
	pair
	lead C
}

// updater is the scratch space of insert. A term in its sets is the lcm of the new element with
// one partner, divided by the new leading monomial. Its note has the index of the partner, and is
// marked if the product criterion holds for some pair with this term.
type updater[C any] struct {
	syzygies, gcds *macaulay.Antichain[C]
	excess, lcm    mono.Packed
	retired        []int32
	masks          []mono.Mask // of the monomials of the first pairs in the queue
}

func newUpdater[C any](R linear.Ring[C], l *mono.Layout) updater[C] {
	return updater[C]{syzygies: macaulay.NewAntichain(R, l), gcds: macaulay.NewAntichain(R, l), excess: l.New(), lcm: l.New()}
}

func (s *State[C]) divides(d, e C) bool { return s.traits.Field || s.Ring.Divides(d, e) }

// postpone queues element i, to be reduced in the step of its sugar.
//
//go:noinline
func (s *State[C]) postpone(i int32) {
	s.pairs = append(s.pairs, queued[C]{pair: pair{degree: s.sugar[i], lcm: s.Polys[i].Columns[0], i: i, kind: pending}})
}

// needed reports whether a pair still matters when its turn comes.
func (s *State[C]) needed(p *queued[C]) bool {
	switch p.kind {
	case gcd:
		return s.Divisor(p.lead, s.Table.At(p.lcm)) < 0
	case annihilator:
		return s.active[p.i] // if it was retired, the pair of the element that replaced it covers this one
	default:
		return true
	}
}

// isOne reports whether element i makes an ideal the whole ring.
func (s *State[C]) isOne(i int32) bool {
	return s.ideal && s.Table.Degree(s.Leading(i)) == 0 && (s.traits.Field || s.Ring.IsOne(s.Lead(i)))
}

// enlist makes element h a reducer, preferred to longer ones.
func (s *State[C]) enlist(h int32) {
	s.Enlist(h, func(i int32) bool { return s.Polys[h].Len() < s.Polys[i].Len() })
}

// insert makes element h a reducer and queues its pairs.
func (s *State[C]) insert(h int32) error {
	R, t := s.Ring, s.Table
	m, lead := s.Leading(h), s.Lead(h)
	if t.Tie(m) >= s.bound {
		s.enlist(h)
		return nil
	}
	if i := s.Divisor(lead, m); i >= 0 { // another result of this step divides it, so it must be reduced again
		if s.sugar[h] = s.ownDegree(h); !s.isOne(i) {
			s.postpone(h)
		}
		return nil
	}
	s.dropChained(h)
	s.findPartners(h)
	for _, i := range s.retired {
		s.Retire(i)
		s.active[i] = false
	}
	s.enlist(h)
	s.active[h], s.size = true, s.size+1-len(s.retired)
	if s.isOne(h) {
		s.pairs = nil
		return nil
	}
	if ann := R.Annihilator(lead); !R.IsZero(ann) && s.Polys[h].Len() > 1 {
		s.pairs = append(s.pairs, queued[C]{pair{degree: s.ownDegree(h), lcm: s.Polys[h].Columns[0], i: h, kind: annihilator}, ann})
	}
	if err := s.queue(s.syzygies, h, syzygy); err != nil {
		return err
	}
	if err := s.queue(s.gcds, h, gcd); err != nil {
		return err
	}
	return s.job.Err()
}

// findPartners fills the sets of the updater, and lists the reducers that h replaces.
func (s *State[C]) findPartners(h int32) {
	R, t, m, lead := s.Ring, s.Table, s.Leading(h), s.Lead(h)
	s.syzygies.Reset()
	s.gcds.Reset()
	s.retired = s.retired[:0]
	// Over a field, once a partner's excess is one variable, no other whose excess has that variable is needed.
	others, mask, needless := s.At(m), t.Mask(m), mono.Mask(0)
	for k, i := range others.Indices {
		if theirs := others.Masks[k]; theirs&needless != 0 && !mask.Within(theirs) {
			continue
		}
		other := others.Leading[k*t.Words : (k+1)*t.Words]
		t.Excess(s.excess, other, m)
		lcm, coprime := lead, s.ideal && t.IsExcess(s.excess, other)
		if t.Divides(m, other) && s.divides(lead, s.Lead(i)) {
			s.retired, coprime = append(s.retired, i), false
		}
		if !s.traits.Field {
			theirs := s.Lead(i)
			coprime = coprime && R.IsOne(R.Meet(lead, theirs))
			switch {
			case R.Divides(theirs, lead):
			case s.traits.Chain || R.Divides(lead, theirs):
				lcm = theirs
			default:
				s.gcds.Offer(R.Meet(lead, theirs), s.excess, macaulay.Note{Index: i})
				if lcm = R.LCM(lead, theirs); R.IsZero(lcm) { // the two annihilators give this syzygy
					continue
				}
			}
		}
		switch k := s.syzygies.Offer(lcm, s.excess, macaulay.Note{Index: i, Marked: coprime}); {
		case k < 0 && s.traits.Field:
			needless |= t.OwnBits(s.excess) &^ mask
		case k >= 0 && coprime && s.syzygies.Is(k, lcm, s.excess):
			s.syzygies.Notes[k].Marked = true
		}
	}
}

// ownDegree returns the sugar of element i, or in a graded order its degree.
func (s *State[C]) ownDegree(i int32) int64 {
	if s.sugared {
		return s.sugar[i]
	}
	return s.Table.Degree(s.Leading(i))
}

// dropChained is Buchberger's chain criterion. It drops each S-pair (i, j) whose term is a proper
// multiple of those of both (i, h) and (j, h).
func (s *State[C]) dropChained(h int32) {
	t, m, lead := s.Table, s.Leading(h), s.Lead(h)
	tie := t.Tie(m)
	same := func(p *queued[C], i int32) bool {
		return t.IsLCM(t.At(p.lcm), s.Leading(i), m) && (s.traits.Field || s.Ring.Divides(p.lead, s.Ring.LCM(s.Lead(i), lead)))
	}
	masks, mask := s.masks[:min(len(s.masks), len(s.pairs))], t.Mask(m)
	for k := len(masks); k < len(s.pairs); k++ {
		masks = append(masks, t.Mask(t.At(s.pairs[k].lcm)))
	}
	for k := mono.FirstAround(masks, 0, mask); k >= 0; k = mono.FirstAround(masks, k, mask) {
		p := &s.pairs[k]
		if lcm := t.At(p.lcm); t.Divides(m, lcm) && p.kind == syzygy && t.Tie(lcm) == tie &&
			s.divides(lead, p.lead) && !same(p, p.i) && !same(p, p.j) {
			last := len(masks) - 1
			*p, masks[k] = s.pairs[last], masks[last]
			masks = masks[:last]
		} else {
			k++
		}
	}
	s.pairs, s.masks = s.pairs[:len(masks)], masks
}

// queue adds the pairs of h with the partners of a set.
func (s *State[C]) queue(set *macaulay.Antichain[C], h int32, of kind) error {
	t := s.Table
	for k, c := range set.Notes {
		if c.Marked || of == syzygy && s.Polys[h].Len() == 1 && s.Polys[c.Index].Len() == 1 {
			continue
		}
		if err := t.Raise(s.lcm, s.Leading(h), set.Monomial(k)); err != nil {
			return err
		}
		if of == gcd && s.Divisor(set.Leads[k], s.lcm) >= 0 {
			continue
		}
		above := func(i int32) int64 { return s.ownDegree(i) - t.Degree(s.Leading(i)) }
		degree := t.Degree(s.lcm) + max(above(h), above(c.Index))
		s.pairs = append(s.pairs, queued[C]{pair{degree, t.ID(s.lcm), c.Index, h, of}, set.Leads[k]})
	}
	return nil
}
