// Package family writes the standard systems of equations, for tests and benchmarks.
package family

import (
	"fmt"
	"strings"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// System is a list of polynomials in x0, x1, ....
type System struct {
	Name      string
	Variables int
	Polys     []string
}

// Over returns a system as the generators of an ideal. It panics if that fails.
func Over[E any](r ring.Discrete[E], o order.Order, s System) module.Matrix[E] {
	R := ring.Must(poly.NewRing(r, o, list(s.Variables, x)...))
	return module.FromPolys(R, ring.Must(R.ParseAll(s.Polys...))...)
}

func x(i int) string { return fmt.Sprint("x", i) }

func list(n int, item func(int) string) []string {
	out := make([]string, n)
	for i := range out {
		out[i] = item(i)
	}
	return out
}

func sum(n int, term func(int) string) string {
	return "(0+" + strings.Join(append(list(n, term), "0"), "+") + ")"
}

// Cyclic returns the equations of the cyclic n-roots.
func Cyclic(n int) System {
	product := func(from, count int) string {
		return strings.Join(list(count, func(k int) string { return x((from + k) % n) }), "*")
	}
	polys := list(n-1, func(d int) string { return sum(n, func(i int) string { return product(i, d+1) }) })
	return System{fmt.Sprint("cyclic", n), n, append(polys, product(0, n)+"-1")}
}

// Katsura returns Katsura's system in n + 1 variables, which has 2^n solutions.
func Katsura(n int) System {
	u := func(i int) string {
		if i = max(i, -i); i > n {
			return "0"
		}
		return x(i)
	}
	polys := list(n, func(m int) string {
		return sum(2*n+1, func(l int) string { return u(l-n) + "*" + u(m-l+n) }) + "-" + x(m)
	})
	return System{fmt.Sprint("katsura", n), n + 1, append(polys, sum(2*n+1, func(l int) string { return u(l - n) })+"-1")}
}

// Eco returns Morgan's economic model in n variables.
func Eco(n int) System {
	polys := list(n-1, func(k int) string {
		products := sum(n-k-2, func(i int) string { return x(i) + "*" + x(i+k+1) })
		return fmt.Sprintf("(%s+%s)*%s-%d", x(k), products, x(n-1), k+1)
	})
	return System{fmt.Sprint("eco", n), n, append(polys, sum(n-1, x)+"+1")}
}

// Noon returns Noonburg's neural network in n variables.
func Noon(n int) System {
	squares := sum(n, func(j int) string { return x(j) + "^2" })
	return System{fmt.Sprint("noon", n), n, list(n, func(i int) string {
		return fmt.Sprintf("10*%[1]s*(%[2]s-%[1]s^2)-11*%[1]s+10", x(i), squares)
	})}
}

// Minors returns the minors of size 2 of a generic matrix.
func Minors(rows, columns int) System {
	s := System{Name: fmt.Sprint("minors", rows, "x", columns), Variables: rows * columns}
	for a := range s.Variables {
		for b := range s.Variables {
			if i, j, k, l := a/columns, a%columns, b/columns, b%columns; i < k && j < l {
				s.Polys = append(s.Polys, x(a)+"*"+x(b)+"-"+x(i*columns+l)+"*"+x(k*columns+j))
			}
		}
	}
	return s
}
