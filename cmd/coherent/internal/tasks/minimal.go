package tasks

import (
	"errors"
	"fmt"
	"strings"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

// minimalOptions has the flags "minimal" and "betti" of res.
var minimalOptions = []flags.Option{
	{Name: "minimal", Help: "make it small; minimal for graded input over a field or a local ring"},
	{Name: "betti", Help: "print the Betti table of the --minimal resolution of graded input, not its maps"},
}

// resolve returns the resolution that the flags ask for, verified if they ask for that. The options
// include that of --length.
func resolve(c *call, p *input, options []run.Option) (r *schreyer.Resolution[element], err error) {
	if small := c.Has("minimal") || c.Has("betti"); small || len(p.modulo) > 0 {
		var M *presented
		if M, err = p.module(c); err == nil && small {
			r, err = M.Resolve(c.ctx, options...)
		} else if err == nil {
			r, err = M.ResolveAsGiven(c.ctx, options...)
		}
	} else {
		var G *buchberger.Groebner[element]
		if G, err = buchberger.Basis(c.ctx, p.gens, c.Options...); err == nil {
			r, err = schreyer.Resolve(c.ctx, G, options...)
		}
	}
	if err == nil && c.Has("verify") {
		err = verifyResolution(c, p, r)
	}
	return r, err
}

// bettiTable is res with --betti.
func bettiTable(c *call, p *input, options []run.Option) error {
	if err := c.out.TextOrJSON(); err != nil {
		return err
	}
	if names := p.file.CoefficientNames(); len(names) > 0 {
		remark := fmt.Errorf("the table counts %s as degree 0, like every coefficient", strings.Join(names, ", "))
		if err := c.note(locate(p.file, "ring", remark, "for degree 1, declare a name in the vars header, and its relations under modulo")); err != nil {
			return err
		}
	}
	table, end, err := minimalBetti(c, p, options)
	if errors.Is(err, schreyer.ErrNotGraded) {
		return fmt.Errorf("--betti needs homogeneous generators, and these are %w; a degrees header weighs the variables, and --minimal gives the ranks", schreyer.ErrNotGraded)
	} else if err != nil {
		return err
	}
	local, err := isLocal(c, p)
	if err != nil {
		return err
	}
	return c.out.Betti(table, end, local)
}

func minimalBetti(c *call, p *input, options []run.Option) (_ schreyer.Betti, end render.Ending, err error) {
	if c.Has("verify") {
		r, err := resolve(c, p, options)
		if err != nil {
			return nil, end, err
		}
		table, err := r.Betti()
		return table, render.EndingOf(r), err
	}
	M, err := p.module(c)
	if err != nil {
		return nil, end, err
	}
	t, err := M.Betti(c.ctx, options...)
	return t.Betti, render.Ending{Length: len(t.Betti) - 1, Period: t.Period, Start: t.Start, Ended: t.Ended}, err
}
