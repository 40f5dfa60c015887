package core

import (
	"context"
	"fmt"
)

// Divide returns q with q·b = a, if there is one. Every ring can divide by 1.
func (c *Coefficients) Divide(ctx context.Context, a, b Any) (q Any, ok bool, err error) {
	switch {
	case c.Canonical != nil:
		q, ok = c.Canonical.Divide(a, b)
		return q, ok, nil
	case c.Equal(b, c.One()):
		return a, true, nil
	case c.Member == nil:
		return Any{}, false, fmt.Errorf("%w: %v is not a ring.StronglyDiscrete, so it cannot divide by %s", ErrUnable, c, c.Format(b))
	}
	cofactors, ok, err := c.Member(ctx, a, []Any{b})
	if !ok || err != nil {
		return Any{}, false, err
	}
	return cofactors[0], true, nil
}
