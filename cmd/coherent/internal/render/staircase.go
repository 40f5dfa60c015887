package render

import "strings"

// Staircase is the plane of monomials, cut into cells on each of which the ideal of
// leading coefficients is constant.
type Staircase struct {
	Variables []string
	Steps     [2][]int   // the exponents at which cells start
	Cells     [][]int    // for each column and row, an index in Ideals
	Ideals    [][]string // by their generators; the first is 0

	heights []int // for each ideal, the longest chain of those below it in the plane
}

// isCorner reports whether the ideal of a cell is new, seen from the origin.
func (s *Staircase) isCorner(i, j int) bool {
	return s.Cells[i][j] != s.At(i-1, j) && s.Cells[i][j] != s.At(i, j-1)
}

// At returns the ideal of a cell, which is 0 outside the plane.
func (s *Staircase) At(i, j int) int {
	if i < 0 || j < 0 {
		return 0
	}
	return s.Cells[i][j]
}

// measureHeights makes each ideal higher than those next to it that it contains.
func (s *Staircase) measureHeights() {
	s.heights = make([]int, len(s.Ideals))
	for changed := true; changed; {
		changed = false
		for i, column := range s.Cells {
			for j, ideal := range column {
				for _, lower := range []int{s.At(i-1, j), s.At(i, j-1)} {
					if lower != ideal && s.heights[ideal] <= s.heights[lower] {
						s.heights[ideal], changed = s.heights[lower]+1, true
					}
				}
			}
		}
	}
}

// label returns an ideal as in (2, w + 1).
func (s *Staircase) label(ideal int) string { return "(" + strings.Join(s.Ideals[ideal], ", ") + ")" }

// Staircase writes s as an SVG picture with a title, or lists its corners in JSON.
func (p *Printer) Staircase(s *Staircase, title string) error {
	if p.format != "json" {
		s.measureHeights()
		p.draw(s, title)
		return nil
	}
	type corner struct {
		Exponents [2]int   `json:"exponents"`
		Ideal     []string `json:"ideal"`
	}
	corners := []corner{}
	for i, column := range s.Cells {
		for j, ideal := range column {
			if s.isCorner(i, j) {
				corners = append(corners, corner{[2]int{s.Steps[0][i], s.Steps[1][j]}, s.Ideals[ideal]})
			}
		}
	}
	return p.JSON(Key("corners", corners))
}
