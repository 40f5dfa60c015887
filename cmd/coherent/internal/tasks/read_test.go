package tasks

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/problem"
)

// BenchmarkReadAndPrint reads a problem file and prints its generators as JSON.
func BenchmarkReadAndPrint(b *testing.B) {
	for _, megabytes := range []int{1, 10} {
		var text strings.Builder
		text.WriteString("ring: ZZ\nvars: x, y, z\n")
		for i := 0; text.Len() < megabytes<<20; i++ {
			fmt.Fprintf(&text, "%d*x^%d*y^%d - z^%d +\n  x*y*z - 1 # generator %[1]d\n", i+2, i%50, i%31, i%17)
		}
		b.Run(fmt.Sprintf("%dMB", megabytes), func(b *testing.B) {
			b.SetBytes(int64(text.Len()))
			for range b.N {
				p, err := problem.Read(context.Background(), "stdin", strings.NewReader(text.String()))
				require.NoError(b, err)
				gens, err := problem.Generators[element](p)
				require.NoError(b, err)
				out := render.NewPrinter(bufio.NewWriter(io.Discard), "json")
				require.NoError(b, out.JSON(render.Key("generators", render.Rows(gens, false))))
			}
		})
	}
}

// FuzzProblem runs the whole program: any file gets an answer or a message.
func FuzzProblem(f *testing.F) {
	for _, seed := range []string{
		smallProblem, "ring: ZZ/4[u]/(u^2) x QQ\nvars: x\n[(u,1)*x, 2]", "x,y\n0\nx²−y,\n3/2xy",
		"ring: ZZ_(2)\nvars: x1..x2\nlaurent: x1\nx1^-1 = x2",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		r := invoke(t, text, "gb", "--timeout=2s", "--max-degree=8", "--max-memory=200M", "-")
		if r.status != 0 {
			require.Empty(t, r.stdout)
			require.True(t, strings.HasPrefix(r.stderr, "coherent: "), r.stderr)
			return
		}
		again := invoke(t, r.stdout, "gb", "--timeout=2s", "-")
		require.NotEqual(t, process.ExitUsage, again.status, again.stderr)
	})
}
