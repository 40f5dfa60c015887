package spare

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

// A pool may drop what it is given, so only most values need come back.
func TestSmallValuesComeBackOnce(t *testing.T) {
	type buffer struct{ used bool }
	back := 0
	for range 100 {
		Leave(&buffer{true}, maxBytes)
		assert.Zero(t, *Take[struct{ used bool }](), "a value of another type")
		if Take[buffer]().used {
			back++
		}
		assert.False(t, Take[buffer]().used)
		Leave(&buffer{true}, maxBytes+1)
		assert.False(t, Take[buffer]().used)
	}
	assert.Greater(t, back, 25)
}
