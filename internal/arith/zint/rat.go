package zint

// Rat is an immutable fraction in lowest terms. The zero value is 0.
type Rat struct {
	num Int
	den Int // positive, with 0 standing for 1
}

// Whole returns n as a fraction.
func Whole(n Int) Rat { return Rat{num: n} }

// Init is Int.Init for a fraction.
func (a *Rat) Init(n int64) { a.num.Init(n) }

// Lowest returns num/den for coprime num and den > 0.
func Lowest(num, den Int) Rat {
	if den.IsOne() {
		return Rat{num: num}
	}
	return Rat{num, den}
}

// Fraction returns num/den for den ≠ 0.
func Fraction(num, den Int) Rat {
	d := GCD(num, den)
	if den.Sign() < 0 {
		d = d.Neg()
	}
	return Lowest(num.Div(d), den.Div(d))
}

// Num returns the numerator.
func (a Rat) Num() Int { return a.num }

// Den returns the denominator, which is positive.
func (a Rat) Den() Int {
	if a.den.IsZero() {
		return One
	}
	return a.den
}

// IsZero reports whether a is 0.
func (a Rat) IsZero() bool { return a.num.IsZero() }

// Neg returns -a.
func (a Rat) Neg() Rat { return Rat{a.num.Neg(), a.den} }

// Add returns a + b.
func (a Rat) Add(b Rat) Rat {
	if a.den.IsZero() && b.den.IsZero() {
		return Rat{num: a.num.Add(b.num)}
	}
	d := GCD(a.Den(), b.Den())
	x, y := a.Den().Div(d), b.Den().Div(d)
	sum := a.num.Mul(y).Add(b.num.Mul(x))
	e := GCD(sum, d)
	return Lowest(sum.Div(e), x.Mul(b.Den().Div(e)))
}

// Mul returns a·b.
func (a Rat) Mul(b Rat) Rat {
	if a.den.IsZero() && b.den.IsZero() {
		return Rat{num: a.num.Mul(b.num)}
	}
	d, e := GCD(a.num, b.Den()), GCD(b.num, a.Den())
	return Lowest(a.num.Div(d).Mul(b.num.Div(e)), a.Den().Div(e).Mul(b.Den().Div(d)))
}

// Inv returns 1/a for a ≠ 0.
func (a Rat) Inv() Rat {
	if a.num.Sign() < 0 {
		return Lowest(a.Den().Neg(), a.num.Neg())
	}
	return Lowest(a.Den(), a.num)
}

// PowerOf returns the greatest power of the prime p that divides the numerator of a ≠ 0.
func (a Rat) PowerOf(p Int) Int {
	power, _ := Split(a.num.Abs(), p)
	return power
}

// Balanced returns the integer r ≡ a modulo n with -n < 2r ≤ n. The denominator must be prime to n.
func (a Rat) Balanced(n Int) Int {
	_, r := a.num.Mod(n).Mul(Inverse(a.Den(), n)).Balanced(n)
	return r
}

// Append appends a as "n" or "n/d".
func (a Rat) Append(dst []byte) []byte {
	if dst = a.num.Append(dst); a.den.IsZero() {
		return dst
	}
	return a.den.Append(append(dst, '/'))
}
