package sparse_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

func rows() []sparse.Row[int] {
	return []sparse.Row[int]{{Columns: []uint32{1, 4, 6}, Entries: []int{3, 4, 5}}, {}, {Columns: []uint32{2}, Entries: []int{6}}}
}

func TestConvertAndDropZerosLeaveTheirSourceAlone(t *testing.T) {
	source := rows()
	images := sparse.Convert(source, func(a int) int { return a % 2 })
	assert.Equal(t, "[{[1 4 6] [1 0 1]} {[] []} {[2] [0]}]", fmt.Sprint(images))
	assert.Equal(t, "[{[1 6] [1 1]} {[] []} {[] []}]", fmt.Sprint(sparse.DropZeros(images, func(a int) bool { return a == 0 })))
	assert.Equal(t, rows(), source)
}

// Short rows share an allocation, and long ones have their own.
func TestConvertedRowsDoNotOverlap(t *testing.T) {
	var source []sparse.Row[int]
	for i, n := range []int{1, 2, strategy.SharedEntries - 2, 3 * strategy.SharedEntries, 1} {
		source = append(source, sparse.Row[int]{Columns: make([]uint32, n), Entries: slices.Repeat([]int{i}, n)})
	}
	images := sparse.Convert(source, func(a int) int { return a })
	assert.Equal(t, source, images)
	for _, row := range images {
		assert.Equal(t, row.Len(), cap(row.Entries))
	}
}

func TestPartsOfRows(t *testing.T) {
	all := rows()
	assert.Equal(t, 4, sparse.Entries(all))
	assert.Equal(t, "{[1 2] [3 6]}", fmt.Sprint(sparse.WithTail(all[0], all[2])))
	assert.Equal(t, rows()[0], sparse.WithTail(all[0], all[0].Tail()))
	assert.Equal(t, []uint32{2, 1}, sparse.Leading([]sparse.Row[int]{all[2], all[0]}))
}

func TestClearDenominators(t *testing.T) {
	over := func(n, d int64) zint.Rat { return zint.Fraction(zint.New(n), zint.New(d)) }
	whole, scales := sparse.ClearDenominators([]sparse.Row[zint.Rat]{{Columns: []uint32{0, 3, 5}, Entries: []zint.Rat{over(1, 4), over(-5, 6), over(2, 1)}}, {}})
	assert.Equal(t, "[{[0 3 5] [3 -10 24]} {[] []}] [12 1]", fmt.Sprint(whole, scales))
}
