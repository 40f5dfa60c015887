package order

import "slices"

// Restrict returns the order that o induces on some of its variables, which are given by
// increasing index. In the result they are numbered from 0.
func Restrict(o Order, variables []int) Order { return restrict(o, variables, 0) }

// restrict is Restrict for an order whose first variable has the index from.
func restrict(o Order, variables []int, from int) Order {
	switch o := o.(type) {
	case *weighted:
		weights := make([]int, len(variables))
		for k, i := range variables {
			weights[k] = o.weights[i-from]
		}
		return &weighted{weights, restrict(o.tie, variables, from)}
	case *blocks:
		var list []Block
		for _, b := range o.list {
			if n, _ := slices.BinarySearch(variables, from+b.Size); n > 0 {
				list, variables = append(list, Block{n, restrict(b.Order, variables[:n], from)}), variables[n:]
			}
			from += b.Size
		}
		return &blocks{list}
	}
	return o
}
