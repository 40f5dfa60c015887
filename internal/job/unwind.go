package job

// Arithmetic has no error result. Code that is all arithmetic, such as a gcd, is stopped by a
// panic instead, which the function at its door turns into an error again.

// unwinding is the value of that panic.
type unwinding struct{ err error }

// Abort unwinds to the nearest [Recover], which returns err.
func Abort(err error) { panic(unwinding{err}) }

// Check unwinds to the nearest [Recover] if there is a reason to stop. A nil job never stops.
func (j *Job) Check() {
	if j == nil {
		return
	}
	if err := j.Err(); err != nil {
		Abort(err)
	}
}

// Recover ends an [Abort], and puts its error in *err. It must be deferred directly.
func Recover(err *error) {
	switch p := recover().(type) {
	case nil:
	case unwinding:
		*err = p.err
	default:
		panic(p)
	}
}

// Error serves where nothing recovers, as in a method of a ring.
func (u unwinding) Error() string { return u.err.Error() }
func (u unwinding) Unwrap() error { return u.err }
