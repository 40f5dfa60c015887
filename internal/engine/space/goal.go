package space

// Goal lets a run start further on than from generators, or stop short of the reduced basis.
// It also says how far the run went.
type Goal struct {
	// Known has the leading monomials of the first polynomials, which are a strong basis of their
	// span. Their pairs are not formed again.
	Known []uint32
	// Targets counts the last polynomials, which are no generators. The run stops when they
	// all reduce to zero, and it has done more than Work.
	Targets int
	Work    int64
	// Through is the greatest degree of a step, unless it is 0.
	Through int64
	// Lazy asks for any strong basis: tails are left alone, those of the generators too.
	Lazy bool
	// Exact keeps a run over QQ to integers, however long they grow. Modulo primes it could watch no target.
	Exact bool

	// Cut says that the run has stopped early, and Inside that it has seen the targets vanish.
	Cut, Inside bool
}

// Generators returns how many of n polynomials are not targets.
func (g *Goal) Generators(n int) int {
	if g == nil {
		return n
	}
	return n - g.Targets
}

// IsLazy reports whether there is a goal, and it is Lazy.
func (g *Goal) IsLazy() bool { return g != nil && g.Lazy }

// Afresh returns sp for a run that takes no basis as known, and watches no target. It has reduced
// tails, and so one result for each input.
func (sp *Space) Afresh() *Space {
	plain := *sp
	if plain.Goal = nil; sp.Goal != nil && sp.Goal.Through > 0 {
		plain.Goal = &Goal{Through: sp.Goal.Through}
	}
	return &plain
}
