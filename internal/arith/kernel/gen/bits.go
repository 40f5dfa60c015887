package main

import "fmt"

// The kernels of GF(2) wait for memory, so AVX2 serves every processor.

// The sizes of kernel.Scratch: its tables, the bytes of one, and those of its keys.
const tablesPerPass, tableBytes, keyBytes = 8, 1024, 1024

// xorColumn adds two registers to the current column.
func (e *emitter) xorColumn(x [2]string) {
	for half, v := range x {
		e.temporarily(func() {
			t, at := e.register(), fmt.Sprintf("%d(%s)(%s*1)", 32*half, block, offset)
			e.xor(t, v, at)
			e.move(t, at)
		})
	}
}

func (e *emitter) xorMultiple() {
	e.function("xorMultipleAVX2", 0, arguments{{"block", block}, {"marks", marks}, {"columns", columns}, {"n", length}, {"x", multipliers}})
	x := [2]string{e.register(), e.register()}
	for half, v := range x {
		e.move(e.sum(half, multipliers), v)
	}
	e.loop("column", func() {
		e.visit()
		e.xorColumn(x)
	})
	e.op("VZEROUPPER")
	e.op("RET")
}

func (e *emitter) xorTables() {
	const keys, count = "R9", "R10"
	e.function("xorTablesAVX2", 0, arguments{{"block", block}, {"marks", marks}, {"columns", columns}, {"n", length}, {"tables", table}, {"keys", keys}, {"count", count}})
	x := [2]string{e.register(), e.register()}
	for n := tablesPerPass; n > 0; n-- { // a loop for each count
		e.op("CMPQ", count, fmt.Sprint("$", n))
		e.op("JNE", fmt.Sprint("below", n))
		e.loop(fmt.Sprint("column", n), func() {
			e.visit()
			for t := range n {
				e.op("MOVBLZX", fmt.Sprintf("%d(%s)(%s*1)", t*keyBytes, keys, index), scratch)
				for half, v := range x {
					if from := fmt.Sprintf("%d(%s)(%s*8)", t*tableBytes+32*half, table, scratch); t == 0 {
						e.move(from, v)
					} else {
						e.xor(v, v, from)
					}
				}
			}
			e.xorColumn(x)
		})
		e.label(fmt.Sprint("below", n))
	}
	e.op("VZEROUPPER")
	e.op("RET")
}
