package order_test

import (
	"encoding"
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/coherent-go/coherent/internal/testkit"
	"github.com/coherent-go/coherent/order"
)

func text(t require.TestingT, value any) string {
	data, err := value.(encoding.TextMarshaler).MarshalText()
	require.NoError(t, err)
	return string(data)
}

func TestValuesReadBack(t *testing.T) {
	type record struct {
		Monomial   order.ModuleMonomial
		Keys       map[order.Monomial]int
		Block      order.Block
		Precedence order.Precedence
	}
	testkit.Check(t, 100, func(t *rapid.T) {
		m := order.ModuleMonomial{Monomial: monomials(4).Draw(t, "monomial"), Position: 1}
		o := order.Blocks(order.Block{Size: 2, Order: testkit.Order(2).Draw(t, "first")}, order.Block{Size: 1, Order: order.Lex})
		want, got := record{m, map[order.Monomial]int{m.Monomial: 1}, order.Block{Size: 3, Order: testkit.Order(3).Draw(t, "order")}, order.POT}, record{}
		data, err := json.Marshal(want)
		require.NoError(t, err)
		require.NoError(t, json.Unmarshal(data, &got))
		require.Equal(t, want, got)

		read, err := order.Parse(text(t, o))
		require.NoError(t, err)
		require.Equal(t, o, read)
		for _, o := range []order.Module{order.TOP, order.Eliminating(2), order.Schreyer(order.POT, []order.ModuleMonomial{m, {}})} {
			read, err := order.ParseModule(text(t, o))
			require.NoError(t, err)
			require.Equal(t, o, read)
		}
	})
}

func TestConstantsAreNumbersInJSON(t *testing.T) {
	data, err := json.Marshal([]any{order.Lex, order.POT, order.NewMonomial(2, 0, 1), order.Monomial{}})
	require.NoError(t, err)
	assert.Equal(t, "[2,1,[2,0,1],[]]", string(data))
	var orders []order.Standard
	require.NoError(t, json.Unmarshal([]byte(`[2, "deglex", null]`), &orders))
	assert.Equal(t, []order.Standard{order.Lex, order.DegLex, order.DegRevLex}, orders)
	assert.ErrorIs(t, json.Unmarshal([]byte("[3]"), &orders), order.ErrInvalid)
}

func TestBadTexts(t *testing.T) {
	for _, bad := range []string{"", "lox", "lex lex", "weighted([1 -2], lex)", "weighted([1 2]", "blocks(lex)", "blocks(", strings.Repeat("blocks(", 1<<20)} {
		_, err := order.Parse(bad)
		assert.ErrorIs(t, err, order.ErrInvalid)
		assert.ErrorContains(t, err, "column")
	}
	for _, bad := range []string{"", "lex", "eliminating()", "schreyer(0 [] 1)", "schreyer(0 [] 0, 0 [] 0)", "schreyer(0 []"} {
		_, err := order.ParseModule(bad)
		assert.ErrorIs(t, err, order.ErrInvalid, bad)
	}
	for _, bad := range []string{"[-1]", "[2147483648]", "[1.5]", "[null]", "{}", "1", `"[1"`, `"[1] 2"`, `"[1,]"`} {
		assert.ErrorContains(t, json.Unmarshal([]byte(bad), new(order.Monomial)), "column", bad)
	}
}
