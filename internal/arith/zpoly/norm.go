package zpoly

import (
	"math/bits"

	"github.com/coherent-go/coherent/internal/arith/dense"
	"github.com/coherent-go/coherent/internal/arith/finite"
	"github.com/coherent-go/coherent/internal/arith/modular"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
)

// Norm returns lc(m)^e times the product of f(x, α) over the roots α of m, where f = Σ f[i](x)·t^i and e
// is len(f) - 1. That is a resultant. It is interpolated from the values at x = 0, 1, ..., modulo as many
// primes as its size needs: each row of Sylvester's matrix adds at most the bits of its 1-norm.
func Norm(j *job.Job, m Poly, f []Poly) Poly {
	length, height, terms := 0, 0, 0
	for _, c := range f {
		length, height, terms = max(length, len(c)), max(height, c.height()), terms+len(c)
	}
	e, norm := len(f)-1, make(Poly, (length-1)*m.degree()+1)
	limit := e*(m.height()+bits.Len(uint(len(m)))) + m.degree()*(height+bits.Len(uint(terms))) + 1
	for modulus, primes := zint.One, modular.NewPrimes([32]byte{}); modulus.BitLen() <= limit; {
		p := primes.Next(62)
		if m.lead().Residue(p) == 0 {
			continue
		}
		R := dense.Ring{K: finite.Residues(zint.FromUint64(p)), Job: j}
		k, defining, images, values := R.K, R.Monic(R.FromNumbers(m)), make([]dense.Poly, len(f)), R.K.New(len(norm))
		for i, c := range f {
			images[i] = R.FromNumbers(c)
		}
		for x := range norm {
			powers, g := k.Powers(k.Integer(x), length), k.New(len(f))
			for i, c := range images {
				k.Dot(k.At(g, i), c, powers)
			}
			copy(k.At(values, x), R.Norm(k.Trim(g), defining))
		}
		image := k.Scaled(R.Interpolate(values), k.Pow(k.Element(m.lead()), zint.New(int64(e))))
		k.Sub(image, image, k.Elements(norm))
		for i, c := range k.Numbers(k.Scaled(image, k.Inverse(k.Element(modulus)))) {
			_, c = c.Balanced(k.P)
			norm[i] = norm[i].Add(c.Mul(modulus))
		}
		modulus = modulus.Mul(k.P)
	}
	return norm
}
