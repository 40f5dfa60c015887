//go:build !amd64 || purego

package kernel

// Best returns the fastest instruction set of this processor.
func Best() Set { return Go }

func assemblyOf(family, Set) assembly { return nil }
