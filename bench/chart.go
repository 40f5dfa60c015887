package main

import (
	"fmt"
	"html"
	"math"
	"strings"
)

// The chart in pixels: the room for names, that for a factor of ten, and that for a group.
const chartLeft, chartDecade, chartRow = 220, 150, 28

// chart draws a row for each group, with a dot for each system and a bar for their mean, on a logarithmic axis.
func chart(races []race) string {
	ticks, parts := []float64{0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500}, byGroup(races)
	x := func(ratio float64) float64 {
		return chartLeft + chartDecade*math.Log10(min(max(ratio, ticks[0]), ticks[len(ticks)-1])/ticks[0])
	}
	var out strings.Builder
	draw := func(format string, args ...any) { fmt.Fprintf(&out, format+"\n", args...) }
	bottom, right := chartRow*(len(parts)+2), x(ticks[len(ticks)-1])+70
	draw(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %.0f %d" width="%.0[1]f" font-family="sans-serif" font-size="13" fill="#222">`, right, bottom+chartRow)
	draw(`<rect width="100%%" height="100%%" fill="white"/>`)
	draw(`<text x="%d" y="24" font-weight="bold">The time of the fastest peer over ours, on one thread</text>`, chartLeft)
	for _, tick := range ticks {
		draw(`<path d="M%.0f 40V%d" stroke="%s"/>`, x(tick), bottom-10, map[bool]string{true: "#222", false: "#ddd"}[tick == 1])
		draw(`<text x="%.0f" y="%d" text-anchor="middle">%gx</text>`, x(tick), bottom+8, tick)
	}
	for i, part := range parts {
		y := chartRow * (i + 2)
		draw(`<text x="%d" y="%d" text-anchor="end">%s</text>`, chartLeft-12, y+4, html.EscapeString(part[0].group.name))
		for _, r := range part {
			if r.peer != "" {
				draw(`<circle cx="%.1f" cy="%d" r="5" fill="#1f6fb2" fill-opacity=".55"><title>%s</title></circle>`, x(r.ratio()), y, html.EscapeString(r.system))
			}
		}
		if mean := meanRatio(part); mean > 0 {
			draw(`<path d="M%.1f %dv20" stroke="#c2410c" stroke-width="3"/>`, x(mean), y-10)
			draw(`<text x="%.0f" y="%d" text-anchor="end" fill="#c2410c" font-weight="bold">%s</text>`, right-12, y+4, times(mean))
		}
	}
	return out.String() + "</svg>\n"
}
