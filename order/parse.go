package order

import (
	"fmt"
	"strconv"
	"strings"
)

// Parse reads an order as its String and MarshalText methods write it:
//
//	lex    weighted([1 2], degrevlex)    blocks(lex(1), degrevlex(2))
//
// A decoder cannot fill a field of the type Order, so store the text in a string. The error wraps
// [ErrInvalid]. Whether the order fits some variables is for [Order.Matrix] to say.
func Parse(text string) (Order, error) {
	s := scanner{text: text}
	o := s.order(0)
	if err := s.finish(); err != nil {
		return nil, fmt.Errorf("%w: %w", ErrInvalid, err)
	}
	return o, nil
}

// ParseModule is [Parse] for an order on a free module. Each has a method MarshalText, which writes
//
//	top    pot    eliminating(2)    schreyer(0 [1] 0, 0 [0 2] 1)
//
// where the last has the fields of each [Place].
func ParseModule(text string) (Module, error) {
	s := scanner{text: text}
	m := s.module()
	if err := s.finish(); err != nil {
		return nil, fmt.Errorf("%w: %w", ErrInvalid, err)
	}
	return m, nil
}

// scanner reads a text. After its first error it reads nothing more.
type scanner struct {
	text string
	at   int
	err  error
}

const (
	spaces = " \t\r\n"
	// maxDepth bounds the nesting of orders, and so the stack. No useful order comes near it.
	maxDepth = 1000
)

func (s *scanner) rest() string {
	rest := strings.TrimLeft(s.text[s.at:], spaces)
	s.at = len(s.text) - len(rest)
	return rest
}

func (s *scanner) fail(wanted string) {
	if rest := s.rest(); s.err == nil {
		s.err = fmt.Errorf("column %d: found %.20q where %s is needed", s.at+1, rest, wanted)
	}
}

func (s *scanner) finish() error {
	if s.rest() != "" {
		s.fail("the end")
	}
	return s.err
}

func (s *scanner) take(token string) bool {
	found := s.err == nil && strings.HasPrefix(s.rest(), token)
	if found {
		s.at += len(token)
	}
	return found
}

func (s *scanner) need(token string) {
	if !s.take(token) {
		s.fail(strconv.Quote(token))
	}
}

// word returns the text up to the next space or punctuation, without taking it.
func (s *scanner) word() string {
	rest := s.rest()
	if end := strings.IndexAny(rest, spaces+",()[]"); end >= 0 {
		return rest[:end]
	}
	return rest
}

// integer reads a number from least to MaxExponent.
func (s *scanner) integer(least int) int {
	word := s.word()
	n, err := strconv.ParseInt(word, 10, 32)
	if err != nil || int(n) < least {
		s.fail(fmt.Sprintf("a whole number from %d to 2^31-1", least))
		return 0
	}
	s.take(word)
	return int(n)
}

// list reads items up to a closing token, with or without commas between them.
func (s *scanner) list(closing string, item func()) {
	for first := true; s.err == nil && !s.take(closing); first = false {
		if !first {
			s.take(",")
		}
		item()
	}
}

func (s *scanner) naturals() (list []int) {
	s.need("[")
	s.list("]", func() { list = append(list, s.integer(0)) })
	return list
}

func (s *scanner) monomial() Monomial { return NewMonomial(s.naturals()...) }

func (s *scanner) order(depth int) Order {
	switch {
	case depth > maxDepth:
		s.fail("an order within the limit on nesting")
		return nil
	case s.take("weighted("):
		weights := s.naturals()
		s.need(",")
		tie := s.order(depth + 1)
		s.need(")")
		return Weighted(weights, tie)
	case s.take("blocks("):
		var list []Block
		s.list(")", func() {
			o := s.order(depth + 1)
			s.need("(")
			list = append(list, Block{s.integer(0), o})
			s.need(")")
		})
		return Blocks(list...)
	}
	var o Standard
	if word := s.word(); o.UnmarshalText([]byte(word)) != nil || !s.take(word) {
		s.fail("lex, deglex, degrevlex, weighted(...) or blocks(...)")
	}
	return o
}

func (s *scanner) module() Module {
	switch {
	case s.take("eliminating("):
		k := s.integer(-MaxExponent)
		s.need(")")
		return Eliminating(k)
	case s.take("schreyer("):
		return s.schreyer()
	}
	var p Precedence
	if word := s.word(); p.UnmarshalText([]byte(word)) != nil || !s.take(word) {
		s.fail("top, pot, eliminating(...) or schreyer(...)")
	}
	return p
}

func (s *scanner) schreyer() Module {
	var places []Place
	s.list(")", func() { places = append(places, Place{s.integer(0), s.monomial(), s.integer(0)}) })
	taken := make([]bool, len(places))
	for i, p := range places {
		if s.err != nil {
			break
		} else if p.Tie >= len(places) || taken[p.Tie] {
			s.err = fmt.Errorf("position %d has the tie %d, where each of 0..%d is needed once", i, p.Tie, len(places)-1)
		} else {
			taken[p.Tie] = true
		}
	}
	return &schreyer{places}
}
