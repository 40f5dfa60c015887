package main

import "fmt"

// width is the suffix of an instruction on lanes of 8, 16, 32 or 64 bits.
type width string

const (
	bytes  width = "B"
	words  width = "W"
	dwords width = "D"
	qwords width = "Q"
)

// The operations below put the result first, and leave their arguments alone
// unless the result is one of them.

func (e *emitter) do(name string, w width, dst, a, b string) { e.op(name+string(w), b, a, dst) }

func (e *emitter) and(dst, a, b string) { e.op(e.pick("VPAND", "VPANDQ"), b, a, dst) }
func (e *emitter) xor(dst, a, b string) { e.op(e.pick("VPXOR", "VPXORQ"), b, a, dst) }

// broadcast returns a new register filled with a value from memory.
func (e *emitter) broadcast(w width, from string) string {
	r := e.register()
	e.op("VPBROADCAST"+string(w), from, r)
	return r
}

// coefficient returns a new register, and the stage that fills it with the current
// coefficient of the row.
func (e *emitter) coefficient(w width) (string, func()) {
	size := map[width]int{words: 2, dwords: 4, qwords: 8}[w]
	c := e.register()
	return c, func() { e.op("VPBROADCAST"+string(w), fmt.Sprintf("(%s)(%s*%d)", entries, index, size), c) }
}

// upper returns a new register with the upper half of each qword of a.
func (e *emitter) upper(a string) string {
	r := e.register()
	e.op("VPSRLQ", "$32", a, r)
	return r
}

// lookup fills dst with copies of a table of sixteen bytes.
func (e *emitter) lookup(dst, from string) {
	e.op(e.pick("VBROADCASTI128", "VBROADCASTI32X4"), from, dst)
}

// nibbles splits the bytes of a, given a register of 0x0f.
func (e *emitter) nibbles(low, high, a, fifteen string) {
	e.op("VPSRLW", "$4", a, high)
	e.and(low, a, fifteen)
	e.and(high, high, fifteen)
}

// subMod sets a to a - b modulo m, for residues of any size that the lanes hold
// (below 2^63 in qwords).
func (e *emitter) subMod(w width, a, b, m string) {
	if e.wide {
		e.op("VPCMPU"+string(w), "$1", b, a, "K2") // a < b
		e.do("VPSUB", w, a, a, b)
		e.op("VPADD"+string(w), m, a, "K2", a)
		return
	}
	e.temporarily(func() {
		t := e.register()
		if w == qwords {
			e.do("VPSUB", w, a, a, b)
			e.do("VPADD", w, t, a, m)
			e.op("VBLENDVPD", a, t, a, a)
			return
		}
		e.do("VPMAXU", w, t, a, b)
		e.do("VPCMPEQ", w, t, t, a)
		e.op("VPANDN", m, t, t)
		e.do("VPSUB", w, a, a, b)
		e.do("VPADD", w, a, a, t)
	})
}

// trim takes a from 0..2m-1 to 0..m-1, where 2m fits a lane.
func (e *emitter) trim(w width, a, m string) {
	e.temporarily(func() {
		t := e.register()
		e.do("VPSUB", w, t, a, m)
		if w == qwords && !e.wide {
			e.op("VBLENDVPD", t, a, t, a)
		} else {
			e.do("VPMINU", w, a, a, t)
		}
	})
}

// mulHigh32 sets dst to the upper half of the products of the dwords of a with c,
// whose dwords are all equal; odd is upper(a). K1 has the even lanes.
func (e *emitter) mulHigh32(dst, a, odd, c string) {
	e.temporarily(func() {
		even := e.register()
		e.op("VPMULUDQ", c, a, even)
		e.op("VPMULUDQ", c, odd, dst)
		if e.wide {
			e.op("VMOVSHDUP", even, "K1", dst)
		} else {
			e.op("VPSRLQ", "$32", even, even)
			e.op("VPBLENDD", "$0x55", even, dst, dst)
		}
	})
}

// mulLow64 sets dst to the lower half of the products of the qwords of a and b.
func (e *emitter) mulLow64(dst, a, b string) {
	if e.wide {
		e.op("VPMULLQ", b, a, dst)
		return
	}
	e.temporarily(func() {
		s, t := e.upper(a), e.upper(b)
		e.op("VPMULUDQ", b, s, s)
		e.op("VPMULUDQ", a, t, t)
		e.do("VPADD", qwords, s, s, t)
		e.op("VPSLLQ", "$32", s, s)
		e.op("VPMULUDQ", b, a, dst)
		e.do("VPADD", qwords, dst, dst, s)
	})
}

// mulHigh64 sets dst, which is neither a nor b, to the upper half of the products of
// their qwords.
func (e *emitter) mulHigh64(dst, a, b string) {
	e.temporarily(func() {
		aHigh, bHigh, middle, t := e.upper(a), e.upper(b), e.register(), e.register()
		e.op("VPMULUDQ", b, a, t)
		e.op("VPSRLQ", "$32", t, t)
		e.op("VPMULUDQ", b, aHigh, middle)
		e.do("VPADD", qwords, middle, middle, t)
		e.op("VPMULUDQ", bHigh, aHigh, dst)
		e.op("VPSRLQ", "$32", middle, t)
		e.do("VPADD", qwords, dst, dst, t)
		e.op("VPSLLQ", "$32", middle, middle)
		e.op("VPSRLQ", "$32", middle, middle)
		e.op("VPMULUDQ", bHigh, a, t)
		e.do("VPADD", qwords, t, t, middle)
		e.op("VPSRLQ", "$32", t, t)
		e.do("VPADD", qwords, dst, dst, t)
	})
}
