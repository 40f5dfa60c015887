package algebra_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
)

// BenchmarkFlattening compares a basis over an algebra with the same system written out by
// hand over ZZ, with the parameter as a last block of the order.
func BenchmarkFlattening(b *testing.B) {
	for _, system := range []struct {
		name, parameter string
		relations, gens []string
	}{
		{"katsura6-u", "u", nil, katsura(6, "u")},
		{"eco8-u", "u", nil, eco(8, "u")},
		{"katsura7-w", "w", []string{"w^2 + 5"}, katsura(7, "w")},
		{"eco8-w", "w", []string{"w^2 + 5"}, eco(8, "w")},
	} {
		var variables []string
		for i := range system.gens {
			variables = append(variables, fmt.Sprint("x", i))
		}
		R := testkit.Ring(adjoin(zz, system.parameter, system.relations...), order.DegRevLex, variables...)
		blocks := order.Blocks(order.Block{Size: len(variables), Order: order.DegRevLex}, order.Block{Size: 1, Order: order.DegRevLex})
		flat := testkit.Ring(zz, blocks, append(variables, system.parameter)...)
		gens, byHand := testkit.Rows(R, system.gens...), testkit.Rows(flat, append(system.gens, system.relations...)...)
		b.Run(system.name+"/default", func(b *testing.B) {
			for range b.N {
				testkit.Basis(b, gens)
			}
		})
		b.Run(system.name+"/by-hand", func(b *testing.B) {
			for range b.N {
				testkit.Basis(b, byHand)
			}
		})
	}
}

// katsura returns Katsura's system in n variables, with c for its constant.
func katsura(n int, c string) (gens []string) {
	linear := []string{"-" + c}
	for m := range n - 1 {
		sum := []string{fmt.Sprint("-x", m)}
		for i := m - n + 1; i < n; i++ {
			sum = append(sum, fmt.Sprintf("x%d*x%d", max(i, -i), max(m-i, i-m)))
		}
		gens, linear = append(gens, strings.Join(sum, " + ")), append(linear, fmt.Sprint("2*x", m+1))
	}
	return append(gens, strings.Join(append(linear, "x0"), " + "))
}

// eco returns Morgan's economics system in n variables, with c for the constant of its linear equation.
func eco(n int, c string) (gens []string) {
	linear := []string{c}
	for k := range n - 1 {
		sum := []string{fmt.Sprint("x", k)}
		for i := range n - k - 2 {
			sum = append(sum, fmt.Sprintf("x%d*x%d", i, i+k+1))
		}
		gens, linear = append(gens, fmt.Sprintf("(%s)*x%d - %d", strings.Join(sum, " + "), n-1, k+1)), append(linear, fmt.Sprint("x", k))
	}
	return append(gens, strings.Join(linear, " + "))
}
