package main

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/ring"
)

func TestARun(t *testing.T) {
	var out strings.Builder
	path := filepath.Join(t.TempDir(), "chart.svg")
	require.NoError(t, run(context.Background(), []string{"-only", `^ZZ/katsura5|ZZ/minors4x4|small/GF`, "-problems", "1", "-chart", path}, &out, io.Discard))
	for _, row := range []string{"| katsura5 |", "| minors4x4 |", "| Operation | GF(32003) |", "| Preimage under a map |"} {
		assert.Contains(t, out.String(), row)
	}
	assert.Contains(t, string(ring.Must(os.ReadFile(path))), "Resolutions over ZZ")
	assert.ErrorContains(t, run(context.Background(), []string{"-only", "nothing"}, &out, io.Discard), "matches no label")
}

// A peer that prints a wrong answer ends the run with an error.
func TestAWrongPeerIsNoticed(t *testing.T) {
	folder := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(folder, singular), []byte("#!/bin/sh\necho 1000; echo 'x0^2'\n"), 0o700)) //nolint:gosec // a program
	t.Setenv("PATH", folder+":"+os.Getenv("PATH"))
	for _, label := range []string{"^ZZ/katsura5", "ZZ/minors4x4"} {
		assert.ErrorIs(t, run(context.Background(), []string{"-only", label}, io.Discard, io.Discard), errDiffer)
	}
	in := read(smallRings[0].ring, problem{rank: 1, M: []string{"x^2"}})
	for _, a := range []agreement{sameEntries, sameRows, sameSpan, sameClasses} {
		assert.NoError(t, a.check(context.Background(), in, table{1, []string{"x+y"}}, []string{"y+x"}))
		assert.ErrorIs(t, a.check(context.Background(), in, table{1, []string{"x+y"}}, []string{"x-y"}), errDiffer)
	}
}

func TestReadingAndSpelling(t *testing.T) {
	assert.Equal(t, []string{"-3*x^2", "(y + 1)*x", "7"}, firstTerms([]string{"-3*x^2 - 1", "\n(y + 1)*x+2", "7"}))
	assert.Equal(t, []string{"1.0x", "10x", "123x", "0.52x", ""}, []string{times(0.999), times(9.99), times(123.4), times(0.521), times(0)})
	assert.InDelta(t, 4, meanRatio([]race{{peer: "a", ours: cost{1, 0}, theirs: cost{2, 0}}, {peer: "a", ours: cost{1, 0}, theirs: cost{8, 0}}, {}}), 1e-9)
}
