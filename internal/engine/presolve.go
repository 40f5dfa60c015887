package engine

import (
	"slices"
	"time"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/gates"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/engine/wide"
	"github.com/coherent-go/coherent/internal/job"
)

// This file is what comes before F4, for an ideal with many gates or many variables.

// Continue returns the reduced strong basis of gens, of which the first, as many as known, are a strong
// basis of their span.
func Continue(j *job.Job, e Engine, gens core.Matrix, known int) (core.Matrix, error) {
	byF4 := func(j *job.Job) (core.Matrix, error) {
		if known == 0 {
			return e.Pursue(j, gens, 0, nil, nil)
		}
		return e.Pursue(j, gens, known, nil, &space.Goal{})
	}
	if isGateless(gens) {
		return byF4(j)
	}
	count, isWide := leadingCircuit(e, gens).gates, wide.IsWide(gens)
	ways := []way{func(j *job.Job) (core.Matrix, error) { return byGates(j, e, gens) }, byF4}
	switch {
	case count < strategy.FewGates && isWide:
		return withoutGates(j, e, gens)
	case count < strategy.FewGates:
		return byF4(j)
	case len(gens.Ring().Variables()) > strategy.WidestPacked && isWide:
		ways = ways[:1]
	case known > 0 && !isWide:
		slices.Reverse(ways)
	}
	G, err := race(j, count, ways)
	if G.Module() == nil {
		G = gens.Module().Matrix()
	}
	return G, err
}

// isGateless reports whether there is no point in looking for gates.
func isGateless(gens core.Matrix) bool {
	_, assumes := parametric(gens.Ring().Coefficients()) // a substitution would not tell what it divides by
	return assumes || gens.Module().Rank() != 1 || gens.Len() < strategy.FewGates && !wide.IsWide(gens)
}

func headStart(gates int) time.Duration {
	return strategy.HeadStart + time.Duration(gates)*strategy.HeadStartPerGate
}

func hasManyLinear(fs []core.Poly) bool {
	n := 0
	for _, f := range fs {
		if f.Degree() == 1 {
			n++
		}
	}
	return n >= strategy.FewGates
}

// withoutGates returns the reduced strong basis of gens. It looks for no gates, but takes a wide problem apart.
func withoutGates(j *job.Job, e Engine, gens core.Matrix) (core.Matrix, error) {
	plain := func(j *job.Job, part core.Matrix) (core.Matrix, error) { return e.Pursue(j, part, 0, nil, nil) }
	if !wide.IsWide(gens) {
		return plain(j, gens)
	}
	G, evident := wide.Evident(gens)
	if !evident {
		var err error
		if G, err = wide.ByParts(j, gens, plain); err != nil {
			return G, err
		}
	}
	return wide.Reduced(j, G)
}

// settle returns a settled circuit of gens whose gates lead. Linear generators are first solved for the
// variables that suit them, as that shows the most consequences for the least fill.
func settle(j *job.Job, gens core.Matrix) (*gates.Circuit, error) {
	R, fs := gens.Ring(), gens.Polys()
	c, err := gates.Find(j, R, fs, gates.Leading)
	if err != nil || c.IsPure() {
		return c, err
	}
	if hasManyLinear(fs) && !isMostlyGates(fs) {
		free, err := gates.Eliminate(j, R, fs)
		if err != nil {
			return nil, err
		}
		if fs, _ = free.Rest(); !isUnit(fs) {
			fs = append(fs, free.Equations()...)
		}
		if c, err = gates.Find(j, R, gens.Module().Reordered(core.FromPolys(free.Ring(), fs...)).Polys(), gates.Leading); err != nil {
			return nil, err
		}
	}
	return c.Settled(j, gates.Leading)
}

// isMostlyGates reports whether a good part of the generators that are not linear lead with a variable.
// Solving the linear ones for other variables would spoil that order.
func isMostlyGates(fs []core.Poly) bool {
	others := slices.DeleteFunc(slices.Clone(fs), func(f core.Poly) bool { return f.Degree() <= 1 })
	return len(others) > 0 && 4*gates.Leading.Count(others) >= len(others)
}

func isUnit(fs []core.Poly) bool {
	return slices.ContainsFunc(fs, func(f core.Poly) bool { return f.IsConstant() && f.Equal(f.Ring().One()) })
}

// byGates returns the basis of what is left when the gates are substituted, together with the gates,
// whose values are reduced by it.
func byGates(j *job.Job, e Engine, gens core.Matrix) (none core.Matrix, err error) {
	c, err := settle(j, gens)
	if err != nil {
		return none, err
	}
	F := gens.Module()
	rest, bits := c.Rest()
	G, err := withoutGates(j, e, column(F, rest...))
	if err != nil || isUnit(G.Polys()) {
		return G, err
	}
	reducer := e.Reducer(G)
	reduce := func(f core.Poly) (core.Poly, error) {
		if G.Len() == 0 {
			return f, nil
		}
		r, err := reducer(j, column(F, f))
		if err != nil {
			return f, err
		}
		return r.Row(0).At(0), nil
	}
	if c, err = c.Expanded(j, reduce); err != nil {
		return G, err
	}
	others := append(c.Equations(), bits...)
	for i, f := range others { // G may hold a constant, by which the coefficients of a negated value must be reduced again
		tail, err := reduce(f.Tail())
		if err != nil {
			return G, err
		}
		others[i] = f.Part(0, 1).Add(tail)
	}
	return G.Append(column(F, others...).Rows()...).ByLeadingMonomial(), nil
}

// column returns polynomials as the rows of a module of rank one.
func column(F *core.Free, fs ...core.Poly) core.Matrix {
	rows := make([]core.Vector, len(fs))
	for i, f := range fs {
		rows[i] = F.Vector(f)
	}
	return F.AdoptRows(rows)
}
