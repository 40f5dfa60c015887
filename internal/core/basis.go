package core

// Basis is a buchberger.Groebner.
type Basis struct {
	gens, elements Matrix
	method         Bases
	reduce         Reducer
}

// NewBasis returns the basis of gens with the given elements, which are as the method would return them.
func NewBasis(gens, elements Matrix, method Bases, reduce Reducer) *Basis {
	return &Basis{gens, elements, method, reduce}
}

// Generators returns them as they were given.
func (G *Basis) Generators() Matrix { return G.gens }

// Elements returns the basis itself.
func (G *Basis) Elements() Matrix { return G.elements }

// Method returns the method that finds cofactors.
func (G *Basis) Method() Bases { return G.method }

// Reducer returns the reducer of the elements.
func (G *Basis) Reducer() Reducer { return G.reduce }
