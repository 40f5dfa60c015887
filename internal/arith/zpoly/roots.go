package zpoly

import (
	"math/big"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// A rational root of f is a root modulo every prime that does not divide the leading coefficient, and
// if it is simple there, Newton's iteration lifts it modulo any power of that prime. Times the leading
// coefficient it is an integer of a bounded size, which a large power thus shows (Loos, SIAM
// J. Comput. 12, 1983). That is far less work than to find all factors.

const (
	// rootPrimes is how many primes are compared. Each root modulo the chosen one is lifted in full.
	rootPrimes = 3
	// shortRoot is the length of a modulus, in bits, up to which a root is also looked for as a short
	// fraction. A polynomial with many rational roots is much longer than any of them.
	shortRoot = 1 << 10
)

// Roots returns the rational roots of a square-free f ≠ 0, from the least.
func Roots(j *job.Job, f Poly) (roots []*big.Rat) {
	var prime uint64
	var residues []zint.Int
	for p, tried := uint64(1<<31-1), 0; tried < rootPrimes && (tried == 0 || len(residues) > 0); p -= 2 {
		if !word.IsPrime(p) || f.lead().Residue(p) == 0 {
			continue
		}
		R := dense.Ring{K: finite.Residues(zint.FromUint64(p)), Job: j}
		if image := R.FromNumbers(f); R.IsSquareFree(image) {
			if found := R.Roots(image); tried == 0 || len(found) < len(residues) {
				prime, residues = p, found
			}
			tried++
		}
	}
	for i, a := range residues {
		j.Report(run.Progress{Phase: "rational roots", Pairs: len(residues) - i})
		if x := f.rootAbove(j, a, zint.FromUint64(prime)); x != nil {
			roots = append(roots, x)
		}
	}
	slices.SortFunc(roots, (*big.Rat).Cmp)
	return roots
}

// rootBits returns e ≥ 0 such that all complex roots are below 2^e. The bound is twice the greatest
// |f[i]/f[n]|^(1/(n-i)), after Fujiwara.
func (f Poly) rootBits() (e int) {
	for i, c := range f[:f.degree()] {
		e = max(e, (c.BitLen()-f.lead().BitLen()+1)/(f.degree()-i)+2)
	}
	return e
}

// rootAbove returns the rational root that is the simple root a modulo p, or nil.
func (f Poly) rootAbove(j *job.Job, a, p zint.Int) *big.Rat {
	for modulus, enough := p, f.lead().BitLen()+f.rootBits()+1; ; {
		if modulus.BitLen() > enough {
			_, whole := a.Mul(f.lead()).Balanced(modulus)
			if x := new(big.Rat).SetFrac(whole.View(), f.lead().View()); f.hasRoot(j, x) {
				return x
			}
			return nil
		}
		if modulus.BitLen() <= shortRoot {
			x := shortFraction(a, modulus)
			if same := zint.Copy(x.Denom()).Mul(a).Sub(zint.Copy(x.Num())).Mod(p).IsZero(); same && f.hasRoot(j, x) {
				return x
			}
		}
		old := modulus
		modulus = modulus.Mul(modulus)
		var value, slope zint.Int
		for _, c := range slices.Backward(f) {
			j.Check()
			slope, value = slope.Mul(a).Add(value).Mod(old), value.Mul(a).Add(c).Mod(modulus)
		}
		a = a.Sub(value.Mul(zint.Inverse(slope, old))).Mod(modulus)
	}
}

// shortFraction returns the one in the middle of Euclid's algorithm for a residue a.
func shortFraction(a, modulus zint.Int) *big.Rat {
	r0, r1, t0, t1 := modulus, a, zint.Int{}, zint.One
	for 2*r1.BitLen() > modulus.BitLen() {
		q, r := r0.DivMod(r1)
		r0, r1, t0, t1 = r1, r, t1, t0.Sub(q.Mul(t1))
	}
	return new(big.Rat).SetFrac(r1.View(), t1.View())
}

// hasRoot reports whether f(x) is 0.
func (f Poly) hasRoot(j *job.Job, x *big.Rat) bool {
	if x.Sign() == 0 || f[0].IsZero() {
		return f[0].IsZero() && (x.Sign() == 0 || f[1:].hasRoot(j, x))
	}
	_, ok := divide(j, f, Poly{zint.Copy(x.Num()).Neg(), zint.Copy(x.Denom())})
	return ok
}

// Cleared returns f(x) times the denominator of x to the power len(f) - 1. The last coefficient may be 0.
func (f Poly) Cleared(j *job.Job, x *big.Rat) *big.Int {
	sum, power, term := new(big.Int), big.NewInt(1), new(big.Int)
	for _, c := range slices.Backward(f) {
		j.Check()
		sum.Mul(sum, x.Num()).Add(sum, term.Mul(c.View(), power))
		power.Mul(power, x.Denom())
	}
	return sum
}
