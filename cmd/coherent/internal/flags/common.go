package flags

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/coherent-go/coherent/run"
)

// configure turns the common flags into the format and the library's options.
func (l *Line) configure() error {
	l.Format = "text"
	if l.Has("format") {
		l.Format = strings.Replace(strings.ToLower(l.Value("format")), "m2", "macaulay2", 1)
	}
	switch {
	case !slices.Contains(formats, l.Format):
		return fmt.Errorf("there is no format %q; the formats are %s", l.Value("format"), strings.Join(formats, ", "))
	case l.Has("json") && l.Has("format") && l.Format != "json":
		return fmt.Errorf("--json and --format %s disagree", l.Format)
	case l.Has("json"):
		l.Format = "json"
	}
	for name, set := range map[string]func(int) run.Option{
		"threads":    run.Threads,
		"max-basis":  run.MaxBasis,
		"max-degree": func(d int) run.Option { return run.MaxDegree(int64(d)) },
	} {
		n, err := l.Integer(name, 1, 0)
		if err != nil {
			return err
		}
		l.Options = append(l.Options, set(n))
	}
	if l.Has("max-memory") {
		size, err := parseSize(l.Value("max-memory"))
		if err != nil {
			return err
		}
		l.Options = append(l.Options, run.MaxMemory(size))
	}
	seed, err := l.Integer("seed", 0, 1)
	switch {
	case err != nil:
		return err
	case l.Has("probabilistic"):
		l.Options = append(l.Options, run.Probabilistic(uint64(seed)))
	case l.Has("seed"):
		return fmt.Errorf("--seed %d has no effect without --probabilistic", seed)
	}
	if l.Has("timeout") {
		l.Timeout, err = parseTime(l.Value("timeout"))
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
