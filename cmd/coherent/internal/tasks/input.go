package tasks

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/problem"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// input is a problem without invertible variables.
type input struct {
	file         *problem.Problem
	header       problem.Header
	coefficients ring.Discrete[element]
	ring         *poly.Ring[element]
	gens         matrix
	modulo       []polynomial
}

// reader is problem.Read, or the method of that name.
type reader func(ctx context.Context, name string, r io.Reader, options ...run.Option) (*problem.Problem, error)

// readFile reads the problem file at path, where "-" is standard input.
func (c *call) readFile(path string, read reader) (*problem.Problem, error) {
	if path == "-" {
		if c.readStdin {
			return nil, errors.New("only one operand can be standard input")
		}
		c.readStdin = true
		return read(c.ctx, "stdin", c.stdin, c.Options...)
	}
	f, err := os.Open(path)
	var file *problem.Problem
	if err == nil {
		defer func() { _ = f.Close() }()
		file, err = read(c.ctx, path, f, c.Options...)
	}
	var cause *fs.PathError
	if errors.As(err, &cause) {
		return nil, fmt.Errorf("cannot read %s: %w", path, cause.Err)
	}
	return file, err
}

// solve runs a task on the problem of the first operand.
func (c *call) solve(t task) error {
	file, err := c.readFile(c.Operands[0], problem.Read)
	if err != nil {
		return err
	}
	header := file.Header()
	if len(header.Laurent) > 0 {
		return c.solveLaurent(t, file)
	}
	gens, err := problem.Generators[element](file)
	if err != nil {
		return err
	}
	c.grading = gradingOf(header)
	p := &input{file: file, header: header, coefficients: gens.Ring().Coefficients(), ring: gens.Ring(), gens: gens}
	if err := p.enterQuotient(t); err != nil {
		return err
	}
	return c.assuming(file, p.coefficients, func() error { return t.run(c, p) })
}

// targets reads operands as vectors of the module of the generators.
func (p *input) targets(texts ...string) (matrix, error) {
	q, err := p.file.Parse("target", texts...)
	if err != nil {
		return matrix{}, err
	}
	return problem.Generators[element](q)
}

// second reads the generators of another file, which must have the ring and the variables of p.
// They get the orders of p, and the relations of its quotient.
func (p *input) second(c *call, path string) (matrix, error) {
	q, err := c.readFile(path, p.file.Read)
	if err != nil {
		return matrix{}, err
	}
	gens, err := problem.Generators[element](q)
	if err != nil {
		return matrix{}, err
	}
	return p.withRelations(gens), nil
}

// rows returns vectors of the module of the generators, to be written like them.
func (p *input) rows(A matrix) problem.List { return render.Rows(A, p.header.Vectors) }

// locate returns err at a header of the file, with a fix.
func locate(file *problem.Problem, header string, err error, fix string) *problem.Error {
	fault := file.Locate(header, err)
	fault.Fix = fix
	return fault
}
