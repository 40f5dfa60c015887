//go:build !purego

package kernel

import (
	"unsafe"

	"golang.org/x/sys/cpu"
)

// Best returns the fastest instruction set of this processor.
func Best() Set {
	switch x := &cpu.X86; {
	case x.HasAVX512F && x.HasAVX512BW && x.HasAVX512DQ:
		return AVX512
	case x.HasAVX2:
		return AVX2
	}
	return Go
}

// assemblyOf returns the kernel of a family, or nil if the twin must serve.
func assemblyOf(f family, set Set) assembly {
	if f == binary64 && set == AVX512 && !cpu.X86.HasAVX512VPCLMULQDQ {
		set = AVX2
	}
	if set == Go || f == plain || f == binary64 && !cpu.X86.HasPCLMULQDQ {
		return nil
	}
	return [...][2]assembly{
		odd8:     {odd8AVX2, odd8AVX512},
		wrap8:    {wrap8AVX2, wrap8AVX512},
		binary8:  {binary8AVX2, binary8AVX512},
		odd16:    {odd16AVX2, odd16AVX512},
		wrap16:   {wrap16AVX2, wrap16AVX512},
		odd32:    {odd32AVX2, odd32AVX512},
		wrap32:   {wrap32AVX2, wrap32AVX512},
		odd64:    {odd64AVX2, odd64AVX512},
		wrap64:   {wrap64AVX2, wrap64AVX512},
		binary64: {binary64AVX2, binary64AVX512},
		digits64: {digits64AVX2, digits64AVX512},
	}[f][set-AVX2]
}

//go:noescape
func odd8AVX2(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func odd8AVX512(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func wrap8AVX2(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func wrap8AVX512(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func binary8AVX2(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func binary8AVX512(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func odd16AVX2(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func odd16AVX512(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func wrap16AVX2(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func wrap16AVX512(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func odd32AVX2(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func odd32AVX512(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func wrap32AVX2(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func wrap32AVX512(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func odd64AVX2(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func odd64AVX512(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func wrap64AVX2(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func wrap64AVX512(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func binary64AVX2(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func binary64AVX512(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func digits64AVX2(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)

//go:noescape
func digits64AVX512(block, marks, x, columns, entries unsafe.Pointer, n int, k *constants)
