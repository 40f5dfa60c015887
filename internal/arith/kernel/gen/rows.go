package main

import "fmt"

// The kernels of many rows. kernel.vectorRows explains their arithmetic.
//
// The sums of a column are three vectors: the wrapped sums of the lanes that unpack low and of those that
// unpack high, in double width, and then the sums of their top bits, in the order of the lanes.

// The general registers of accumulate, beside index and length.
const (
	firstSums = "R13"
	sums      = "DI"
	rows      = "SI"
	fours     = "DX"
	back      = "R12"
	part      = "R14"
)

// rowEntries point at the entries of four rows.
var rowEntries = [4]string{"R8", "R9", "R10", "R11"}

// The size of a kernel.Multiple, and the offsets of its fields.
const (
	multipleSize    = 32
	multipleX       = 0
	multipleEntries = 8
	multipleLength  = 16
)

func (e *emitter) vectorBytes() int {
	if e.wide {
		return 64
	}
	return 32
}

func (e *emitter) sum(k int, base string) string {
	return fmt.Sprintf("%d(%s)", k*e.vectorBytes(), base)
}

// openRow points a register at the entries of row j of a list, and returns the address of its multipliers.
func (e *emitter) openRow(list string, j int, pointer string, size int) string {
	field := func(at int) string { return fmt.Sprintf("%d(%s)", j*multipleSize+at, list) }
	e.op("MOVQ", field(multipleEntries), pointer)
	e.op("MOVQ", field(multipleLength), offset)
	e.op("SUBQ", back, offset)
	e.op("LEAQ", fmt.Sprintf("(%s)(%s*%d)", pointer, offset, size), pointer)
	e.op("MOVQ", field(multipleX), offset)
	return fmt.Sprintf("(%s)(%s*1)", offset, part)
}

// eachFour is the frame of accumulate, for entries of a size. load takes the multipliers of row j from memory,
// and column updates the sums of one column, which take stride bytes. The registers that it borrows are
// kept at the end of the frame.
func (e *emitter) eachFour(name string, frame, size, stride int, load func(j int, from string), column func(), borrowed ...string) {
	e.function(name, frame, arguments{{"sums", firstSums}, {"rows", rows}, {"fours", fours}, {"back", back}, {"n", length}, {"part", part}})
	e.label("four")
	for j, pointer := range rowEntries {
		load(j, e.openRow(rows, j, pointer, size))
	}
	e.op("MOVQ", firstSums, sums)
	for i, r := range borrowed {
		e.op("MOVQ", r, fmt.Sprintf("%d(SP)", frame-8-8*i))
	}
	e.loop("column", func() {
		column()
		e.op("ADDQ", fmt.Sprint("$", stride), sums)
	})
	for i, r := range borrowed {
		e.op("MOVQ", fmt.Sprintf("%d(SP)", frame-8-8*i), r)
	}
	e.op("ADDQ", fmt.Sprint("$", 4*multipleSize), rows)
	e.op("DECQ", fours)
	e.op("JNE", "four")
}

func entryOf(j, size int) string { return fmt.Sprintf("(%s)(%s*%d)", rowEntries[j], index, size) }

// accumulate emits the sums of products for lanes of words or dwords.
func (e *emitter) accumulate(w width) {
	var x [8]string
	for i := range x {
		x[i] = e.register()
	}
	low, high, c, t := e.register(), e.register(), e.register(), e.register()
	// add adds the products with the coefficients in c to low and high, or starts them.
	add := func(multiply string, double width, k int) {
		for half, sum := range []string{low, high} {
			if k == 0 {
				e.op(multiply, c, x[half], sum)
			} else {
				e.op(multiply, c, x[2*k+half], t)
				e.do("VPADD", double, sum, sum, t)
			}
		}
	}
	store := func(double width) {
		for k, v := range []string{low, high, t} {
			e.op("VPADD"+string([]width{double, double, w}[k]), e.sum(k, sums), v, v)
			e.move(v, e.sum(k, sums))
		}
	}
	if w == dwords {
		e.eachFour("accumulate32"+e.pick("AVX2", "AVX512"), 0, 4, 3*e.vectorBytes(), func(j int, from string) {
			e.move(from, t)
			e.op("VPUNPCKLDQ", t, t, x[2*j])
			e.op("VPUNPCKHDQ", t, t, x[2*j+1])
		}, func() {
			for j := range 4 {
				e.op("VPBROADCASTD", entryOf(j, 4), c)
				add("VPMULUDQ", qwords, j)
			}
			e.op("VSHUFPS", "$0xdd", high, low, t)
			e.op("VPSRLD", "$16", t, t)
			store(qwords)
		})
	} else { // VPMADDWD takes two rows at once
		e.eachFour("accumulate16"+e.pick("AVX2", "AVX512"), 0, 2, 3*e.vectorBytes(), func(j int, from string) {
			if j%2 == 0 {
				e.move(from, t)
				return
			}
			e.op("VPUNPCKLWD", from, t, x[j-1])
			e.op("VPUNPCKHWD", from, t, x[j])
		}, func() {
			for pair := range 2 {
				e.op("VPBROADCASTW", entryOf(2*pair, 2), c)
				e.op("VPBROADCASTW", entryOf(2*pair+1, 2), t)
				e.op("VPUNPCKLWD", t, c, c)
				add("VPMADDWD", dwords, pair)
			}
			e.op("VPSRLD", "$24", low, t)
			e.op("VPSRLD", "$24", high, c)
			e.op("VPACKUSDW", c, t, t)
			store(dwords)
		})
	}
	e.op("VZEROUPPER")
	e.op("RET")
}

// settle emits the reduction of the sums, and their subtraction from the block.
func (e *emitter) settle(w width) {
	const base = "R9"
	e.function(fmt.Sprint("settle", map[width]int{words: 16, dwords: 32}[w], e.pick("AVX2", "AVX512")), 0,
		arguments{{"sums", base}, {"block", block}, {"marks", marks}, {"columns", columns}, {"n", length}, {"k", constants}})
	var k [5]string // the fields of kernel.powers
	for i := range k {
		k[i] = e.broadcast(w, fmt.Sprintf("%d(%s)", 8*i, constants))
	}
	m, zero := k[0], e.register()
	e.xor(zero, zero, zero)
	e.loop("column", func() {
		e.visit()
		acc, at := e.register(), fmt.Sprintf("(%s)(%s*1)", block, offset)
		s := [3]string{e.register(), e.register(), e.register()}
		for i, v := range s {
			e.move(e.sum(i, base), v)
			e.move(zero, e.sum(i, base))
		}
		e.move(at, acc)
		if w == dwords {
			e.settle32(acc, s, k, zero)
		} else {
			e.settle16(acc, s, k)
		}
		e.trim(w, acc, m)
		e.move(acc, at)
		e.op("ADDQ", fmt.Sprint("$", 3*e.vectorBytes()), base)
	})
	e.op("VZEROUPPER")
	e.op("RET")
}

// settle32 sets acc to a number below 2m that is acc minus the sums s.
func (e *emitter) settle32(acc string, s [3]string, k [5]string, zero string) {
	q, t := [2]string{e.register(), e.register()}, e.register()
	for half, unpack := range []string{"VPUNPCKLDQ", "VPUNPCKHDQ"} {
		r, h := s[half], q[half]
		e.op(unpack, zero, s[2], h)
		e.op("VPSLLQ", "$48", h, t)
		e.do("VPSUB", qwords, r, r, t)
		e.op("VPSRLQ", "$32", r, t)
		e.op("VPMULUDQ", k[2], r, r)
		e.op("VPMULUDQ", k[3], t, t)
		e.op("VPMULUDQ", k[4], h, h)
		e.do("VPADD", qwords, r, r, t)
		e.do("VPADD", qwords, r, r, h)
		e.op("VPMULUDQ", k[1], r, h)
		e.op("VPMULUDQ", k[0], h, h)
	}
	e.op("VSHUFPS", "$0xdd", s[1], s[0], t)
	e.op("VSHUFPS", "$0xdd", q[1], q[0], q[0])
	e.trim(dwords, t, k[0])
	e.subtractQuotient(dwords, acc, t, q[0], k[0])
}

// settle16 is settle32 for words. They are packed first, and each of the three products is reduced alone.
func (e *emitter) settle16(acc string, s [3]string, k [5]string) {
	low, high, t := e.register(), e.register(), e.register()
	e.op("VPSRLD", "$16", s[0], high)
	e.op("VPSRLD", "$16", s[1], t)
	e.op("VPACKUSDW", t, high, high)
	for _, r := range s[:2] {
		e.op("VPSLLD", "$16", r, r)
		e.op("VPSRLD", "$16", r, r)
	}
	e.op("VPACKUSDW", s[1], s[0], low)
	e.op("VPSLLW", "$8", s[2], t)
	e.do("VPSUB", words, high, high, t)
	for i, v := range []string{low, high, s[2]} {
		if i > 0 {
			e.trim(words, acc, k[0])
		}
		e.do("VPMULL", words, t, v, k[2+i])
		e.do("VPMULHU", words, v, v, k[2+i])
		e.do("VPMULL", words, t, t, k[1])
		e.do("VPMULHU", words, t, t, k[0])
		e.subtractQuotient(words, acc, v, t, k[0])
	}
}

// subtractQuotient adds q - a modulo m to acc, where all three are below m. It changes q and a.
func (e *emitter) subtractQuotient(w width, acc, a, q, m string) {
	e.do("VPSUB", w, q, q, a)
	e.do("VPADD", w, a, q, m)
	e.do("VPMINU", w, q, q, a)
	e.do("VPADD", w, acc, acc, q)
}

// few emits the whole subtraction of two to four rows of dwords, whose products need no sums in memory. The
// multipliers are put in Montgomery's form first.
func (e *emitter) few(count int) {
	const list = "DX"
	pointers := []string{"R9", "R11", "R13", constants}[:count]
	e.function(fmt.Sprint("few", count, e.pick("AVX2", "AVX512")), 0, arguments{
		{"block", block}, {"marks", marks}, {"rows", list}, {"columns", columns}, {"back", back}, {"n", length}, {"part", part}, {"k", constants},
	})
	m, inverse := e.broadcast(dwords, "0("+constants+")"), e.broadcast(dwords, "8("+constants+")")
	t, q := [2]string{e.register(), e.register()}, [2]string{e.register(), e.register()}
	c := e.broadcast(dwords, "24("+constants+")") // 2^64, for now
	// quotient sets q to the multiple of m that has the low half of t.
	quotient := func(q, t string) {
		e.op("VPMULUDQ", inverse, t, q)
		e.op("VPMULUDQ", m, q, q)
	}
	x := make([][2]string, count)
	for j, pointer := range pointers {
		e.move(e.openRow(list, j, pointer, 4), t[0])
		for half, unpack := range []string{"VPUNPCKLDQ", "VPUNPCKHDQ"} {
			v := e.register()
			e.op(unpack, t[0], t[0], v)
			e.op("VPMULUDQ", c, v, v)
			quotient(q[half], v)
			e.do("VPSUB", qwords, v, v, q[half])
			e.op("VPSRLQ", "$32", v, v)
			e.do("VPADD", dwords, q[half], v, m)
			e.do("VPMINU", dwords, v, v, q[half])
			x[j][half] = v
		}
	}
	e.op("ADDQ", part, block)
	e.loop("column", func() {
		e.visit()
		for j, pointer := range pointers {
			e.op("VPBROADCASTD", fmt.Sprintf("(%s)(%s*4)", pointer, index), c)
			for half := range t {
				if j == 0 {
					e.op("VPMULUDQ", c, x[j][half], t[half])
				} else {
					e.op("VPMULUDQ", c, x[j][half], q[half])
					e.do("VPADD", qwords, t[half], t[half], q[half])
				}
			}
		}
		quotient(q[0], t[0])
		quotient(q[1], t[1])
		e.op("VSHUFPS", "$0xdd", t[1], t[0], t[0])
		e.op("VSHUFPS", "$0xdd", q[1], q[0], q[0])
		if count > 2 { // two products are below m·2^32 as they are
			e.trim(dwords, t[0], m)
		}
		at := fmt.Sprintf("(%s)(%s*1)", block, offset)
		e.move(at, c)
		e.subtractQuotient(dwords, c, t[0], q[0], m)
		e.trim(dwords, c, m)
		e.move(c, at)
	})
	e.op("VZEROUPPER")
	e.op("RET")
}

// accumulate64 emits the sums of products for one lane of qwords, each in three words. The four multipliers
// lie in the frame.
func (e *emitter) accumulate64() {
	const low, high = "AX", "R15"
	t := [3]string{firstSums, back, part}
	e.eachFour("accumulate64", 64, 8, 24, func(j int, from string) {
		e.op("MOVQ", from, offset)
		e.op("MOVQ", offset, fmt.Sprintf("%d(SP)", 8*j))
	}, func() {
		for i, r := range t {
			e.op("MOVQ", fmt.Sprintf("%d(%s)", 8*i, sums), r)
		}
		for j := range 4 {
			e.op("MOVQ", fmt.Sprintf("%d(SP)", 8*j), "DX")
			e.op("MULXQ", entryOf(j, 8), low, high)
			e.op("ADDQ", low, t[0])
			e.op("ADCQ", high, t[1])
			e.op("ADCQ", "$0", t[2])
		}
		for i, r := range t {
			e.op("MOVQ", r, fmt.Sprintf("%d(%s)", 8*i, sums))
		}
	}, firstSums, back, part, fours)
	e.op("RET")
}
