package mono

// Compare returns -1, 0 or 1 as a is less than, equal to or greater than b.
func (l *Layout) Compare(a, b Packed) int {
	for k, x := range a {
		if y := b[k]; x != y {
			if x^l.flip[k] < y^l.flip[k] {
				return -1
			}
			return 1
		}
	}
	return 0
}

// Divides reports whether a divides b. They must have the same position.
func (l *Layout) Divides(a, b Packed) bool {
	for k, x := range a {
		if g := l.Guard[k]; (b[k]|g-x)&g != g {
			return false
		}
	}
	return true
}

// Quo sets dst to a/b, where b divides a. The result has no place.
func Quo(dst, a, b Packed) {
	for k := range dst {
		dst[k] = a[k] - b[k]
	}
}

// Excess sets dst to lcm(a, b)/b, for a and b at one position. Only the fields of
// the variables are set, which is enough to test excesses for divisibility and
// equality among themselves.
func (l *Layout) Excess(dst, a, b Packed) {
	for k := range dst {
		g := l.Guard[k]
		d := a[k] | g - b[k]
		keep := d & g // the guard survives where a is not less than b
		dst[k] = d & (keep - keep>>(l.Bits-1)) & l.exponents[k]
	}
}

// IsExcess reports whether the excess e has the exponents of m, apart from that of the homogenizing
// variable. If e is lcm(m, b)/b, that says that m and b are coprime.
func (l *Layout) IsExcess(e, m Packed) bool {
	for k, x := range e {
		if (x^m[k])&l.affine[k] != 0 {
			return false
		}
	}
	return true
}

// Raise sets dst to m times an excess.
func (l *Layout) Raise(dst, m, excess Packed) error {
	for k := range dst {
		if dst[k] = m[k] + excess[k]; dst[k]&l.Guard[k] != 0 {
			return ErrOverflow
		}
	}
	return l.resum(dst)
}

// IsLCM reports whether m, a multiple of both a and b, is their lcm.
func (l *Layout) IsLCM(m, a, b Packed) bool {
	for k, x := range m {
		g := l.Guard[k]
		ones := g >> (l.Bits - 1)
		// A guard survives the subtraction of 1 where the field is not 0.
		above := ((x - a[k]) | g - ones) & ((x - b[k]) | g - ones) & g
		if above>>1&l.exponents[k] != 0 {
			return false
		}
	}
	return true
}

// FirstDivisor returns the index of the first monomial from the given one on that
// divides m, in a list of monomials at its position, or -1.
func (l *Layout) FirstDivisor(list []uint64, from int, m Packed) int {
	g, top := l.Guard[0], m[0]|l.Guard[0]
	if l.Words == 1 {
		for i, x := range list[from:] {
			if (top-x)&g == g {
				return from + i
			}
		}
		return -1
	}
	w := l.Words
	h, second := l.Guard[1], m[1]|l.Guard[1]
	for at := from * w; at+1 < len(list); at += w {
		if ((top-list[at])&g^g)|((second-list[at+1])&h^h) == 0 && (w == 2 || l.Divides(list[at:at+w], m)) {
			return at / w
		}
	}
	return -1
}

// TimesVariable sets dst to m times variable i.
func (l *Layout) TimesVariable(dst, m Packed, i int) error {
	copy(dst, m)
	f := l.variables[i]
	if f.get(m) == f.mask {
		return ErrOverflow
	}
	dst[f.word] += 1 << f.shift
	for _, s := range l.sums {
		if k := i - s.First; k >= 0 && k < len(s.Weights) {
			if s.get(dst)+uint64(s.Weights[k]) > s.mask {
				return ErrOverflow
			}
			dst[s.word] += uint64(s.Weights[k]) << s.shift
		}
	}
	return nil
}
