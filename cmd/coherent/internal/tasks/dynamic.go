package tasks

import (
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/dynamic"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/problem"
)

// dynamicOptions has the flag "dynamic" of gb.
var dynamicOptions = []flags.Option{{Name: "dynamic", Help: "print the tree of a dynamical basis, over a Dedekind ring such as ZZ, ZZ/12 or QQ[t]"}}

// dynamicBasis is the whole of gb --dynamic.
func dynamicBasis(c *call, p *input) error {
	if err := checkDynamic(c, p.file, p.gens.Module()); err != nil {
		return err
	}
	return writeTree(c, p.gens, p.header.Vectors)
}

// dynamicContraction is gb --dynamic on a file with a laurent header: the tree of
// the vectors of the submodule that have no negative exponent.
func dynamicContraction(c *call, p *laurentInput) error {
	if err := checkDynamic(c, p.file, p.gens.Clear().Module()); err != nil {
		return err
	}
	G, err := laurent.Basis(c.ctx, p.gens, c.Options...)
	if err != nil {
		return err
	}
	return writeTree(c, G.Contraction().Matrix(), p.header.Vectors)
}

// checkDynamic refuses flags and rings that do not go with --dynamic, before any
// time is spent.
func checkDynamic(c *call, file *problem.Problem, F *module.Free[element]) error {
	for _, flag := range []string{"verify", "explain"} {
		if c.Has(flag) {
			return fmt.Errorf("--%s does not work with --dynamic; leave out one of them", flag)
		}
	}
	if _, err := dynamic.Basis(c.ctx, F.Matrix(), c.Options...); errors.Is(err, dynamic.ErrNotDedekind) {
		return locate(file, "ring", err, "change the ring, or leave out --dynamic")
	}
	return c.out.TextOrJSON()
}

// writeTree computes the tree of gens, and writes it.
func writeTree(c *call, gens matrix, vectors bool) error {
	T, err := dynamic.Basis(c.ctx, gens, c.Options...)
	if err != nil {
		return err
	}
	if c.Format != "json" {
		c.out.Printf("%v\n", T)
		return nil
	}
	texts := func(elements ...element) []string {
		out := make([]string, len(elements))
		for i, a := range elements {
			out[i] = gens.Ring().Coefficients().Format(a)
		}
		return out
	}
	var describe func(n *dynamic.Node[element]) jsonNode
	var bases []problem.List
	describe = func(n *dynamic.Node[element]) jsonNode {
		inverted, near := n.Localization()
		out := jsonNode{Ring: n.String(), Inverted: texts(inverted...), Near: texts(near...)}
		if s, first, second, ok := n.Branch(); ok {
			t := texts(s.A, s.B, s.U, s.V, s.W)
			out.Split = map[string]string{"a": t[0], "b": t[1], "u": t[2], "v": t[3], "w": t[4]}
			out.Branches = []jsonNode{describe(first), describe(second)}
		} else {
			leaf := len(bases)
			out.Leaf, bases = &leaf, append(bases, render.Rows(n.Basis(), vectors))
		}
		return out
	}
	tree := describe(T.Root())
	cofactors, units := T.Comaximal()
	return c.out.JSON(render.Key("tree", tree), render.Key("bases", bases), render.Key("units", texts(units...)), render.Key("cofactors", texts(cofactors...)))
}

// jsonNode is a node of the tree in JSON.
type jsonNode struct {
	Ring     string            `json:"ring"`
	Inverted []string          `json:"inverted"`
	Near     []string          `json:"near"`
	Split    map[string]string `json:"split,omitempty"`
	Branches []jsonNode        `json:"branches,omitempty"`
	Leaf     *int              `json:"leaf,omitempty"` // its place among the bases
}
