// Package settings holds the values behind the options of package run.
package settings

// Progress has the fields of run.Progress.
type Progress struct {
	Phase         string
	Degree        int64
	Pairs         int
	Rows, Columns int
	Basis         int
}

// Settings are the options of one call. A zero field is its default.
type Settings struct {
	Threads       int
	MaxDegree     int64
	MaxBasis      int
	MaxMemory     int64
	Length        int
	HasLength     bool
	Probabilistic bool
	Seed          uint64
	Progress      func(Progress)

	// Assume is told of each polynomial in the parameters of a field that is taken not to vanish. It is an
	// mpoly.Poly, and may come from any goroutine.
	Assume func(field string, polynomial any)

	// Heap has no option. The outermost call with a budget of memory hands it down to the others.
	Heap Gauge
}

// Gauge watches the live heap.
type Gauge interface {
	// Exceeds reports whether it has grown by more than the given bytes.
	Exceeds(bytes int64) bool
}
