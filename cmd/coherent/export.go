package main

// named is a result with the name that it gets in another system.
type named struct {
	name string
	rows
}

func (c *call) export(header, ...named) error                  { return c.textOrJSON() }
func (c *call) exportResolution(header, string, []named) error { return c.textOrJSON() }
