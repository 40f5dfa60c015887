package main

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// This file races the operations of package ideal against Singular, inside each process.

const (
	// window is how long a problem is repeated: long enough to pay its share of garbage collection.
	window = 4 * time.Millisecond
	// patience is how long either side, or a comparison of their answers, may take on a small problem.
	patience = 2 * time.Second
)

// smallRing is coefficients, as the library and Singular know them.
type smallRing struct {
	ring     ring.Discrete[ring.Any]
	singular string
}

var smallRings = []smallRing{
	{ring.Erase(ring.Must(ring.GF(32003))), "32003"},
	{ring.Erase(ring.Rationals()), "0"},
	{ring.Erase(ring.Integers()), "integer"},
}

// smallResult is an operation over a ring. Its figures are medians over the problems.
type smallResult struct {
	operation, ring   string
	seconds, ratio    float64 // the ratio is 0 without Singular
	agreed, unchecked int
}

// raceSmall runs the operations whose label is selected, with a number of problems for each.
func (b *bench) raceSmall(ctx context.Context) (results []smallResult, err error) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	var peer *session
	if path, ok := b.peers[singular]; ok {
		peer = &session{path: path}
		defer peer.stop()
	}
	for _, r := range smallRings {
		for _, op := range operations {
			for rank, name := range []string{op.name, op.name + ", rank 2"} {
				label := fmt.Sprint("small/", r.ring, "/", name)
				if rank > 0 && !op.modules || op.fieldsOnly && !ring.IsField(r.ring) || !b.only.MatchString(label) {
					continue
				}
				result, err := b.raceOperation(ctx, peer, r, op, rank+1)
				if err != nil {
					return nil, fmt.Errorf("%s: %w", label, err)
				}
				result.operation, result.ring = op.name, r.ring.String()
				fmt.Fprintf(b.log, "%s: %s, %s\n", label, duration(result.seconds), times(result.ratio))
				results = append(results, result)
			}
		}
	}
	return results, nil
}

func (b *bench) raceOperation(ctx context.Context, peer *session, r smallRing, op operation, rank int) (result smallResult, err error) {
	var ours, ratios []float64
	for n := range b.problems {
		p := op.shape(newSource(b.seed, op.name, rank, n), rank)
		in := read(r.ring, p)
		answer, seconds, err := timeOurs(ctx, op, in)
		if err != nil {
			return result, fmt.Errorf("%+v: %w", p, err)
		}
		ours = append(ours, seconds)
		if peer == nil {
			continue
		}
		theirs, err := peer.ask(ctx, op.script(r.singular, p))
		if err == nil {
			ratios = append(ratios, theirs.seconds/seconds)
			err = op.agreement.check(ctx, in, entries(in, answer), theirs.entries)
		} else if errors.Is(err, errStopped) {
			ratios = append(ratios, max(theirs.seconds, seconds)/seconds)
		}
		switch {
		case err == nil:
			result.agreed++
		case ctx.Err() != nil:
			return result, ctx.Err()
		case errors.Is(err, errDiffer):
			b.differences = append(b.differences, fmt.Errorf("%s over %v, %+v: %w", op.name, r.ring, p, err))
		default:
			result.unchecked++
			fmt.Fprintf(b.log, "%s over %v, problem %d: %v\n", op.name, r.ring, n, err)
		}
	}
	result.seconds, result.ratio = median(ours), median(ratios)
	return result, nil
}

func read(r ring.Discrete[ring.Any], p problem) *input {
	in := &input{R: ring.Must(poly.NewRing(r, order.DegRevLex, "x", "y", "z")), abc: ring.Must(poly.NewRing(r, order.DegRevLex, "a", "b", "c"))}
	in.m, in.n = ring.Must(parseRows(in.R, p.M, p.rank)), ring.Must(parseRows(in.R, p.N, p.rank))
	in.i, in.k, in.j = in.m.Column(0), in.n.Column(0), ring.Must(in.R.ParseAll(p.J...))
	return in
}

func parseRows(R *poly.Ring[ring.Any], texts []string, rank int) (matrix, error) {
	fs, err := R.ParseAll(texts...)
	if err != nil {
		return matrix{}, err
	}
	if len(fs)%rank != 0 {
		return matrix{}, fmt.Errorf("%d entries are no rows of %d", len(fs), rank)
	}
	F := module.NewFree(R, rank, order.TOP)
	var rows []module.Vector[ring.Any]
	for row := range slices.Chunk(fs, rank) {
		rows = append(rows, F.Vector(row...))
	}
	return F.Matrix(rows...), nil
}

// timeOurs returns an answer and the time for one. Like the script for Singular, it doubles the
// repetitions until they fill the window.
func timeOurs(ctx context.Context, op operation, in *input) (answer any, seconds float64, err error) {
	in.ctx = ctx
	start, done := time.Now(), 0
	for batch := 1; ; batch = done {
		for range batch {
			if answer, err = op.ours(in); err != nil {
				return nil, 0, err
			}
		}
		done += batch
		if spent := time.Since(start); spent >= window {
			return answer, spent.Seconds() / float64(done), nil
		}
	}
}

// table is the entries of some rows, as text.
type table struct {
	rank    int
	entries []string
}

// entries spells an answer of the library. A function stands for its result, which is not timed.
func entries(in *input, answer any) table {
	switch a := answer.(type) {
	case func() any:
		return entries(in, a())
	case *buchberger.Groebner[ring.Any]:
		return entries(in, a.Matrix())
	case *ideal.Ideal[ring.Any]:
		return entries(in, a.Submodule())
	case *submodule:
		return entries(in, a.Generators())
	case []order.ModuleMonomial:
		var rows []module.Vector[ring.Any]
		for _, m := range a {
			rows = append(rows, in.m.Module().Unit(m.Position).MulTerm(in.R.Coefficients().One(), m.Monomial))
		}
		return entries(in, in.m.Module().Matrix(rows...))
	case matrix:
		t := table{rank: a.Module().Rank()}
		for _, v := range a.Rows() {
			t.entries = append(t.entries, list(t.rank, func(i int) string { return v.At(i).String() })...)
		}
		return t
	case ideal.Series:
		return table{1, []string{strings.ReplaceAll(a.NumeratorString(), "t", "x")}}
	case bool:
		return table{1, []string{map[bool]string{false: "0", true: "1"}[a]}}
	default:
		return table{1, []string{fmt.Sprint(a)}}
	}
}

// agreement says when two answers are the same.
type agreement int

const (
	sameEntries agreement = iota
	sameRows              // in any order, and apart from zeros and repeats
	sameSpan
	sameClasses // modulo M; over a field, the same entries
)

func (a agreement) check(ctx context.Context, in *input, ours table, theirs []string) error {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	R := in.R
	if a == sameSpan {
		R = ring.Must(poly.NewRing(R.Coefficients(), order.DegRevLex, "x", "y", "z", "a", "b", "c"))
	}
	A, err := parseRows(R, ours.entries, ours.rank)
	if err != nil {
		return err
	}
	B, err := parseRows(R, theirs, ours.rank)
	if err != nil {
		return fmt.Errorf("%w: %w", errDiffer, err)
	}
	same := A.Equal(B)
	switch {
	case same:
	case a == sameRows:
		same = slices.Equal(sortedRows(A), sortedRows(B))
	case a == sameSpan:
		same, err = ring.Must(ideal.Span(A)).Equal(ctx, ring.Must(ideal.Span(B)))
	case a == sameClasses && !ring.IsField(R.Coefficients()) && A.Len() == B.Len():
		same, err = in.M().Includes(ctx, ring.Must(ideal.Span(A.Sub(B))))
	}
	if err == nil && !same {
		return fmt.Errorf("%w: we have %.200q, and Singular %.200q", errDiffer, strings.Join(ours.entries, ","), strings.Join(theirs, ","))
	}
	return err
}

func sortedRows(A matrix) []string {
	rows := strings.Split(A.NonZero().String(), "\n")
	slices.Sort(rows)
	return slices.Compact(rows)
}
