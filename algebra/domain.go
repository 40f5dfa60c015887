package algebra

// IsDomain tells package dynamic that k[t] has a field of fractions to compute in.
func (r *univariate[E]) IsDomain() bool { return r.modulus.IsZero() }
