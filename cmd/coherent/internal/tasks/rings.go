package tasks

import (
	"strings"

	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
)

// ringTasks returns the tasks that are about rings.
func ringTasks() []task {
	return []task{leadingTask(), {plain: listRings, Usage: flags.Usage{
		Name: "rings", Summary: "the coefficient rings, and what is promised over each",
		Example: "coherent rings",
	}}}
}

// family is a kind of coefficient ring, with what is promised over it.
type family struct {
	Name       string   `json:"name"`
	Spellings  []string `json:"spellings"` // none for a ring of the library alone
	Go         string   `json:"constructor"`
	Ends       string   `json:"ends"`
	Basis      string   `json:"basis"`
	Resolution string   `json:"resolution"`
	Path       string   `json:"path"`
}

// The promises that several families share.
const (
	endsAlways       = "always"
	basisCanonical   = "canonical"
	basisPseudo      = "pseudo-reduced"
	lengthFinite     = "at most n + 1 maps"
	lengthPeriodic   = "ends or repeats"
	lengthAsAsked    = "to the length asked for"
	pathTuned        = "F4"
	pathFlattened    = "flattened to the base ring"
	pathByFactor     = "factor by factor"
	pathGeneral      = "general algorithm"
	endsIfFinite     = "if a finite basis exists"
	promiseOfFactors = "as in the factors"
)

// catalogue has every family. docs/rings.md shows the same table.
var catalogue = []family{
	{"integers", []string{"ZZ"}, "ring.Integers", endsAlways, basisCanonical, lengthFinite, pathTuned},
	{"rationals", []string{"QQ"}, "ring.Rationals", endsAlways, basisCanonical, lengthFinite, pathTuned},
	{"prime fields", []string{"GF(7)"}, "ring.GF", endsAlways, basisCanonical, lengthFinite, pathTuned},
	{"fields of prime power size", []string{"GF(9)", "GF(2^8, w)"}, "ring.GFPower", endsAlways, basisCanonical, lengthFinite, pathTuned},
	{"fields of parameters", []string{"QQ(a,b)", "GF(7)(t)"}, "algebra.Parameters", endsAlways, basisCanonical, lengthFinite, pathTuned},
	{"residues", []string{"ZZ/12", "ZZ/2^64"}, "ring.IntegersMod", endsAlways, basisCanonical, lengthPeriodic, pathTuned},
	{"integers at a prime", []string{"ZZ_(2)"}, "ring.IntegersAt", endsAlways, basisCanonical, lengthFinite, pathTuned},
	{"truncated series in a word", []string{"GF(2)[y]/(y^5)"}, "ring.Truncated", endsAlways, basisCanonical, lengthPeriodic, pathTuned},
	{"k[t], for a field k", []string{"QQ[t]"}, "algebra.New", endsAlways, basisCanonical, lengthFinite, pathFlattened},
	{"k[t]/(f), as number fields", []string{"GF(3)[t]/(t^2+1)", "QQ[t]/(t^3-2)"}, "algebra.New", endsAlways, basisCanonical, lengthPeriodic, pathFlattened},
	{"finitely presented algebras", []string{"ZZ[u]", "ZZ[u,v]", "ZZ[w]/(w^2+5)", "ZZ/4[u]/(u^2)"}, "algebra.New", "over a noetherian base", basisPseudo, lengthAsAsked, pathFlattened},
	{"finite products", []string{"ZZ x ZZ", "ZZ/2 x ZZ/4 x ZZ/8"}, "algebra.Product", promiseOfFactors, promiseOfFactors, "ends or repeats if each factor's does", pathByFactor},
	{"a nonarchimedean valuation domain", []string{"ZZ_(2) + t*QQ[t]_(t)"}, "algebra.Nonarchimedean", endsIfFinite, basisPseudo, lengthAsAsked, pathGeneral},
	{"eventually constant sequences", []string{}, "algebra.Sequences", promiseOfFactors, promiseOfFactors, "ends or repeats if each factor's does", pathByFactor},
	{"ZZ[u] + v·QQ(u)[v]_(v)", []string{}, "algebra.Composite", endsIfFinite, basisPseudo, lengthAsAsked, pathGeneral},
}

func listRings(c *call) error {
	if err := c.out.TextOrJSON(); err != nil {
		return err
	}
	if c.Format == "json" {
		return c.out.JSON(render.Key("rings", catalogue))
	}
	for _, f := range catalogue {
		spelling := strings.Join(f.Spellings, "   ")
		if spelling == "" {
			spelling = "none: it is in the library only"
		}
		c.out.Printf("%s (%s)\n  spelling:    %s\n  basis ends:  %s\n  basis:       %s\n  resolution:  %s\n  path:        %s\n\n",
			f.Name, f.Go, spelling, f.Ends, f.Basis, f.Resolution, f.Path)
	}
	c.out.Print("Here n is the number of variables. A canonical basis depends on the submodule and the order alone.\n")
	return nil
}
