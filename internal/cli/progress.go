package cli

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/ratebook/ratebook/internal/catalogfile"
)

// progress draws a bar for each stage of an import, or a spinner where the work cannot be counted.
type progress struct {
	w     io.Writer // nil shows nothing
	stage string
	bar   *progressbar.ProgressBar
}

// progressFor shows progress only on a terminal, and only for files that take a noticeable time.
func progressFor(w io.Writer, files []catalogfile.File) *progress {
	const noticeable = 200 << 10
	size := 0
	for _, file := range files {
		size += len(file.Content)
	}
	if terminal, ok := w.(*os.File); ok && size >= noticeable && term.IsTerminal(int(terminal.Fd())) {
		return &progress{w: w}
	}
	return &progress{}
}

// show and clear ignore errors: a bar that cannot be drawn must not stop the import.
func (p *progress) show(stage string, done, total int) {
	if p.w == nil {
		return
	}
	if stage != p.stage {
		p.clear()
		if total == 0 {
			total = -1
		}
		p.stage, p.bar = stage, progressbar.NewOptions(total, progressbar.OptionSetWriter(p.w), progressbar.OptionSetDescription(stage),
			progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionSetRenderBlankState(true), progressbar.OptionClearOnFinish())
	}
	_ = p.bar.Set(done)
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Finish()
	}
}
