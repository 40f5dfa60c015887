package main

import (
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/schreyer"
	"github.com/coherent-go/coherent/verify"
)

// verifyOptions has the flag "verify" of gb, syz, res and member. The checks below
// run before anything is written, and return a failure for a wrong answer.
var verifyOptions = []option{{"verify", "", "prove the answer, without trusting the engine, before printing it"}}

func verifyBasis[E any](c *call, p *problem[E], G *buchberger.Groebner[E]) error {
	cofactors, err := G.Lift(c.ctx, G.Matrix(), c.options...)
	if err == nil {
		err = verify.Basis(c.ctx, p.gens, G.Matrix(), cofactors, c.options...)
	}
	return c.verdict(err, "it is a Gröbner basis, and spans what the generators do")
}

func verifySyzygies[E any](c *call, p *problem[E], S module.Matrix[E]) error {
	err := verify.Syzygies(c.ctx, p.gens, S, buchberger.Certify, c.options...)
	return c.verdict(err, "the syzygies vanish, and none is missing")
}

func verifyResolution[E any](c *call, p *problem[E], r *schreyer.Resolution[E]) error {
	err := verify.Resolution(c.ctx, p.gens, r, buchberger.Certify, c.options...)
	return c.verdict(err, "the resolution is exact")
}

// verifyMembership checks the answer: the cofactors of a member, or else the remainder.
func verifyMembership[E any](c *call, G *buchberger.Groebner[E], target module.Vector[E], member bool, answer module.Vector[E]) error {
	if member {
		return c.verdict(verify.Member(c.ctx, G.Generators(), target, answer), "the cofactors give the target")
	}
	err := verify.NonMember(c.ctx, G.Generators(), target, answer, buchberger.Certify, c.options...)
	return c.verdict(err, "the target is outside, with this remainder")
}

// verdict tells the user what has been proved, or marks a refusal as a failure.
func (c *call) verdict(err error, proved string) error {
	if errors.Is(err, verify.ErrWrong) {
		return failure{err}
	} else if err == nil {
		fmt.Fprintln(c.stderr, "verified:", proved)
	}
	return err
}
