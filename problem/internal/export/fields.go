package export

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/problem/internal/source"
	"github.com/coherent-go/coherent/ring"
)

// overPrimeField returns f with GF(p^k) written as an extension of GF(p), since not every system has the same
// defining polynomial. A generator that may stand in a denominator cannot be a variable, so with
// parameters there is no such form.
func overPrimeField(f source.Factor) (source.Factor, bool) {
	p, k, ok := f.PrimePower()
	if !ok {
		return f, true
	}
	K, err := ring.GFPower(context.Background(), p, k, f.Generator())
	if err != nil || len(f.Parameters) > 0 {
		return f, false
	}
	power := K.One()
	for range k {
		power = K.Mul(power, ring.Generators(K)[0].Value)
	}
	relation := source.Argument("ring", fmt.Sprintf("%s^%d - (%s)", f.Generator(), k, K.Format(power)))
	f.N, f.Extensions = p.Big(), slices.Insert(slices.Clone(f.Extensions), 0, source.Extension{Names: []string{f.Generator()}, Relations: []source.Text{relation}})
	return f, true
}

// fieldNames returns the names that f declares before its extensions.
func fieldNames(f source.Factor) []string {
	if _, _, ok := f.PrimePower(); ok {
		return append([]string{f.Generator()}, f.Parameters...)
	}
	return f.Parameters
}

// takeParameters moves the last variables of R, which are its parameters, to their own list. It
// reports whether the system has a field to put them over.
func (R *flatRing) takeParameters() bool {
	n := len(R.variables) - len(R.base.Parameters)
	R.variables, R.parameters = R.variables[:n:n], R.variables[n:]
	if len(R.parameters) == 0 || R.base.Kind == source.Rationals {
		return true
	}
	R.base.Kind = source.PrimeField
	return R.System.name == "Sage" || R.isPrimeField(29)
}

// singularField returns a base ring with the parameters.
func (R *flatRing) singularField(base string) string {
	if len(R.parameters) == 0 {
		return base
	}
	return "(" + base + ", " + strings.Join(R.parameters, ", ") + ")"
}

// macaulay2Field is singularField for that system.
func (R *flatRing) macaulay2Field(base string) string {
	if len(R.parameters) == 0 {
		return base
	}
	return fmt.Sprintf("(frac(%s[symbol %s]))", base, strings.Join(R.parameters, ", symbol "))
}

// sageField is singularField for that system, where the field needs lines of its own.
func (R *flatRing) sageField(w *writer, base string) string {
	if len(R.parameters) == 0 {
		return base
	}
	K, names := R.claim("K"), strings.Join(R.parameters, ", ")
	w.printf("%s = PolynomialRing(%s, %d, names=%q).fraction_field()\n[%[4]s] = %[1]s.gens()\n", K, base, len(R.parameters), names)
	return K
}
