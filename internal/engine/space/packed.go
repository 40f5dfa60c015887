package space

import (
	"context"
	"strconv"
	"sync"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// Keep returns some polynomials as a map into F that stays packed until it is asked for. It takes u
// over, whose table must last and may hold no exponent above order.MaxExponent.
func Keep[E any](u *Unpacker, F *core.Free, rows int, polys func() []sparse.Row[E]) core.Map {
	threads := run.Threads(u.Job.Threads)
	u.Job = nil
	learnt := sync.OnceValue(func() []sparse.Row[E] {
		all := polys()
		_ = u.learn(len(all), func(i int) []uint32 { return all[i].Columns }) // every exponent fits
		u.Table = nil
		return all
	})
	unpack := func(j *job.Job) (core.Matrix, error) { return unpackKnown(j, u, F, learnt()) }
	m := core.Map{Rows: rows, Target: F, Unpack: unpack, Matrix: sync.OnceValue(func() core.Matrix {
		A, _ := unpack(job.New(context.Background(), []run.Option{threads})) // nothing stops this job
		return A
	})}
	if c := F.Ring().Coefficients(); c.BuiltIn && (c.Kind == core.WordResidues || c.Kind == core.Integers) {
		p := &printer{u: u, F: F}
		m.Print = func(i int, visit func(position int, text []byte)) {
			row := learnt()[i]
			words, _ := any(&row.Entries).(*[]uint64)
			integers, _ := any(&row.Entries).(*[]zint.Int)
			p.print(row.Columns, words, integers, visit)
		}
	}
	return m
}

// printer writes packed polynomials as core.Poly.Append would write them once unpacked.
type printer struct {
	u     *Unpacker
	F     *core.Free
	once  sync.Once
	texts [][]byte // of the monomials of u, each after a '*'
	idle  sync.Pool
}

// line is the scratch space for one row.
type line struct {
	byPosition
	terms []int32
	text  []byte
}

func (p *printer) spell() {
	R := p.F.Ring()
	p.texts = make([][]byte, len(p.u.monomials))
	for i, m := range p.u.monomials {
		if !m.IsOne() {
			p.texts[i] = R.Term(R.Coefficients().One(), m).Append([]byte{'*'})
		}
	}
}

// print visits the entries of a row. Its coefficients are in one of the two lists.
func (p *printer) print(ids []uint32, words *[]uint64, integers *[]zint.Int, visit func(position int, text []byte)) {
	p.once.Do(p.spell)
	s, _ := p.idle.Get().(*line)
	if s == nil {
		s = new(line)
	}
	s.count(p.u, p.F.Rank(), ids)
	s.terms = append(s.terms[:0], make([]int32, len(ids))...)
	for k, id := range ids {
		at := p.u.known[id].position
		s.terms[s.next[at]] = int32(k)
		s.next[at]++
	}
	from := int32(0)
	for _, position := range s.positions {
		text := s.text[:0]
		for _, k := range s.terms[from:s.next[position]] {
			first := len(text) == 0
			if !first {
				text = append(text, " + "...)
			}
			if integers != nil && (*integers)[k].Sign() < 0 {
				if first {
					text = append(text, '-')
				} else {
					text[len(text)-2] = '-'
				}
			}
			start, monomial := len(text), p.texts[p.u.known[ids[k]].monomial-1]
			if integers != nil {
				text = (*integers)[k].Abs().Append(text)
			} else {
				text = strconv.AppendUint(text, (*words)[k], 10)
			}
			if len(monomial) > 0 && string(text[start:]) == "1" {
				text, monomial = text[:start], monomial[len("*"):]
			}
			text = append(text, monomial...)
		}
		visit(int(position), text)
		s.text, from, s.next[position] = text, s.next[position], 0
	}
	p.idle.Put(s)
}
