package algebra

// An element has the MarshalText of the box that it embeds, and ring.Parse reads that back.

// MarshalText gives every ring of this package its name as its text.
func (s *skin[T]) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

func (f factor) MarshalText() ([]byte, error) { return []byte(f.String()), nil }
