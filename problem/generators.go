package problem

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"strings"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/problem/internal/source"
	"github.com/coherent-go/coherent/ring"
)

// Generators returns the generators of p, as the rows of a matrix. Polynomials make one column. They
// are as the file gives them: see [Modulo] for the relations that hold among them.
//
// E is [ring.Any], which suits every ring, or the type that the package comment gives for the ring
// of p. For another type, and for a file with a laurent header, the error is an [*Error] that wraps
// [poly.ErrMismatch].
func Generators[E any](p *Problem) (module.Matrix[E], error) {
	A, err := p.generators(reflect.TypeFor[E]())
	return module.Matrix[E](A), err
}

// LaurentGenerators is [Generators] for a file with a laurent header, and refuses any other.
func LaurentGenerators[E any](p *Problem) (laurent.Matrix[E], error) {
	A, err := p.laurentGenerators(reflect.TypeFor[E]())
	return laurent.Matrix[E](A), err
}

func (p *Problem) generators(elements reflect.Type) (none module.Matrix[ring.Any], err error) {
	if p.laurentRing != nil {
		return none, p.mismatch("laurent", "the file has invertible variables; remove this header, or call problem.LaurentGenerators")
	}
	if err := p.checkElements(elements); err != nil {
		return none, err
	}
	return p.gens, nil
}

func (p *Problem) laurentGenerators(elements reflect.Type) (none laurent.Matrix[ring.Any], err error) {
	if p.laurentRing == nil {
		return none, p.mismatch("vars", "no variable is invertible; add a laurent header, or call problem.Generators")
	}
	if err := p.checkElements(elements); err != nil {
		return none, err
	}
	return p.laurentGens, nil
}

func (p *Problem) checkElements(wanted reflect.Type) error {
	if own := (*core.Ring)(p.ring).Coefficients().ElementType(); wanted != own && wanted != reflect.TypeFor[ring.Any]() {
		return p.mismatch("ring", fmt.Sprintf("the elements of %s have the type %v, not %v; name that type, or ring.Any", p.header.Ring, own, wanted))
	}
	return nil
}

func (p *Problem) mismatch(header, message string) error {
	return p.Locate(header, fmt.Errorf("%w: %s", poly.ErrMismatch, message))
}

// Parse returns p with other generators, one from each text, such as the targets of a test of
// membership. They must have as many entries as those of p. A fault is an [*Error] with the given name.
func (p *Problem) Parse(name string, texts ...string) (*Problem, error) {
	q, rank := *p, p.rank()
	b := q.newBuilder()
	for _, text := range texts {
		t := source.Argument(name, text)
		n, err := b.add(t)
		if err == nil && n != rank {
			err = t.Errorf("%s, where the generators have %d", entries(n), rank)
		}
		if err != nil {
			return nil, public(err)
		}
	}
	b.finish(rank)
	return &q, nil
}

func (p *Problem) rank() int {
	if p.laurentRing != nil {
		return p.laurentGens.Module().Rank()
	}
	return p.gens.Module().Rank()
}

func entries(n int) string {
	if n == 1 {
		return "1 entry"
	}
	return fmt.Sprintf("%d entries", n)
}

// isGenerator reports whether text can be read as one.
func (p *Problem) isGenerator(text string) bool {
	_, err := p.ring.ParseList(text)
	if err != nil && p.laurentRing != nil {
		_, err = p.laurentRing.ParseList(text)
	}
	return err == nil
}

// readGenerators reads the generators of the file, under one limit on all their expansions.
func (p *Problem) readGenerators(ctx context.Context) (err error) {
	// The polynomials belong to the ring that has read them. Its user will read other texts with
	// it, so it loses that limit again before anyone else sees it.
	p.ring = p.ring.WithSharedLimit()
	defer (*core.Ring)(p.ring).DropSharedBudget()
	if p.laurentRing != nil {
		if p.laurentRing, err = laurent.NewRing(p.ring, p.header.Laurent...); err != nil {
			return err
		}
	}
	if err := p.readModulo(ctx); err != nil {
		return err
	}
	b, rank := p.newBuilder(), 1
	p.header.Vectors = false
	for i, g := range p.file.Generators {
		if err := ctx.Err(); err != nil {
			return err
		}
		n, err := b.add(g)
		if err != nil {
			return err
		}
		if i > 0 && n != rank {
			return g.Errorf("%s, where the first generator has %d", entries(n), rank).
				Fix("give all vectors the same length, with 0 for an empty entry")
		}
		rank, p.header.Vectors = n, p.header.Vectors || strings.HasPrefix(g.Value, "[")
	}
	if rank, err = p.readShifts(rank); err != nil {
		return err
	}
	b.finish(rank)
	p.file.Generators = nil
	return nil
}

// builder collects generators for a problem.
type builder interface {
	// add reads a generator, and returns the number of its entries.
	add(t source.Text) (int, error)
	// finish gives the problem the generators, which all have that many entries.
	finish(rank int)
}

func (p *Problem) newBuilder() builder {
	if p.laurentRing != nil {
		return &laurentBuilder{p: p}
	}
	return &polyBuilder{p: p}
}

type polyBuilder struct {
	p    *Problem
	rows [][]poly.Poly[ring.Any]
}

func (b *polyBuilder) add(t source.Text) (int, error) {
	row, err := b.p.ring.ParseList(t.Value)
	if err != nil {
		return 0, t.Locate(err)
	}
	b.rows = append(b.rows, row)
	return len(row), nil
}

func (b *polyBuilder) finish(rank int) {
	F := module.NewFree(b.p.ring, rank, b.p.header.Position)
	vectors := make([]module.Vector[ring.Any], len(b.rows))
	for i, row := range b.rows {
		vectors[i] = F.Vector(row...)
	}
	b.p.gens = F.Matrix(vectors...)
}

type laurentBuilder struct {
	p    *Problem
	free *laurent.Free[ring.Any] // of the last row
	rows []laurent.Vector[ring.Any]
}

func (b *laurentBuilder) add(t source.Text) (n int, err error) {
	defer func() { // the common denominator of a vector can pass the limit on exponents
		if p := recover(); p != nil {
			if err, _ = p.(error); !errors.Is(err, order.ErrExponent) {
				panic(p)
			}
			err = t.Locate(err)
		}
	}()
	row, err := b.p.laurentRing.ParseList(t.Value)
	if err != nil {
		return 0, t.Locate(err)
	}
	b.rows = append(b.rows, b.module(len(row)).Vector(row...))
	return len(row), nil
}

func (b *laurentBuilder) module(rank int) *laurent.Free[ring.Any] {
	if b.free == nil || b.free.Rank() != rank {
		b.free = laurent.NewFree(b.p.laurentRing, rank, b.p.header.Position)
	}
	return b.free
}

func (b *laurentBuilder) finish(rank int) { b.p.laurentGens = b.module(rank).Matrix(b.rows...) }
