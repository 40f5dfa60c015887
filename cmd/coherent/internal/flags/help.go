package flags

import (
	"fmt"
	"io"
	"strings"
)

func (u Usage) synopsis() string {
	return strings.TrimSpace(fmt.Sprintf("coherent %s [flags] %s", u.Name, u.Operands))
}

func (t Table) overview() string {
	var b strings.Builder
	b.WriteString("Usage: coherent TASK [flags] FILE\n\nTasks:\n")
	for _, u := range t {
		fmt.Fprintf(&b, "  %-11s %s\n", u.Name, u.Summary)
	}
	return b.String()
}

// Help writes the help of the task that the operands name, or of the program if there is none.
func (t Table) Help(w io.Writer, operands []string) error {
	if len(operands) == 0 {
		fmt.Fprint(w, "Gröbner bases, syzygies and free resolutions over coherent rings.\n\n"+t.overview()+`
FILE is a problem file, or - for standard input:

  ring: ZZ/12
  vars: y, x
  order: lex

  y + 1
  x^3 + x^2 + 6
`)
		listOptions(w, "Flags", Common)
		fmt.Fprint(w, "\nThe exit status is 0 for an answer, 2 for bad usage or input, and 1 for a spent\nbudget, an interrupt, or a result that could not be verified or written.\n")
		return nil
	}
	u, err := t.find(operands[0])
	if err != nil {
		return err
	}
	fmt.Fprintf(w, "Usage: %s\n\n%s\n", u.synopsis(), wrap(u.Name+": "+u.Summary+"."))
	if u.Details != "" {
		fmt.Fprintf(w, "%s\n", wrap(u.Details))
	}
	fmt.Fprintf(w, "\nExample:\n  %s\n", u.Example)
	listOptions(w, "Flags", u.Options)
	if strings.Contains(u.Operands, "FILE") {
		listOptions(w, "Flags of every task", Common)
	}
	return nil
}

// wrap breaks the lines of text that are wider than a terminal.
func wrap(text string) string {
	const width = 79
	lines := strings.Split(text, "\n")
	for i, rest := range lines {
		lines[i] = ""
		for len(rest) > width && strings.Contains(rest[:width], " ") {
			at := strings.LastIndexByte(rest[:width], ' ')
			lines[i], rest = lines[i]+rest[:at]+"\n", rest[at+1:]
		}
		lines[i] += rest
	}
	return strings.Join(lines, "\n")
}

func listOptions(w io.Writer, title string, options []Option) {
	if len(options) > 0 {
		fmt.Fprintf(w, "\n%s:\n", title)
	}
	for _, o := range options {
		fmt.Fprintf(w, "  --%-15s %s\n", o.Name+" "+o.Value, o.Help)
	}
}
