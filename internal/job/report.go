package job

import "github.com/coherent-go/coherent/run"

// Report is [Job.Step] for code that unwinds: see [Recover].
func (j *Job) Report(p run.Progress) {
	if err := j.Step(p); err != nil {
		Abort(err)
	}
}
