package main

import "fmt"

// families lists the kernels. Package kernel explains their arithmetic and bounds.
var families = []family{
	{"odd8", false, byTable(func(e *emitter, acc, product, m string) { e.subMod(bytes, acc, product, m) })},
	{"wrap8", false, byTable(func(e *emitter, acc, product, mask string) {
		e.do("VPSUB", bytes, acc, acc, product)
		e.and(acc, acc, mask)
	})},
	{"binary8", false, byTable(func(e *emitter, acc, product, _ string) { e.xor(acc, acc, product) })},
	{"odd16", false, montgomery},
	{"wrap16", false, wrap(words)},
	{"odd32", false, shoup32},
	{"wrap32", false, wrap(dwords)},
	{"odd64", true, shoup64},
	{"wrap64", false, wrap(qwords)},
	{"binary64", false, carryless},
	{"digits64", false, digits},
}

// byTable looks up the products of the coefficient with both nibbles of each lane.
func byTable(subtract func(e *emitter, acc, product, modulus string)) func(*emitter) stages {
	return func(e *emitter) stages {
		m, fifteen := e.broadcast(bytes, fieldModulus), e.broadcast(bytes, fieldLow)
		lowTable, highTable := e.register(), e.register()
		e.op("MOVQ", fieldTable, table)
		entry := func() {
			e.op("MOVBLZX", fmt.Sprintf("(%s)(%s*1)", entries, index), scratch)
			e.op("SHLL", "$5", scratch)
			e.lookup(lowTable, fmt.Sprintf("(%s)(%s*1)", table, scratch))
			e.lookup(highTable, fmt.Sprintf("16(%s)(%s*1)", table, scratch))
		}
		return stages{entry, func(x string) func(string) {
			high := e.register()
			e.nibbles(x, high, x, fifteen)
			return func(acc string) {
				t := e.register()
				e.op("VPSHUFB", x, lowTable, t)
				subtract(e, acc, t, m)
				e.op("VPSHUFB", high, highTable, t)
				subtract(e, acc, t, m)
			}
		}}
	}
}

func wrap(w width) func(*emitter) stages {
	return func(e *emitter) stages {
		mask := e.broadcast(w, fieldModulus)
		c, entry := e.coefficient(w)
		return stages{entry, func(x string) func(string) {
			return func(acc string) {
				t := e.register()
				if w == qwords {
					e.mulLow64(t, x, c)
				} else {
					e.do("VPMULL", w, t, x, c)
				}
				e.do("VPSUB", w, acc, acc, t)
				e.and(acc, acc, mask)
			}
		}}
	}
}

func montgomery(e *emitter) stages {
	m, square, inverse := e.broadcast(words, fieldModulus), e.broadcast(words, fieldHigh), e.broadcast(words, fieldLow)
	c, entry := e.coefficient(words)
	// product sets dst to x·c/2^16, given scaled = x/m modulo 2^16.
	product := func(dst, x, scaled, c string) {
		e.temporarily(func() {
			t := e.register()
			e.do("VPMULL", words, t, scaled, c)
			e.do("VPMULHU", words, t, t, m)
			e.do("VPMULHU", words, dst, x, c)
			e.subMod(words, dst, t, m)
		})
	}
	return stages{entry, func(x string) func(string) {
		scaled := e.register()
		e.do("VPMULL", words, scaled, x, inverse)
		product(x, x, scaled, square)
		e.do("VPMULL", words, scaled, x, inverse)
		return func(acc string) {
			t := e.register()
			product(t, x, scaled, c)
			e.subMod(words, acc, t, m)
		}
	}}
}

func shoup32(e *emitter) stages {
	if e.wide {
		e.op("MOVL", "$0x5555", scratch)
		e.op("KMOVW", scratch, "K1")
	}
	m := e.broadcast(dwords, fieldModulus)
	c, entry := e.coefficient(dwords)
	return stages{entry, func(x string) func(string) {
		ratio := e.register()
		e.temporarily(func() {
			high := e.broadcast(dwords, fieldHigh)
			e.mulHigh32(ratio, x, e.upper(x), e.broadcast(dwords, fieldLow))
			e.do("VPMULL", dwords, high, high, x)
			e.do("VPADD", dwords, ratio, ratio, high)
		})
		odd := e.upper(ratio)
		return func(acc string) {
			q, t := e.register(), e.register()
			e.mulHigh32(q, ratio, odd, c)
			e.do("VPMULL", dwords, q, q, m)
			e.do("VPMULL", dwords, t, x, c)
			e.do("VPSUB", dwords, t, t, q)
			e.trim(dwords, t, m)
			e.do("VPSUB", dwords, acc, acc, t)
			e.do("VPADD", dwords, t, acc, m)
			e.do("VPMINU", dwords, acc, acc, t)
		}
	}}
}

func shoup64(e *emitter) stages {
	m := e.broadcast(qwords, fieldModulus)
	c, entry := e.coefficient(qwords)
	return stages{entry, func(x string) func(string) {
		ratio := e.register()
		e.temporarily(func() {
			high := e.broadcast(qwords, fieldHigh)
			e.mulHigh64(ratio, x, e.broadcast(qwords, fieldLow))
			e.mulLow64(high, high, x)
			e.do("VPADD", qwords, ratio, ratio, high)
		})
		return func(acc string) {
			q, t := e.register(), e.register()
			e.mulHigh64(q, ratio, c)
			e.mulLow64(q, q, m)
			e.mulLow64(t, x, c)
			e.do("VPSUB", qwords, t, t, q)
			e.trim(qwords, t, m)
			e.subMod(qwords, acc, t, m)
		}
	}}
}

func carryless(e *emitter) stages {
	mask := e.broadcast(qwords, fieldModulus)
	c, entry := e.coefficient(qwords)
	low := func(r string) string { return "X" + r[1:] }
	// product multiplies both qwords of each 128 bits of x.
	product := func(dst, spare, x, c string) {
		e.op("VPCLMULQDQ", "$0", c, x, dst)
		e.op("VPCLMULQDQ", "$1", c, x, spare)
		e.op("VPUNPCKLQDQ", spare, dst, dst)
	}
	return stages{entry, func(x string) func(string) {
		top := e.register()
		if !e.wide { // AVX2 multiplies 128 bits at a time
			e.op("VEXTRACTI128", "$1", x, low(top))
		}
		return func(acc string) {
			t, u := e.register(), e.register()
			if e.wide {
				product(t, u, x, c)
			} else {
				spare := low(e.register())
				product(low(t), spare, low(x), low(c))
				product(low(u), spare, low(top), low(c))
				e.op("VINSERTI128", "$1", low(u), t, t)
			}
			e.and(t, t, mask)
			e.xor(acc, acc, t)
		}
	}}
}

func digits(e *emitter) stages {
	p, mask, fifteen := e.broadcast(bytes, fieldModulus), e.broadcast(qwords, fieldHigh), e.broadcast(bytes, fieldLow)
	lowTable, highTable := e.register(), e.register()
	e.op("MOVQ", fieldTable, table)
	e.lookup(lowTable, "("+table+")")
	e.lookup(highTable, "16("+table+")")
	c, entry := e.coefficient(qwords)
	return stages{entry, func(x string) func(string) {
		e.do("VPSUB", bytes, x, p, x)
		e.trim(bytes, x, p)
		return func(acc string) {
			t := e.register()
			e.mulLow64(t, x, c)
			e.and(t, t, mask)
			e.do("VPADD", bytes, acc, acc, t)
			e.nibbles(acc, t, acc, fifteen)
			e.op("VPSHUFB", acc, lowTable, acc)
			e.op("VPSHUFB", t, highTable, t)
			e.do("VPADD", bytes, acc, acc, t)
			e.trim(bytes, acc, p)
		}
	}}
}
