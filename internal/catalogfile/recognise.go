package catalogfile

import (
	"encoding/json"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/booqable"
	"github.com/ratebook/ratebook/internal/catalogfile/fourover"
	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/internal/catalogfile/whole"
	"github.com/ratebook/ratebook/models"
)

// sources are files by their format, read as far as they can be without the catalog.
type sources struct {
	names             []string
	exports, booqable []*jsondoc.Node
	fourOver          fourover.Answers
	priceLists        []*pricelist.File
	glossary          *pricelist.Glossary // nil if the options are wrong
	list              *models.PriceList   // that the sheets are for, or nil; known only once the write has begun
	unreadable        bool                // some file's format is not known, so the others cannot be blamed for lacking it
}

func recognise(files []File, options Options, catalog *engine.Snapshot, log *report.Log) *sources {
	found := &sources{}
	if len(files) == 0 {
		log.Errorf(report.Place{}, "there is no file to import")
	}
	if options.Encoding != "" {
		if err := table.CheckEncoding(options.Encoding); err != nil {
			log.Fail(report.Place{File: "--encoding", Value: options.Encoding}, err)
		}
	}
	glossary := pricelist.NewGlossary(options.Columns, options.RateTables, options.PriceListID != nil, catalog, log)
	found.glossary = glossary
	if found.unreadable = len(log.Errors) > 0; found.unreadable {
		return found
	}
	for _, file := range files {
		found.names = append(found.names, file.Name)
		before := len(log.Errors)
		if list := found.add(file, options, glossary, log); list != nil {
			found.priceLists = append(found.priceLists, list)
		} else if len(log.Errors) > before {
			found.unreadable = true
		}
	}
	if !found.unreadable || glossary.SawRows() {
		glossary.CheckUse(log)
	}
	return found
}

// add keeps a JSON document, or returns a price list.
func (s *sources) add(file File, options Options, glossary *pricelist.Glossary, log *report.Log) *pricelist.File {
	at := report.Place{File: file.Name}
	if file.tooLarge() {
		log.Fail(at, errTooLarge)
		return nil
	}
	if table.IsWorkbook(file.Content) {
		return pricelist.ReadXLSX(file.Name, file.Content, glossary, log)
	}
	switch text, err := decode(file, options.Encoding, log); {
	case err != nil:
		log.Fail(at, err)
	case strings.TrimSpace(text) == "":
		log.Errorf(at, "is empty")
	case !likeJSON(text):
		return pricelist.ReadCSV(file.Name, text, glossary, log)
	case options.PriceListID != nil:
		log.Errorf(at, "is JSON, but only a sheet (CSV, TSV or XLSX) can be read into a price list; import it without --price-list")
	default:
		if root := jsondoc.Parse(file.Name, text, log); root != nil {
			s.addJSON(root)
		}
	}
	return nil
}

// decode shows a word of a file that is not Unicode, since only a person can tell whether it was read rightly.
func decode(file File, encoding string, log *report.Log) (string, error) {
	if encoding != "" && json.Valid(file.Content) && utf8.Valid(file.Content) {
		encoding = "utf-8" // as JSON always is; the name is for the price lists beside it
	}
	decoded, err := table.Decode(file.Content, encoding)
	if decoded.CodePage != "" {
		if sample := decoded.Sample(); sample != "" {
			log.Warnf(report.Place{File: file.Name}, "is read as %s, which gives %s; if that is wrong, name its encoding with --encoding", decoded.CodePage, sample)
		}
	}
	return decoded.Text, err
}

// commentOrFence stands before JSON that was copied from an editor or a web page.
const commentOrFence = `\s*((//|\x60{3}).*\n|/\*([^*]|\*+[^*/])*\*+/)`

// jsonOpening finds JSON that is damaged, and not a title such as "[Draft] Prices".
var jsonOpening = regexp.MustCompile(`^(` + commentOrFence + `)*[\s\[]*(\{\s*(["']|\w+\s*:|$)|\[\s*"[^"]*"\s*,\s*[\[{]|$)`)

func likeJSON(text string) bool { return jsonOpening.MatchString(text) || json.Valid([]byte(text)) }

func (s *sources) addJSON(root *jsondoc.Node) {
	switch {
	case whole.Recognises(root):
		s.exports = append(s.exports, root)
	case booqable.Recognises(root):
		s.booqable = append(s.booqable, root)
	case fourover.Recognises(root):
		s.fourOver.Add(root)
	case root.Get("errors").Present():
		root.Errorf("is an API's error message, with no records; fetch the answer again")
	default:
		root.Errorf(`is JSON in an unknown format; it must be an object with "formatVersion" (an export), "data" (Booqable) or "entities" (4over)`)
	}
}
