package problem

import (
	"context"
	"fmt"
	"io"
	"slices"
	"sort"
	"strings"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/problem/internal/source"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Problem is a problem file that has been read. It is immutable and safe to share.
type Problem struct {
	file         *source.File
	header       Header
	coefficients coefficients
	ring         *poly.Ring[ring.Any]
	laurentRing  *laurent.Ring[ring.Any] // nil without a laurent header

	modulo []poly.Poly[ring.Any]

	// The generators are in one of these.
	gens        module.Matrix[ring.Any]
	laurentGens laurent.Matrix[ring.Any]
}

// Read reads a problem file, or an input file of msolve. The name is for messages. A fault in the
// text is an [*Error].
//
// The options serve the basis of the relations of a ring such as ZZ[w]/(w^2+5). The context stops
// that, and is asked before each generator. It cannot stop r, nor the expansion of one generator,
// which has the limits of [poly.Ring.Parse].
func Read(ctx context.Context, name string, r io.Reader, options ...run.Option) (*Problem, error) {
	p, err := readHeader(ctx, name, r, options)
	if err == nil {
		err = p.readGenerators(ctx)
	}
	if err != nil {
		return nil, public(err)
	}
	return p, nil
}

// Read is the function [Read] for a file that is to be used together with p. It must have the same
// coefficients and variables, and its generators get the orders of p. It gets the headers modulo and
// degrees of p too, which it may repeat or leave out.
func (p *Problem) Read(ctx context.Context, name string, r io.Reader, options ...run.Option) (*Problem, error) {
	q, err := readHeader(ctx, name, r, options)
	if err != nil {
		return nil, public(err)
	}
	if !p.header.includes(q.header) || !q.header.includes(p.header) {
		return nil, fmt.Errorf("the two files need the same ring and variables%s%s", p.describe(), q.describe())
	}
	same := *p
	same.file = q.file
	if err := same.readGenerators(ctx); err != nil {
		return nil, public(err)
	}
	if err := same.inherit(p); err != nil {
		return nil, public(err)
	}
	return &same, nil
}

// describe returns the headers that files must agree in, as the file spells them.
func (p *Problem) describe() string {
	text := fmt.Sprintf("\n  %s\n    ring: %s\n    vars: %s", p.Name(), p.file.Ring.Value, strings.Join(p.header.Variables, ", "))
	if len(p.header.Laurent) > 0 {
		text += "\n    laurent: " + strings.Join(p.header.Laurent, ", ")
	}
	return text
}

// readHeader returns a problem with its rings, whose generators are still text.
func readHeader(ctx context.Context, name string, r io.Reader, options []run.Option) (*Problem, error) {
	file, err := source.Read(name, r)
	if err != nil {
		return nil, err
	}
	p := &Problem{file: file}
	if p.coefficients, err = openRing(ctx, file.Ring, options); err != nil {
		return nil, err
	}
	if p.ring, err = polynomialRing(p.coefficients.ring, file); err != nil {
		return nil, err
	}
	p.header = Header{Ring: p.coefficients.ring.String(), Variables: p.ring.Variables(), Order: file.Order, Position: file.Position, Degrees: file.Degrees}
	if len(file.Laurent) > 0 {
		p.header.Laurent = source.Values(file.Laurent)
		if p.laurentRing, err = laurent.NewRing(p.ring, p.header.Laurent...); err != nil {
			return nil, file.Laurent[0].Locate(err)
		}
	}
	for _, title := range file.Titles {
		if p.isGenerator(title.Value) {
			return nil, source.AboveHeader(title)
		}
	}
	return p, nil
}

// polynomialRing returns the ring of the headers of file.
func polynomialRing(r ring.Discrete[ring.Any], file *source.File) (*poly.Ring[ring.Any], error) {
	names := source.Values(file.Variables)
	R, err := poly.NewRing(r, file.Order, names...)
	if err == nil {
		return R, nil
	}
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

// Name returns the name that the file was read under.
func (p *Problem) Name() string { return p.file.Name }

// Header returns the header, with defaults for what the file leaves out.
func (p *Problem) Header() Header { return p.header.clone() }

// Algebra returns the coefficient ring with its presentation, if its elements are of the type
// algebra.Element[ring.Any]. The generators of a tower make one presentation, except that in
// k[s] or k[s]/(g), for a field k = K[t]/(f), the base is k.
func (p *Problem) Algebra() (A algebra.Algebra[ring.Any], ok bool) {
	return p.coefficients.algebra, p.coefficients.algebra != nil
}

// CoefficientNames returns the sorted names that the ring header declares, in all factors of a
// product: t and u for QQ[t] x ZZ[u].
func (p *Problem) CoefficientNames() []string {
	return slices.Compact(slices.Sorted(slices.Values(p.coefficients.names)))
}

// Locate returns err, which must not be nil, as a fault in the value of a header such as "ring". It
// serves a program that cannot take every file. Without that header the place is the start of the file.
func (p *Problem) Locate(header string, err error) *Error {
	return newError(p.file.Place(header).Locate(err))
}
