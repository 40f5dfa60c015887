package source

import (
	"strconv"
	"strings"

	"github.com/coherent-go/coherent/order"
)

// interpretQuotient fills in the headers modulo, degrees and shifts, once the variables are known.
func (f *File) interpretQuotient(headers map[string]Text) (err error) {
	if v := headers["modulo"].unwrap(); v.Value != "" {
		if len(f.Laurent) > 0 {
			return v.Errorf("modulo does not work with invertible variables").
				Fix("remove the laurent header, and add a variable t with t*%s - 1 under modulo", f.Laurent[0].Value)
		}
		for _, relation := range v.split(",;") {
			if relation.Value == "" {
				return relation.Errorf("a polynomial is missing here").Fix("put one comma between two polynomials")
			}
			f.Modulo = append(f.Modulo, relation)
		}
	}
	if v, ok := headers["degrees"]; ok {
		if f.Degrees, err = integers(v, "degree", 1, order.MaxWeight); err != nil {
			return err
		}
		if len(f.Degrees) != len(f.Variables) {
			return v.Errorf("the number of degrees is %d, and that of variables %d", len(f.Degrees), len(f.Variables)).
				Fix("give one for each variable, in the order of vars")
		}
	}
	f.Shifts, err = integers(headers["shifts"], "shift", -order.MaxExponent, order.MaxExponent)
	return err
}

// integers reads a list of whole numbers within bounds.
func integers(list Text, noun string, least, most int) (all []int, err error) {
	for rest := list.unwrap(); rest.Value != ""; {
		var word Text
		if word, rest = rest.cutAt(",; \n"); word.Value == "" {
			continue
		}
		n, err := strconv.Atoi(strings.Replace(word.Value, "−", "-", 1))
		if err != nil || n < least || n > most {
			return nil, word.Errorf("the %s %q is not a whole number from %d to %d", noun, shorten(word.Value, 30), least, most)
		}
		all = append(all, n)
	}
	return all, nil
}

// extendValue adds the next line to a value that ends in a comma or a sign of arithmetic, or has a
// bracket open, unless that line is blank or a header.
func extendValue(whole, value, rest Text) (longer, after Text) {
	for value.Value != "" {
		depth := 0
		for _, c := range value.Value {
			depth += nesting(c)
		}
		next, after := rest.nextLine()
		goesOn := depth > 0 || strings.Contains(",+-*", value.Value[len(value.Value)-1:])
		if !goesOn || next.Value == "" || strings.ContainsAny(next.Value, ":=") || strings.Count(whole.Value[rest.offset:next.offset], "\n") > 1 {
			break
		}
		value, rest = whole.slice(value.offset, next.offset+len(next.Value)), after
	}
	return value, rest
}
