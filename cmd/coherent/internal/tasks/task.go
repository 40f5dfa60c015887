// Package tasks has what the command can do. A file names its ring at run time, so every task
// computes on ring.Any, and is compiled once for all rings.
//
//   - A new task is an entry in one of the lists that [all] joins. Its help, its completion and the
//     checks of its flags and operands come from that entry.
//   - A new flag is a flags.Option in the entry, which the methods of flags.Line read.
//   - A new ring is a matter for package problem, and a row of the [catalogue].
//   - Results go to call.out: see package render.
//   - [locate] gives an error a place in the file. Input that is legal but seldom meant so
//     gets such an error passed to [call.note].
package tasks

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/problem"
	"github.com/coherent-go/coherent/ring"
)

type (
	element    = ring.Any
	polynomial = poly.Poly[element]
	vector     = module.Vector[element]
	matrix     = module.Matrix[element]
)

// task is a command of the program. It has one of run and plain.
type task struct {
	flags.Usage
	// run gets the problem of the first operand.
	run func(c *call, p *input) error
	// runLaurent, if the task has it, takes its place for a file with a laurent header.
	runLaurent func(c *call, p *laurentInput) error
	// ownQuotient says that run deals with a modulo header itself: see [input.enterQuotient].
	ownQuotient bool
	// plain is for a task that reads no problem.
	plain func(c *call) error
}

// all returns the tasks, in the order of the help.
func all() []task {
	return slices.Concat(coreTasks(), toolboxTasks(), homologyTasks(), factorTasks(), solveTasks(), primeTasks(), pictureTasks(), ringTasks(), helpTasks())
}

func usages() (table flags.Table) {
	for _, t := range all() {
		table = append(table, t.Usage)
	}
	return table
}

// Program returns the command.
func Program() process.Program { return process.Program{Tasks: usages(), Perform: perform} }

// call is one run of a task.
type call struct {
	*flags.Line
	ctx       context.Context
	stdin     io.Reader
	readStdin bool
	out       *render.Printer
	stderr    io.Writer
	grading   grading // of the first file
}

func perform(ctx context.Context, line *flags.Line, streams process.Streams) (err error) {
	c := &call{Line: line, ctx: ctx, stdin: streams.Stdin, out: render.NewPrinter(streams.Out, line.Format), stderr: streams.Stderr}
	if c.out.Sparse = line.Has("sparse"); c.out.Sparse && c.out.TextOrJSON() != nil {
		return fmt.Errorf("--sparse has no %s form; leave out --format, or use --json", line.Format)
	}
	if line.Format == "lean" && line.Task != "member" {
		return errors.New("only member has a lean form; leave out --format")
	}
	tasks := all()
	if t := tasks[slices.IndexFunc(tasks, func(t task) bool { return t.Name == line.Task })]; t.plain != nil {
		err = t.plain(c)
	} else {
		err = c.solve(t)
	}
	var fault *problem.Error
	if errors.As(err, &fault) {
		return reportError{fault}
	}
	return err
}

// reportError is a fault that is shown with its line of the file.
type reportError struct{ fault *problem.Error }

func (e reportError) Error() string { return e.fault.Report() }
func (e reportError) Unwrap() error { return e.fault }

// note remarks on input that is legal but seldom meant so, in one line on standard
// error. With --strict it returns the remark as an error instead, so it comes before
// any output.
func (c *call) note(remark *problem.Error) error {
	if c.Has("strict") {
		return remark
	}
	fmt.Fprintln(c.stderr, "coherent: note:", remark)
	return nil
}
