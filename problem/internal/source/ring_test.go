package source

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// spell returns the usual name of a ring.
func spell(factors []Factor) string {
	var parts []string
	for _, f := range factors {
		name := []string{"ZZ", "QQ", "ZZ/%v", "GF(%v)", "ZZ_(%v)", "ZZ_(%v) + " + f.Name + "*QQ[" + f.Name + "]_(" + f.Name + ")"}[f.Kind]
		if f.N != nil {
			name = fmt.Sprintf(name, f.N)
		}
		for _, e := range f.Extensions {
			if name += "[" + strings.Join(e.Names, ",") + "]"; e.Relations != nil {
				name += "/(" + strings.Join(Values(e.Relations), ",") + ")"
			}
		}
		parts = append(parts, name)
	}
	return strings.Join(parts, " x ")
}

func TestRingNames(t *testing.T) {
	for want, names := range map[string][]string{
		"ZZ":                       {"Z", "ℤ", "zz", "integer", "Integers()", `\mathbb{Z}`},
		"QQ":                       {"Q", "ℚ", "0", "RationalField()"},
		"ZZ/12":                    {"Z/12Z", "ℤ/12ℤ", "ZZ / (12)", "Z/(12)Z", "Zmod(12)", "Z mod 12", "Integers(12)", "ZZ/2^2*3", `\mathbb{Z}/12\mathbb{Z}`},
		"ZZ/256":                   {"ZZ/2^8", "Z/2**8Z", "ℤ/2⁸", "Z/2^{8}Z"},
		"GF(7)":                    {"F_7", "F7", "𝔽₇", "gf(7)", "F_{7}", "7", "FiniteField(7)", "GF(2^3 - 1)"},
		"ZZ_(2)":                   {"Z_(2)", "ℤ_{(2)}", "ℤ₍₂₎"},
		"GF(2)[y]/(y^5)":           {"F_2[y] / <y^5>", "GF(2)[y]/y^5", "F2[y]/⟨y^5⟩", "GF(2)[y]/ideal(y^5)"},
		"ZZ/4[u]/(u^2)":            {"(ZZ/4)[u]/(u^2)", "Z/4Z[u]/(u^2)"},
		"ZZ[u,x]/(u*x,(u+1)^2)[t]": {"Z[u x]/(u*x, (u+1)^2)[t]"},
		"ZZ_(2) + xi*QQ[xi]_(xi)":  {"Z_(2)+xiQ[xi]_(xi)", "ℤ_(2) + xi·ℚ[xi]_(xi)"},
		"ZZ_(3) + X*QQ[X]_(X)":     {"ZZ_(3) + X QQ[X]_(X)"},
		"ZZ/2 x ZZ/4[x]":           {"Z/2×Z/4[x]", "Z/2Z ⊕ Z/4Z[x]"},
	} {
		for _, name := range append(names, want) {
			factors, err := ParseRing(Argument("f", name))
			require.NoError(t, err, name)
			assert.Equal(t, want, spell(factors), name)
		}
	}
}

func TestRingRefusals(t *testing.T) {
	for name, cause := range map[string]string{
		"Z_7":                      "the residues ZZ/7 or the local ring ZZ_(7)",
		"ℤ₁₂":                      "the residues ZZ/12 or",
		"RR":                       "write QQ",
		"ZZ/1.5":                   "not a whole number",
		"ZZ/2^9000":                "limit of 8192 bits",
		"ZZ/9^9999999":             "size limit",
		"ZZ[u, u]":                 "declared twice",
		strings.Repeat("(", 20000): "limit",
	} {
		_, err := ParseRing(Argument("f", name))
		assert.ErrorContains(t, err, cause)
	}
	for _, name := range []string{"", "K", "ZZ/", "GF(p)", "ZZ[", "ZZ[]", "ZZ[1/2]", "ZZ x", "QQ(2)", "ZZ[u] u", "ZZ_(2) + xi*QQ[s]_(xi)", "ZZ x ZZ_(2) + t*QQ[t]_(t)"} {
		_, err := ParseRing(Argument("f", name))
		assert.ErrorIs(t, err, ErrUnknownRing, name)
	}
}

func FuzzParseRing(f *testing.F) {
	for _, seed := range []string{"ℤ/12ℤ", "GF(2^3-1)[y]/<y^5>", "(ZZ/4)[u,v]/(u^2, v) x Z_(2)", "F₇[t1..t3]/ideal(t1)"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, name string) {
		factors, err := ParseRing(Argument("f", name))
		if err != nil {
			require.True(t, errors.Is(err, ErrUnknownRing) || strings.Contains(err.Error(), "^"), err.Error())
			return
		}
		for _, factor := range factors { // the usual name of the base means the same
			factor.Extensions = nil
			usual := spell([]Factor{factor})
			again, err := ParseRing(Argument("f", usual))
			require.NoError(t, err)
			require.Equal(t, usual, spell(again))
		}
	})
}
