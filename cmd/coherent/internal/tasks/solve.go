package tasks

func solveTasks() []task { return nil }
