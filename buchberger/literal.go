package buchberger

import (
	"context"

	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/syzygy"
)

// Step is the division of one S-list item by a list:
//
//	Syzygy·List = Item = Quotients·List + Remainder.
//
// A remainder other than 0 shows that the list is not a Gröbner basis, and
// Buchberger's algorithm makes it a new element.
type Step[E any] struct {
	List                               module.Matrix[E]
	Syzygy, Item, Quotients, Remainder module.Vector[E]
}

func typedStep[E any](s Step[element]) Step[E] {
	return Step[E]{module.Matrix[E](s.List), module.Vector[E](s.Syzygy), module.Vector[E](s.Item), module.Vector[E](s.Quotients), module.Vector[E](s.Remainder)}
}

func watching[E any](observe func(Step[E])) func(Step[element]) {
	if observe == nil {
		return nil
	}
	return func(s Step[element]) { observe(typedStep[E](s)) }
}

// divide takes the step for a syzygy s of the leading terms of list. It shows the
// step to observe, unless that is nil or the item vanishes.
func divide(j *job.Job, s vector, list matrix, observe func(Step[element])) (step Step[element], err error) {
	step = Step[element]{List: list, Syzygy: s, Item: list.Combine(s)}
	if err := j.Step(run.Progress{Phase: "basis", Degree: step.Item.LeadingTerm().Monomial.Degree(), Basis: list.Len()}); err != nil {
		return step, err
	}
	step.Quotients, step.Remainder, err = division.Divide(j.Ctx, step.Item, list)
	if err == nil && observe != nil && !step.Item.IsZero() {
		observe(step)
	}
	return step, err
}

// Criterion is Buchberger's criterion (Theorem 6.1 of the paper on coherent rings).
// It returns nil if f is a Gröbner basis, and otherwise an item of its S-list that
// leaves a remainder. It tries only the items of syzygy.Generators, which suffice.
func Criterion[E any](ctx context.Context, f module.Matrix[E], options ...run.Option) (offending *Step[E], err error) {
	out, err := criterion(ctx, matrix(f), options)
	if out == nil {
		return nil, err
	}
	step := typedStep[E](*out)
	return &step, err
}

func criterion(ctx context.Context, f matrix, options []run.Option) (offending *Step[element], err error) {
	defer job.Catch(&err)
	if _, err := ring.Need[ring.Ring[element]](f.Ring().Coefficients()); err != nil {
		return nil, err
	}
	S, err := syzygy.Generators(ctx, f)
	if err != nil {
		return nil, err
	}
	j := job.New(ctx, options)
	for _, s := range S.Rows() {
		step, err := divide(j, s, f, nil)
		if err != nil {
			return nil, err
		} else if !step.Remainder.IsZero() {
			return &step, nil
		}
	}
	return nil, nil
}

// Extend returns a Gröbner basis that begins with the rows of f. It is Algorithm 6.2
// as printed: each round divides the whole S-list, then appends the remainders.
// Unless observe is nil, it sees every step. If a budget or ctx ends the call, the
// error is a [*PartialError].
//
// A round takes all 2^p position level sets, so few inputs get past the third, and
// ctx or a budget must end the others. [Basis] is the fast call, and [Explain] the one
// to watch.
func Extend[E any](ctx context.Context, f module.Matrix[E], observe func(Step[E]), options ...run.Option) (module.Matrix[E], error) {
	out, err := extend(ctx, matrix(f), watching(observe), options)
	return module.Matrix[E](out), typedError[E](err)
}

func extend(ctx context.Context, f matrix, observe func(Step[element]), options []run.Option) (_ matrix, err error) {
	defer job.Catch(&err)
	if _, err := ring.Need[ring.Ring[element]](f.Ring().Coefficients()); err != nil {
		return matrix{}, err
	}
	j := job.New(ctx, options)
	for G := f; ; {
		S, err := syzygy.OfTerms(ctx, G, options...)
		if err != nil {
			return stopped(G, err)
		}
		var remainders []vector
		for _, s := range S.Rows() {
			step, err := divide(j, s, G, observe)
			if err != nil {
				return stopped(G, err)
			} else if !step.Remainder.IsZero() {
				remainders = append(remainders, step.Remainder)
			}
		}
		if len(remainders) == 0 {
			return G, nil
		}
		G = G.Append(remainders...)
	}
}

// Explain is [Extend] as one would run it by hand. Each element in turn brings only
// the items in which it is the last to take part (syzygy.Colon), and a remainder
// joins the list at once.
func Explain[E any](ctx context.Context, f module.Matrix[E], observe func(Step[E]), options ...run.Option) (module.Matrix[E], error) {
	out, err := explain(ctx, matrix(f), watching(observe), options)
	return module.Matrix[E](out), typedError[E](err)
}

func explain(ctx context.Context, f matrix, observe func(Step[element]), options []run.Option) (_ matrix, err error) {
	defer job.Catch(&err)
	if _, err := ring.Need[ring.Ring[element]](f.Ring().Coefficients()); err != nil {
		return matrix{}, err
	}
	j, G := job.New(ctx, options), f
	for k := 0; k < G.Len(); k++ { //nolint:intrange // G grows
		S, err := syzygy.Colon(ctx, G, k)
		if err != nil {
			return stopped(G, err)
		}
		for _, s := range S.Rows() {
			var entries []module.Entry[element] // G may have grown since s was found
			for i, entry := range s.Entries() {
				entries = append(entries, module.Entry[element]{Position: i, Poly: entry})
			}
			step, err := divide(j, G.Source().FromEntries(entries...), G, observe)
			if err != nil {
				return stopped(G, err)
			} else if !step.Remainder.IsZero() {
				G = G.Append(step.Remainder)
			}
		}
	}
	return G, nil
}

func stopped(partial matrix, err error) (matrix, error) {
	if job.Interrupted(err) {
		err = &interrupted{err, core.Matrix(partial)}
	}
	return matrix{}, err
}
