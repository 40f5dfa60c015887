package ideal

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/syntax"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// MarshalText writes the generators as in [x^2 + 1, 2*y], which poly.Ring.ParseList reads.
func (I *Ideal[E]) MarshalText() ([]byte, error) { return (*ideal)(I).text(), nil }

// MarshalJSON writes the generators as an array of strings, which [Parse] takes.
func (I *Ideal[E]) MarshalJSON() ([]byte, error) { return (*ideal)(I).json() }

// UnmarshalJSON returns an error that wraps errors.ErrUnsupported: see [Ideal.MarshalJSON].
func (I *Ideal[E]) UnmarshalJSON([]byte) error {
	return core.Unreadable("ideal.Ideal", "read a []string, and call ideal.Parse")
}

func (I *ideal) text() []byte {
	if I.sub == nil {
		return nil
	}
	return []byte("[" + strings.Join(texts(I.generators()), ", ") + "]")
}

func (I *ideal) json() ([]byte, error) {
	if I.sub == nil {
		return json.Marshal(nil)
	}
	return json.Marshal(texts(I.generators()))
}

func texts(fs []polynomial) []string {
	list := make([]string, len(fs))
	for i, f := range fs {
		list[i] = f.String()
	}
	return list
}

// MarshalText writes the generators, as module.Matrix does.
func (M *Submodule[E]) MarshalText() ([]byte, error) { return M.gens.MarshalText() }

// MarshalJSON writes the generators. Read them as a module.Matrix, and give that to [Span].
func (M *Submodule[E]) MarshalJSON() ([]byte, error) { return M.gens.MarshalJSON() }

// UnmarshalJSON returns an error that wraps errors.ErrUnsupported: see [Submodule.MarshalJSON].
func (M *Submodule[E]) UnmarshalJSON([]byte) error {
	return core.Unreadable("ideal.Submodule", "read a matrix, and call ideal.Span")
}

// MarshalText writes the name of the ring, as every ring does. To store it, marshal [QuotientRing.Ideal].
func (Q *QuotientRing[E]) MarshalText() ([]byte, error) { return []byte(Q.String()), nil }

// MarshalText writes the images and the relations, as in "[t^2, t^3] modulo [t^5]".
func (phi *Map[E]) MarshalText() ([]byte, error) { return (*ringMap)(phi).text(), nil }

// MarshalJSON writes an object with the rings "source" and "target", and the arrays of polynomials
// "images" and "modulo": what [NewMap] and [Map.Modulo] take.
func (phi *Map[E]) MarshalJSON() ([]byte, error) { return (*ringMap)(phi).json() }

// UnmarshalJSON returns an error that wraps errors.ErrUnsupported: see [Map.MarshalJSON].
func (phi *Map[E]) UnmarshalJSON([]byte) error {
	return core.Unreadable("ideal.Map", `read its "images" and "modulo" as strings, and call ideal.NewMap and Modulo`)
}

func (phi *ringMap) text() []byte {
	return fmt.Appendf(nil, "[%s] modulo [%s]", strings.Join(texts(phi.images), ", "), strings.Join(texts(phi.relations), ", "))
}

func (phi *ringMap) json() ([]byte, error) {
	return json.Marshal(struct {
		Source *poly.Ring[element] `json:"source"`
		Target *poly.Ring[element] `json:"target"`
		Images []string            `json:"images"`
		Modulo []string            `json:"modulo"`
	}{phi.source, phi.target, texts(phi.images), texts(phi.relations)})
}

// groupFields is a Group without its methods.
type groupFields Group

// MarshalJSON writes an object with the fields of g.
func (g Group) MarshalJSON() ([]byte, error) { return json.Marshal(groupFields(g)) }

// UnmarshalJSON undoes [Group.MarshalJSON].
func (g *Group) UnmarshalJSON(data []byte) error { return json.Unmarshal(data, (*groupFields)(g)) }

// MarshalText implements encoding.TextMarshaler, with the text of [Group.String].
func (g Group) MarshalText() ([]byte, error) { return []byte(g.String()), nil }

// maxReadFactors keeps a short text such as (ZZ/2)^999999999 from taking more than 256 MiB.
const maxReadFactors = 1 << 24

// UnmarshalText undoes [Group.MarshalText], for up to 2^24 invariant factors.
func (g *Group) UnmarshalText(text []byte) error {
	var read Group
	if string(text) != "0" {
		for _, factor := range strings.Split(string(text), " x ") {
			if err := read.addFactor(factor); err != nil {
				return fmt.Errorf("the factor %q of a group: %w", syntax.Clip(factor), err)
			}
		}
	}
	*g = read
	return nil
}

func (g *Group) addFactor(text string) error {
	base, power, raised := strings.Cut(text, "^")
	if !raised {
		power = "1"
	} else if strings.HasPrefix(base, "(") && strings.HasSuffix(base, ")") {
		base = base[1 : len(base)-1]
	} else if base != "ZZ" {
		return errFactor
	}
	n, err := strconv.Atoi(power)
	modulus, finite := strings.CutPrefix(base, "ZZ/")
	switch {
	case err != nil || n < 1 || !finite && (base != "ZZ" || g.Rank > 0):
		return errFactor
	case !finite:
		g.Rank = n
		return nil
	case n > maxReadFactors-len(g.Invariants):
		return fmt.Errorf("the invariant factors are over the limit of %d", maxReadFactors)
	}
	d, err := ring.ParseInt(modulus)
	if err != nil {
		return err
	}
	if last := len(g.Invariants) - 1; d.Cmp(ring.NewInt(2)) < 0 || last >= 0 && !zint.Int(d).Mod(zint.Int(g.Invariants[last])).IsZero() {
		return errors.New("each modulus must be at least 2, and a multiple of the one before")
	}
	g.Invariants = append(g.Invariants, slices.Repeat([]ring.Int{d}, n)...)
	return nil
}

var errFactor = errors.New("write a group as in ZZ^2 x (ZZ/2)^3 x ZZ/6")

// MarshalText implements encoding.TextMarshaler, with the text of [Series.String]. So s is a string in JSON.
func (s Series) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// UnmarshalText undoes [Series.MarshalText]. The text must be exactly as that writes it.
func (s *Series) UnmarshalText(text []byte) error {
	above, power, _ := strings.Cut(strings.TrimPrefix(string(text), "("), ")/(1 - t)^")
	variables, err := strconv.Atoi(power)
	read := Series{readNumerator(above), variables}
	if err != nil || variables < 0 || variables > poly.VariableLimit || read.String() != string(text) {
		return fmt.Errorf("%q is not a Hilbert series such as (-t^2 + 1)/(1 - t)^3", syntax.Clip(string(text)))
	}
	*s = read
	return nil
}

// readNumerator reads terms for as long as they are right. A poly.Ring could not: their degrees
// may pass its limit.
func readNumerator(text string) (a numerator) {
	for _, term := range strings.Split(strings.ReplaceAll(text, " - ", " + -"), " + ") {
		digits, power, hasVariable := strings.Cut(term, "t")
		var degree int64
		if hasVariable {
			if digits = strings.TrimSuffix(digits, "*"); digits == "" || digits == "-" {
				digits += "1"
			}
			degree, _ = strconv.ParseInt(cmp.Or(strings.TrimPrefix(power, "^"), "1"), 10, 64)
		}
		c, err := ring.ParseInt(digits)
		if err != nil || c.Sign() == 0 || degree < 0 || len(a) > 0 && degree >= a[len(a)-1].degree {
			break
		}
		a = append(a, numeratorTerm{zint.Int(c), degree})
	}
	return a
}
