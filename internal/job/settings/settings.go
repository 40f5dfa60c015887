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

	// These have no option. A call hands them down to the calls that it makes.
	Heap    Gauge // of the outermost call with a budget of memory
	Literal bool  // whether bases and syzygies must keep to the papers' algorithms, without the engine
}

// Gauge watches the live heap.
type Gauge interface {
	// Exceeds reports whether it has grown by more than the given bytes.
	Exceeds(bytes int64) bool
}
