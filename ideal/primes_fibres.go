package ideal

import (
	"math/big"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// A minimal polynomial over k(u) can be huge, when all that is wanted is to know that the algebra A is a field.
//
// Where no leading coefficient vanishes, the quotient is free of rank D over k[u]. Take a point there whose fibre is
// reduced. Near that fibre the quotient is regular, and so a product of domains, one for each field that is a factor of A.
// The dimension of such a field is thus a sum of the degrees of some of the points in the fibre. If 0 and D are the only
// sums that several fibres have in common, then A is a field. A polynomial over ZZ is shown to be irreducible in the same
// way, by its factors modulo several primes.

const (
	// largestFibre is the greatest D for which fibres are tried.
	largestFibre = 1 << 12
	// smallPrimes is the product of the characteristics in which there are too few rational points.
	smallPrimes = 2 * 3 * 5 * 7 * 11 * 13
	// The coordinates of a point are made of integers up to this size.
	coordinateBound = 50
)

// fibresShowField reports whether some fibres prove that the algebra of I over the parameters is a field.
func (t *splitter) fibresShowField(I *submodule, parameters []bool, leads []lead, D ring.Int) bool {
	R := I.gens.Ring()
	// Over a field of parameters a fibre would add assumptions of its own.
	if _, assumes := core.Structure[engine.Parametric](description(R)); assumes {
		return false
	} else if !slices.Contains(parameters, true) || D.Cmp(ring.NewInt(largestFibre)) > 0 {
		return false
	}
	rank, degrees := int(D.Big().Int64()), pointDegrees(R)
	degrees = degrees[:min(len(degrees), rank)]
	common := new(big.Int).Lsh(big.NewInt(1), uint(rank))
	common.Sub(common, big.NewInt(2)) // a bit for each dimension from 1 to D - 1
	for common.Sign() != 0 && len(degrees) > 0 {
		sums := t.degreeSums(I, t.point(R, parameters, degrees[0]), leads, rank)
		if sums == nil || sums.And(sums, common).Cmp(common) == 0 {
			degrees = degrees[1:]
		} else {
			common = sums
		}
	}
	return common.Sign() == 0
}

// pointDegrees returns the degrees of the points to try. The next is taken when a fibre rules out no sum.
//
// Over QQ most fibres of a field are a single point, by Hilbert's irreducibility theorem. Over a finite field they split
// as the elements of a Galois group do, and x³ = u always splits at a point whose field lacks the cube roots of 1.
func pointDegrees(R *poly.Ring[element]) []int {
	switch {
	case description(R).Kind == core.Rationals:
		return []int{1, 1, 1}
	case constant(R, zint.New(smallPrimes)).IsZero():
		return []int{3, 4, 4, 5, 4, 6, 6}
	}
	return []int{1, 2, 2, 2, 4, 4, 6}
}

// point returns a random maximal ideal of k[u], of at most some degree. Its first generator is irreducible in one
// parameter, and the others give the rest as polynomials in that.
func (t *splitter) point(R *poly.Ring[element], parameters []bool, degree int) (gens []polynomial) {
	u := R.Variable(slices.Index(parameters, true))
	horner := func(f polynomial) polynomial {
		for range degree {
			f = f.Mul(u).Add(constant(R, zint.New(t.random.Int64N(2*coordinateBound+1)-coordinateBound)))
		}
		return f
	}
	for i, is := range parameters {
		if is && gens == nil {
			factors, irreducible := t.factors(horner(R.One()))
			for try := 0; try < 2*degree && !irreducible; try++ { // of those of degree d, about 1/d are irreducible
				factors, irreducible = t.factors(horner(R.One()))
			}
			gens = append(gens, slices.MaxFunc(factors, bySize))
		} else if is {
			gens = append(gens, R.Variable(i).Sub(horner(R.Zero())))
		}
	}
	return gens
}

// degreeSums returns a bit for each sum of the degrees of some points in the fibre of I over a point. It returns nil
// if a leading coefficient vanishes there, or the fibre is not reduced.
func (t *splitter) degreeSums(I *submodule, point []polynomial, leads []lead, rank int) *big.Int {
	m := t.generate(I.gens.Ring(), point...)
	if slices.ContainsFunc(leads, func(l lead) bool { return t.has(m, l.coefficient) }) {
		return nil
	}
	sums := big.NewInt(1)
	for _, P := range t.primesOverField(t.plus(I, m.gens.Column(0)...), nil) {
		sums.Or(sums, new(big.Int).Lsh(sums, uint(P.degree.Big().Int64()/point[0].Degree())))
	}
	if sums.BitLen() != rank+1 {
		return nil
	}
	return sums
}
