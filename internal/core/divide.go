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

// QuickInverse returns 1/a, if a is a unit and no search is needed to see that.
func (c *Coefficients) QuickInverse(a Any) (Any, bool) {
	one := c.One()
	if c.Equal(a, one) || c.IsZero(c.Add(a, one)) {
		return a, true
	} else if c.Canonical == nil {
		return Any{}, false
	}
	return c.Canonical.Divide(one, a)
}
