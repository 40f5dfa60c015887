//go:build !amd64 || purego

package dot

func sumGroups(a, b []uint32) (wrapped, upper uint64) { return sumPlain(a, b) }
