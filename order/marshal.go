package order

import (
	"encoding/json"
	"fmt"
	"strconv"
)

// MarshalText implements encoding.TextMarshaler, with the text of [Monomial.String].
func (m Monomial) MarshalText() ([]byte, error) { return []byte(m.String()), nil }

// UnmarshalText reads exponents in brackets, as in [2 0 1].
func (m *Monomial) UnmarshalText(text []byte) error {
	s := scanner{text: string(text)}
	read := s.monomial()
	if err := s.finish(); err != nil {
		return fmt.Errorf("invalid monomial: %w", err)
	}
	*m = read
	return nil
}

// MarshalJSON writes the exponents as an array, up to the last that is not zero.
func (m Monomial) MarshalJSON() ([]byte, error) { return json.Marshal(m.Exponents(m.Len())) }

// UnmarshalJSON reads an array of exponents, or the text in a string. It ignores null.
func (m *Monomial) UnmarshalJSON(data []byte) error { return unmarshalJSON(data, m.UnmarshalText) }

// unmarshalJSON gives read the content of a string, or any other value but null as it is written.
func unmarshalJSON(data []byte, read func(text []byte) error) error {
	if text := new(string); json.Unmarshal(data, &text) == nil {
		if text == nil {
			return nil
		}
		return read([]byte(*text))
	}
	return read(data)
}

// MarshalText implements encoding.TextMarshaler, with the name of the order.
func (s Standard) MarshalText() ([]byte, error) {
	_, err := s.Matrix(0)
	return []byte(s.String()), err
}

// UnmarshalText reads the name or the number of a standard order.
func (s *Standard) UnmarshalText(text []byte) error {
	for _, o := range []Standard{DegRevLex, DegLex, Lex} {
		if string(text) == o.String() || string(text) == strconv.Itoa(int(o)) {
			*s = o
			return nil
		}
	}
	return fmt.Errorf("%w: %.40q is not lex, deglex or degrevlex", ErrInvalid, text)
}

// MarshalJSON writes the number of the constant.
func (s Standard) MarshalJSON() ([]byte, error) { return json.Marshal(int(s)) }

// UnmarshalJSON reads the number or the name. It ignores null.
func (s *Standard) UnmarshalJSON(data []byte) error { return unmarshalJSON(data, s.UnmarshalText) }

// MarshalText implements encoding.TextMarshaler, with the name of the order.
func (p Precedence) MarshalText() ([]byte, error) { return []byte(p.String()), nil }

// UnmarshalText reads the name or the number of TOP or POT.
func (p *Precedence) UnmarshalText(text []byte) error {
	for _, o := range []Precedence{TOP, POT} {
		if string(text) == o.String() || string(text) == strconv.Itoa(int(o)) {
			*p = o
			return nil
		}
	}
	return fmt.Errorf("%w: %.40q is not top or pot", ErrInvalid, text)
}

// MarshalJSON writes the number of the constant.
func (p Precedence) MarshalJSON() ([]byte, error) { return json.Marshal(int(p)) }

// UnmarshalJSON reads the number or the name. It ignores null.
func (p *Precedence) UnmarshalJSON(data []byte) error { return unmarshalJSON(data, p.UnmarshalText) }

// UnmarshalJSON reads a block as package json writes it, with an order of any kind.
func (b *Block) UnmarshalJSON(data []byte) error {
	read := struct {
		Size  int
		Order json.RawMessage
	}{Size: b.Size}
	if err := json.Unmarshal(data, &read); err != nil {
		return err
	}
	if b.Size = read.Size; read.Order == nil {
		return nil
	}
	return unmarshalJSON(read.Order, func(text []byte) (err error) {
		b.Order, err = Parse(string(text))
		return err
	})
}

func (w *weighted) MarshalText() ([]byte, error)   { return []byte(w.String()), nil }
func (o *blocks) MarshalText() ([]byte, error)     { return []byte(o.String()), nil }
func (k eliminating) MarshalText() ([]byte, error) { return []byte(k.String()), nil }

// MarshalText writes the block, the shift and the tie of each position.
func (s *schreyer) MarshalText() ([]byte, error) {
	text := []byte("schreyer(")
	for i, p := range s.places {
		if i > 0 {
			text = append(text, ", "...)
		}
		text = fmt.Appendf(text, "%d %v %d", p.Block, p.Shift, p.Tie)
	}
	return append(text, ')'), nil
}
