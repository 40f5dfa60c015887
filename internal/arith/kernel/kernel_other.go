//go:build !(amd64 || arm64) || purego

package kernel

// Best returns the fastest instruction set of this processor.
func Best() Set { return Go }

func assemblyOf(family, Set) assembly { return nil }

func rowsAssemblyOf(family, Set) *rowsAssembly { return nil }

func xorMultiple(block []Column, marks []byte, x *Column, columns []uint32) {
	xorMultipleTwin(block, marks, x, columns)
}

func xorTables(block []Column, marks []byte, columns []uint32, s *Scratch, tables int) {
	xorTablesTwin(block, marks, columns, s, tables)
}
