package trace

import (
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/wire"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// ErrFormat is wrapped by the error for data that is not a stored trace.
var ErrFormat = errors.New("not a valid trace")

const kind, version = "coherent trace", 1

// MarshalBinary returns the trace in the format of docs/traces.md, which every later release reads, on any machine.
func (t *Trace) MarshalBinary() ([]byte, error) {
	if t == nil || t.run == nil {
		return nil, errEmpty
	}
	out := wire.AppendBytes(wire.Start(kind, version), []byte(t.order.String()))
	number := func(n int) { out = binary.AppendUvarint(out, uint64(n)) }
	number(t.variables)
	index, all := map[order.Monomial]int{}, []order.Monomial{}
	lists := [][][]order.Monomial{t.run.Gens, t.run.Basis}
	for _, polys := range lists {
		for _, f := range polys {
			for _, m := range f {
				if _, ok := index[m]; !ok {
					index[m], all = len(all), append(all, m)
				}
			}
		}
	}
	number(len(all))
	for _, m := range all {
		for i, e := range m.Powers() {
			number(i + 1)
			number(e)
		}
		number(0)
	}
	for _, polys := range lists {
		number(len(polys))
		for _, f := range polys {
			number(len(f))
			for _, m := range f {
				number(index[m])
			}
		}
	}
	return wire.End(t.run.Run.Append(out)), nil
}

// UnmarshalBinary reads what [Trace.MarshalBinary] wrote, into a trace that is not in use. Data that is damaged, cut short or
// from a later release gives an error that wraps [ErrFormat]. No data can make a replay crash. But one that was forged
// can make it wrong, so take a trace only from where you would take a program.
func (t *Trace) UnmarshalBinary(data []byte) error {
	own, err := read(data)
	if err != nil {
		return fmt.Errorf("%w: %w", ErrFormat, err)
	}
	*t = own
	return nil
}

func read(data []byte) (t Trace, err error) {
	r, err := wire.Open(data, kind, version)
	if err != nil {
		return t, err
	}
	name := r.Bytes("the order")
	if t.variables = r.Below(poly.VariableLimit+1, "the number of variables"); r.Err() != nil {
		return t, r.Err()
	}
	if t.order, err = order.Parse(string(name)); err != nil {
		return t, err
	}
	if _, err := t.order.Matrix(t.variables); err != nil {
		return t, err
	}
	all := make([]order.Monomial, r.Count("monomials"))
	for k := range all {
		all[k] = readMonomial(r, t.variables)
	}
	t.run = &engine.Trace{Gens: t.readPolys(r, all), Basis: t.readPolys(r, all)}
	var gens, tails []int
	for _, f := range t.run.Gens {
		if len(f) > 0 {
			gens = append(gens, len(f))
		}
	}
	for _, g := range t.run.Basis {
		r.Require(len(g) > 0, "an element of the basis is zero")
		tails = append(tails, len(g)-1)
	}
	t.run.Run = f4.ReadTrace(r, gens, tails)
	return t, r.Close()
}

func readMonomial(r *wire.Reader, variables int) order.Monomial {
	var powers []order.Power
	for last := 0; ; {
		next := r.Below(variables+1, "a variable")
		if next == 0 {
			return order.FromPowers(powers...)
		}
		r.Require(next > last, "the variables of a monomial do not increase")
		if e := r.Below(order.MaxExponent, "an exponent"); r.Err() == nil {
			powers, last = append(powers, order.Power{Variable: next - 1, Exponent: e}), next
		}
	}
}

func (t *Trace) readPolys(r *wire.Reader, all []order.Monomial) [][]order.Monomial {
	polys := make([][]order.Monomial, r.Count("polynomials"))
	for i := range polys {
		polys[i] = make([]order.Monomial, r.Count("terms"))
		for k := range polys[i] {
			if at := r.Below(len(all), "a monomial"); r.Err() == nil {
				polys[i][k] = all[at]
				r.Require(k == 0 || t.order.Compare(polys[i][k-1], all[at]) > 0, "the terms of a polynomial do not decrease")
			}
		}
	}
	return polys
}
