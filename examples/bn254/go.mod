module github.com/coherent-go/coherent/examples/bn254

go 1.23.0

require (
	github.com/coherent-go/coherent v0.0.0
	github.com/consensys/gnark-crypto v0.19.2
)

require (
	github.com/bits-and-blooms/bitset v1.20.0 // indirect
	golang.org/x/sys v0.30.0 // indirect
)

replace github.com/coherent-go/coherent => ../..
