package tasks

import (
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/cmd/coherent/internal/flags"
	"github.com/coherent-go/coherent/cmd/coherent/internal/process"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

// verifyOptions has the flag "verify" of gb, syz, res and member. The checks below
// run before anything is written, and return a failure for a wrong answer.
var verifyOptions = []flags.Option{{Name: "verify", Help: "prove the answer, without trusting the engine, before printing it"}}

func verifyBasis(c *call, p *input, G *buchberger.Groebner[element]) error {
	cofactors, err := G.Lift(c.ctx, G.Matrix(), c.Options...)
	if err == nil {
		err = verify.Basis(c.ctx, p.gens, G.Matrix(), cofactors, c.Options...)
	}
	return c.verdict(err, "it is a Gröbner basis, and spans what the generators do")
}

func verifySyzygies(c *call, p *input, S matrix) error {
	err := verify.SyzygiesModulo(c.ctx, p.gens, S, p.modulo, buchberger.Certify, c.Options...)
	return c.verdict(err, "the syzygies vanish, and none is missing")
}

func verifyResolution(c *call, p *input, r *schreyer.Resolution[element]) error {
	err := verify.ResolutionModulo(c.ctx, p.gens, r, p.modulo, buchberger.Certify, c.Options...)
	return c.verdict(err, "the resolution is exact")
}

// verifyMembership checks the answer: the cofactors of a member, or else the remainder.
func verifyMembership(c *call, gens matrix, target vector, member bool, answer vector) error {
	if member {
		return c.verdict(verify.Member(c.ctx, gens, target, answer), "the cofactors give the target")
	}
	err := verify.NonMember(c.ctx, gens, target, answer, buchberger.Certify, c.Options...)
	return c.verdict(err, "the target is outside, with this remainder")
}

// verdict tells the user what has been proved, or marks a refusal as a failure.
func (c *call) verdict(err error, proved string) error {
	if errors.Is(err, verify.ErrWrong) {
		return process.FailureError{Err: err}
	} else if err == nil {
		fmt.Fprintln(c.stderr, "verified:", proved)
	}
	return err
}
