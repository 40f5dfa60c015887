package tasks

import (
	"errors"
	"fmt"
	"strings"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/cmd/coherent/internal/words"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/verify"
)

func primeTasks() []task {
	const rings = " The ring is a field, ZZ, ZZ_(p) or ZZ/N."
	return []task{
		{run: radicalTask, Usage: flags.Usage{
			Name: "radical", Operands: "FILE", Summary: "the polynomials of which some power is a member",
			Details: "Its basis is printed as a problem file." + rings,
			Example: "coherent radical examples/components.txt",
		}},
		{run: primesTask, Usage: flags.Usage{
			Name: "primes", Operands: "FILE", Summary: "the minimal primes: the irreducible components of the solutions",
			Details: "For vectors they are those of the module that the file presents." + rings,
			Example: "coherent primes examples/components.txt",
			Options: []flags.Option{{Name: "associated", Help: "give the embedded primes too"}},
		}},
		{run: decomposeTask, Usage: flags.Usage{
			Name: "decompose", Operands: "FILE", Summary: "an irredundant primary decomposition",
			Details: "Each component is a primary ideal, with its prime." + rings,
			Example: "coherent decompose examples/components.txt",
			Options: verifyOptions,
		}},
	}
}

// ideal returns that of the generators, which must be polynomials.
func (p *input) ideal(c *call) (*ideal.Ideal[element], error) {
	if p.gens.Module().Rank() != 1 {
		return nil, fmt.Errorf("%s takes polynomials, and the generators are vectors; primes --associated takes those", c.Task)
	}
	return ideal.New(p.ring, p.gens.Column(0)...)
}

// atRing places an error that is the fault of the ring.
func (p *input) atRing(err error) error {
	if errors.Is(err, ring.ErrUnable) {
		return p.file.Locate("ring", err)
	}
	return err
}

func radicalTask(c *call, p *input) error {
	I, err := p.ideal(c)
	if err == nil {
		I, err = I.Radical(c.ctx, c.Options...)
	}
	if err != nil {
		return p.atRing(err)
	}
	return c.out.Generators("basis", "Radical", p.header, render.Rows(basisOf(I), false))
}

func basisOf(I *ideal.Ideal[element]) matrix { return I.Submodule().Generators() }

func texts(I *ideal.Ideal[element]) []string {
	list := []string{}
	for _, f := range I.Generators() {
		list = append(list, f.String())
	}
	return list
}

// title describes a prime in a few words.
func title(p *input, P ideal.Prime[element]) string {
	text := fmt.Sprintf("dimension %d, degree %v", P.Dimension, P.Degree)
	if !ring.IsField(p.coefficients) {
		text += fmt.Sprint(", characteristic ", P.Number)
	}
	if P.Embedded {
		text += ", embedded"
	}
	return text
}

func writeIdeal(c *call, label string, I *ideal.Ideal[element]) {
	if list := texts(I); len(list) == 0 {
		c.out.Printf("  %s0\n", label)
	} else {
		c.out.Printf("  %s%s\n", label, strings.Join(list, ",\n  "+strings.Repeat(" ", len(label))))
	}
}

// primeFacts is what JSON says of a prime, beside its basis.
type primeFacts struct {
	Dimension      int       `json:"dimension"`
	Degree         ring.Int  `json:"degree"`
	Characteristic *ring.Int `json:"characteristic,omitempty"`
	Embedded       bool      `json:"embedded"`
}

func factsOf(p *input, P ideal.Prime[element]) primeFacts {
	facts := primeFacts{Dimension: P.Dimension, Degree: P.Degree, Embedded: P.Embedded}
	if !ring.IsField(p.coefficients) {
		facts.Characteristic = &P.Number
	}
	return facts
}

func (c *call) primes(p *input) ([]ideal.Prime[element], error) {
	M, err := ideal.Span(p.gens)
	if err != nil {
		return nil, err
	} else if c.Has("associated") {
		return M.AssociatedPrimes(c.ctx, c.Options...)
	}
	var I *ideal.Ideal[element]
	if p.gens.Module().Rank() == 1 {
		I, err = p.ideal(c)
	} else {
		I, err = M.QuotientAnnihilator(c.ctx, c.Options...)
	}
	if err != nil {
		return nil, err
	}
	return I.MinimalPrimes(c.ctx, c.Options...)
}

func primesTask(c *call, p *input) error {
	if err := c.out.TextOrJSON(); err != nil {
		return err
	}
	primes, err := c.primes(p)
	if err != nil {
		return p.atRing(err)
	}
	if c.Format == "json" {
		bases, facts := [][]string{}, []primeFacts{}
		for _, P := range primes {
			bases, facts = append(bases, texts(P.Ideal)), append(facts, factsOf(p, P))
		}
		return c.out.JSON(render.Key("primes", bases), render.Key("facts", facts))
	}
	c.out.Printf("%s\n", words.Count(len(primes), map[bool]string{true: "associated prime", false: "minimal prime"}[c.Has("associated")]))
	for i, P := range primes {
		c.out.Printf("\n%d: %s\n", i+1, title(p, P))
		writeIdeal(c, "", P.Ideal)
	}
	return nil
}

func decomposeTask(c *call, p *input) error {
	if err := c.out.TextOrJSON(); err != nil {
		return err
	}
	I, err := p.ideal(c)
	if err != nil {
		return err
	}
	components, err := I.Decompose(c.ctx, c.Options...)
	if err == nil && c.Has("verify") {
		err = verifyDecomposition(c, p, components)
	}
	if err != nil {
		return p.atRing(err)
	}
	if c.Format == "json" {
		type entry struct {
			Prime   []string `json:"prime"`
			Primary []string `json:"primary"`
			primeFacts
		}
		list := []entry{}
		for _, Q := range components {
			list = append(list, entry{texts(Q.Prime.Ideal), texts(Q.Primary), factsOf(p, Q.Prime)})
		}
		return c.out.JSON(render.Key("components", list))
	}
	c.out.Printf("%s\n", words.Count(len(components), "component"))
	for i, Q := range components {
		c.out.Printf("\n%d: %s\n", i+1, title(p, Q.Prime))
		writeIdeal(c, "prime:   ", Q.Prime.Ideal)
		if !basisOf(Q.Primary).Equal(basisOf(Q.Prime.Ideal)) {
			writeIdeal(c, "primary: ", Q.Primary)
		}
	}
	return nil
}

func verifyDecomposition(c *call, p *input, components []ideal.Component[element]) error {
	var primaries, primes []matrix
	for _, Q := range components {
		primaries, primes = append(primaries, basisOf(Q.Primary)), append(primes, basisOf(Q.Prime.Ideal))
	}
	err := verify.Decomposition(c.ctx, p.gens, primaries, primes, buchberger.Certify, c.Options...)
	return c.verdict(err, "the components intersect to the ideal, none can be left out, and each has the radical of its prime")
}

// arithmeticFacts adds the Krull dimension, over the rings other than fields that have one, and the
// special fibres if the call asks for them.
func arithmeticFacts(c *call, f *facts, M *ideal.Submodule[element]) error {
	if !ring.IsField(M.Module().Ring().Coefficients()) {
		if dimension, err := M.Dimension(c.ctx, c.Options...); err == nil {
			f.add("dimension", dimension, "dimension", dimension)
		} else if !errors.Is(err, ring.ErrUnable) {
			return err
		}
	}
	if !c.Has("fibres") {
		return nil
	}
	fibres, err := M.SpecialFibres(c.ctx, c.Options...)
	shown, list := []string{}, []map[string]any{}
	for _, fibre := range fibres {
		shown = append(shown, fmt.Sprintf("%v (dimension %d)", fibre.Prime, fibre.Dimension))
		list = append(list, map[string]any{"prime": fibre.Prime, "dimension": fibre.Dimension})
	}
	if len(shown) == 0 {
		shown = append(shown, "none")
	}
	f.add("primes with torsion", strings.Join(shown, ", "), "fibres", list)
	return err
}
