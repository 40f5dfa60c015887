package problem

import (
	"errors"

	"github.com/coherent-go/coherent/problem/internal/source"
)

// Error is a fault at a place of a problem file.
type Error struct {
	Name         string // of the file
	Line, Column int    // from 1; columns count characters
	Err          error  // the cause
	Fix          string // what to do about it, or ""

	fault source.Error // which keeps the text of the line
}

func newError(e *source.Error) *Error { return &Error{e.Name, e.Line, e.Column, e.Err, e.Advice, *e} }

// public returns err as an [*Error] if it has a place.
func public(err error) error {
	var fault *source.Error
	if errors.As(err, &fault) {
		return newError(fault)
	}
	return err
}

// current returns the fault with the fields of e, which its user may have changed.
func (e *Error) current() *source.Error {
	fault := e.fault
	fault.Name, fault.Line, fault.Column, fault.Err, fault.Advice = e.Name, e.Line, e.Column, e.Err, e.Fix
	return &fault
}

// Error returns the place, the cause and the fix in one line.
func (e *Error) Error() string { return e.current().OneLine() }

// Report returns the fault for people, in several lines: the place and the cause, the text with a
// caret under the place, and the fix.
func (e *Error) Report() string { return e.current().Error() }

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Err }
