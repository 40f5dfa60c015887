// Package testkit has what the tests of several packages share: seeded property
// checks, random elements, polynomials and matrices over any ring, and assertions
// about submodules. Only tests import it.
package testkit

import (
	"flag"
	"fmt"
	"strconv"
	"sync"
	"testing"

	"pgregory.net/rapid"
)

// Check runs property on n cases, the same on every run. The flags -rapid.seed
// and -rapid.checks override the seed and n. Since rapid keeps both in globals, the
// checks of parallel tests take turns.
func Check(t *testing.T, n int, property func(*rapid.T)) {
	t.Helper()
	check(t, n, 1, property)
}

func check(t *testing.T, n int, seed uint32, property func(*rapid.T)) {
	t.Helper()
	turn.Lock()
	defer turn.Unlock()
	given := givenFlags()
	for name, value := range map[string]string{"rapid.seed": fmt.Sprint(seed), "rapid.checks": strconv.Itoa(n), "rapid.nofailfile": "true"} {
		if given[name] {
			continue
		}
		if err := flag.Lookup(name).Value.Set(value); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}

// Share returns how often a kind of case should turn up, given that number for a full run. With -short,
// rapid draws a fifth of the cases, and the rarer kinds are late among them.
func Share(n int) int {
	if testing.Short() {
		return n / 10
	}
	return n
}

var turn sync.Mutex

func givenFlags() map[string]bool {
	given := map[string]bool{}
	flag.Visit(func(f *flag.Flag) { given[f.Name] = true })
	return given
}
