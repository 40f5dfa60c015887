package main

import "fmt"

// The kernels for arm64, with the arithmetic of those for amd64. NEON multiplies no lanes of 64 bits, so for these
// the twins serve, which compile to MUL and UMULH.

// The general registers. The entries of four rows are in R10 to R13.
const (
	armBlock     = "R0"
	armMarks     = "R1"
	armX         = "R2"
	armColumns   = "R3"
	armEntries   = "R4"
	armLength    = "R5"
	armConstants = "R6"
	armColumn    = "R7" // the address of the current one
	armScratch   = "R8"
	armOne       = "R9"
	armTable     = "R14"
)

// armFamily emits the set-up of a kernel. It returns the stage that loads a coefficient of the row, and the one that
// prepares a register of multipliers, as stages has them.
type armFamily func(e *neon) (entry func(), lanes func(x vector) func(acc vector))

func (e *neon) all() {
	e.kernel("odd8", armByTable(func(e *neon, acc, product, m vector) { e.subMod(bytes, acc, product, m) }))
	e.kernel("wrap8", armByTable(func(e *neon, acc, product, mask vector) {
		e.do("VSUB", bytes, acc, acc, product)
		e.do("VAND", bytes, acc, acc, mask)
	}))
	e.kernel("binary8", armByTable(func(e *neon, acc, product, _ vector) { e.do("VEOR", bytes, acc, acc, product) }))
	e.kernel("odd16", armMontgomery)
	e.kernel("wrap16", armWrap(words))
	e.kernel("odd32", armShoup)
	e.kernel("wrap32", armWrap(dwords))
	for _, w := range []width{words, dwords} {
		e.accumulate(w)
		e.settle(w)
	}
	e.xorMultiple()
	e.xorTables()
}

// eachColumn marks each column, and lets update change so many of its registers.
func (e *neon) eachColumn(count int, update func(acc []vector)) {
	e.op("MOVD", "$1", armOne)
	e.repeat("column", armLength, func() {
		e.op("MOVWU.P", "4("+armColumns+")", armColumn)
		e.op("MOVB", armOne, fmt.Sprintf("(%s)(%s)", armMarks, armColumn))
		e.op("ADD", armColumn+"<<6", armBlock, armColumn)
		acc := e.load(count, armColumn)
		update(acc)
		e.store(armColumn, acc...)
	})
	e.op("RET")
}

func (e *neon) kernel(name string, f armFamily) {
	e.function(name, arguments{
		{"block", armBlock}, {"marks", armMarks}, {"x", armX}, {"columns", armColumns},
		{"entries", armEntries}, {"n", armLength}, {"k", armConstants},
	})
	entry, lanes := f(e)
	var updates []func(vector)
	for _, x := range e.load(4, armX) {
		updates = append(updates, lanes(x))
	}
	e.eachColumn(4, func(acc []vector) {
		entry()
		for i, update := range updates {
			e.temporarily(func() { update(acc[i]) })
		}
	})
}

func armByTable(subtract func(e *neon, acc, product, modulus vector)) armFamily {
	return func(e *neon) (func(), func(vector) func(vector)) {
		m, fifteen, tables := e.field(bytes, 0), e.field(bytes, 2), e.registers(2)
		e.op("MOVD", "24("+armConstants+")", armTable)
		entry := func() {
			e.op("MOVBU.P", "1("+armEntries+")", armScratch)
			e.op("ADD", armScratch+"<<5", armTable, armScratch)
			e.op("VLD1", "("+armScratch+")", listOf(tables))
		}
		return entry, func(x vector) func(vector) {
			high := e.register()
			e.shift("VUSHR", bytes, high, x, 4)
			e.do("VAND", bytes, x, x, fifteen)
			return func(acc vector) {
				t := e.register()
				for i, nibble := range []vector{x, high} {
					e.op("VTBL", nibble.as(bytes), listOf(tables[i:i+1]), t.as(bytes))
					subtract(e, acc, t, m)
				}
			}
		}
	}
}

func armWrap(w width) armFamily {
	return func(e *neon) (func(), func(vector) func(vector)) {
		mask, c := e.field(w, 0), e.register()
		return func() { e.next(w, c, armEntries) }, func(x vector) func(vector) {
			return func(acc vector) {
				e.do("VMLS", w, acc, x, c)
				e.do("VAND", bytes, acc, acc, mask)
			}
		}
	}
}

func armMontgomery(e *neon) (entry func(), lanes func(vector) func(vector)) {
	m, square, inverse, c := e.field(words, 0), e.field(words, 1), e.field(words, 2), e.register()
	// product sets dst to x·c/2^16, given scaled = x/m modulo 2^16.
	product := func(dst, x, scaled, c vector) {
		e.temporarily(func() {
			t := e.register()
			e.do("VMUL", words, t, scaled, c)
			e.mulHigh(words, t, t, m)
			e.mulHigh(words, dst, x, c)
			e.subMod(words, dst, t, m)
		})
	}
	return func() { e.next(words, c, armEntries) }, func(x vector) func(vector) {
		scaled := e.register()
		e.do("VMUL", words, scaled, x, inverse)
		product(x, x, scaled, square)
		e.do("VMUL", words, scaled, x, inverse)
		return func(acc vector) {
			t := e.register()
			product(t, x, scaled, c)
			e.subMod(words, acc, t, m)
		}
	}
}

func armShoup(e *neon) (entry func(), lanes func(vector) func(vector)) {
	m, high, low, c := e.field(dwords, 0), e.field(dwords, 1), e.field(dwords, 2), e.register()
	return func() { e.next(dwords, c, armEntries) }, func(x vector) func(vector) {
		ratio := e.register()
		e.mulHigh(dwords, ratio, x, low)
		e.do("VMUL", dwords, c, x, high)
		e.do("VADD", dwords, ratio, ratio, c)
		return func(acc vector) {
			q, t := e.register(), e.register()
			e.mulHigh(dwords, q, ratio, c)
			e.do("VMUL", dwords, t, x, c)
			e.do("VMLS", dwords, t, q, m)
			e.trim(dwords, t, m)
			e.do("VSUB", dwords, acc, acc, t)
			e.do("VADD", dwords, t, acc, m)
			e.do("VUMIN", dwords, acc, acc, t)
		}
	}
}

// accumulate keeps the sums of a column as emitter.accumulate does, with the lanes in their order.
func (e *neon) accumulate(w width) {
	const first, rows, fours, back, part, sums, left = "R0", "R1", "R2", "R3", "R4", "R6", "R7"
	e.function(fmt.Sprint("accumulate", 8<<w.size()),
		arguments{{"sums", first}, {"rows", rows}, {"fours", fours}, {"back", back}, {"n", armLength}, {"part", part}})
	e.repeat("four", fours, func() {
		var x []vector
		pointers := []string{"R10", "R11", "R12", "R13"}
		for j, pointer := range pointers {
			field := func(at int) string { return fmt.Sprintf("%d(%s)", j*multipleSize+at, rows) }
			e.op("MOVD", field(multipleEntries), pointer)
			e.op("MOVD", field(multipleLength), armScratch)
			e.op("SUB", back, armScratch)
			e.op("ADD", fmt.Sprint(armScratch, "<<", w.size()), pointer, pointer)
			e.op("MOVD", field(multipleX), armScratch)
			e.op("ADD", part, armScratch)
			x = append(x, e.load(1, armScratch)...)
		}
		e.op("MOVD", first, sums)
		e.op("MOVD", armLength, left)
		e.repeat("column", left, func() {
			s, t := e.load(3, sums), e.registers(3)
			for j, pointer := range pointers {
				c := e.register()
				e.next(w, c, pointer)
				e.products(w, t, x[j], c, j > 0)
			}
			e.do("VUZP2", w, t[2], t[0], t[1])
			e.shift("VUSHR", w, t[2], t[2], 4<<w.size())
			for i, lane := range []width{w.double(), w.double(), w} {
				e.do("VADD", lane, s[i], s[i], t[i])
			}
			e.op("VST1.P", listOf(s), "48("+sums+")")
		})
		e.op("ADD", fmt.Sprint("$", 4*multipleSize), rows)
	})
	e.op("RET")
}

func (e *neon) settle(w width) {
	const sums = armX
	e.function(fmt.Sprint("settle", 8<<w.size()),
		arguments{{"sums", sums}, {"block", armBlock}, {"marks", armMarks}, {"columns", armColumns}, {"n", armLength}, {"k", armConstants}})
	var k [5]vector // the fields of kernel.powers
	for i := range k {
		k[i] = e.field(w, i)
	}
	m, zeros := k[0], e.registers(3)
	for _, v := range zeros {
		e.do("VEOR", bytes, v, v, v)
	}
	e.eachColumn(1, func(acc []vector) {
		s, low, middle, t := e.load(3, sums), e.register(), e.register(), e.registers(2)
		e.op("VST1.P", listOf(zeros), "48("+sums+")")
		e.do("VUZP1", w, low, s[0], s[1])
		e.do("VUZP2", w, middle, s[0], s[1])
		e.shift("VSHL", w, t[0], s[2], 4<<w.size())
		e.do("VSUB", w, middle, middle, t[0])
		for i, v := range []vector{low, middle, s[2]} {
			e.products(w, t, v, k[2+i], i > 0)
		}
		e.do("VUZP1", w, low, t[0], t[1])
		e.do("VUZP2", w, middle, t[0], t[1])
		e.do("VMUL", w, low, low, k[1])
		e.mulHigh(w, low, low, m)
		e.trim(w, middle, m)
		e.subMod(w, middle, low, m)
		e.subMod(w, acc[0], middle, m)
	})
}

func (e *neon) xor(acc, x []vector) {
	for i, v := range acc {
		e.do("VEOR", bytes, v, v, x[i])
	}
}

func (e *neon) xorMultiple() {
	e.function("xorMultiple", arguments{{"block", armBlock}, {"marks", armMarks}, {"columns", armColumns}, {"n", armLength}, {"x", armX}})
	x := e.load(4, armX)
	e.eachColumn(4, func(acc []vector) { e.xor(acc, x) })
}

func (e *neon) xorTables() {
	const keys, count, table, key, left = armX, armEntries, "R10", "R11", "R12"
	e.function("xorTables", arguments{
		{"block", armBlock}, {"marks", armMarks}, {"columns", armColumns}, {"n", armLength}, {"tables", armTable}, {"keys", keys}, {"count", count},
	})
	e.eachColumn(4, func(acc []vector) {
		e.op("MOVD", armTable, table)
		e.op("MOVD", keys, key)
		e.op("MOVD", count, left)
		e.repeat("table", left, func() {
			e.op("MOVBU", "("+key+")", armScratch)
			e.op("ADD", armScratch+"<<3", table, armScratch)
			e.xor(acc, e.load(4, armScratch))
			e.op("ADD", fmt.Sprint("$", tableBytes), table)
			e.op("ADD", fmt.Sprint("$", keyBytes), key)
		})
		e.op("ADD", "$1", keys)
	})
}
