// Package shape lets the built-in rings tell the engine how their elements are
// stored, without a promise in the public API.
package shape

import (
	"github.com/coherent-go/coherent/internal/arith/word"
	"github.com/coherent-go/coherent/internal/arith/zint"
)

// Kind is a family of built-in rings.
type Kind int

// The families, with the type of their elements.
const (
	Other     Kind = iota
	Integers       // ring.Int
	Rationals      // ring.Rat
	Local          // ring.Rat
	Residues       // uint64 or ring.Int
	Series         // uint64
)

// Ring describes a built-in ring.
type Ring struct {
	Kind   Kind
	Prime  zint.Int    // of Local
	Series word.Series // of Series
}

// Shaped is a built-in ring. Constructors return interfaces without this method,
// so a user's type that embeds one is not mistaken for it.
type Shaped interface{ Shape() Ring }
