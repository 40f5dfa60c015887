package process

import (
	"os"
	"syscall"
)

// virtualTerminal is ENABLE_VIRTUAL_TERMINAL_PROCESSING, with the
// ENABLE_PROCESSED_OUTPUT that it needs.
const virtualTerminal = 0x4 | 0x1

// enableEscapes makes a console obey escape sequences, and reports whether it does.
// The mode is left on, since another command of the pipeline may still be drawing.
func enableEscapes(f *os.File) bool {
	var mode uint32
	if syscall.GetConsoleMode(syscall.Handle(f.Fd()), &mode) != nil {
		return false
	}
	ok, _, _ := syscall.NewLazyDLL("kernel32.dll").NewProc("SetConsoleMode").Call(f.Fd(), uintptr(mode|virtualTerminal))
	return ok != 0
}
