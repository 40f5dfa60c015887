package kernel

import "encoding/binary"

// Over GF(2) a lane is one bit, so a column holds 512 rows, and a row operation is an exclusive or. The
// entries of a sparse row are still bytes.

// BitLanes is the number of rows in a block over GF(2).
const BitLanes = 512

const (
	// tablesPerPass is the tables of 1 KB that one pass over the columns reads. They share the first cache with these.
	tablesPerPass = 8
	// bitStrip is the columns of a pass, which pay for building its tables.
	bitStrip = 1024
)

// XorMultiple adds x to each of some columns, and marks them.
func XorMultiple(block []Column, marks []byte, x *Column, columns []uint32) {
	if len(columns) > 0 {
		xorMultiple(block, marks, x, columns)
	}
}

func xorMultipleTwin(block []Column, marks []byte, x *Column, columns []uint32) {
	own := *x
	for _, c := range columns {
		xor(&block[c], &block[c], &own)
		marks[c] = 1
	}
}

func xor(z, x, y *Column) {
	z[0], z[1], z[2], z[3] = x[0]^y[0], x[1]^y[1], x[2]^y[2], x[3]^y[3]
	z[4], z[5], z[6], z[7] = x[4]^y[4], x[5]^y[5], x[6]^y[6], x[7]^y[7]
}

// XorRows is Kernel.SubRows over GF(2), by the method of the Four Russians: a table has the sixteen sums of
// four multipliers, and the four entries of a column are the key to it.
func XorRows(s *Scratch, block []Column, marks []byte, rows []Multiple[byte], columns []uint32, back int) {
	for from := 0; from < len(columns); from += bitStrip {
		part := columns[from:min(from+bitStrip, len(columns))]
		for left := rows; len(left) > 0; {
			tables := 0
			for ; tables < tablesPerPass && len(left) > 0; tables++ {
				four := left[:min(4, len(left))]
				tabulate(&s.tables[tables], s.keys[tables][:len(part)], four, back-from)
				left = left[len(four):]
			}
			xorTables(block, marks, part, s, tables)
		}
	}
}

// tabulate fills the table of up to four rows, and the keys of their columns. A key is eight times the index,
// so that an address can scale it to a Column.
func tabulate(table *[16]Column, keys []byte, rows []Multiple[byte], back int) {
	var entries [4][]byte
	var weights [4]uint64
	for j := range entries {
		row := rows[min(j, len(rows)-1)]
		entries[j] = row.Entries[len(row.Entries)-back:][:len(keys)]
		if j < len(rows) {
			weights[j] = 8 << j
			for i := range 1 << j {
				xor(&table[1<<j+i], &table[i], row.X)
			}
		}
	}
	a, b, c, d, i := entries[0], entries[1], entries[2], entries[3], 0
	for order := binary.LittleEndian; i+8 <= len(keys); i += 8 {
		order.PutUint64(keys[i:], order.Uint64(a[i:])*weights[0]|order.Uint64(b[i:])*weights[1]|order.Uint64(c[i:])*weights[2]|order.Uint64(d[i:])*weights[3])
	}
	for ; i < len(keys); i++ {
		keys[i] = a[i]*byte(weights[0]) | b[i]*byte(weights[1]) | c[i]*byte(weights[2]) | d[i]*byte(weights[3])
	}
}

// xorTablesTwin adds to each column what its keys pick from the first tables.
func xorTablesTwin(block []Column, marks []byte, columns []uint32, s *Scratch, tables int) {
	for i, c := range columns {
		sum := block[c]
		for t := range tables {
			xor(&sum, &sum, &s.tables[t][s.keys[t][i]/8])
		}
		block[c], marks[c] = sum, 1
	}
}
