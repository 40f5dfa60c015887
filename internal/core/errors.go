package core

import "errors"

// These are the errors of the same names in packages poly and ring, where they are documented.
var (
	ErrMismatch  = errors.New("mismatch")
	ErrVariables = errors.New("invalid variables")
	ErrUnable    = errors.New("the ring lacks an ability")
)

func must(err error) {
	if err != nil {
		panic(err)
	}
}
