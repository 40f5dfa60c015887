package tasks

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/words"
	"github.com/coherent-go/coherent/homology"
	"github.com/coherent-go/coherent/problem"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/verify"
)

// homologyTasks returns the operations of package homology.
func homologyTasks() []task {
	const files = "A file stands for the free module modulo its generators. "
	const printed = "A small presentation of the result is printed as a problem file."
	return []task{
		{run: pruneTask, ownQuotient: true, Usage: flags.Usage{
			Name: "prune", Operands: "FILE", Summary: "a small presentation of the same module",
			Details: files + printed,
			Example: "coherent prune examples/module.txt",
		}},
		{run: homTask, ownQuotient: true, Usage: flags.Usage{
			Name: "hom", Operands: "FILE FILE", Summary: "the module Hom(M, N) of the maps from one module to another",
			Details: files + printed,
			Example: "coherent hom examples/line.txt examples/axes.txt",
		}},
		{run: tensorTask, ownQuotient: true, Usage: flags.Usage{
			Name: "tensor", Operands: "FILE FILE", Summary: "the tensor product of two modules",
			Details: files + printed,
			Example: "coherent tensor examples/line.txt examples/axes.txt",
		}},
		{run: extTask, ownQuotient: true, Usage: flags.Usage{
			Name: "ext", Operands: "FILE FILE I", Summary: "the module Ext^I(M, N)",
			Details: files + printed,
			Example: "coherent ext examples/group.txt examples/group.txt 4",
		}},
		{run: torTask, ownQuotient: true, Usage: flags.Usage{
			Name: "tor", Operands: "FILE FILE I", Summary: "the module Tor_I(M, N)",
			Details: files + printed,
			Example: "coherent tor examples/group.txt examples/group.txt 3",
		}},
		{run: homologyTask, ownQuotient: true, Usage: flags.Usage{
			Name: "homology", Operands: "FILE FILE", Summary: "the syzygies of the second file, modulo the span of the first",
			Details: "The vectors of the first file have an entry for each generator of the second. " + printed,
			Example: "coherent homology examples/triangles.txt examples/edges.txt",
		}},
		{run: annihilatorTask, ownQuotient: true, Usage: flags.Usage{
			Name: "annihilator", Operands: "FILE", Summary: "the polynomials that kill a module",
			Details: files + "A basis of the result is printed as a problem file.",
			Example: "coherent annihilator examples/module.txt",
			Options: verifyOptions,
		}},
	}
}

// pruned returns M with a small presentation.
func (c *call) pruned(M *presented, err error) (*presented, error) {
	if err != nil {
		return nil, err
	}
	to, _, err := M.Prune(c.ctx, c.Options...)
	if err != nil {
		return nil, err
	}
	return to.Target(), nil
}

// modules returns those of the first two operands, pruned.
func (p *input) modules(c *call) (M, N *presented, err error) {
	second, err := c.readFile(c.Operands[1], p.file.Read)
	if err != nil {
		return nil, nil, err
	}
	if M, err = c.pruned(p.module(c)); err == nil {
		N, err = c.pruned(moduleOf(M.Ring(), second))
	}
	return M, N, err
}

func pruneTask(c *call, p *input) error {
	M, err := c.pruned(p.module(c))
	if err != nil {
		return err
	}
	return c.out.Module("Presentation", p.header, M)
}

func homTask(c *call, p *input) error {
	M, N, err := p.modules(c)
	if err != nil {
		return err
	}
	H, err := homology.Hom(c.ctx, M, N, c.Options...)
	if err != nil {
		return err
	}
	return c.out.Module("Hom", p.header, H.Module())
}

func tensorTask(c *call, p *input) error {
	M, N, err := p.modules(c)
	if err == nil {
		M, err = c.pruned(homology.Tensor(M, N))
	}
	if err != nil {
		return err
	}
	return c.out.Module("Tensor product", p.header, M)
}

func extTask(c *call, p *input) error { return derivedTask(c, p, "Ext^", homology.Ext[element]) }
func torTask(c *call, p *input) error { return derivedTask(c, p, "Tor_", homology.Tor[element]) }

func derivedTask(c *call, p *input, name string,
	functor func(context.Context, *presented, *presented, int, ...run.Option) (*homology.Subquotient[element], error),
) error {
	i, err := strconv.ParseUint(c.Operands[2], 10, 30)
	if err != nil {
		return fmt.Errorf("%s needs a whole number from 0 to 2^30-1 after its files, not %q", c.Task, c.Operands[2])
	}
	M, N, err := p.modules(c)
	if err != nil {
		return err
	}
	H, err := functor(c.ctx, M, N, int(i), c.Options...)
	if err != nil {
		return err
	}
	return c.out.Module(fmt.Sprint(name, i), p.header, H.Module())
}

func homologyTask(c *call, p *input) error {
	second, err := c.readFile(c.Operands[1], p.file.Read)
	if err != nil {
		return err
	}
	R, err := p.quotient(c)
	if err != nil {
		return err
	}
	C, err := p.complex(c, R, second)
	if errors.Is(err, homology.ErrNotComplex) {
		return fmt.Errorf("the generators of %s are not all syzygies of those of %s: %w", p.file.Name(), second.Name(), err)
	} else if err != nil {
		return err
	}
	H, err := C.Homology(c.ctx, 1, c.Options...)
	if err != nil {
		return err
	}
	return c.out.Module("Homology", p.header, H.Module())
}

// complex returns the complex of free modules with the generators of another file as its first map, and
// those of p as its second.
func (p *input) complex(c *call, R *homology.Ring[element], second *problem.Problem) (*homology.Complex[element], error) {
	out, err := problem.Generators[element](second)
	if err != nil {
		return nil, err
	}
	in := p.gens
	if in.IsZero() && p.header.Shifts == nil { // 0 is a vector of any length
		in = out.Source().Matrix()
	} else if rank := in.Module().Rank(); rank != out.Len() {
		return nil, fmt.Errorf("the generators of %s have %s, and need one for each of the %s of %s",
			p.file.Name(), words.Count(rank, "entry"), words.Count(out.Len(), "generator"), second.Name())
	}
	middle := R.Free(out.Len())
	shifts := p.header.Shifts
	if shifts == nil {
		shifts = middleShifts(R, in, out, second.Header().Shifts)
	}
	if shifts != nil {
		if graded, err := middle.WithShifts(shifts...); err == nil {
			middle = graded
		}
	}
	first, err := homology.NewMap(c.ctx, middle, R.Free(out.Module().Rank()), out, c.Options...)
	if err != nil {
		return nil, err
	}
	next, err := homology.NewMap(c.ctx, R.Free(in.Len()), middle, in, c.Options...)
	if err != nil {
		return nil, err
	}
	return homology.NewComplex(c.ctx, []*homology.Map[element]{first, next}, c.Options...)
}

func annihilatorTask(c *call, p *input) error {
	M, err := p.module(c)
	if err != nil {
		return err
	}
	I, err := M.Annihilator(c.ctx, c.Options...)
	if err != nil {
		return err
	}
	p.header.Shifts = nil
	return writeSubmodule(c, p, "Annihilator", I.Submodule(), false, func(G matrix) error {
		gens := p.withRelations(p.gens)
		return verify.Quotient(c.ctx, gens, gens.Module().Identity(), G, buchberger.Certify, c.Options...)
	})
}
