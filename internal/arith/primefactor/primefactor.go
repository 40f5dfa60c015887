// Package primefactor factors integers into primes.
//
// Trial division, perfect powers and whole words are left to zint.CoprimeParts. What remains is
// split by Pollard's rho method, which finds a prime p in about √p steps, and then by Lenstra's
// elliptic curves, whose time depends far less on p. No choice is random, so every run is the same.
package primefactor

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

const (
	// effort is the work that one composite gets when the context has no deadline, in the unit of
	// job.Job.Spend. It finds most primes of 16 digits in a number of 256 bits, and is short enough
	// that a person waits for the refusal of an RSA modulus.
	effort = 2_500_000_000
	// rhoSteps is where a curve becomes the quicker way: at primes of about 9 digits.
	rhoSteps = 1 << 15
	// productsPerCheck is the products of residues between two looks at the context.
	productsPerCheck = 256
)

// ResistsError names a composite number of which no factor was found.
type ResistsError struct {
	Number zint.Int
	// Cause is the ended context or the spent budget, or nil if the default effort is spent.
	Cause error
}

func (e *ResistsError) Error() string {
	if e.Cause != nil {
		return fmt.Sprintf("no factor of the composite number %v was found: %v", e.Number, e.Cause)
	}
	return fmt.Sprintf("no factor of the composite number %v was found; with a time limit the search goes on until that is reached", e.Number)
}

func (e *ResistsError) Unwrap() error { return e.Cause }

// Factor returns the prime powers of n ≥ 1, by increasing prime. Above 2^64 a prime is one for
// zint.Int.IsPrime. If the context has a deadline the search goes on until then, and otherwise each
// composite gets a few seconds of work. Any error is a [*ResistsError].
func Factor(j *job.Job, n zint.Int) ([]zint.Power, error) { return factor(j, n, effort) }

func factor(j *job.Job, n zint.Int, work int64) ([]zint.Power, error) {
	var primes []zint.Power
	for todo := zint.CoprimeParts(n); len(todo) > 0; {
		part := todo[0]
		if todo = todo[1:]; part.Prime {
			if i := slices.IndexFunc(primes, func(p zint.Power) bool { return p.Base.Cmp(part.Base) == 0 }); i >= 0 {
				primes[i].Exponent += part.Exponent
			} else {
				primes = append(primes, part)
			}
			continue
		}
		d, err := split(j, part.Base, work)
		if err != nil {
			return nil, err
		}
		for _, smaller := range slices.Concat(zint.CoprimeParts(d), zint.CoprimeParts(part.Base.Div(d))) {
			smaller.Exponent *= part.Exponent
			todo = append(todo, smaller)
		}
	}
	slices.SortFunc(primes, func(a, b zint.Power) int { return a.Base.Cmp(b.Base) })
	return primes, nil
}

// search is the hunt for a factor of one number.
type search struct {
	*finite.Field       // ZZ/n, though that is no field
	products      int64 // since the last look at the context
	job           *job.Job
	left          int64 // the products that it may still take, or if negative any number
	err           error
}

// split returns a proper factor of an odd composite that is no perfect power.
func split(j *job.Job, n zint.Int, work int64) (zint.Int, error) {
	s := &search{Field: finite.Residues(n), job: j, left: -1}
	if _, ok := j.Ctx.Deadline(); !ok {
		s.left = work / productWork(n)
	}
	d := s.rho()
	for curve := 0; d == nil && !s.stopped(); curve++ {
		if s.err = j.Step(run.Progress{Phase: "factoring an integer", Rows: curve}); s.err == nil {
			d = s.tryCurve(curve)
		}
	}
	if d == nil {
		return zint.Int{}, &ResistsError{n, s.err}
	}
	return zint.Adopt(d), nil
}

// productWork returns that of one product modulo n, and its share of sums.
func productWork(n zint.Int) int64 {
	const perCall, perPair = 30, 3
	words := int64(n.BitLen()+63) / 64
	return perCall + perPair*words*words
}

func (s *search) from(a *big.Int) finite.Vector { return s.Element(zint.Copy(a).Mod(s.P)) }

func (s *search) mul(z, x, y finite.Vector) {
	s.products++
	s.Mul(z, x, y)
}

// stopped reports whether the search must end. It is cheap.
func (s *search) stopped() bool {
	if s.products >= productsPerCheck {
		if s.left > 0 {
			s.left = max(0, s.left-s.products)
		}
		s.products, s.err = 0, cmp.Or(s.err, s.job.Err())
	}
	return s.err != nil || s.left == 0
}

// proper returns gcd(a, n), or nil if that is 1 or n.
func (s *search) proper(a finite.Vector) *big.Int {
	d := new(big.Int).GCD(nil, nil, s.Number(a).View(), s.P.View())
	if d.BitLen() == 1 || d.Cmp(s.P.View()) == 0 {
		return nil
	}
	return d
}

// rho returns a factor or nil. It iterates x² + 1 and finds the cycle modulo a prime as Brent does
// (BIT 20, 1980), with one gcd for a batch of differences.
func (s *search) rho() *big.Int {
	const batch = 64
	one := s.from(big.NewInt(1))
	x, saved, difference, product := s.from(big.NewInt(2)), s.New(1), s.New(1), slices.Clone(one)
	for step := 1; step <= rhoSteps && !s.stopped(); step++ {
		if step&(step-1) == 0 {
			copy(saved, x)
		}
		s.mul(x, x, x)
		s.Add(x, x, one)
		s.Sub(difference, x, saved)
		if s.mul(product, product, difference); step%batch == 0 {
			if d := s.proper(product); d != nil {
				return d
			}
			copy(product, one)
		}
	}
	return nil
}
