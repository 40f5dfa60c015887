module github.com/coherent-go/coherent

go 1.23.0

require (
	github.com/stretchr/testify v1.10.0 // indirect
	golang.org/x/sys v0.30.0 // indirect
	pgregory.net/rapid v1.2.0 // indirect
)
