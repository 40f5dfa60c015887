package flags

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/coherent-go/coherent/cmd/coherent/internal/words"
	"github.com/coherent-go/coherent/run"
)

// Line is a command line that has been understood.
type Line struct {
	Task     string
	Operands []string      // the first is usually the file
	Format   string        // one of formats
	Options  []run.Option  // for every long call of the library
	Timeout  time.Duration // or 0

	flags map[string]string
}

// didYouMean returns the end of the message for a word that is none of the choices.
func didYouMean(word, prefix string, choices []string) string {
	if near := words.Nearest(word, choices...); near != "" {
		return fmt.Sprintf("; %s%s may be meant", prefix, near)
	}
	return `; see "coherent help"`
}

// Parse reads the arguments of the program.
func (t Table) Parse(args []string) (*Line, error) {
	l := &Line{flags: map[string]string{}}
	if err := l.parse(t, args); err != nil {
		return nil, err
	}
	return l, l.configure()
}

// parse sorts the arguments into the task, its operands and its flags, which may
// stand anywhere. Package flag would take a target such as -x+1 for a flag.
func (l *Line) parse(t Table, args []string) error {
	known := t.options()
	var plain []string // the arguments that are not flags
	for i := 0; i < len(args); i++ {
		arg := args[i]
		name, value, hasValue := strings.Cut(strings.TrimPrefix(strings.TrimPrefix(arg, "-"), "-"), "=")
		switch {
		case name == "o":
			name = "output"
		case name == "h" && len(plain) < 2: // later, it is a polynomial
			name = "help"
		}
		at := slices.Index(optionNames(known), name)
		switch {
		case arg == "--":
			plain, i = append(plain, args[i+1:]...), len(args)
		case !strings.HasPrefix(arg, "-") || arg == "-" || at < 0 && !strings.HasPrefix(arg, "--") && len(plain) >= 2:
			plain = append(plain, arg)
		case at < 0:
			return fmt.Errorf("there is no flag %s%s", arg, didYouMean(name, "--", optionNames(known)))
		case known[at].Value == "" && hasValue:
			return fmt.Errorf("--%s takes no value", name)
		case known[at].Value == "" || hasValue:
			l.flags[name] = value
		case i+1 == len(args):
			return fmt.Errorf("--%s needs a value: --%[1]s %s", name, known[at].Value)
		default:
			i++
			l.flags[name] = args[i]
		}
	}
	switch {
	case l.Has("version"):
		plain, l.flags = []string{"version"}, nil
	case l.Has("help"):
		plain, l.flags = append([]string{"help"}, plain[:min(len(plain), 1)]...), nil
	case len(plain) == 0:
		return fmt.Errorf("a task is needed\n\n%s", strings.TrimSpace(t.overview()))
	}
	u, err := t.find(plain[0])
	if err != nil {
		return err
	}
	l.Task, l.Operands = u.Name, plain[1:]
	return l.check(u)
}

// check refuses the flags and the operands that the task does not take.
func (l *Line) check(u Usage) error {
	allowed := optionNames(slices.Concat(Common, u.Options))
	for name := range l.flags {
		if !slices.Contains(allowed, name) {
			return fmt.Errorf(`%s has no flag --%s; see "coherent help %[1]s"`, u.Name, name)
		}
	}
	most := len(strings.Fields(u.Operands))
	least := most - strings.Count(u.Operands, "[")
	if strings.Contains(u.Operands, "...") {
		most = math.MaxInt
	}
	switch {
	case len(l.Operands) < least:
		return fmt.Errorf("%s needs %s, as in\n    %s", u.Name, u.Operands, u.Example)
	case len(l.Operands) > most:
		return fmt.Errorf("%q is an operand too many (a polynomial with blanks needs quotes)\n    usage: %s", l.Operands[most], u.synopsis())
	}
	return nil
}

// Has reports whether the flag was given.
func (l *Line) Has(name string) bool {
	_, ok := l.flags[name]
	return ok
}

// Value returns the value of a flag, or "".
func (l *Line) Value(name string) string { return l.flags[name] }

// Integer returns the value of a flag that is a whole number from least on, or
// fallback if it was not given.
func (l *Line) Integer(name string, least, fallback int) (int, error) {
	if !l.Has(name) {
		return fallback, nil
	}
	n, err := strconv.ParseInt(l.Value(name), 10, 32)
	if err != nil || int(n) < least {
		return 0, fmt.Errorf("--%s needs a whole number from %d to 2^31-1, not %q", name, least, l.Value(name))
	}
	return int(n), nil
}
