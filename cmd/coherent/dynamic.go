package main

import (
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/cmd/coherent/internal/source"
	"github.com/coherent-go/coherent/dynamic"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
)

// dynamicOptions has the flag "dynamic" of gb.
var dynamicOptions = []option{{"dynamic", "", "print the tree of a dynamical basis, over ZZ or the integers of a quadratic field"}}

// dynamicBasis is the whole of gb --dynamic.
func dynamicBasis[E any](c *call, p *problem[E]) error {
	if err := checkDynamic(c, p.file, p.gens.Module()); err != nil {
		return err
	}
	return writeTree(c, p.gens, p.bare, false)
}

// dynamicContraction is gb --dynamic on a file with a laurent header: the tree of
// the vectors of the submodule that have no negative exponent.
func dynamicContraction[E any](c *call, p *laurentProblem[E]) error {
	if err := checkDynamic(c, p.file, p.gens.Clear().Module()); err != nil {
		return err
	}
	G, err := laurent.Basis(c.ctx, p.gens, c.options...)
	if err != nil {
		return err
	}
	return writeTree(c, G.Contraction().Matrix(), p.bare, false)
}

// checkDynamic refuses flags and rings that do not go with --dynamic, before any
// time is spent.
func checkDynamic[E any](c *call, file *source.File, F *module.Free[E]) error {
	for _, flag := range []string{"verify", "explain"} {
		if c.has(flag) {
			return fmt.Errorf("--%s does not work with --dynamic; leave out one of them", flag)
		}
	}
	if err := writeTree(c, F.Matrix(), false, true); errors.Is(err, dynamic.ErrNotDedekind) {
		return file.Ring.Locate(err).Fix("change the ring, or leave out --dynamic")
	}
	return c.textOrJSON()
}

// writeTree writes the tree of a module.Matrix, or if dry only computes it. It is not
// generic, so that package dynamic is compiled only for the types that can serve it.
func writeTree(c *call, gens any, bare, dry bool) error {
	switch gens := gens.(type) {
	case module.Matrix[ring.Int]:
		return writeTreeOf(c, gens, bare, dry)
	case module.Matrix[algebra.Element[ring.Int]]:
		return writeTreeOf(c, gens, bare, dry)
	}
	return fmt.Errorf("%w: --dynamic needs ZZ or the integers of a quadratic field", dynamic.ErrNotDedekind)
}

func writeTreeOf[E any](c *call, gens module.Matrix[E], bare, dry bool) error {
	T, err := dynamic.Basis(c.ctx, gens, c.options...)
	if err != nil || dry {
		return err
	}
	if c.format != "json" {
		c.printf("%v\n", T)
		return nil
	}
	texts := func(elements ...E) []string {
		out := make([]string, len(elements))
		for i, a := range elements {
			out[i] = gens.Ring().Coefficients().Format(a)
		}
		return out
	}
	var describe func(n *dynamic.Node[E]) jsonNode
	var bases []rows
	describe = func(n *dynamic.Node[E]) jsonNode {
		inverted, near := n.Localization()
		out := jsonNode{Ring: n.String(), Inverted: texts(inverted...), Near: texts(near...)}
		if s, first, second, ok := n.Branch(); ok {
			t := texts(s.A, s.B, s.U, s.V, s.W)
			out.Split = map[string]string{"a": t[0], "b": t[1], "u": t[2], "v": t[3], "w": t[4]}
			out.Branches = []jsonNode{describe(first), describe(second)}
		} else {
			leaf := len(bases)
			out.Leaf, bases = &leaf, append(bases, matrixRows(n.Basis(), bare))
		}
		return out
	}
	tree := describe(T.Root())
	cofactors, units := T.Comaximal()
	return c.writeJSON(field{"tree", tree}, field{"bases", bases}, field{"units", texts(units...)}, field{"cofactors", texts(cofactors...)})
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
