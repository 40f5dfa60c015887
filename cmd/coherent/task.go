package main

import (
	"slices"

	"github.com/coherent-go/coherent/ring"
)

// How the command is put together.
//
// A file names its ring at run time, but Go fixes the type E of the elements at
// compile time. So openRing hides E in a [coefficients], whose solve method knows
// it again and finds the task in the generic table [tasks].
//
//   - A new task is an entry in one of the lists that [tasks] joins. Its help, its
//     completion and the checks of its flags and operands come from that entry.
//   - A new flag is an [option] in the entry. [call.has], [call.value] and
//     [call.integer] read it.
//   - A new ring is a case of extendedRing or namedRing, which returns an [over].
//   - Results are written through [rows], which any kind of polynomial can fill: see
//     [call.writeGenerators], [call.writeResolution], [call.writeMembership] and
//     [call.writeJSON]. Other text goes to call.out.
//   - An error gives the exit status 2, unless it is a spent budget, an interrupt
//     or a [failure]. The methods of source.Text give it a place in the file.
//   - Input that is legal but seldom meant so gets such an error passed to [call.note].

// usage is what is known of a task before its ring is.
type usage struct {
	name     string
	operands string // such as "FILE TARGET"; the last may end in "..." for one or more
	summary  string // one line, in lower case
	details  string // optional: more for its help
	example  string // a command line
	options  []option
}

// task is a command of the program. It has one of run and plain.
type task[E any] struct {
	usage
	// run gets the problem of the first operand.
	run func(c *call, p *problem[E]) error
	// plain is for a task that reads no problem.
	plain func(c *call) error
}

// option is a flag. One name takes a value in all tasks, or in none.
type option struct {
	name  string // without dashes
	value string // such as "N", or "" for a switch
	help  string
}

// tasks returns all the tasks, in the order of the help.
func tasks[E any]() []task[E] {
	return slices.Concat(coreTasks[E](), toolboxTasks[E](), pictureTasks[E](), ringTasks[E](), helpTasks[E]())
}

func findTask[E any](name string) (task[E], bool) {
	for _, t := range tasks[E]() {
		if t.name == name {
			return t, true
		}
	}
	return task[E]{}, false
}

// usages returns the usage of each task, which is the same for every E.
func usages() (all []usage) {
	for _, t := range tasks[ring.Int]() {
		all = append(all, t.usage)
	}
	return all
}
