module github.com/coherent-go/coherent/internal/arith/kernel/gen

go 1.23.0
