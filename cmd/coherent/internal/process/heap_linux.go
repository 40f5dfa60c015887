package process

import (
	"math/bits"
	"runtime"
	"syscall"
)

// useHugePages asks for huge pages under the first 256 MB of the heap. Where the kernel
// gives them only on request, page faults are otherwise a third of a short run. Go has no
// switch for it, so a block is allocated, advised and freed untouched; the heap then
// grows into it. It must come first: a block on pages that were used would be zeroed.
func useHugePages() {
	var space, data syscall.Rlimit
	if bits.UintSize < 64 || syscall.Getrlimit(syscall.RLIMIT_AS, &space) != nil || syscall.Getrlimit(syscall.RLIMIT_DATA, &data) != nil ||
		min(space.Cur, data.Cur) < 1<<36 {
		return
	}
	_ = syscall.Madvise(make([]byte, 1<<28), syscall.MADV_HUGEPAGE) // it is only advice
	runtime.GC()
}
