package tasks

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/solve"
)

// The defaults of --limit and --digits.
const defaultLimit, defaultDigits = 1000, 15

func solveTasks() []task {
	return []task{{run: solveTask, Usage: flags.Usage{
		Name: "solve", Operands: "FILE", Summary: "the points at which all generators vanish",
		Details: "Their coordinates lie in the ring: a finite field, ZZ/N, ZZ or QQ. Over ZZ and QQ the complex points must be finitely many.",
		Example: "coherent solve --real examples/circle.txt",
		Options: []flags.Option{
			{Name: "limit", Value: "N", Help: "list at most N points (default 1000, or all real ones); all are counted"},
			{Name: "real", Help: "over ZZ and QQ, enclose the real points in disjoint boxes"},
			{Name: "digits", Value: "D", Help: "give D digits of each real coordinate (default 15)"},
			{Name: "complex", Help: "over ZZ and QQ, give all complex points by the roots of one polynomial"},
			{Name: "verify", Help: "over ZZ and QQ, prove the answer in exact arithmetic before printing it"},
		},
	}}}
}

type system = ideal.Ideal[element]

func solveTask(c *call, p *input) error {
	find := pointsInRing
	switch {
	case c.Has("real") && c.Has("complex"):
		return errors.New("--real and --complex disagree")
	case c.Has("digits") && !c.Has("real"):
		return errors.New("--digits has no effect without --real")
	case c.Has("limit") && c.Has("complex"):
		return errors.New("--limit has no effect with --complex")
	case p.gens.Module().Rank() != 1:
		return errors.New("solve takes polynomials, and the generators are vectors")
	case c.Has("real"):
		find = realPoints
	case c.Has("complex"):
		find = complexPoints
	}
	if err := c.out.TextOrJSON(); err != nil {
		return err
	}
	I, err := ideal.New(p.ring, p.gens.Column(0)...)
	if err == nil && c.Has("verify") {
		err = c.verdict(solve.Verify(c.ctx, I, c.Options...), "the complex solutions are right, and none is missing")
	}
	if err == nil {
		err = find(c, p, I)
	}
	var infinite *solve.InfiniteError
	switch {
	case errors.As(err, &infinite) && c.Format == "json":
		return c.out.JSON(render.Key("finite", false), render.Key("dimension", infinite.Dimension))
	case infinite != nil:
		c.out.Printf("infinitely many complex solutions, in a set of dimension %d\n%s.\n", infinite.Dimension, infinite.Advice())
		return nil
	case errors.Is(err, ring.ErrUnable):
		return locate(p.file, "ring", err, "")
	case errors.Is(err, solve.ErrUnfactored), errors.Is(err, solve.ErrTooMany):
		return process.FailureError{Err: errors.New(err.Error())} // so that a spent budget does not hide the number
	}
	return err
}

func pointsInRing(c *call, p *input, I *system) error {
	limit, err := c.Integer("limit", 0, defaultLimit)
	if err != nil {
		return err
	}
	set, err := solve.Points(c.ctx, I, c.Options...)
	if err != nil {
		return err
	}
	rows, whole := [][]string{}, limit > 0
	if limit > 0 {
		for point, err := range set.All(c.ctx, c.Options...) {
			if err != nil {
				return err
			}
			if whole = len(rows) < limit; !whole {
				break
			}
			row := make([]string, len(point))
			for i, a := range point {
				row[i] = p.coefficients.Format(a)
			}
			rows = append(rows, row)
		}
	}
	count, kind := strconv.Itoa(len(rows)), "solution%s in "+p.coefficients.String()
	if !whole {
		n, err := set.Count(c.ctx, c.Options...)
		if count = n.String(); errors.Is(err, solve.ErrTooMany) && limit > 0 {
			count = ""
			fmt.Fprintln(c.stderr, "coherent: the solutions are not counted:", err)
		} else if err != nil {
			return err
		}
	}
	return writePoints(c, p, count, kind, rows, rows)
}

func realPoints(c *call, p *input, I *system) error {
	limit, err := c.Integer("limit", 0, math.MaxInt32)
	if err != nil {
		return err
	}
	digits, err := c.Integer("digits", 1, defaultDigits)
	if err != nil {
		return err
	}
	boxes, err := solve.Real(c.ctx, I, digits, c.Options...)
	if err != nil {
		return err
	}
	shown := boxes[:min(limit, len(boxes))]
	var rows [][]string
	for i := 0; i < len(shown) && c.Format != "json"; i++ {
		row := make([]string, len(shown[i]))
		for v, interval := range shown[i] {
			row[v] = interval.String()
		}
		rows = append(rows, row)
	}
	return writePoints(c, p, strconv.Itoa(len(boxes)), "real solution%s", rows, shown)
}

// writePoints writes some points, as rows of text or as a value for JSON. The count of all is "" if it is
// unknown, and their kind has a place for the plural.
func writePoints(c *call, p *input, count, kind string, rows [][]string, value any) error {
	variables := append([]string{}, p.ring.Variables()...)
	if c.Format == "json" {
		known := &count
		if count == "" {
			known = nil
		}
		return c.out.JSON(render.Key("vars", variables), render.Key("finite", true), render.Key("count", known), render.Key("solutions", value))
	}
	plural, shown := "s", strconv.Itoa(len(rows))
	switch count {
	case "":
		count = "over " + shown
	case "1":
		plural = ""
	}
	if c.out.Print(count + " " + strings.Replace(kind, "%s", plural, 1)); count != shown && len(rows) > 0 {
		c.out.Print("; the first " + shown + ":")
	}
	c.out.Print("\n")
	for _, row := range rows {
		for i := range row {
			row[i] = variables[i] + " = " + row[i]
		}
		c.out.Print(strings.Join(row, ", ") + "\n")
	}
	return nil
}

func complexPoints(c *call, p *input, I *system) error {
	r, err := solve.Represent(c.ctx, I, c.Options...)
	if err != nil {
		return err
	}
	variables, numerators, form := append([]string{}, p.ring.Variables()...), []string{}, []string{}
	for i, g := range r.Numerators() {
		numerators, form = append(numerators, g.String()), append(form, r.Form()[i].String())
	}
	f := r.Eliminant()
	if c.Format == "json" {
		return c.out.JSON(render.Key("vars", variables), render.Key("finite", true), render.Key("count", strconv.Itoa(r.Count())),
			render.Key("form", form), render.Key("eliminant", f.String()), render.Key("numerators", numerators), render.Key("denominator", f.Derivative(0).String()))
	}
	switch r.Count() {
	case 0:
		c.out.Print("0 complex solutions\n")
		return nil
	case 1:
		c.out.Print("1 complex solution, for the root t of f\n")
	default:
		c.out.Printf("%d complex solutions, one for each root t of f\n", r.Count())
	}
	c.out.Printf("f(t) = %v\n", f)
	for i, g := range numerators {
		c.out.Printf("%s = (%s)/f'(t)\n", variables[i], g)
	}
	return nil
}
