package tasks

import (
	"errors"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/algebra"
	"github.com/coherent-go/coherent/cmd/coherent/internal/render"
	"github.com/coherent-go/coherent/problem"
	"github.com/coherent-go/coherent/ring"
)

// assuming runs a task. Over a field of parameters it also reports the polynomials that were assumed not
// to vanish: under the key "assumed" in JSON, and else in a last line that is a comment.
func (c *call) assuming(file *problem.Problem, K ring.Discrete[element], task func() error) error {
	assumed, err := algebra.NewAssumptions(K)
	if err != nil {
		return task()
	}
	if name := file.Header().Ring; name == "QQ(i)" || name == "QQ(I)" {
		remark := errors.New("in " + name + " the name is a parameter, and its square is not -1")
		if err := c.note(locate(file, "ring", remark, "for the Gaussian rationals write QQ[i]/(i^2+1)")); err != nil {
			return err
		}
	}
	// No list of polynomials says where a factor stays irreducible, and a picture has no room for one.
	if c.Task == "factor" || c.Task == "staircase" {
		return task()
	}
	options := c.Options
	c.Options = append(slices.Clip(options), assumed.Record())
	texts := func() ([]string, error) {
		factors, err := assumed.Factors(c.ctx, options...)
		list := make([]string, len(factors))
		for i, f := range factors {
			list[i] = K.Format(f)
		}
		return list, err
	}
	c.out.Last = func() (render.Field, error) {
		list, err := texts()
		return render.Key("assumed", list), err
	}
	if err := task(); err != nil || c.Format == "json" {
		return err
	}
	list, err := texts()
	if len(list) > 0 {
		c.out.Comment("Assumed not to vanish: " + strings.Join(list, ", "))
	}
	return err
}
