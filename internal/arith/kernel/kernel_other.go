//go:build !amd64 || purego

package kernel

import "math/big"

// Best returns the fastest instruction set of this processor.
func Best() Set { return Go }

func assemblyOf(family, Set) assembly { return nil }

func rowsAssemblyOf(family, Set) *rowsAssembly { return nil }

func addProducts(sums [][3]uint64, rows []Multiple[uint64], back, lane int) {
	addProductsTwin(sums, rows, back, lane)
}

func addLimbs(sums, x []big.Word, columns []uint32, entries []big.Word) {
	addLimbsTwin(sums, x, columns, entries)
}

func xorMultiple(block []Column, marks []byte, x *Column, columns []uint32) {
	xorMultipleTwin(block, marks, x, columns)
}

func xorTables(block []Column, marks []byte, columns []uint32, s *Scratch, tables int) {
	xorTablesTwin(block, marks, columns, s, tables)
}
