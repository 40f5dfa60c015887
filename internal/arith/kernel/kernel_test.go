package kernel

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/internal/arith/word"
)

// sets returns those that this machine runs.
func sets() []Set {
	if Best() == NEON {
		return []Set{Go, NEON}
	}
	return []Set{Go, AVX2, AVX512}[:Best()+1]
}

// subject is a ring with its kernels, whatever the width of its lanes.
type subject struct {
	name  string
	check func(t *testing.T, set Set)
	time  func(b *testing.B, set Set, columns int)
}

func newSubject[C Lane](name string, r Arithmetic, top uint64, element func(uint64) uint64, build func(Set) *Kernel[C]) subject {
	random := rand.New(rand.NewPCG(1, 2))
	draw := func(n int, extreme bool) []C {
		out := make([]C, n)
		for i := range out {
			if out[i] = C(element(random.Uint64())); extreme {
				out[i] = C([]uint64{0, 1, top, top, top, r.Sub(top, 1)}[random.IntN(6)])
			}
		}
		return out
	}
	lanes := Lanes[C]()
	check := func(t *testing.T, set Set) {
		t.Helper()
		k := build(set)
		const width = 300
		for round, n := range []int{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17, 255, 256, 257, width, width, width, width} {
			block, entries := draw(width*lanes, round%2 == 0), draw(n, round%4 < 2)
			columns := make([]uint32, n)
			for i, c := range random.Perm(width)[:n] {
				columns[i] = uint32(c)
			}
			x := draw(lanes, round%3 == 0)
			if n > 0 && round%5 < 2 {
				x = block[int(columns[0])*lanes:][:lanes]
			}
			want, wantMarks, marks := slices.Clone(block), make([]byte, width), make([]byte, width)
			for i, c := range columns {
				wantMarks[c] = 1
				for l := range lanes {
					a := &want[int(c)*lanes+l]
					*a = C(r.Sub(uint64(*a), r.Mul(uint64(x[l]), uint64(entries[i]))))
				}
			}
			k.SubMultiple(block, marks, x, columns, entries)
			require.True(t, slices.Equal(want, block), "a row of %d entries", n)
			require.Equal(t, wantMarks, marks)
		}
	}
	time := func(b *testing.B, set Set, width int) {
		b.Helper()
		k, block, marks := build(set), draw(width*lanes, false), make([]byte, width)
		x, entries, columns := draw(lanes, false), draw(width/2, false), make([]uint32, width/2)
		for i := range columns {
			columns[i] = uint32(2*i + random.IntN(2))
		}
		b.ResetTimer()
		for range b.N {
			k.SubMultiple(block, marks, x, columns, entries)
		}
		b.ReportMetric(float64(b.N*len(columns)*lanes)/b.Elapsed().Seconds()/1e9, "Gmadd/s")
	}
	return subject{name, check, time}
}

func residuesIn[C Lane](n word.Mod) subject {
	return newSubject(fmt.Sprint("mod", uint64(n)), n, uint64(n-1), n.Reduce, func(set Set) *Kernel[C] { return Residues[C](n, set) })
}

func residueSubject(n word.Mod) subject {
	return map[int]func(word.Mod) subject{
		8: residuesIn[uint8], 16: residuesIn[uint16], 32: residuesIn[uint32], 64: residuesIn[uint64],
	}[ResidueBits(n)](n)
}

func seriesSubject(p word.Mod, length, width int) subject {
	s, size := SeriesPacking(word.Series{P: p, Length: length, Width: width})
	var top uint64
	for i := range length {
		top |= uint64(p-1) << (i * s.Width)
	}
	element := func(a uint64) (b uint64) {
		for i := range length {
			b |= p.Reduce(s.Digit(a, i)) << (i * s.Width)
		}
		return b
	}
	name := fmt.Sprintf("series%d^%d", p, length)
	if size == 8 {
		return newSubject(name, s, top, element, func(set Set) *Kernel[uint8] { return Series[uint8](s, set) })
	}
	return newSubject(name, s, top, element, func(set Set) *Kernel[uint64] { return Series[uint64](s, set) })
}

// Every kernel, the twins included, against the scalar arithmetic of its ring: at
// the least and greatest modulus of each family, on each set that the machine runs.
func TestKernels(t *testing.T) {
	var subjects []subject
	for _, n := range []word.Mod{
		3, 12, 127, 243, 254, 255, 257, 360, 1<<40 + 2, 32003, 59049, 65535, 65537, 1<<30 + 3, 1<<31 - 1, 1<<31 + 1, 1<<32 - 5, 1<<61 - 1, 1<<63 - 1, 1<<63 + 1, 1<<64 - 59,
		2, 8, 1 << 8, 1 << 9, 1 << 16, 1 << 17, 1 << 32, 1 << 33, 1 << 63, 0,
	} {
		subjects = append(subjects, residueSubject(n))
	}
	for _, s := range [][3]int{
		{2, 1, 1}, {2, 5, 1}, {2, 8, 1}, {2, 9, 1}, {2, 32, 1}, {2, 64, 1},
		{3, 5, 2}, {3, 8, 2}, {5, 8, 3}, {7, 6, 3}, {11, 2, 4}, {13, 1, 4}, {7, 7, 3}, {3, 12, 2}, {65521, 4, 16},
	} {
		subjects = append(subjects, seriesSubject(word.Mod(s[0]), s[1], s[2]))
	}
	for _, set := range sets() {
		for _, s := range subjects {
			t.Run(set.String()+"/"+s.name, func(t *testing.T) { s.check(t, set) })
		}
	}
}

// The rate of each kernel, on columns that fit the first cache and the second.
func BenchmarkKernel(b *testing.B) {
	for _, s := range []subject{
		residueSubject(251), residueSubject(32003), residueSubject(1<<31 - 1), residueSubject(1<<61 - 1),
		residueSubject(1 << 16), residueSubject(1 << 32), residueSubject(0),
		seriesSubject(2, 8, 1), seriesSubject(2, 32, 1), seriesSubject(3, 5, 2),
	} {
		for _, set := range sets() {
			for _, width := range []int{512, 8192} {
				b.Run(fmt.Sprintf("%s/%v/%d", s.name, set, width), func(b *testing.B) { s.time(b, set, width) })
			}
		}
	}
}
