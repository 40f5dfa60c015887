module github.com/coherent-go/coherent

go 1.23.0
