module github.com/coherent-go/coherent/internal/kernel/gen

go 1.23.0
