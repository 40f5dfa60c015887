package source

import (
	"slices"
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// names reads a list of variables, in which x1..x4 is a range.
func names(list Text) ([]Text, error) {
	list = list.unwrap()
	if at := strings.IndexByte(list.Value, '<'); at >= 0 {
		return nil, list.from(at).Errorf("variables are listed greatest first").Fix("reverse the list, and separate it by commas")
	}
	var all []Text
	seen := map[string]bool{}
	for rest := list; rest.Value != ""; {
		var word Text
		word, rest = rest.cutAt(",;> \n")
		if word = word.unquote(); word.Value == "" {
			continue
		}
		expanded, err := expandRange(word)
		if err != nil {
			return nil, err
		}
		for _, word.Value = range expanded {
			if seen[word.Value] {
				return nil, word.Errorf("%s is declared twice", word.Value).Fix("remove one, or rename it")
			}
			if len(all) == poly.VariableLimit {
				return nil, word.Errorf("the variables are over the limit of %d", poly.VariableLimit)
			}
			seen[word.Value], all = true, append(all, word)
		}
	}
	return all, nil
}

// expandRange lists the names of x1..x4, x_1..x_4 or x[1]..x[4]. Any other word is
// one name.
func expandRange(word Text) ([]string, error) {
	first, last, isRange := strings.Cut(word.Value, "..")
	if !isRange {
		return []string{word.Value}, nil
	}
	stem, from, end := cutIndex(first)
	lastStem, to, lastEnd := cutIndex(strings.TrimPrefix(last, "."))
	if stem == "" || stem != lastStem || end != lastEnd || from < 0 || to < 0 {
		return nil, word.Errorf("%q is not a range of variables", shorten(word.Value, 30)).Fix("write it as x1..x9, with no blank or comma")
	}
	var list []string
	for i := min(from, to); i <= max(from, to) && len(list) <= poly.VariableLimit; i++ {
		list = append(list, stem+strconv.Itoa(i)+end)
	}
	if from > to {
		slices.Reverse(list)
	}
	return list, nil
}

// cutIndex cuts a name round its last number, which is -1 if there is none.
func cutIndex(name string) (stem string, index int, end string) {
	body := strings.TrimRight(name, "])}")
	stem = strings.TrimRight(body, "0123456789")
	index, err := strconv.Atoi(body[len(stem):])
	if err != nil || index > 1<<30 || strconv.Itoa(index) != body[len(stem):] {
		index = -1
	}
	return stem, index, name[len(body):]
}

// key returns s in lower case, without the marks that join words.
func key(s string) string {
	return strings.ToLower(strings.NewReplacer(" ", "", "-", "", "_", "").Replace(s))
}

// parseOrder reads the name of an order, or what order.Order.String prints.
func parseOrder(t Text, depth int) (order.Order, error) {
	if open := strings.IndexByte(t.Value, '('); open > 0 && depth < 8 {
		if inside, rest, ok := t.from(open).group(); ok && rest.Value == "" {
			switch key(t.Value[:open]) {
			case "blocks":
				return parseBlocks(inside, depth)
			case "weighted":
				if parts := inside.split(","); len(parts) == 2 {
					tie, err := parseOrder(parts[1], depth+1)
					if err != nil {
						return nil, err
					}
					return parseWeighted(parts[0].unwrap(), tie)
				}
			}
		}
	}
	switch t.Value {
	case "dp":
		return order.DegRevLex, nil
	case "Dp":
		return order.DegLex, nil
	}
	switch strings.TrimSuffix(strings.TrimSuffix(key(t.Value), "al"), "icographic") {
	case "lex", "lp", "plex", "purelex":
		return order.Lex, nil
	case "deglex", "grlex", "glex", "gradedlex", "degreelex":
		return order.DegLex, nil
	case "degrevlex", "grevlex", "drl", "tdeg", "gradedreverselex", "degreereverselex":
		return order.DegRevLex, nil
	case "dp":
		return nil, t.Errorf("%s could be dp, which is degrevlex, or Dp, which is deglex", t.Value).Fix("write degrevlex or deglex")
	case "ds", "ls", "neglex", "negdeglex", "negdegrevlex":
		return nil, t.Errorf("%s is a local order, and only global orders are supported", t.Value).Fix("write lex, deglex or degrevlex")
	}
	return nil, t.Errorf("there is no order %q", shorten(t.Value, 30)).
		Fix("write lex, deglex, degrevlex, weighted([1, 2], lex) or blocks(lex(1), degrevlex(2))")
}

func parseWeighted(list Text, tie order.Order) (order.Order, error) {
	var weights []int
	for _, word := range strings.Fields(strings.ReplaceAll(list.Value, ",", " ")) {
		w, err := strconv.Atoi(word)
		if err != nil {
			return nil, list.Errorf("the weight %q is not a whole number", shorten(word, 30))
		}
		weights = append(weights, w)
	}
	return order.Weighted(weights, tie), nil
}

func parseBlocks(list Text, depth int) (order.Order, error) {
	var blocks []order.Block
	for _, part := range list.split(",") {
		stem, size, end := cutIndex(part.Value)
		if size < 0 || size > poly.VariableLimit || end != ")" || !strings.HasSuffix(stem, "(") {
			return nil, part.Errorf("a block needs its number of variables").Fix("write it as lex(2)")
		}
		o, err := parseOrder(part.slice(0, len(stem)-1).trim(), depth+1)
		if err != nil {
			return nil, err
		}
		blocks = append(blocks, order.Block{Size: size, Order: o})
	}
	return order.Blocks(blocks...), nil
}

func parsePosition(t Text) (order.Precedence, error) {
	switch key(t.Value) {
	case "top", "termoverposition":
		return order.TOP, nil
	case "pot", "positionoverterm":
		return order.POT, nil
	}
	return 0, t.Errorf("there is no position order %q", shorten(t.Value, 30)).Fix("write top (term over position) or pot")
}
