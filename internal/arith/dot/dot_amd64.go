//go:build !purego

package dot

import "golang.org/x/sys/cpu"

// sumGroups is sumPlain for a whole number of groups.
func sumGroups(a, b []uint32) (wrapped, upper uint64) {
	if len(a) == 0 || !cpu.X86.HasAVX2 {
		return sumPlain(a, b)
	}
	return sumAVX2(&a[0], &b[0], len(a))
}

//go:noescape
func sumAVX2(a, b *uint32, n int) (wrapped, upper uint64)
