package process

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/coherent-go/coherent/cmd/coherent/internal/output"
	"github.com/coherent-go/coherent/cmd/coherent/internal/words"
	"github.com/coherent-go/coherent/run"
)

const (
	quietTime   = time.Second // before the progress line appears
	redrawTime  = 100 * time.Millisecond
	eraseLine   = "\r\x1b[K"
	withoutWrap = "\x1b[?7l%s\x1b[?7h" // a line that wrapped could not be erased
)

// meter remembers how far the work has come, and on a terminal shows it in one
// line. What is written to it goes to standard error, clear of that line.
type meter struct {
	w     io.Writer
	start time.Time

	mu             sync.Mutex
	last           run.Progress
	timer          *time.Timer
	shown, stopped bool
	muted          bool
}

// canRedraw reports whether w is a terminal on which a line can be erased.
func canRedraw(w io.Writer) bool { return output.IsTerminal(w) && enableEscapes(w.(*os.File)) }

func newMeter(w io.Writer, live bool) *meter {
	m := &meter{w: w, start: time.Now()}
	if live {
		m.mu.Lock()
		defer m.mu.Unlock()
		m.timer = time.AfterFunc(quietTime, m.draw)
	}
	return m
}

func (m *meter) record(p run.Progress) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.last = p
}

func (m *meter) mute(muted bool) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.muted = muted
}

// mutingReader keeps the line away while a read waits, which may be for the
// keyboard, or for a command that has a line of its own.
type mutingReader struct {
	io.Reader
	meter *meter
}

func (r mutingReader) Read(p []byte) (int, error) {
	r.meter.mute(true)
	defer r.meter.mute(false)
	return r.Reader.Read(p)
}

func (m *meter) describe() string {
	m.mu.Lock()
	defer m.mu.Unlock()
	return progressLine(m.last, time.Since(m.start))
}

func progressLine(p run.Progress, elapsed time.Duration) string {
	if p.Phase == "" {
		return fmt.Sprintf("the first step, %.1fs", elapsed.Seconds())
	}
	parts := []string{fmt.Sprintf("degree %d", p.Degree), words.Count(p.Pairs, "pair") + " left"}
	if p.Rows > 0 {
		parts = append(parts, fmt.Sprintf("matrix %d x %d", p.Rows, p.Columns))
	}
	return fmt.Sprintf("%s: %s, %s, %.1fs", p.Phase, strings.Join(parts, ", "), words.Count(p.Basis, "element"), elapsed.Seconds())
}

func (m *meter) draw() {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.stopped {
		return
	}
	if !m.muted {
		fmt.Fprintf(m.w, eraseLine+withoutWrap, progressLine(m.last, time.Since(m.start)))
		m.shown = true
	}
	m.timer.Reset(redrawTime)
}

func (m *meter) erase() {
	if m.shown {
		fmt.Fprint(m.w, eraseLine)
		m.shown = false
	}
}

func (m *meter) Write(p []byte) (int, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.erase()
	return m.w.Write(p)
}

// stop removes the line for good.
func (m *meter) stop() {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.stopped = true
	m.erase()
}
