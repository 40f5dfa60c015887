package product

import (
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/order"
)

// Plan says what to make of two lists f and g.
type Plan struct {
	// Factors is the number of factors g in a product, or with Exponents the greatest.
	Factors int64
	// Exponents, unless nil, asks for the one sum Σ f_i·g^Exponents[i]. They are distinct.
	Exponents []order.Monomial
}

// Origin says that a product starts with f_First and ends with g_Last.
type Origin struct{ First, Last int }

// Run returns the results of a plan that are not zero. Without Exponents they are all
// f_i·g_k·g_l··· with k ≤ l ≤ ..., by increasing i, k, l, ....
func (m *Multiplier[C]) Run(plan Plan, fs, gs []sparse.Row[C]) (results []sparse.Row[C], origins []Origin, err error) {
	if plan.Exponents != nil {
		sum, err := m.horner(summandsOf(plan.Exponents), fs, gs, 0)
		if err != nil || sum.Len() == 0 {
			return nil, nil, err
		}
		return []sparse.Row[C]{sum}, []Origin{{}}, nil
	}
	results, origins = fs, make([]Origin, 0, len(fs))
	for i := range fs {
		origins = append(origins, Origin{First: i})
	}
	for n := plan.Factors; n > 0 && len(results) > 0; n-- {
		earlier, from, most := results, origins, 0
		for _, o := range from {
			most = min(most+len(gs)-o.Last, strategy.MaxReservedProducts)
		}
		results, origins = make([]sparse.Row[C], 0, most), make([]Origin, 0, most)
		for i, f := range earlier {
			for k := from[i].Last; k < len(gs); k++ {
				if p, err := m.multiply(f, gs[k]); err != nil {
					return nil, nil, err
				} else if p.Len() > 0 {
					results, origins = append(results, p), append(origins, Origin{from[i].First, k})
				}
			}
		}
	}
	return results, origins, nil
}
