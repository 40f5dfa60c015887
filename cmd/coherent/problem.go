package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"sort"
	"strings"

	"github.com/coherent-go/coherent/cmd/coherent/internal/source"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// problem is a file that has been read over its ring.
type problem[E any] struct {
	file         *source.File
	coefficients ring.Ring[E]
	ring         *poly.Ring[E]
	gens         module.Matrix[E]
	bare         bool // the generators are polynomials, not vectors
}

// readFile reads the problem file at path, where "-" is standard input.
func (c *call) readFile(path string) (*source.File, error) {
	if path == "-" {
		if c.readStdin {
			return nil, errors.New("only one operand can be standard input")
		}
		c.readStdin = true
		return source.Read("stdin", c.stdin)
	}
	f, err := os.Open(path)
	var file *source.File
	if err == nil {
		defer func() { _ = f.Close() }()
		file, err = source.Read(path, f)
	}
	var cause *fs.PathError
	if errors.As(err, &cause) {
		return nil, fmt.Errorf("cannot read %s: %w", path, cause.Err)
	}
	return file, err
}

// solve runs the task on the problem of the first operand.
func (c *call) solve() error {
	file, err := c.readFile(c.args[0])
	if err != nil {
		return err
	}
	r, err := openRing(c, file.Ring)
	if err != nil {
		return err
	}
	return r.solve(c, file)
}

func (r over[E]) solve(c *call, file *source.File) error {
	R, err := polynomialRing(r.Ring, file)
	if err != nil {
		return err
	}
	if len(file.Laurent) > 0 {
		return solveLaurent(c, file, R)
	}
	p, err := newProblem(file, r.Ring, R)
	if err != nil {
		return err
	}
	t, _ := findTask[E](c.task)
	return t.run(c, p)
}

// polynomialRing returns the ring of the headers of file.
func polynomialRing[E any](r ring.Ring[E], file *source.File) (*poly.Ring[E], error) {
	names := source.Values(file.Variables)
	R, err := poly.NewRing(r, file.Order, names...)
	if err != nil {
		// The culprit is the last name of the shortest list that is refused.
		n := sort.Search(len(names), func(n int) bool {
			_, err := poly.NewRing(r, order.Lex, names[:n]...)
			return err != nil
		})
		if n == 0 {
			return nil, file.Ring.Locate(err)
		}
		return nil, file.Variables[n-1].Locate(err).Fix("rename it; a name is a letter, then letters, digits and _")
	}
	for _, title := range file.Titles {
		if _, err := R.ParseList(title.Value); err == nil {
			return nil, source.AboveHeader(title)
		}
	}
	return R.WithSharedLimit(), nil
}

func newProblem[E any](file *source.File, r ring.Ring[E], R *poly.Ring[E]) (*problem[E], error) {
	entries, rank, bare, err := readGenerators(file, R.ParseList)
	if err != nil {
		return nil, err
	}
	F := module.NewFree(R, rank, file.Position)
	vectors := make([]module.Vector[E], len(entries))
	for i, row := range entries {
		vectors[i] = F.Vector(row...)
	}
	return &problem[E]{file, r, R, F.Matrix(vectors...), bare}, nil
}

// readGenerators returns the entries of each generator, by a parser such as
// [poly.Ring.ParseList], and their common number. If none has brackets, they are bare.
func readGenerators[P any](file *source.File, parse func(string) ([]P, error)) (entries [][]P, rank int, bare bool, err error) {
	rank, bare = 1, true
	for i, g := range file.Generators {
		row, err := parse(g.Value)
		if err != nil {
			return nil, 0, false, g.Locate(err)
		}
		if i > 0 && len(row) != rank {
			return nil, 0, false, g.Errorf("%s, where the first generator has %d", count(len(row), "entry"), rank).
				Fix("give all vectors the same length, with 0 for an empty entry")
		}
		entries, rank, bare = append(entries, row), len(row), bare && !strings.HasPrefix(g.Value, "[")
	}
	return entries, rank, bare, nil
}

// readTarget returns the entries of an operand that is a polynomial or a vector.
func readTarget[P any](text string, rank int, parse func(string) ([]P, error)) ([]P, error) {
	t := source.Argument("target", text)
	row, err := parse(t.Value)
	if err != nil {
		return nil, t.Locate(err)
	}
	if len(row) != rank {
		return nil, t.Errorf("%s, where the generators have %d", count(len(row), "entry"), rank)
	}
	return row, nil
}

// target reads an operand as a vector of the module of the generators.
func (p *problem[E]) target(text string) (module.Vector[E], error) {
	F := p.gens.Module()
	entries, err := readTarget(text, F.Rank(), p.ring.ParseList)
	if err != nil {
		return module.Vector[E]{}, err
	}
	return F.Vector(entries...), nil
}

// second reads another file, which must have the ring and the variables of p. Its
// polynomials get the order of p.
func (p *problem[E]) second(c *call, path string) (*problem[E], error) {
	file, err := c.readFile(path)
	if err != nil {
		return nil, err
	}
	r, err := openRing(c, file.Ring)
	if err != nil {
		return nil, err
	}
	same, ok := r.(over[E])
	if ok && r.String() == p.coefficients.String() && len(file.Laurent) == 0 {
		R, err := polynomialRing(same.Ring, file)
		if err != nil {
			return nil, err
		}
		if slices.Equal(R.Variables(), p.ring.Variables()) {
			file.Position = p.file.Position
			return newProblem(file, p.coefficients, p.ring)
		}
	}
	describe := func(f *source.File) string {
		text := fmt.Sprintf("\n  %s\n    ring: %s\n    vars: %s", f.Name, f.Ring.Value, strings.Join(source.Values(f.Variables), ", "))
		if len(f.Laurent) > 0 {
			text += "\n    laurent: " + strings.Join(source.Values(f.Laurent), ", ")
		}
		return text
	}
	return nil, fmt.Errorf("the two files need the same ring and variables%s%s", describe(p.file), describe(file))
}

// header returns the header for results over the ring of p.
func (p *problem[E]) header() header { return newHeader(p.ring, p.file) }

// rows returns vectors of the module of the generators, to be written like them.
func (p *problem[E]) rows(A module.Matrix[E]) rows { return matrixRows(A, p.bare) }
