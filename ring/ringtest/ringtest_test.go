package ringtest_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/ring/ringtest"
)

var mod12 = ring.Must(ring.IntegersMod(12))

type (
	whole     = ring.Ring[uint64]
	bezout    = ring.Bezout[uint64]
	principal = ring.Principal[uint64]
)

// noAnnihilator takes ZZ/12 for a domain.
type noAnnihilator struct{ bezout }

func (r noAnnihilator) Annihilator(a uint64) uint64 {
	if a == 0 {
		return 1
	}
	return 0
}

func ExampleCheck() {
	fmt.Println(ringtest.Check(mod12))
	fmt.Println(ringtest.Check(ring.FromBezout[uint64](noAnnihilator{mod12})))
	// Output:
	// <nil>
	// ZZ/12 breaks the law "Annihilator(a) divides every b with b·a = 0": with a = 6, b = 2, it is 0
}

type wrongCofactor struct{ whole }

func (r wrongCofactor) Member(ctx context.Context, a uint64, gens []uint64) ([]uint64, bool, error) {
	c, ok, err := r.whole.Member(ctx, a, gens)
	if ok && len(c) == 2 {
		c[0], c[1] = c[1], c[0]
	}
	return c, ok, err
}

// oneDivisor looks for a single generator that divides.
type oneDivisor struct{ whole }

func (r oneDivisor) Member(ctx context.Context, a uint64, gens []uint64) ([]uint64, bool, error) {
	for _, g := range gens {
		if _, ok := mod12.Divide(a, g); ok {
			return r.whole.Member(ctx, a, gens)
		}
	}
	return make([]uint64, len(gens)), a == 0, nil
}

// dropsSyzygy loses the last generator for lists of n elements.
type dropsSyzygy struct {
	whole
	n int
}

func (r dropsSyzygy) Syzygies(ctx context.Context, a []uint64) ([][]uint64, error) {
	S, err := r.whole.Syzygies(ctx, a)
	if len(a) == r.n && len(S) > 0 {
		S = S[:len(S)-1]
	}
	return S, err
}

func (r dropsSyzygy) Express(ctx context.Context, a, s []uint64) ([]uint64, error) {
	c, err := r.whole.Express(ctx, a, s)
	if len(a) == r.n && len(c) > 0 {
		c = c[:len(c)-1]
	}
	return c, err
}

type falseSyzygy struct{ whole }

func (falseSyzygy) Syzygies(_ context.Context, a []uint64) ([][]uint64, error) {
	return [][]uint64{a}, nil
}

type clearsList struct{ whole }

func (r clearsList) Member(ctx context.Context, a uint64, gens []uint64) ([]uint64, bool, error) {
	defer clear(gens)
	return r.whole.Member(ctx, a, gens)
}

type clearsSyzygyList struct{ whole }

func (r clearsSyzygyList) Syzygies(ctx context.Context, a []uint64) ([][]uint64, error) {
	defer clear(a)
	return r.whole.Syzygies(ctx, a)
}

type noZero struct{ whole }

func (noZero) Zero() uint64 { panic("unwritten") }

type failsMember struct{ whole }

func (failsMember) Member(context.Context, uint64, []uint64) ([]uint64, bool, error) {
	return nil, false, errors.New("out of order")
}

type notStrict struct{ bezout }

func (r notStrict) GCD(a, b uint64) ring.GCD[uint64] {
	if a == 0 && b == 0 {
		return ring.GCD[uint64]{}
	}
	return r.bezout.GCD(a, b)
}

type dividesByZero struct{ bezout }

func (dividesByZero) Divide(a, b uint64) (uint64, bool) { return a / b, a%b == 0 }

type lazyNormalize struct{ principal }

func (lazyNormalize) Normalize(uint64) uint64 { return 1 }

type lazyRemainder struct{ principal }

func (r lazyRemainder) QuoRem(a, b uint64) (uint64, uint64) {
	if q, ok := r.Divide(a, b); ok {
		return q, 0
	}
	return 0, a
}

type noCarry struct{ principal }

func (noCarry) Carry(_, _ []uint64) uint64 { return 0 }

type wrongModulus struct{ ring.Residues[uint64] }

func (wrongModulus) Modulus() ring.Int { return ring.NewInt(6) }

type claimsField struct{ whole }

func (claimsField) IsField() bool { return true }

type claimsValuation struct{ bezout }

func (claimsValuation) IsValuation() bool { return true }

type cutsIntegers struct{ whole }

func (r cutsIntegers) FromInt(n ring.Int) uint64 {
	return r.whole.FromInt(ring.NewInt(n.Big().Int64()))
}

func TestBrokenRingsAreCaught(t *testing.T) {
	residues, _ := ring.As[ring.Residues[uint64]](mod12)
	for law, r := range map[string]ring.Discrete[uint64]{
		"the cofactors of Member":              wrongCofactor{mod12},
		"Member finds a·c + b·d":               oneDivisor{mod12},
		"Syzygies(a) spans":                    dropsSyzygy{mod12, 1},
		"Syzygies(a·c, b·c) spans":             dropsSyzygy{mod12, 2},
		"Syzygies(a, b, a·c + b·d) spans":      dropsSyzygy{mod12, 3},
		"Syzygies returns syzygies":            falseSyzygy{mod12},
		"Annihilator(a) divides":               noAnnihilator{mod12},
		"Member does not change its arguments": clearsList{mod12},
		"Syzygies does not change":             clearsSyzygyList{mod12},
		"unwritten":                            noZero{mod12},
		"out of order":                         failsMember{mod12},
		"S·A + T·B = 1":                        notStrict{mod12},
		"a method panics":                      dividesByZero{mod12},
		"Normalize(a) is a unit":               lazyNormalize{mod12},
		"have one remainder":                   lazyRemainder{mod12},
		"Carry of a normalised":                noCarry{mod12},
		"Modulus is 0":                         wrongModulus{residues},
		"in a field":                           claimsField{mod12},
		"in a valuation ring":                  claimsValuation{mod12},
		"FromInt(n)":                           cutsIntegers{mod12},
	} {
		err := ringtest.Check(r)
		require.ErrorAs(t, err, new(*ringtest.LawError), law)
		assert.ErrorContains(t, err, law)
	}
	assert.ErrorIs(t, ringtest.Check[int](nil), ring.ErrInvalid)
}

// inPlace is ZZ on *big.Int, with the usual slip in Mul.
type inPlace struct{}

func (inPlace) String() string              { return "ZZ" }
func (inPlace) Zero() *big.Int              { return big.NewInt(0) }
func (inPlace) One() *big.Int               { return big.NewInt(1) }
func (inPlace) FromInt(n ring.Int) *big.Int { return n.Big() }
func (inPlace) Add(a, b *big.Int) *big.Int  { return new(big.Int).Add(a, b) }
func (inPlace) Sub(a, b *big.Int) *big.Int  { return new(big.Int).Sub(a, b) }
func (inPlace) Mul(a, b *big.Int) *big.Int  { return a.Mul(a, b) }
func (inPlace) Neg(a *big.Int) *big.Int     { return new(big.Int).Neg(a) }
func (inPlace) IsZero(a *big.Int) bool      { return a.Sign() == 0 }
func (inPlace) Format(a *big.Int) string    { return a.String() }

func TestAnOperationThatChangesItsArgumentIsCaught(t *testing.T) {
	assert.EqualError(t, ringtest.Check[*big.Int](inPlace{}),
		`ZZ breaks the law "Mul does not change its arguments": with a = 1, b = 0, they became (0, 0)`)
}

func TestSamplesShowWhatSmallElementsMiss(t *testing.T) {
	r := noAnnihilator{ring.Must(ring.IntegersMod(101 * 103))}
	require.NoError(t, ringtest.Check[uint64](r))
	assert.ErrorContains(t, ringtest.Check[uint64](r, 101, 103), "a = 103, b = 101")
}
