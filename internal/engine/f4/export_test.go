package f4

// Homogenize starts again at any step, where a run would wait until it strays.
func (s *State[C]) Homogenize() error { return s.homogenize() }
