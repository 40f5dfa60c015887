package main

// toolboxTasks returns the operations on ideals. See problem.second for another file.
func toolboxTasks[E any]() []task[E] { return nil }
