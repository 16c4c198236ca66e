package catalogfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"regexp"

	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/models"
)

// maxFileSize holds for every file but a JSON export, which is as large as its catalog.
const maxFileSize = 100 << 20

var errTooLarge = models.Errorf(models.CodeLimitExceeded, "", `is larger than the limit of 100 MB; only a JSON export, which starts with "formatVersion", may be larger`)

// ReadFile reads a file, but no further than it takes [Import] to refuse one that is too large.
func ReadFile(name string, from io.Reader) (File, error) {
	buffered := bufio.NewReader(from)
	head, err := buffered.Peek(exportHead)
	if errors.Is(err, io.EOF) {
		return File{Name: name, Content: head}, nil
	} else if err != nil {
		return File{Name: name}, err
	}
	var rest io.Reader = buffered
	if !startsAsExport(head) {
		if sizeOf(from) > maxFileSize {
			return File{Name: name, unread: true}, nil
		}
		rest = io.LimitReader(rest, maxFileSize+1)
	}
	content := bytes.NewBuffer(make([]byte, 0, sizeOf(from)+bytes.MinRead))
	_, err = content.ReadFrom(rest)
	return File{Name: name, Content: content.Bytes()}, err
}

// sizeOf is 0 where only reading would tell.
func sizeOf(from io.Reader) int64 {
	if file, ok := from.(fs.File); ok {
		if info, err := file.Stat(); err == nil {
			return info.Size()
		}
	}
	return 0
}

func (f File) tooLarge() bool {
	return f.unread || len(f.Content) > maxFileSize && !startsAsExport(f.Content[:exportHead])
}

const exportHead = 64 // bytes

var exportOpening = regexp.MustCompile(`^\s*\{\s*"formatVersion"\s*:`)

// startsAsExport decodes first, since PowerShell saves a command's output as UTF-16.
func startsAsExport(head []byte) bool {
	decoded, err := table.Decode(head, "")
	return err == nil && exportOpening.MatchString(decoded.Text)
}
