package algebra

// box is the layout of all element types of this package. Go compiles generic code once
// for each layout, so all these rings, and their towers, share one copy of every algorithm.
type box struct {
	_     [0]func() // elements are compared with ring.Equal, not with ==
	value any
}
