package zint

import (
	"math/big"

	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/job/spare"
)

// This file goes between fractions and integers over a common denominator.

// scratch is the memory of one conversion.
type scratch struct {
	list             List
	gcd              Euclid
	a, d, q, r, t, u big.Int
}

func (s *scratch) release() {
	spare.Leave(s, 8*(cap(s.list.words)+4*cap(s.t.Bits()))+16*cap(s.list.items))
}

// Numerators returns fractions over their least common denominator.
func Numerators(fractions []Rat) (numerators []Int, denominator Int) {
	s := spare.Take[scratch]()
	defer s.release()
	lcm := s.d.SetInt64(1)
	for i := len(fractions) - 1; i >= 0; i-- { // the last tend to be the longest
		if den := fractions[i].den; !den.IsZero() {
			d := den.ViewIn(&s.a)
			if QuoRem(&s.q, &s.r, lcm, d); s.r.Sign() != 0 {
				QuoRem(&s.q, &s.r, d, s.gcd.Of(d, &s.r))
				lcm.Set(s.t.Mul(lcm, &s.q))
			}
		}
	}
	denominator = Copy(lcm)
	for _, f := range fractions {
		num, den := f.num, f.Den()
		if denominator.large == nil && num.BitLen()+denominator.BitLen()-den.BitLen() < 63 {
			s.list.AddSmall(num.small * (denominator.small / den.small))
			continue
		}
		QuoRem(&s.q, &s.r, lcm, den.ViewIn(&s.a))
		s.list.Add(s.t.Mul(&s.q, num.ViewIn(&s.a)))
	}
	return s.list.Flush(), denominator
}

// Fractions returns integers over a positive denominator, in lowest terms. It ends early
// with the first error of stop.
//
// A gcd of long numbers is slow, so it takes just one, with the product of all
// numerators: the result is short, and holds every common factor.
func Fractions(numerators []Int, denominator Int, stop func() error) ([]Rat, error) {
	out := make([]Rat, len(numerators))
	if denominator.IsOne() {
		for i, n := range numerators {
			out[i] = Whole(n)
		}
		return out, nil
	}
	s := spare.Take[scratch]()
	whole := denominator.ViewIn(&s.d)
	product := s.u.SetInt64(1)
	for _, n := range numerators {
		if !n.IsZero() && n.Cmp(denominator) != 0 {
			QuoRem(&s.q, product, s.t.Mul(product, n.ViewIn(&s.a)), whole)
		}
		if err := stop(); err != nil {
			return nil, err
		}
	}
	shared := Copy(s.gcd.Of(whole, product))
	for _, n := range numerators {
		var d *big.Int
		switch {
		case n.IsZero() || n.Cmp(denominator) == 0:
			d = whole
		case shared.large == nil:
			d = s.u.SetUint64(word.GCD(uint64(shared.small), n.Residue(uint64(shared.small))))
		default:
			d = s.gcd.Of(n.ViewIn(&s.a), shared.large)
		}
		if d.BitLen() == 1 { // both stay as they are
			s.list.AddSmall(0)
			s.list.AddSmall(0)
			continue
		}
		QuoRem(&s.q, &s.r, n.ViewIn(&s.a), d)
		s.list.Add(&s.q)
		QuoRem(&s.q, &s.r, whole, d)
		s.list.Add(&s.q)
		if err := stop(); err != nil {
			return nil, err
		}
	}
	parts := s.list.Flush()
	for i, n := range numerators {
		if num, den := parts[2*i], parts[2*i+1]; den.IsZero() {
			out[i] = Rat{n, denominator}
		} else {
			out[i] = Lowest(num, den)
		}
	}
	s.release()
	return out, nil
}
