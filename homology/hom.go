package homology

import (
	"context"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/run"
)

// Homs is the module of all maps from one module to another.
type Homs[E any] homs

type homs struct {
	source, target *presented
	classes        *subquotient // a cycle has the rows of a map, one after the other
}

// Hom returns the module of the maps from M to N.
func Hom[E any](ctx context.Context, M, N *Module[E], options ...run.Option) (*Homs[E], error) {
	H, err := hom(job.New(ctx, options), (*presented)(M), (*presented)(N))
	return (*Homs[E])(H), err
}

func hom(j *job.Job, M, N *presented) (*homs, error) {
	if err := sameRing(M, N); err != nil {
		return nil, err
	}
	H, err := N.cohomology(j, M.relations.NonZero(), M.shifts, zero(M.relations.Module(), 0))
	if err != nil {
		return nil, err
	}
	return &homs{M, N, H}, nil
}

// zero returns the map from F to the free module of a rank that is 0.
func zero(F *core.Free, rank int) matrix {
	return F.Identity().Moved(core.NewFree(F.Ring(), rank, order.TOP), rank)
}

// cohomology returns the homology at Hom(F, N), for maps of free modules into F and out of it.
func (N *presented) cohomology(j *job.Job, in matrix, degrees []int64, out matrix) (*subquotient, error) {
	negated := slices.Clone(degrees)
	for i := range negated {
		negated[i] = -negated[i]
	}
	return N.homology(j, out.Transpose(), negated, in.Transpose())
}

// homology returns the homology at F ⊗ N, for maps of free modules into F and out of it.
func (N *presented) homology(j *job.Job, in matrix, degrees []int64, out matrix) (_ *subquotient, err error) {
	defer job.Catch(&err)
	return homologyAt(j, N.spread(in), &morphism{N.copies(out.Len(), degrees), N.copies(out.Module().Rank(), nil), N.spread(out)})
}

// Module returns the module of the maps, with a small presentation.
func (H *Homs[E]) Module() *Module[E] { return (*Module[E])(H.classes.module) }

// Map returns the map that an element of the module stands for.
func (H *Homs[E]) Map(element module.Vector[E]) (*Map[E], error) {
	f, err := (*homs)(H).toMap(core.Vector(element))
	return (*Map[E])(f), err
}

func (H *homs) toMap(element core.Vector) (_ *morphism, err error) {
	defer job.Catch(&err)
	if err := H.classes.module.relations.Module().Check(element); err != nil {
		return nil, err
	}
	F, n := H.target.relations.Module(), H.target.rank()
	entries, rows := make([][]core.Entry, H.source.rank()), make([]core.Vector, H.source.rank())
	for _, e := range H.classes.representatives.Combine(element).Entries() {
		entries[e.Position/n] = append(entries[e.Position/n], core.Entry{Position: e.Position % n, Poly: e.Poly})
	}
	for i := range rows {
		rows[i] = F.Adopt(entries[i])
	}
	return &morphism{H.source, H.target, F.AdoptRows(rows)}, nil
}

// Element undoes [Homs.Map].
func (H *Homs[E]) Element(ctx context.Context, f *Map[E], options ...run.Option) (module.Vector[E], error) {
	v, err := (*homs)(H).element(job.New(ctx, options), (*morphism)(f))
	return module.Vector[E](v), err
}

func (H *homs) element(j *job.Job, f *morphism) (none core.Vector, err error) {
	if err := checkMaps(H.source.identity(), f); err != nil {
		return none, err
	} else if !f.source.same(H.source) || !f.target.same(H.target) {
		return none, mismatch("the map has another source or target than those of Hom")
	}
	var entries []core.Entry
	for i, v := range f.matrix.Rows() {
		for _, e := range v.Entries() {
			entries = append(entries, core.Entry{Position: i*H.target.rank() + e.Position, Poly: e.Poly})
		}
	}
	F := H.classes.representatives.Module()
	A, err := H.classes.classes(j, F.Matrix(F.Adopt(entries)))
	if err != nil {
		return none, err
	}
	return A.Row(0), nil
}

// HomMap returns the map from Hom(M, N) to Hom(M', N') that takes h to f, then h, then g. Here f goes
// from M' to M, and g from N to N'. Its source and its target are the modules that [Hom] returns.
func HomMap[E any](ctx context.Context, f, g *Map[E], options ...run.Option) (*Map[E], error) {
	h, err := homMap(job.New(ctx, options), (*morphism)(f), (*morphism)(g))
	return (*Map[E])(h), err
}

func homMap(j *job.Job, f, g *morphism) (_ *morphism, err error) {
	defer job.Catch(&err)
	if err := checkMaps(f, g); err != nil {
		return nil, err
	}
	H, err := hom(j, f.target, g.source)
	if err != nil {
		return nil, err
	}
	K, err := hom(j, f.source, g.target)
	if err != nil {
		return nil, err
	}
	return H.classes.induced(j, K.classes, kronecker(f.matrix.Transpose(), g.matrix))
}
