package main

import (
	"fmt"
	"strings"
)

// The instructions of NEON. A column is four of its registers.

// neon writes assembly for arm64. Its operations put the result first.
type neon struct{ listing }

// vector is the number of a register.
type vector int

// as spells a register with lanes of a width.
func (v vector) as(w width) string {
	return fmt.Sprintf("V%d.%s", v, map[width]string{bytes: "B16", words: "H8", dwords: "S4", qwords: "D2"}[w])
}

// size returns the logarithm of the bytes of a lane.
func (w width) size() int { return strings.Index("BWDQ", string(w)) }

func (w width) double() width { return []width{words, dwords, qwords}[w.size()] }

// function is emitter.function.
func (e *neon) function(name string, args arguments) {
	fmt.Fprintf(e.text, "\nTEXT ·%sNEON(SB), NOSPLIT, $0-%d\n", name, 8*len(args))
	for i, arg := range args {
		e.op("MOVD", fmt.Sprintf("%s+%d(FP)", arg[0], 8*i), arg[1])
	}
	e.used = 0
}

// repeat emits a body as many times as a register says, which is not 0, and counts that down.
func (e *neon) repeat(label, count string, body func()) {
	e.label(label)
	body()
	e.op("SUBS", "$1", count)
	e.op("BNE", label)
}

// registers returns some new ones that follow each other.
func (e *neon) registers(n int) (list []vector) {
	for range n {
		list, e.used = append(list, vector(e.used)), e.used+1
	}
	if e.used > 32 {
		panic("out of vector registers")
	}
	return list
}

func (e *neon) register() vector { return e.registers(1)[0] }

func listOf(list []vector) string {
	names := make([]string, len(list))
	for i, v := range list {
		names[i] = v.as(bytes)
	}
	return "[" + strings.Join(names, ", ") + "]"
}

// load returns new registers with what a pointer points at.
func (e *neon) load(n int, pointer string) []vector {
	list := e.registers(n)
	e.op("VLD1", "("+pointer+")", listOf(list))
	return list
}

func (e *neon) store(pointer string, list ...vector) { e.op("VST1", listOf(list), "("+pointer+")") }

// field returns a new register filled with word i of the constants.
func (e *neon) field(w width, i int) vector {
	v := e.register()
	e.op("MOVD", fmt.Sprintf("%d(%s)", 8*i, armConstants), armScratch)
	e.op("VDUP", armScratch, v.as(w))
	return v
}

// next fills v with the lane that a pointer points at, and steps past it.
func (e *neon) next(w width, v vector, pointer string) {
	e.op("VLD1R.P", fmt.Sprintf("%d(%s)", 1<<w.size(), pointer), "["+v.as(w)+"]")
}

// unknown has the encodings of the instructions that Go's assembler lacks, without their size and registers.
var unknown = map[string]int64{
	"VMUL": 0x4e209c00, "VMLS": 0x6e209400, "VCMHI": 0x6e203400,
	"VUMULL": 0x2e20c000, "VUMULL2": 0x6e20c000, "VUMLAL": 0x2e208000, "VUMLAL2": 0x6e208000,
}

// do emits an instruction on two registers with lanes of a width.
func (e *neon) do(name string, w width, dst, a, b vector) {
	code, ok := unknown[name]
	if !ok {
		e.op(name, b.as(w), a.as(w), dst.as(w))
		return
	}
	e.op("WORD", fmt.Sprintf("$%#x // %s %s, %s, V%d", code|int64(w.size())<<22|int64(b<<16|a<<5|dst), name, b.as(w), a.as(w), dst))
}

func (e *neon) shift(name string, w width, dst, a vector, bits int) {
	e.op(name, fmt.Sprint("$", bits), a.as(w), dst.as(w))
}

// products sets two registers to the whole products of the lanes of a and b, or adds these to them.
func (e *neon) products(w width, sum []vector, a, b vector, adds bool) {
	name := "VUMULL"
	if adds {
		name = "VUMLAL"
	}
	e.do(name, w, sum[0], a, b)
	e.do(name+"2", w, sum[1], a, b)
}

// mulHigh sets dst to the upper halves of the products of the lanes of a and b.
func (e *neon) mulHigh(w width, dst, a, b vector) {
	e.temporarily(func() {
		t := e.registers(2)
		e.products(w, t, a, b, false)
		e.do("VUZP2", w, dst, t[0], t[1])
	})
}

// subMod is emitter.subMod.
func (e *neon) subMod(w width, a, b, m vector) {
	e.temporarily(func() {
		t := e.register()
		e.do("VCMHI", w, t, b, a)
		e.do("VAND", bytes, t, t, m)
		e.do("VSUB", w, a, a, b)
		e.do("VADD", w, a, a, t)
	})
}

// trim is emitter.trim.
func (e *neon) trim(w width, a, m vector) {
	e.temporarily(func() {
		t := e.register()
		e.do("VSUB", w, t, a, m)
		e.do("VUMIN", w, a, a, t)
	})
}
