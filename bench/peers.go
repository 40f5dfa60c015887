package main

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// way is one way to put a system to a peer: a program with its flags, to which the path of a script is added.
type way struct {
	name, program string
	flags         []string
	script        string
	read          func(out string) (answer, error)
}

// answer is what a program has found. For a basis that is its leading terms, and for a resolution the alternating
// sum of its Betti numbers, as a polynomial in x0 that has their degrees.
type answer struct {
	seconds float64 // of the computation alone, or 0 if the whole process counts
	terms   []string
}

// ways returns the quickest ones of each peer, from the likeliest to win. The generators are expanded.
func ways(g group, s system, gens []string) (all []way) {
	if s.ring.msolve != "" && !g.resolves {
		name, algebra := "msolve", "2"
		if g.gambling {
			name, algebra = "msolve, probabilistic", "44"
		}
		script := strings.Join(s.variables(), ",") + "\n" + s.ring.msolve + "\n" + strings.ReplaceAll(strings.Join(gens, ",\n"), " ", "") + "\n"
		all = append(all, way{name, msolve, []string{"-t", "1", "-g", "2", "-l", algebra, "-f"}, script, readMsolve})
	}
	if g.gambling {
		return all
	}
	return append(append(all, singularWays(g, s, gens)...), macaulay2Ways(g, s, gens)...)
}

func singularWays(g group, s system, gens []string) (all []way) {
	variables, order, generators := strings.Join(s.variables(), ","), "dp", strings.Join(gens, ",")
	if s.ring.hasY() {
		variables, order, generators = variables+",y", fmt.Sprintf("(dp(%d),dp(1))", s.Variables), generators+","+s.ring.relation
	}
	calls, options, report := []string{"std(I)"}, "option(redSB); option(redTail);", "print(string(lead(G)));"
	if s.ring.field {
		calls = append(calls, "slimgb(I)")
	}
	if g.resolves {
		if calls, options = []string{"sres(std(I),0)"}, ""; s.ring.field {
			calls = []string{"fres(std(I),0)"}
		}
		report = `intmat B = betti(G, 0); poly f; int i; int k;
for (i = 1; i <= nrows(B); i++) { for (k = 1; k <= ncols(B); k++) { f = f - (-1)^k * B[i,k] * x0^(i+k-2); } } print(string(f));`
	}
	for _, call := range calls {
		all = append(all, way{"Singular", singular, singularFlags, fmt.Sprintf(`ring R = %s,(%s),%s; short = 0; ideal I = %s; %s
int start = rtimer; def G = %s; print(rtimer - start); %s quit;
`, s.ring.singular, variables, order, generators, options, call, report), readTimed})
	}
	return all
}

func macaulay2Ways(g group, s system, gens []string) []way {
	ring := fmt.Sprintf("%s[%s]", s.ring.macaulay2, strings.Join(s.variables(), ","))
	if s.ring.hasY() {
		ring = fmt.Sprintf("%s,y,MonomialOrder=>{%d,1}]", strings.TrimSuffix(ring, "]"), s.Variables)
	}
	if s.ring.relation != "" {
		ring += "; R = R/ideal(" + s.ring.relation + "*1_R)"
	}
	call, report := "gens gb I", "demark(\",\", toString \\ first entries leadTerm G)"
	switch p, err := strconv.Atoi(s.ring.msolve); {
	case g.resolves && !s.ring.field:
		return nil
	case g.resolves:
		call, report = "res(I, FastNonminimal=>true)", `replace("T", "x0", toString poincare G)`
	case err == nil && p > 0 && p < 1<<15: // as far as its F4 goes
		call = `groebnerBasis(I, Strategy=>"F4", "MGBOptions"=>{"Threads"=>1})`
	}
	return []way{{"Macaulay2", macaulay2, []string{"--script"}, fmt.Sprintf(`R = %s; I = ideal(%s); printWidth = 0;
timed = elapsedTiming %s; G = timed#1; print round(10^6 * timed#0); print %s;
`, ring, strings.Join(gens, ","), call, "("+report+")"), readTimed}}
}

var comment = regexp.MustCompile(`(?m)^(//|--|#).*$`)

// readTimed reads microseconds, and a list.
func readTimed(out string) (answer, error) {
	first, rest, _ := strings.Cut(strings.TrimSpace(comment.ReplaceAllString(out, "")), "\n")
	microseconds, err := strconv.Atoi(first)
	if err != nil || rest == "" || strings.Contains(rest, "?") {
		return answer{}, fmt.Errorf("it printed %.200q", out)
	}
	return answer{float64(max(microseconds, 1)) / 1e6, strings.Split(rest, ",")}, nil
}

func readMsolve(out string) (answer, error) {
	start, end := strings.Index(out, "\n["), strings.LastIndex(out, "]")
	if start < 0 || end < start {
		return answer{}, fmt.Errorf("it printed %.200q", out)
	}
	return answer{terms: firstTerms(strings.Split(out[start+2:end], ","))}, nil
}

// firstTerms cuts each polynomial after its first term, without reading the others.
func firstTerms(polys []string) []string {
	return list(len(polys), func(i int) string {
		f, depth := strings.TrimSpace(polys[i]), 0
		for k, c := range f {
			switch {
			case c == '(':
				depth++
			case c == ')':
				depth--
			case (c == '+' || c == '-') && depth == 0 && k > 0:
				return strings.Clone(strings.TrimSpace(f[:k]))
			}
		}
		return strings.Clone(f)
	})
}
