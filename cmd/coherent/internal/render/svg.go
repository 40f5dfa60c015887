package render

import (
	"fmt"
	"html"
	"slices"
	"strconv"
	"unicode/utf8"
)

// The measures of a picture, in pixels.
const (
	margin      = 56
	leastCell   = 44
	letterWidth = 9 // an upper bound, at the font size 14
	lineHeight  = 22
)

// longLabel is the length from which a label moves to the legend.
const longLabel = 13

// draw writes s as an SVG picture.
func (p *Printer) draw(s *Staircase, title string) {
	labels, legend := s.labels()
	columns, rows := len(s.Steps[0]), len(s.Steps[1])
	ticks := func(axis int) (texts []string) {
		for _, e := range s.Steps[axis] {
			texts = append(texts, strconv.Itoa(e))
		}
		return texts
	}
	cell := max(leastCell, widest(append(ticks(0), labels...))+4)
	left, top := max(margin, widest(ticks(1))+20), margin+lineHeight
	right, bottom := left+columns*cell, top+rows*leastCell
	width := max(right+max(margin, widest(s.Variables)+24), left+widest(append(legend, title)))
	height := bottom + margin + len(legend)*lineHeight
	x := func(i int) int { return left + i*cell }
	y := func(j int) int { return bottom - j*leastCell }
	text := func(x, y int, style, content string) {
		p.Printf("<text x=\"%d\" y=\"%d\"%s>%s</text>\n", x, y, style, html.EscapeString(content))
	}
	const start, end, italic = ` text-anchor="start"`, ` text-anchor="end"`, ` font-style="italic"`

	p.Printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" `+
		`font-family="Helvetica, Arial, sans-serif" font-size="14" text-anchor="middle" fill="#14213d">`+"\n", width, height)
	p.Printf("<title>%s</title>\n<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n", html.EscapeString(title))
	text(left, 28, start, title)

	var borders []byte
	for i, column := range s.Cells {
		for j, ideal := range column {
			if ideal != 0 && ideal != s.At(i, j-1) {
				run := 1
				for j+run < rows && column[j+run] == ideal {
					run++
				}
				p.Printf("<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\" shape-rendering=\"crispEdges\"/>\n", x(i), y(j+run), cell, run*leastCell, s.shade(ideal))
				borders = fmt.Appendf(borders, "M%d %dh%d", x(i), y(j), cell)
			}
			if ideal != s.At(i-1, j) {
				borders = fmt.Appendf(borders, "M%d %dv%d", x(i), y(j), -leastCell)
			}
		}
	}
	p.Print(`<path stroke="#14213d" stroke-opacity="0.1" d="`)
	for i := 1; i < columns; i++ {
		p.Printf("M%d %dV%d", x(i), bottom, top)
	}
	for j := 1; j < rows; j++ {
		p.Printf("M%d %dH%d", left, y(j), right)
	}
	p.Printf("\"/>\n<path stroke=\"#14213d\" stroke-width=\"1.5\" stroke-linecap=\"square\" fill=\"none\" d=\"M%d %dV%dH%d%s\"/>\n",
		left, top-8, bottom, right+8, borders)

	for i, tick := range ticks(0) {
		text(x(i)+cell/2, bottom+20, "", tick)
	}
	for j, tick := range ticks(1) {
		text(left-10, y(j)-leastCell/2+5, end, tick)
	}
	text(right+16, bottom+5, start+italic, s.Variables[0])
	text(left, top-16, italic, s.Variables[1])
	for i, column := range s.Cells {
		for j, ideal := range column {
			if s.isCorner(i, j) {
				text(x(i)+cell/2, y(j)-leastCell/2+5, "", labels[ideal])
			}
		}
	}
	for k, line := range legend {
		text(left, bottom+margin+k*lineHeight, start, line)
	}
	p.Print("</svg>\n")
}

// labels returns what stands for each ideal in its corners, and the lines that
// explain those that are too long to stand there.
func (s *Staircase) labels() (labels, legend []string) {
	labels = make([]string, len(s.Ideals))
	for ideal := 1; ideal < len(labels); ideal++ {
		if labels[ideal] = s.label(ideal); utf8.RuneCountInString(labels[ideal]) >= longLabel {
			labels[ideal] = "I" + strconv.Itoa(len(legend)+1)
			line := []rune(labels[ideal] + " = " + s.label(ideal))
			if len(line) > 100 {
				line = slices.Concat(line[:60], []rune(" ... "), line[len(line)-30:])
			}
			legend = append(legend, string(line))
		}
	}
	return labels, legend
}

// shade returns a blue that is the darker, the larger the ideal is.
func (s *Staircase) shade(ideal int) string {
	height, highest := s.heights[ideal], slices.Max(s.heights)
	mix := func(light, dark int) int { return light + (dark-light)*height/highest }
	return fmt.Sprintf("#%02x%02x%02x", mix(244, 92), mix(249, 152), mix(255, 220))
}

func widest(texts []string) (width int) {
	for _, t := range texts {
		width = max(width, letterWidth*utf8.RuneCountInString(t))
	}
	return width
}
