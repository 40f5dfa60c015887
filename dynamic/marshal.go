package dynamic

import (
	"encoding/json"

	"github.com/coherent-go/coherent/internal/core"
)

// MarshalText implements encoding.TextMarshaler, with the drawing of [Tree.String].
func (T *Tree[E]) MarshalText() ([]byte, error) { return (*tree)(T).text(), nil }

// MarshalJSON writes an object with the matrix "generators", the node "root", and the "cofactors"
// and "units" of [Tree.Comaximal]. To get the tree back, read the generators as a module.Matrix and
// give them to [Basis].
func (T *Tree[E]) MarshalJSON() ([]byte, error) { return (*tree)(T).json() }

// UnmarshalJSON returns an error that wraps errors.ErrUnsupported: see [Tree.MarshalJSON].
func (T *Tree[E]) UnmarshalJSON([]byte) error {
	return core.Unreadable("dynamic.Tree", `read its "generators" as a matrix, and call dynamic.Basis`)
}

// MarshalText implements encoding.TextMarshaler, with the text of [Node.String].
func (n *Node[E]) MarshalText() ([]byte, error) { return []byte(n.String()), nil }

// MarshalJSON writes an object with the "inverted" and "near" of [Node.Localization]. A leaf also has
// the matrix "basis", and any other node the "split", "first" and "second" of [Node.Branch]. An
// element of the ring is a string, which ring.Parse reads.
func (n *Node[E]) MarshalJSON() ([]byte, error) { return json.Marshal((*node)(n).stored()) }

// UnmarshalJSON returns an error that wraps errors.ErrUnsupported: see [Tree.MarshalJSON].
func (n *Node[E]) UnmarshalJSON([]byte) error {
	return core.Unreadable("dynamic.Node", `read the "basis" of a leaf as a matrix, or compute its tree again`)
}

func (T *tree) text() []byte {
	if T.root == nil {
		return nil
	}
	return []byte(T.String())
}

func (T *tree) json() ([]byte, error) {
	if T.root == nil {
		return json.Marshal(nil)
	}
	return json.Marshal(struct {
		Generators matrix      `json:"generators"`
		Root       *storedNode `json:"root"`
		Cofactors  []string    `json:"cofactors"`
		Units      []string    `json:"units"`
	}{T.gens, T.root.stored(), T.root.texts(T.cofactor), T.root.texts(T.units)})
}

type storedNode struct {
	Inverted []string       `json:"inverted"`
	Near     []string       `json:"near"`
	Basis    *matrix        `json:"basis,omitempty"`
	Split    *Split[string] `json:"split,omitempty"`
	First    *storedNode    `json:"first,omitempty"`
	Second   *storedNode    `json:"second,omitempty"`
}

func (n *node) stored() *storedNode {
	stored := &storedNode{Inverted: n.texts(n.ring.inverted), Near: n.texts(n.ring.near)}
	if n.first == nil {
		stored.Basis = &n.basis
		return stored
	}
	s := n.split
	stored.Split = &Split[string]{n.format(s.A), n.format(s.B), n.format(s.U), n.format(s.V), n.format(s.W)}
	stored.First, stored.Second = n.first.stored(), n.second.stored()
	return stored
}

func (n *node) texts(list []scalar) []string {
	texts := make([]string, len(list))
	for i, a := range list {
		texts[i] = n.format(a)
	}
	return texts
}
