package problem

import (
	"context"
	"fmt"
	"reflect"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/problem/internal/source"
	"github.com/coherent-go/coherent/ring"
)

// Modulo returns the polynomials of the modulo header, which lie in the ring of the generators. The
// file means everything over the quotient by them. E is as for [Generators].
func Modulo[E any](p *Problem) ([]poly.Poly[E], error) {
	list, err := p.relations(reflect.TypeFor[E]())
	return core.Polys[poly.Poly[E]](list), err
}

func (p *Problem) relations(elements reflect.Type) ([]poly.Poly[ring.Any], error) {
	if err := p.checkElements(elements); err != nil {
		return nil, err
	}
	return slices.Clone(p.modulo), nil
}

// readModulo reads the polynomials of the modulo header.
func (p *Problem) readModulo(ctx context.Context) error {
	p.modulo, p.header.Modulo = nil, nil
	for _, t := range p.file.Modulo {
		if err := ctx.Err(); err != nil {
			return err
		}
		f, err := p.ring.Parse(t.Value)
		if err != nil {
			return t.Locate(err)
		}
		p.modulo, p.header.Modulo = append(p.modulo, f), append(p.header.Modulo, f.String())
	}
	return nil
}

// inherit gives p the quotient and the degrees of the problem that it is used with. It may
// leave those headers out, but not differ in them.
func (p *Problem) inherit(first *Problem) error {
	differs := func(header string) *source.Error {
		return p.file.Place(header).Locate(fmt.Errorf("%w: the %s header differs from that of %s", poly.ErrMismatch, header, first.Name())).
			Fix("give it in the first file, and the same or none in this one")
	}
	sorted := func(texts []string) []string { return slices.Compact(slices.Sorted(slices.Values(texts))) }
	if len(p.modulo) > 0 && !slices.Equal(sorted(p.header.Modulo), sorted(first.header.Modulo)) {
		return differs("modulo")
	}
	for i, d := range p.file.Degrees {
		if first.header.Degrees == nil && d != 1 || first.header.Degrees != nil && d != first.header.Degrees[i] {
			return differs("degrees")
		}
	}
	p.modulo, p.header.Modulo = first.modulo, first.header.Modulo
	return nil
}

// readShifts gives the header the shifts of the file, for vectors of the given rank. A file with no
// generator takes its rank from them.
func (p *Problem) readShifts(rank int) (int, error) {
	p.header.Shifts = nil
	for _, s := range p.file.Shifts {
		p.header.Shifts = append(p.header.Shifts, int64(s))
	}
	switch n := len(p.header.Shifts); {
	case n == 0 || n == rank:
		return rank, nil
	case len(p.file.Generators) == 0:
		p.header.Vectors = true
		return n, nil
	default:
		return 0, p.file.Place("shifts").Errorf("the number of shifts is %d, where the generators have %s", n, entries(rank)).
			Fix("give one for each position of a vector")
	}
}
