package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/poly"
	files "github.com/coherent-go/coherent/problem"
	"github.com/coherent-go/coherent/ring"
)

// This file races the command against the peers' programs.

const (
	// repeatedBelow is the seconds below which our time is the median of three runs.
	repeatedBelow = 2
	// startingUp is what a peer may take, beyond the best time so far, to start and to read its script.
	startingUp = 2 * time.Second
)

// race is the result for one system.
type race struct {
	group                     *group
	system, peer              string // the fastest that finished, if any
	ours, theirs              cost
	twoThreads, probabilistic cost
}

// ratio returns 0 without a peer.
func (r race) ratio() float64 { return r.theirs.seconds / r.ours.seconds }

func (b *bench) raceGroups(ctx context.Context) (races []race, err error) {
	for _, g := range groups(b.seed) {
		for _, s := range g.systems {
			label := g.name + "/" + s.Name
			if !b.only.MatchString(label) {
				continue
			}
			r := race{group: &g, system: s.Name}
			if err := b.raceSystem(ctx, &r, s); err != nil {
				return nil, fmt.Errorf("%s: %w", label, err)
			}
			fmt.Fprintf(b.log, "%s: %s, %s\n", label, duration(r.ours.seconds), times(r.ratio()))
			races = append(races, r)
		}
	}
	return races, nil
}

func (b *bench) raceSystem(ctx context.Context, r *race, s system) error {
	text := s.header() + strings.Join(s.Polys, "\n") + "\n"
	p, err := files.Read(ctx, s.Name, strings.NewReader(text))
	if err != nil {
		return err
	}
	A, err := files.Generators[ring.Any](p)
	if err != nil {
		return err
	}
	ours, err := b.runOurs(ctx, r, text)
	if err != nil {
		return err
	}
	limit := b.limit
	for _, w := range ways(*r.group, s, list(A.Len(), func(i int) string { return A.Row(i).At(0).String() })) {
		if b.peers[w.program] == "" {
			continue
		}
		c, theirs, err := b.runPeer(ctx, w, limit)
		if err != nil {
			if ctx.Err() != nil {
				return ctx.Err()
			}
			if !errors.Is(err, errStopped) {
				fmt.Fprintf(b.log, "%s has failed on %s: %v\n", w.name, s.Name, err)
			}
			continue
		}
		if err := agree(ctx, A.Ring(), r.group.resolves, ours, theirs); err != nil {
			b.differences = append(b.differences, fmt.Errorf("%s over %s, with %s: %w", s.Name, s.ring.ours, w.name, err))
		}
		if r.peer == "" || c.seconds < r.theirs.seconds {
			r.peer, r.theirs, limit = w.name, c, time.Duration(c.seconds*float64(time.Second))+startingUp
		}
	}
	return nil
}

func (b *bench) runPeer(ctx context.Context, w way, limit time.Duration) (cost, []string, error) {
	path := filepath.Join(b.folder, "script")
	if err := os.WriteFile(path, []byte(w.script), 0o600); err != nil {
		return cost{}, nil, err
	}
	c, printed, err := b.measure(ctx, limit, 1, slices.Concat([]string{b.peers[w.program]}, w.flags, []string{path})...)
	if err != nil {
		return c, nil, err
	}
	a, err := w.read(string(printed))
	if a.seconds > 0 {
		c.seconds = a.seconds
	}
	return c, a.terms, err
}

// runOurs fills in our costs for a problem file, and returns the terms of our answer.
func (b *bench) runOurs(ctx context.Context, r *race, text string) ([]string, error) {
	command, err := b.command(ctx)
	if err != nil {
		return nil, err
	}
	path := filepath.Join(b.folder, "problem.txt")
	var printed []byte
	timed := func(threads int, task ...string) cost {
		var costs []cost
		for err == nil && (len(costs) == 0 || len(costs) < 3 && costs[0].seconds < repeatedBelow) {
			var c cost
			c, printed, err = b.measure(ctx, b.limit, threads, slices.Concat([]string{command}, task, []string{"--json", path})...)
			costs = append(costs, c)
		}
		return medianCost(costs)
	}
	if err = os.WriteFile(path, []byte(text), 0o600); r.group.resolves {
		r.ours = timed(1, "res", "--sparse")
		if err == nil { // this run is only for the answer
			_, printed, err = b.measure(ctx, b.limit, 1, command, "res", "--betti", "--json", path)
		}
	} else if r.ours = timed(1, "gb"); r.group.modes {
		exact := printed
		r.twoThreads = timed(2, "gb")
		same := slices.Equal(exact, printed)
		if r.probabilistic = timed(1, "gb", "--probabilistic"); err == nil && (!same || !slices.Equal(exact, printed)) {
			b.differences = append(b.differences, fmt.Errorf("%s, between our own modes: %w", r.system, errDiffer))
		}
	}
	if err != nil {
		return nil, err
	}
	return readOurs(printed)
}

func readOurs(printed []byte) ([]string, error) {
	var result struct {
		Basis []string
		Betti []struct{ Module, Degree, Count int }
	}
	if err := json.Unmarshal(printed, &result); err != nil || result.Basis != nil {
		return firstTerms(result.Basis), err
	}
	sum := "0"
	for _, entry := range result.Betti {
		sum += fmt.Sprintf("+(-1)^%d*%d*x0^%d", entry.Module, entry.Count, entry.Degree)
	}
	return []string{sum}, nil
}

// agree compares two sums of Betti numbers, or the ideals of two lists of leading terms.
func agree(ctx context.Context, R *poly.Ring[ring.Any], resolves bool, ours, theirs []string) error {
	if resolves {
		R = ring.Must(poly.NewRing(ring.Erase(ring.Integers()), R.Order(), "x0"))
	}
	A, err := R.ParseAll(ours...)
	if err != nil {
		return err
	}
	B, err := R.ParseAll(theirs...)
	if err != nil {
		return err
	}
	same := slices.EqualFunc(A, B, polynomial.Equal)
	if !same && !resolves {
		same, err = ring.Must(ideal.New(R, A...)).Equal(ctx, ring.Must(ideal.New(R, B...)))
	}
	if err == nil && !same {
		return fmt.Errorf("%w: we have %.200q, and it has %.200q", errDiffer, strings.Join(ours, ","), strings.Join(theirs, ","))
	}
	return err
}
