package main

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/coherent-go/coherent/cmd/coherent/internal/source"
	"github.com/coherent-go/coherent/run"
)

// commonOptions are the flags of every task.
var commonOptions = []option{
	{"json", "", "print the result as JSON"},
	{"format", "NAME", "print it as text, json, singular, macaulay2, sage or latex"},
	{"output", "FILE", "write it to FILE, whole or not at all; -o for short"},
	{"timeout", "TIME", "stop after a time such as 90s or 5m"},
	{"max-degree", "D", "stop before a monomial of a degree above D"},
	{"max-basis", "N", "stop when the basis has more than N elements"},
	{"max-memory", "SIZE", "stop when the heap passes a size such as 500M or 4G"},
	{"threads", "N", "compute on N threads (default: one for each CPU that may be used)"},
	{"probabilistic", "", "over a prime field, be faster, with a small chance of error"},
	{"seed", "N", "draw the random numbers of --probabilistic from N (default 1)"},
	{"strict", "", "make each note on the input an error"},
	{"help", "", "show the help; -h for short"},
	{"version", "", "show the version"},
}

var formats = []string{"text", "json", "singular", "macaulay2", "sage", "latex"}

func optionNames(options []option) (names []string) {
	for _, o := range options {
		names = append(names, o.name)
	}
	return names
}

// didYouMean returns the end of the message for a word that is none of the choices.
func didYouMean(word, prefix string, choices []string) string {
	if near := source.Nearest(word, choices...); near != "" {
		return fmt.Sprintf("; %s%s may be meant", prefix, near)
	}
	return `; see "coherent help"`
}

// parse sorts the arguments into the task, its operands and its flags, which may
// stand anywhere. Package flag would take a target such as -x+1 for a flag.
func (c *call) parse(args []string) error {
	known := slices.Clone(commonOptions)
	for _, u := range usages() {
		known = append(known, u.options...)
	}
	var words []string
	for i := 0; i < len(args); i++ {
		arg := args[i]
		name, value, hasValue := strings.Cut(strings.TrimPrefix(strings.TrimPrefix(arg, "-"), "-"), "=")
		switch {
		case name == "o":
			name = "output"
		case name == "h" && len(words) < 2: // later, it is a polynomial
			name = "help"
		}
		at := slices.Index(optionNames(known), name)
		switch {
		case arg == "--":
			words, i = append(words, args[i+1:]...), len(args)
		case !strings.HasPrefix(arg, "-") || arg == "-" || at < 0 && !strings.HasPrefix(arg, "--") && len(words) >= 2:
			words = append(words, arg)
		case at < 0:
			return fmt.Errorf("there is no flag %s%s", arg, didYouMean(name, "--", optionNames(known)))
		case known[at].value == "" && hasValue:
			return fmt.Errorf("--%s takes no value", name)
		case known[at].value == "" || hasValue:
			c.flags[name] = value
		case i+1 == len(args):
			return fmt.Errorf("--%s needs a value: --%[1]s %s", name, known[at].value)
		default:
			i++
			c.flags[name] = args[i]
		}
	}
	switch {
	case c.has("version"):
		words, c.flags = []string{"version"}, nil
	case c.has("help"):
		words, c.flags = append([]string{"help"}, words[:min(len(words), 1)]...), nil
	case len(words) == 0:
		return fmt.Errorf("a task is needed\n\n%s", strings.TrimSpace(overview()))
	}
	u, err := findUsage(words[0])
	if err != nil {
		return err
	}
	c.task, c.args = u.name, words[1:]
	return c.check(u)
}

func findUsage(name string) (usage, error) {
	for _, u := range usages() {
		if u.name == name {
			return u, nil
		}
	}
	return usage{}, fmt.Errorf("there is no task %q%s", name, didYouMean(name, "", taskNames()))
}

// check refuses the flags and the operands that the task does not take.
func (c *call) check(u usage) error {
	allowed := optionNames(slices.Concat(commonOptions, u.options))
	for name := range c.flags {
		if !slices.Contains(allowed, name) {
			return fmt.Errorf(`%s has no flag --%s; see "coherent help %[1]s"`, u.name, name)
		}
	}
	most := len(strings.Fields(u.operands))
	least := most - strings.Count(u.operands, "[")
	if strings.Contains(u.operands, "...") {
		most = math.MaxInt
	}
	switch {
	case len(c.args) < least:
		return fmt.Errorf("%s needs %s, as in\n    %s", u.name, u.operands, u.example)
	case len(c.args) > most:
		return fmt.Errorf("%q is an operand too many (a polynomial with blanks needs quotes)\n    usage: %s", c.args[most], u.synopsis())
	}
	return nil
}

// has reports whether the flag was given.
func (c *call) has(name string) bool {
	_, ok := c.flags[name]
	return ok
}

// value returns the value of a flag, or "".
func (c *call) value(name string) string { return c.flags[name] }

// integer returns the value of a flag that is a whole number from least on, or
// fallback if it was not given.
func (c *call) integer(name string, least, fallback int) (int, error) {
	if !c.has(name) {
		return fallback, nil
	}
	n, err := strconv.ParseInt(c.value(name), 10, 32)
	if err != nil || int(n) < least {
		return 0, fmt.Errorf("--%s needs a whole number from %d to 2^31-1, not %q", name, least, c.value(name))
	}
	return int(n), nil
}

// configure turns the common flags into the format and the library's options.
func (c *call) configure() error {
	c.format = "text"
	if c.has("format") {
		c.format = strings.Replace(strings.ToLower(c.value("format")), "m2", "macaulay2", 1)
	}
	switch {
	case !slices.Contains(formats, c.format):
		return fmt.Errorf("there is no format %q; the formats are %s", c.value("format"), strings.Join(formats, ", "))
	case c.has("json") && c.has("format") && c.format != "json":
		return fmt.Errorf("--json and --format %s disagree", c.format)
	case c.has("json"):
		c.format = "json"
	}
	for name, set := range map[string]func(int) run.Option{
		"threads":    run.Threads,
		"max-basis":  run.MaxBasis,
		"max-degree": func(d int) run.Option { return run.MaxDegree(int64(d)) },
	} {
		n, err := c.integer(name, 1, 0)
		if err != nil {
			return err
		}
		c.options = append(c.options, set(n))
	}
	if c.has("max-memory") {
		size, err := parseSize(c.value("max-memory"))
		if err != nil {
			return err
		}
		c.options = append(c.options, run.MaxMemory(size))
	}
	seed, err := c.integer("seed", 0, 1)
	switch {
	case err != nil:
		return err
	case c.has("probabilistic"):
		c.options = append(c.options, run.Probabilistic(uint64(seed)))
	case c.has("seed"):
		return fmt.Errorf("--seed %d has no effect without --probabilistic", seed)
	}
	if c.has("timeout") {
		c.timeout, err = parseTime(c.value("timeout"))
	}
	return err
}

// parseSize reads a number of bytes with a unit, such as 1.5G, 500MB or 64MiB.
func parseSize(text string) (int64, error) {
	number := strings.TrimRight(strings.ToUpper(text), "KMGTIB ")
	unit := strings.TrimSpace(strings.ToUpper(text)[len(number):])
	for i, prefix := range []string{"K", "M", "G", "T"} {
		n, err := strconv.ParseFloat(number, 64)
		n = math.Ldexp(n, 10*(i+1))
		if err == nil && n >= 1 && n < 1<<62 && (unit == prefix || unit == prefix+"B" || unit == prefix+"IB") {
			return int64(n), nil
		}
	}
	return 0, fmt.Errorf("--max-memory needs a size with its unit, such as 500M or 4G, not %q", text)
}

// parseTime reads a duration. A bare number counts seconds.
func parseTime(text string) (time.Duration, error) {
	for _, spelling := range []string{text, text + "s"} {
		if d, err := time.ParseDuration(spelling); err == nil && d > 0 {
			return d, nil
		}
	}
	return 0, fmt.Errorf("--timeout needs a time such as 90s or 5m, not %q", text)
}
