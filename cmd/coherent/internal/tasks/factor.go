package tasks

func factorTasks() []task { return nil }
