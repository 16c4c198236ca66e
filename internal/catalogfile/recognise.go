package catalogfile

import (
	"io"
	"io/fs"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/booqable"
	"github.com/ratebook/ratebook/internal/catalogfile/fourover"
	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/internal/catalogfile/whole"
	"github.com/ratebook/ratebook/models"
)

const maxFileSize = 100 << 20

// ReadFile reads a file, but no further than it takes [Import] to refuse one that is too large.
func ReadFile(name string, from io.Reader) (File, error) {
	if file, ok := from.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Size() > maxFileSize {
			return File{Name: name, tooLarge: true}, nil
		}
	}
	content, err := io.ReadAll(io.LimitReader(from, maxFileSize+1))
	return File{Name: name, Content: content}, err
}

// sources are files by their format, read as far as they can be without the catalog.
type sources struct {
	names             []string
	exports, booqable []*jsondoc.Node
	fourOver          fourover.Answers
	priceLists        []*pricelist.File
	unreadable        bool // some file's format is not known, so the others cannot be blamed for lacking it
}

func recognise(files []File, log *report.Log) *sources {
	found := &sources{}
	if len(files) == 0 {
		log.Errorf(report.Place{}, "there is no file to import")
	}
	for _, file := range files {
		found.names = append(found.names, file.Name)
		before := len(log.Errors)
		if list := found.add(file, log); list != nil {
			found.priceLists = append(found.priceLists, list)
		} else if len(log.Errors) > before {
			found.unreadable = true
		}
	}
	return found
}

// add keeps a JSON document, or returns a price list.
func (s *sources) add(file File, log *report.Log) *pricelist.File {
	at := report.Place{File: file.Name}
	if file.tooLarge || len(file.Content) > maxFileSize {
		log.Fail(at, models.Errorf(models.CodeLimitExceeded, "", "is larger than the limit of 100 MB"))
		return nil
	}
	if table.IsWorkbook(file.Content) {
		return pricelist.ReadXLSX(file.Name, file.Content, log)
	}
	decoded, err := table.Decode(file.Content, "")
	text := decoded.Text
	switch start := strings.TrimSpace(text); {
	case err != nil:
		log.Fail(at, err)
	case start == "":
		log.Errorf(at, "is empty")
	case !likeJSON(start):
		return pricelist.ReadCSV(file.Name, text, log)
	default:
		if root := jsondoc.Parse(file.Name, text, log); root != nil {
			s.addJSON(root)
		}
	}
	return nil
}

// likeJSON is not misled by a title such as "[Draft] Prices".
func likeJSON(text string) bool {
	rest := strings.TrimSpace(text[1:])
	return text[0] == '{' || text[0] == '[' && (rest == "" || rest[0] == '{' || rest[0] == ']')
}

func (s *sources) addJSON(root *jsondoc.Node) {
	switch {
	case whole.Recognises(root):
		s.exports = append(s.exports, root)
	case booqable.Recognises(root):
		s.booqable = append(s.booqable, root)
	case fourover.Recognises(root):
		s.fourOver.Add(root)
	case root.Get("errors").Present():
		root.Errorf("holds the errors of an API, and no records; fetch the answer again")
	default:
		root.Errorf(`is JSON, but no object with "formatVersion" (an export), "data" (Booqable) or "entities" (4over)`)
	}
}
