//go:build !purego

package kernel

import "unsafe"

// Best returns the fastest instruction set of this processor. Every arm64 has NEON.
func Best() Set { return NEON }

// assemblyOf returns the kernel of a family, or nil if the twin must serve.
func assemblyOf(f family, set Set) assembly {
	if set == Go {
		return nil
	}
	return [plain + 1]assembly{
		odd8: odd8NEON, wrap8: wrap8NEON, binary8: binary8NEON, odd16: odd16NEON, wrap16: wrap16NEON, odd32: odd32NEON, wrap32: wrap32NEON,
	}[f]
}

// rowsAssemblyOf returns the routines of odd16 or odd32, or nil.
func rowsAssemblyOf(f family, set Set) *rowsAssembly {
	switch {
	case set == Go:
		return nil
	case f == odd16:
		return &rowsAssembly{16, accumulate16NEON, settle16NEON, nil}
	}
	return &rowsAssembly{16, accumulate32NEON, settle32NEON, nil}
}

func xorMultiple(block []Column, marks []byte, x *Column, columns []uint32) {
	xorMultipleNEON(unsafe.Pointer(&block[0]), unsafe.Pointer(&marks[0]), unsafe.Pointer(&columns[0]), len(columns), unsafe.Pointer(x))
}

func xorTables(block []Column, marks []byte, columns []uint32, s *Scratch, tables int) {
	xorTablesNEON(unsafe.Pointer(&block[0]), unsafe.Pointer(&marks[0]), unsafe.Pointer(&columns[0]), len(columns),
		unsafe.Pointer(&s.tables), unsafe.Pointer(&s.keys), tables)
}

//go:noescape
func odd8NEON(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func wrap8NEON(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func binary8NEON(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func odd16NEON(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func wrap16NEON(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func odd32NEON(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func wrap32NEON(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func accumulate16NEON(sums, rows unsafe.Pointer, fours, back, n, part int)

//go:noescape
func settle16NEON(sums, block, marks, columns unsafe.Pointer, n int, k *powers)

//go:noescape
func accumulate32NEON(sums, rows unsafe.Pointer, fours, back, n, part int)

//go:noescape
func settle32NEON(sums, block, marks, columns unsafe.Pointer, n int, k *powers)

//go:noescape
func xorMultipleNEON(block, marks, columns unsafe.Pointer, n int, x unsafe.Pointer)

//go:noescape
func xorTablesNEON(block, marks, columns unsafe.Pointer, n int, tables, keys unsafe.Pointer, count int)
