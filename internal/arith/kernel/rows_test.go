package kernel

import (
	"fmt"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"
	"unsafe"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/word"
)

// bundle is some rows on the same columns, and a block.
type bundle[C Lane] struct {
	block   []C
	columns []uint32
	rows    []Multiple[C]
}

// drawBundle returns rows whose last n entries lie in the columns, with values from draw.
func drawBundle[C Lane](random *rand.Rand, rows, n int, draw func() C) (b bundle[C]) {
	fill := func(n int) []C {
		out := make([]C, n)
		for i := range out {
			out[i] = draw()
		}
		return out
	}
	b.block = fill(2 * n * Lanes[C]())
	for i := range n {
		b.columns = append(b.columns, uint32(2*i+random.IntN(2)))
	}
	for range rows {
		b.rows = append(b.rows, Multiple[C]{new(Column), fill(n + random.IntN(3))})
		copy(lanesOf[C](b.rows[len(b.rows)-1].X), fill(Lanes[C]()))
	}
	return b
}

func lanesOf[C Lane](x *Column) []C { return unsafe.Slice((*C)(unsafe.Pointer(x)), Lanes[C]()) }

func checkRows[C Lane](t *testing.T, m uint64) {
	t.Helper()
	random, n, s := rand.New(rand.NewPCG(3, m)), word.Mod(m), new(Scratch)
	for _, set := range sets() {
		k := Residues[C](n, set)
		for round, size := range [][2]int{{2, 9}, {1, 9}, {3, 9}, {2, 9}, {4, 9}, {9, 9}, {5, 3}, {6, 9}, {19, 2 * strip}, {17, strip + 3}, {16, 40}, {18, 4}, {300, 5}, {301, 5}, {mostRows + 7, 3}, {mostRows + 7, 3}} {
			b := drawBundle(random, size[0], size[1], func() C {
				if round%2 == 0 && random.IntN(50) > 0 { // the greatest sums
					return C(m - 1)
				}
				return C(random.Uint64N(m))
			})
			columns, back := b.columns[1:size[1]-1], size[1]-1
			want, wantMarks, marks := slices.Clone(b.block), make([]byte, 2*size[1]), make([]byte, 2*size[1])
			for _, row := range b.rows {
				for i, c := range columns {
					for l, x := range lanesOf[C](row.X) {
						a := &want[int(c)*Lanes[C]()+l]
						*a, wantMarks[c] = C(n.Sub(uint64(*a), n.Mul(uint64(x), uint64(row.Entries[len(row.Entries)-back+i])))), 1
					}
				}
			}
			k.SubRows(s, b.block, marks, b.rows, columns, back)
			require.True(t, slices.Equal(want, b.block), "%v modulo %d, %d rows of %d", set, m, size[0], size[1])
			require.Equal(t, wantMarks, marks)
		}
	}
}

// Many rows at once against the scalar arithmetic, at the least and greatest modulus of each width.
func TestRows(t *testing.T) {
	checkRows[uint8](t, 251)
	for _, m := range []uint64{257, 32003, 32767, 32769, 65521} {
		checkRows[uint16](t, m)
	}
	for _, m := range []uint64{65537, 1<<23 + 9, 1<<30 + 3, 1<<31 - 1, 1<<31 - 2} {
		checkRows[uint32](t, m)
	}
	for _, m := range []uint64{1<<31 + 11, 1<<63 - 25, 1<<64 - 1<<32 + 1, 1<<64 - 1} {
		checkRows[uint64](t, m)
	}
}

func columnsOf(block []byte) []Column {
	return unsafe.Slice((*Column)(unsafe.Pointer(&block[0])), len(block)/64)
}

func TestBits(t *testing.T) {
	random, s := rand.New(rand.NewPCG(5, 6)), new(Scratch)
	for rows := 1; rows < 10*tablesPerPass; rows += 3 {
		n := []int{3, 21, bitStrip + 13}[rows/3%3]
		b := drawBundle(random, rows, n, func() byte { return byte(random.Uint32()) })
		want, twin, wantMarks, marks := slices.Clone(b.block), slices.Clone(b.block), make([]byte, 2*n), make([]byte, 2*n)
		single := slices.Clone(b.block)
		for _, row := range b.rows {
			var ones []uint32
			for i, c := range b.columns[1:] {
				e := &row.Entries[len(row.Entries)-n+1+i]
				if *e, wantMarks[c] = *e&1, 1; *e == 1 {
					ones = append(ones, c)
					for l, x := range lanesOf[byte](row.X) {
						want[int(c)*64+l] ^= x
					}
				}
			}
			XorMultiple(columnsOf(single), marks, row.X, ones)
			xorMultipleTwin(columnsOf(twin), marks, row.X, ones)
		}
		clear(marks)
		XorRows(s, columnsOf(b.block), marks, b.rows, b.columns[1:], n-1)
		require.True(t, slices.Equal(want, b.block) && slices.Equal(want, single) && slices.Equal(want, twin), "%d rows of %d", rows, n)
		require.Equal(t, wantMarks, marks)
	}
}

func TestLimbs(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for w := 2; w <= MostLimbs; w++ {
		for round := range 20 {
			draw := func(n int) []big.Word {
				out := make([]big.Word, n)
				for i := range out {
					if out[i] = ^big.Word(0); round%2 == 1 || random.IntN(9) == 0 {
						out[i] = big.Word(random.Uint64())
					}
				}
				return out
			}
			value := func(words []big.Word) *big.Int { return new(big.Int).SetBits(slices.Clone(words)) }
			size := 2*w + 1
			x, entries, before, columns := draw(w), draw(2*w), draw(3*size), []uint32{2, 0}
			before[size-1], before[3*size-1] = 5, 0
			for _, add := range []func(sums, x []big.Word, columns []uint32, entries []big.Word){AddLimbs, addLimbsTwin} {
				sums := slices.Clone(before)
				add(sums, x, columns, entries)
				want := value(before)
				for i, c := range columns {
					product := new(big.Int).Mul(value(x), value(entries[i*w:(i+1)*w]))
					want.Add(want, product.Lsh(product, uint(int(c)*size*bits.UintSize)))
				}
				require.Zero(t, want.Cmp(value(sums)), "%d words", w)
			}
		}
	}
}

func timeRows[C Lane](b *testing.B, m uint64) {
	b.Helper()
	const rows, n = 64, 2048
	random, s, marks := rand.New(rand.NewPCG(1, 2)), new(Scratch), make([]byte, 2*n)
	all := drawBundle(random, rows, n, func() C { return C(random.Uint64N(m)) })
	k, lanes := Residues[C](word.Mod(m), Best()), Lanes[C]()
	subtract := func() { k.SubRows(s, all.block, marks, all.rows, all.columns, n) }
	if own, ok := any(all).(bundle[byte]); ok {
		lanes, subtract = BitLanes, func() { XorRows(s, columnsOf(own.block), marks, own.rows, own.columns, n) }
	}
	b.Run(fmt.Sprint("mod", m), func(b *testing.B) {
		for range b.N {
			subtract()
		}
		b.ReportMetric(float64(b.N)*float64(rows*n*lanes)/b.Elapsed().Seconds()/1e9, "Gmadd/s")
	})
}

// The rate of the kernels of many rows, and of long numbers.
func BenchmarkRows(b *testing.B) {
	timeRows[uint8](b, 2)
	timeRows[uint16](b, 32003)
	timeRows[uint32](b, 1<<31-1)
	timeRows[uint64](b, 1<<64-1<<32+1)
	b.Run("256bits", func(b *testing.B) {
		const n, w = 1024, 256 / bits.UintSize
		sums, entries, columns := make([]big.Word, n*(2*w+1)), slices.Repeat([]big.Word{^big.Word(0)}, n*w), make([]uint32, n)
		for i := range columns {
			columns[i] = uint32(i)
		}
		for range b.N {
			AddLimbs(sums, entries[:w], columns, entries)
		}
		b.ReportMetric(float64(b.N)*n/b.Elapsed().Seconds()/1e9, "Gmadd/s")
	})
}

func TestBarrett(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	edge := func() big.Word { return []big.Word{0, 1, ^big.Word(0), big.Word(random.Uint64())}[random.IntN(4)] }
	for round := range 3000 {
		w := 2 + round%(MostLimbs-1)
		p, sum := make([]big.Word, w), make([]big.Word, 2*w+1)
		for i := range p {
			p[i] = edge()
		}
		for i := range sum[:random.IntN(2*w+2)] {
			sum[i] = edge()
		}
		p[0], p[w-1] = p[0]|1, max(p[w-1], 1)
		want := new(big.Int).Mod(new(big.Int).SetBits(slices.Clone(sum)), new(big.Int).SetBits(p))
		require.Equal(t, want.Sign() != 0, NewBarrett(p).Reduce(sum))
		require.Zero(t, want.Cmp(new(big.Int).SetBits(sum)))
	}
}
