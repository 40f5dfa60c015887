package main

import "fmt"

// mostLimbs is kernel.MostLimbs: one more would need a register too many.
const mostLimbs = 7

// limbs emits kernel.AddLimbs for numbers of w words.
//
// A window of w + 1 registers moves up the sum, one word for each word of the entry. The low and the high
// halves of the products go into it along two chains of carries, which is what ADX is for.
func (e *emitter) limbs(w int) {
	const sum, entries, low, high = "DI", "CX", "AX", "BX"
	window := []string{"R8", "R9", "R10", "R11", "R12", "R13", "R14", "R15"}[:w+1]
	at := func(i int, base string) string { return fmt.Sprintf("%d(%s)", 8*i, base) }
	first, end := at(w, "SP"), at(w+1, "SP") // x comes before them in the frame
	e.function(fmt.Sprint("limbs", w), 8*(w+2), arguments{{"sums", sum}, {"x", high}, {"columns", columns}, {"entries", entries}, {"n", "DX"}})
	for j := range w {
		e.op("MOVQ", at(j, high), low)
		e.op("MOVQ", low, at(j, "SP"))
	}
	e.op("MOVQ", sum, first)
	e.op("LEAQ", fmt.Sprintf("(%s)(DX*4)", columns), low)
	e.op("MOVQ", low, end)
	e.label("entry")
	e.op("MOVL", at(0, columns), sum)
	e.op("IMULQ", fmt.Sprint("$", 8*(2*w+1)), sum)
	e.op("ADDQ", first, sum)
	for j := range w {
		e.op("MOVQ", at(j, sum), window[j])
	}
	for i := range w {
		e.op("MOVQ", at(i, entries), "DX")
		e.op("XORL", window[w], window[w]) // and both carries
		for j := range w {
			e.op("MULXQ", at(j, "SP"), low, high)
			e.op("ADOXQ", low, window[j])
			e.op("ADCXQ", high, window[j+1])
		}
		e.op("MOVL", "$0", low)
		e.op("ADOXQ", low, window[w])
		e.op("MOVQ", window[0], at(i, sum))
		window = append(window[1:], window[0])
	}
	for j, add := 0, "ADDQ"; j < w; j, add = j+1, "ADCQ" {
		e.op(add, at(w+j, sum), window[j])
		e.op("MOVQ", window[j], at(w+j, sum))
	}
	e.op("ADCQ", "$0", at(2*w, sum))
	e.op("ADDQ", "$4", columns)
	e.op("ADDQ", fmt.Sprint("$", 8*w), entries)
	e.op("CMPQ", columns, end)
	e.op("JCS", "entry")
	e.op("RET")
}
