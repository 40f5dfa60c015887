package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

func median(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

func medianCost(costs []cost) cost {
	if len(costs) == 0 {
		return cost{}
	}
	slices.SortFunc(costs, func(a, b cost) int { return cmp.Compare(a.seconds, b.seconds) })
	return costs[len(costs)/2]
}

// figure spells a positive number with two digits, or all its whole ones.
func figure(x float64) string {
	return fmt.Sprintf("%.*f", max(0, 1-int(math.Floor(math.Log10(x*1.005)))), x)
}

// withUnit spells a number, or nothing for 0.
func withUnit(x float64, unit string) string {
	if x == 0 {
		return ""
	}
	return figure(x) + unit
}

func times(ratio float64) string { return withUnit(ratio, "x") }

func duration(seconds float64) string {
	switch {
	case seconds < 1e-3:
		return withUnit(seconds*1e6, " µs")
	case seconds < 0.1:
		return withUnit(seconds*1e3, " ms")
	}
	return withUnit(seconds, " s")
}

func (c cost) String() string {
	return strings.TrimSuffix(duration(c.seconds)+", "+withUnit(c.megabytes, " MB"), ", ")
}

// markdown returns a table with a head, or nothing if it has no rows.
func markdown(head []string, rows [][]string) string {
	if len(rows) == 0 {
		return ""
	}
	var out strings.Builder
	for _, row := range append([][]string{head, slices.Repeat([]string{"---"}, len(head))}, rows...) {
		out.WriteString("| " + strings.Join(row, " | ") + " |\n")
	}
	return out.String() + "\n"
}

// byGroup cuts the races where the group changes.
func byGroup(races []race) (parts [][]race) {
	for i, r := range races {
		if i == 0 || r.group != races[i-1].group {
			parts = append(parts, nil)
		}
		parts[len(parts)-1] = append(parts[len(parts)-1], r)
	}
	return parts
}

// meanRatio is geometric, over the races that a peer has finished.
func meanRatio(races []race) float64 {
	sum, count := 0.0, 0.0
	for _, r := range races {
		if r.peer != "" {
			sum, count = sum+math.Log(r.ratio()), count+1
		}
	}
	if count == 0 {
		return 0
	}
	return math.Exp(sum / count)
}

func tables(races []race) string {
	var all, modes [][]string
	for _, part := range byGroup(races) {
		title := strings.TrimSuffix("**"+part[0].group.name+"**: "+times(meanRatio(part)), ": ")
		for _, r := range part {
			all, title = append(all, []string{title, r.system, r.ours.String(), r.peer, r.theirs.String(), times(r.ratio())}), ""
			if r.group.modes {
				modes = append(modes, []string{r.system, times(r.ours.seconds / r.twoThreads.seconds), times(r.ours.seconds / r.probabilistic.seconds)})
			}
		}
	}
	return markdown([]string{"Mean", "System", "Ours", "Fastest peer", "Its cost", "Ratio"}, all) +
		markdown([]string{"Gain on", "Two threads", "`--probabilistic`"}, modes)
}

// smallTable has a column for each ring, and a row for each operation. That of rank two stands in the same cell.
func smallTable(results []smallResult) string {
	head, rows := []string{"Operation"}, [][]string{{"**Median ratio**"}, {"**Our median time**"}, {"**Answers that agree**"}}
	for _, r := range results {
		if !slices.Contains(head, r.ring) {
			head = append(head, r.ring)
		}
		if !slices.ContainsFunc(rows, func(row []string) bool { return row[0] == r.operation }) {
			rows = append(rows, []string{r.operation})
		}
	}
	for _, name := range head[1:] {
		var ratios, seconds []float64
		cells, agreed, asked := map[string][]string{}, 0, 0
		for _, r := range results {
			if r.ring == name {
				ratios, seconds, agreed, asked = append(ratios, r.ratio), append(seconds, r.seconds), agreed+r.agreed, asked+r.agreed+r.unchecked
				cells[r.operation] = append(cells[r.operation], cmp.Or(withUnit(r.ratio, ""), duration(r.seconds)))
			}
		}
		summary := []string{times(median(ratios)), duration(median(seconds)), fmt.Sprint(agreed, " of ", asked)}
		for i, row := range rows {
			if rows[i] = append(row, strings.Join(cells[row[0]], ", ")); i < len(summary) {
				rows[i][len(row)] = summary[i]
			}
		}
	}
	if len(results) == 0 {
		return ""
	}
	return markdown(head, rows)
}
