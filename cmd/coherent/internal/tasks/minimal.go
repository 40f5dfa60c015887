package tasks

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

// minimalOptions has the flags "minimal" and "betti" of res.
var minimalOptions = []flags.Option{
	{Name: "minimal", Help: "cancel unit entries; minimal for graded input over a field or a local ring"},
	{Name: "betti", Help: "print the Betti table of the --minimal resolution of graded input, not its maps"},
}

// minimalResolution is res with --minimal, from the basis on. The options include that
// of --length.
func minimalResolution(c *call, p *input, G *buchberger.Groebner[element], options []run.Option) error {
	r, end, err := resolveMinimal(c, p, G, options)
	if err != nil {
		return err
	}
	return c.out.Resolution(p.header, r, end)
}

// resolveMinimal returns the resolution of --minimal, verified if that was asked for.
func resolveMinimal(c *call, p *input, G *buchberger.Groebner[element], options []run.Option) (*schreyer.Resolution[element], render.Ending, error) {
	r, err := schreyer.ResolveMinimal(c.ctx, G, options...)
	switch {
	case err != nil || !c.Has("verify"):
	case r.Module().Rank() != p.gens.Module().Rank():
		err = errors.New("--verify cannot check this resolution against the input, because --minimal has dropped positions of it; verify without --minimal")
	default:
		err = verifyResolution(c, p, r)
	}
	switch {
	case err != nil:
		return nil, render.Ending{}, err
	case ring.IsField(p.coefficients):
		return r, endingOverField(G, r.Ranks()), nil
	}
	return r, render.EndingOf(r), nil
}

// endingOverField returns the ending of a resolution with the given ranks. Over a domain
// the last map is injective exactly if their alternating sum is the rank of the quotient,
// which is the number of positions at which no element of G leads.
func endingOverField(G *buchberger.Groebner[element], ranks []int) render.Ending {
	led := map[int]bool{}
	for _, t := range G.Matrix().LeadingTerms() {
		led[t.Position] = true
	}
	sum := 0
	for _, rank := range slices.Backward(ranks) {
		sum = rank - sum
	}
	return render.Ending{Length: len(ranks) - 1, Ended: sum == G.Matrix().Module().Rank()-len(led)}
}

// bettiTable is res with --betti.
func bettiTable(c *call, p *input, options []run.Option) error {
	if err := c.out.TextOrJSON(); err != nil {
		return err
	}
	if names := p.file.CoefficientNames(); len(names) > 0 {
		remark := fmt.Errorf("the table counts %s as degree 0, like every coefficient", strings.Join(names, ", "))
		if err := c.note(locate(p.file, "ring", remark, "for degree 1, declare a name in the vars header, not in the ring")); err != nil {
			return err
		}
	}
	table, end, err := minimalBetti(c, p, options)
	if errors.Is(err, schreyer.ErrNotGraded) {
		return fmt.Errorf("--betti needs homogeneous generators, and these are %w; --minimal gives the ranks", schreyer.ErrNotGraded)
	} else if err != nil {
		return err
	}
	local, err := isLocal(c, p)
	if err != nil {
		return err
	}
	return c.out.Betti(table, end, local)
}

func minimalBetti(c *call, p *input, options []run.Option) (schreyer.Betti, render.Ending, error) {
	G, err := buchberger.Basis(c.ctx, p.gens, c.Options...)
	if err != nil {
		return nil, render.Ending{}, err
	}
	if ring.IsField(p.coefficients) && !c.Has("verify") {
		table, err := schreyer.MinimalBetti(c.ctx, G, options...)
		return table, endingOverField(G, table.Ranks()), err
	}
	r, end, err := resolveMinimal(c, p, G, options)
	if err != nil {
		return nil, end, err
	}
	table, err := r.Betti()
	return table, end, err
}
