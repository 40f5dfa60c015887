package tasks

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/cmd/coherent/internal/words"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/problem"
)

var memberOptions = []flags.Option{
	{Name: "needed", Help: "give the generators that a member needs, in the place of its cofactors"},
	{Name: "counterexample", Help: "for a circuit, give an input of zeros and ones at which the target is not 0"},
}

var truncateOptions = []flags.Option{{Name: "truncate", Value: "D", Help: "stop after the steps of total degree D, and say so"}}

// exclusive refuses two of some flags together.
func (c *call) exclusive(names ...string) error {
	var given []string
	for _, name := range names {
		if c.Has(name) {
			given = append(given, "--"+name)
		}
	}
	if len(given) > 1 {
		return fmt.Errorf("%s cannot be used together; give one of them", strings.Join(given, " and "))
	}
	return nil
}

func memberTask(c *call, p *input) error {
	if err := c.exclusive("verify", "needed", "counterexample"); err != nil {
		return err
	}
	target, err := p.targets(c.Operands[1])
	if err != nil {
		return err
	}
	M, err := ideal.Span(p.gens)
	switch {
	case err != nil:
		return err
	case c.Has("needed"):
		return neededGenerators(c, p, M, target)
	case c.Has("counterexample"):
		return counterexample(c, p, target)
	}
	answer, err := M.NormalForms(c.ctx, target, c.Options...)
	if err != nil {
		return err
	}
	member := answer.IsZero()
	if member {
		answer, err = M.Lift(c.ctx, target, c.Options...)
	}
	if err == nil && c.Has("verify") {
		err = verifyMembership(c, p.gens, target.Row(0), member, answer.Row(0))
	}
	if err != nil {
		return err
	}
	if c.Format == "lean" && member {
		return p.atRing(problem.WriteLean(c.out, p.gens, target.Row(0), answer.Row(0)))
	} else if c.Format == "lean" {
		c.out.Printf("-- not a member, so there is no theorem; the remainder is %v\n", answer)
		return nil
	} else if member {
		answer = p.ownCofactors(answer)
	}
	return c.out.Membership(p.header, member, render.Rows(answer, p.header.Vectors || member))
}

// neededGenerators numbers the generators from 1, as messages do.
func neededGenerators(c *call, p *input, M *ideal.Submodule[element], target matrix) error {
	if err := c.out.TextOrJSON(); err != nil {
		return err
	}
	indices, member, err := M.Needed(c.ctx, target, c.Options...)
	if err != nil {
		return err
	}
	indices = slices.DeleteFunc(indices, func(i int) bool { return i >= p.ownGenerators() })
	numbers, texts := make([]int, len(indices)), make([]string, len(indices))
	for k, i := range indices {
		numbers[k], texts[k] = i+1, " "+strconv.Itoa(i+1)
	}
	switch {
	case c.Format == "json" && member:
		return c.out.JSON(render.Key("member", true), render.Key("needed", numbers))
	case c.Format == "json":
		return c.out.JSON(render.Key("member", false))
	case member:
		c.out.Printf("a member\nneeds %s:%s\n", words.Count(len(texts), "generator"), strings.Join(texts, ""))
	default:
		c.out.Print("not a member\n")
	}
	return nil
}

func counterexample(c *call, p *input, target matrix) error {
	if err := c.out.TextOrJSON(); err != nil {
		return err
	} else if p.gens.Module().Rank() != 1 {
		return errors.New("--counterexample needs polynomials, and the file has vectors")
	}
	I, err := ideal.New(p.ring, p.gens.Column(0)...)
	if err != nil {
		return err
	}
	f := target.Row(0).At(0)
	point, err := I.Counterexample(c.ctx, f, c.Options...)
	if errors.Is(err, ideal.ErrNotCircuit) {
		return fmt.Errorf("%w; write each as x^2 - x, or as x - v where v has only later variables", err)
	} else if err != nil {
		return err
	}
	values := []string{} // not null in JSON, even with no variables
	for _, a := range point {
		values = append(values, p.coefficients.Format(a))
	}
	switch {
	case c.Format == "json" && point == nil:
		return c.out.JSON(render.Key("counterexample", nil))
	case c.Format == "json":
		return c.out.JSON(render.Key("counterexample", values), render.Key("value", p.coefficients.Format(f.Evaluate(point...))))
	case point == nil:
		c.out.Print("the target is 0 at every input of zeros and ones\n")
		return nil
	}
	c.out.Printf("not a member: the target is %s at\n", p.coefficients.Format(f.Evaluate(point...)))
	for i, name := range p.header.Variables {
		c.out.Printf("%s = %s\n", name, values[i])
	}
	return nil
}

func (c *call) truncated(p *input) (*buchberger.Truncated[element], error) {
	degree, err := c.Integer("truncate", 1, 0)
	if err != nil {
		return nil, err
	}
	return buchberger.Truncate(c.ctx, p.gens, int64(degree), c.Options...)
}

func truncatedBasis(c *call, p *input) error {
	for _, other := range []string{"verify", "explain", "dynamic"} {
		if err := c.exclusive("truncate", other); err != nil {
			return err
		}
	}
	T, err := c.truncated(p)
	if err != nil {
		return err
	}
	title := "Gröbner basis"
	if c.Format == "json" {
		return c.out.JSON(render.Key("basis", p.rows(T.Matrix())), render.Key("truncated", !T.IsComplete()))
	} else if !T.IsComplete() {
		title = fmt.Sprintf("Truncated at degree %d, and may not be a whole basis", T.Degree())
	}
	return c.out.Generators("basis", title, p.header, p.rows(T.Matrix()))
}

// remainders returns the normal forms of targets, by a truncated basis if the call asks for one.
func (c *call) remainders(p *input, targets matrix) (matrix, error) {
	if c.Has("truncate") {
		T, err := c.truncated(p)
		if err != nil {
			return matrix{}, err
		}
		return T.NormalForms(c.ctx, targets, c.Options...)
	}
	M, err := ideal.Span(p.gens)
	if err != nil {
		return matrix{}, err
	}
	return M.NormalForms(c.ctx, targets, c.Options...)
}
