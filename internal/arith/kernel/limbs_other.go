//go:build !amd64 || purego

package kernel

import "math/big"

func addProducts(sums [][3]uint64, rows []Multiple[uint64], back, lane int) {
	addProductsTwin(sums, rows, back, lane)
}

func addLimbs(sums, x []big.Word, columns []uint32, entries []big.Word) {
	addLimbsTwin(sums, x, columns, entries)
}
