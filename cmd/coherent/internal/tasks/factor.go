package tasks

import (
	"errors"

	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/factor"
	"github.com/coherent-go/coherent/ring"
)

func factorTasks() []task {
	return []task{{run: factorTask, Usage: flags.Usage{
		Name: "factor", Operands: "FILE", Summary: "the irreducible factors of each generator",
		Details: "Over a field the factors are monic. Over ZZ they are primitive, and the constant is not factored.",
		Example: "coherent factor examples/factors.txt",
		Options: []flags.Option{{Name: "square-free", Help: "only group the factors by multiplicity, which is quicker"}},
	}}}
}

// factorization is a product in JSON. Each factor is a pair of a polynomial and its power.
type factorization struct {
	Constant string   `json:"constant"`
	Factors  [][2]any `json:"factors"`
}

func factorTask(c *call, p *input) error {
	if err := c.out.TextOrJSON(); err != nil {
		return err
	}
	if p.gens.Module().Rank() != 1 {
		return errors.New("factor takes polynomials, and the generators are vectors")
	}
	split := factor.Of[element]
	if c.Has("square-free") {
		split = factor.SquareFree[element]
	}
	var products []factor.Product[element]
	for _, f := range p.gens.Column(0) {
		product, err := split(c.ctx, f, c.Options...)
		if errors.Is(err, ring.ErrUnable) {
			return locate(p.file, "ring", err, "use ZZ, QQ, a finite field, a number field or a field of parameters")
		} else if err != nil {
			return err
		}
		products = append(products, product)
	}
	if c.Format != "json" {
		for _, product := range products {
			c.out.Printf("%v\n", product)
		}
		return nil
	}
	list := make([]factorization, len(products))
	for i, product := range products {
		list[i] = factorization{p.coefficients.Format(product.Constant()), [][2]any{}}
		for f, power := range product.Factors() {
			list[i].Factors = append(list[i].Factors, [2]any{f.String(), power})
		}
	}
	return c.out.JSON(render.Key("factorizations", list))
}
