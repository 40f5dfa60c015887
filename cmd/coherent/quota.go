//go:build go1.25

// From Go 1.25 on, GOMAXPROCS, and so the default of --threads, follows the CPU quota of
// a container. The older version in go.mod would turn that off. The build constraint
// hides the settings from the toolchains that would refuse them.

//go:debug containermaxprocs=1
//go:debug updatemaxprocs=1

package main
