package main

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

// drawStaircase writes s as an SVG picture.
func (c *call) drawStaircase(s *staircase, title string) {
	labels, legend := s.labels()
	columns, rows := len(s.steps[0]), len(s.steps[1])
	ticks := func(axis int) (texts []string) {
		for _, e := range s.steps[axis] {
			texts = append(texts, strconv.Itoa(e))
		}
		return texts
	}
	cell := max(leastCell, widest(append(ticks(0), labels...))+4)
	left, top := max(margin, widest(ticks(1))+20), margin+lineHeight
	right, bottom := left+columns*cell, top+rows*leastCell
	width := max(right+max(margin, widest(s.variables)+24), left+widest(append(legend, title)))
	height := bottom + margin + len(legend)*lineHeight
	x := func(i int) int { return left + i*cell }
	y := func(j int) int { return bottom - j*leastCell }
	text := func(x, y int, style, content string) {
		c.printf("<text x=\"%d\" y=\"%d\"%s>%s</text>\n", x, y, style, html.EscapeString(content))
	}
	const start, end, italic = ` text-anchor="start"`, ` text-anchor="end"`, ` font-style="italic"`

	c.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" `+
		`font-family="Helvetica, Arial, sans-serif" font-size="14" text-anchor="middle" fill="#14213d">`+"\n", width, height)
	c.printf("<title>%s</title>\n<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n", html.EscapeString(title))
	text(left, 28, start, title)

	var borders []byte
	for i, column := range s.cells {
		for j, ideal := range column {
			if ideal != 0 && ideal != s.at(i, j-1) {
				run := 1
				for j+run < rows && column[j+run] == ideal {
					run++
				}
				c.printf("<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\" shape-rendering=\"crispEdges\"/>\n", x(i), y(j+run), cell, run*leastCell, s.shade(ideal))
				borders = fmt.Appendf(borders, "M%d %dh%d", x(i), y(j), cell)
			}
			if ideal != s.at(i-1, j) {
				borders = fmt.Appendf(borders, "M%d %dv%d", x(i), y(j), -leastCell)
			}
		}
	}
	c.print(`<path stroke="#14213d" stroke-opacity="0.1" d="`)
	for i := 1; i < columns; i++ {
		c.printf("M%d %dV%d", x(i), bottom, top)
	}
	for j := 1; j < rows; j++ {
		c.printf("M%d %dH%d", left, y(j), right)
	}
	c.printf("\"/>\n<path stroke=\"#14213d\" stroke-width=\"1.5\" stroke-linecap=\"square\" fill=\"none\" d=\"M%d %dV%dH%d%s\"/>\n",
		left, top-8, bottom, right+8, borders)

	for i, tick := range ticks(0) {
		text(x(i)+cell/2, bottom+20, "", tick)
	}
	for j, tick := range ticks(1) {
		text(left-10, y(j)-leastCell/2+5, end, tick)
	}
	text(right+16, bottom+5, start+italic, s.variables[0])
	text(left, top-16, italic, s.variables[1])
	for i, column := range s.cells {
		for j, ideal := range column {
			if s.isCorner(i, j) {
				text(x(i)+cell/2, y(j)-leastCell/2+5, "", labels[ideal])
			}
		}
	}
	for k, line := range legend {
		text(left, bottom+margin+k*lineHeight, start, line)
	}
	c.print("</svg>\n")
}

// labels returns what stands for each ideal in its corners, and the lines that
// explain those that are too long to stand there.
func (s *staircase) labels() (labels, legend []string) {
	labels = make([]string, len(s.ideals))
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
func (s *staircase) shade(ideal int) string {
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
