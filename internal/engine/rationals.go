package engine

import "github.com/coherent-go/coherent/ring"

// rationals is the method of QQ.
type rationals struct{ method[ring.Rat] }
