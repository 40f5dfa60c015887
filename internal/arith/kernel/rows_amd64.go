//go:build !purego

package kernel

import (
	"math/big"
	"unsafe"

	"golang.org/x/sys/cpu"
)

var (
	rows16 = [...]rowsAssembly{{32, accumulate16AVX2, settle16AVX2, nil}, {64, accumulate16AVX512, settle16AVX512, nil}}
	rows32 = [...]rowsAssembly{
		{32, accumulate32AVX2, settle32AVX2, []fewAssembly{few2AVX2, few3AVX2, few4AVX2}},
		{64, accumulate32AVX512, settle32AVX512, []fewAssembly{few2AVX512, few3AVX512, few4AVX512}},
	}
)

// rowsAssemblyOf returns the routines of odd16 or odd32, or nil.
func rowsAssemblyOf(f family, set Set) *rowsAssembly {
	switch {
	case set == Go:
		return nil
	case f == odd16:
		return &rows16[set-AVX2]
	}
	return &rows32[set-AVX2]
}

var hasADX = cpu.X86.HasADX && cpu.X86.HasBMI2

func addProducts(sums [][3]uint64, rows []Multiple[uint64], back, lane int) {
	whole := 0
	if hasADX && len(rows) >= 4 {
		whole = len(rows) &^ 3
		accumulate64(unsafe.Pointer(&sums[0]), unsafe.Pointer(&rows[0]), whole/4, back, len(sums), 8*lane)
	}
	addProductsTwin(sums, rows[whole:], back, lane)
}

func addLimbs(sums, x []big.Word, columns []uint32, entries []big.Word) {
	if !hasADX {
		addLimbsTwin(sums, x, columns, entries)
		return
	}
	[...]func(sums, x, columns, entries unsafe.Pointer, n int){limbs2, limbs3, limbs4, limbs5, limbs6, limbs7}[len(x)-2](
		unsafe.Pointer(&sums[0]), unsafe.Pointer(&x[0]), unsafe.Pointer(&columns[0]), unsafe.Pointer(&entries[0]), len(columns))
}

func xorMultiple(block []Column, marks []byte, x *Column, columns []uint32) {
	if !cpu.X86.HasAVX2 {
		xorMultipleTwin(block, marks, x, columns)
		return
	}
	xorMultipleAVX2(unsafe.Pointer(&block[0]), unsafe.Pointer(&marks[0]), unsafe.Pointer(&columns[0]), len(columns), unsafe.Pointer(x))
}

func xorTables(block []Column, marks []byte, columns []uint32, s *Scratch, tables int) {
	if !cpu.X86.HasAVX2 {
		xorTablesTwin(block, marks, columns, s, tables)
		return
	}
	xorTablesAVX2(unsafe.Pointer(&block[0]), unsafe.Pointer(&marks[0]), unsafe.Pointer(&columns[0]), len(columns),
		unsafe.Pointer(&s.tables), unsafe.Pointer(&s.keys), tables)
}

//go:noescape
func accumulate16AVX2(sums, rows unsafe.Pointer, fours, back, n, part int)

//go:noescape
func settle16AVX2(sums, block, marks, columns unsafe.Pointer, n int, k *powers)

//go:noescape
func accumulate16AVX512(sums, rows unsafe.Pointer, fours, back, n, part int)

//go:noescape
func settle16AVX512(sums, block, marks, columns unsafe.Pointer, n int, k *powers)

//go:noescape
func accumulate32AVX2(sums, rows unsafe.Pointer, fours, back, n, part int)

//go:noescape
func settle32AVX2(sums, block, marks, columns unsafe.Pointer, n int, k *powers)

//go:noescape
func accumulate32AVX512(sums, rows unsafe.Pointer, fours, back, n, part int)

//go:noescape
func settle32AVX512(sums, block, marks, columns unsafe.Pointer, n int, k *powers)

//go:noescape
func accumulate64(sums, rows unsafe.Pointer, fours, back, n, part int)

//go:noescape
func limbs2(sums, x, columns, entries unsafe.Pointer, n int)

//go:noescape
func limbs3(sums, x, columns, entries unsafe.Pointer, n int)

//go:noescape
func limbs4(sums, x, columns, entries unsafe.Pointer, n int)

//go:noescape
func limbs5(sums, x, columns, entries unsafe.Pointer, n int)

//go:noescape
func limbs6(sums, x, columns, entries unsafe.Pointer, n int)

//go:noescape
func limbs7(sums, x, columns, entries unsafe.Pointer, n int)

//go:noescape
func xorMultipleAVX2(block, marks, columns unsafe.Pointer, n int, x unsafe.Pointer)

//go:noescape
func xorTablesAVX2(block, marks, columns unsafe.Pointer, n int, tables, keys unsafe.Pointer, count int)

//go:noescape
func few2AVX2(block, marks, rows, columns unsafe.Pointer, back, n, part int, k *powers)

//go:noescape
func few3AVX2(block, marks, rows, columns unsafe.Pointer, back, n, part int, k *powers)

//go:noescape
func few4AVX2(block, marks, rows, columns unsafe.Pointer, back, n, part int, k *powers)

//go:noescape
func few2AVX512(block, marks, rows, columns unsafe.Pointer, back, n, part int, k *powers)

//go:noescape
func few3AVX512(block, marks, rows, columns unsafe.Pointer, back, n, part int, k *powers)

//go:noescape
func few4AVX512(block, marks, rows, columns unsafe.Pointer, back, n, part int, k *powers)
