package quotedoc

import (
	"embed"
	"fmt"
	"html/template"
	"regexp"
	"strings"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"golang.org/x/text/language"
)

//go:embed messages
var messageFiles embed.FS

// words is a language of the document.
type words struct {
	code      string
	localizer *i18n.Localizer
	pages     *template.Template
}

// languages has one entry for each message file, by its name.
var languages = func() map[string]*words {
	all, bundle := map[string]*words{}, i18n.NewBundle(language.English)
	files, _ := messageFiles.ReadDir("messages") // embedded files cannot fail to read
	for _, file := range files {
		content, _ := messageFiles.ReadFile("messages/" + file.Name())
		bundle.MustParseMessageFileBytes(content, file.Name())
		code := strings.TrimSuffix(file.Name(), ".json")
		w := &words{code: code, localizer: i18n.NewLocalizer(bundle, code)}
		w.pages, all[code] = parsePages(w), w
	}
	return all
}()

// wordsFor takes no related language in place of a locale's own, as the library's matching would.
func wordsFor(locale string) *words {
	if own := languages[localeOf(locale).Language]; own != nil {
		return own
	}
	return languages["en"]
}

// say returns a message as plain text. The blanks are a name and its value, in turn.
func (w *words) say(id string, blanks ...any) string {
	values := map[any]any{}
	for i := 0; i+1 < len(blanks); i += 2 {
		values[blanks[i]] = blanks[i+1]
	}
	return w.localizer.MustLocalize(&i18n.LocalizeConfig{MessageID: id, TemplateData: values})
}

// markUp is say for a page. Text that fills a blank stays text, and its direction cannot reorder its neighbours.
func (w *words) markUp(id string, blanks ...any) template.HTML {
	for i := 1; i < len(blanks); i += 2 {
		blanks[i] = isolated(blanks[i])
	}
	return template.HTML(w.say(id, blanks...)) // the blanks are escaped, and a test keeps markup out of the messages
}

// figure is an amount or a time, which no line break may split.
type figure string

func isolated(value any) template.HTML {
	start := "<bdi>"
	switch value := value.(type) {
	case template.HTML:
		return value
	case figure:
		start = `<bdi class="figure">`
	}
	return template.HTML(start + template.HTMLEscapeString(fmt.Sprint(value)) + "</bdi>")
}

func joined[Text ~string](separator string, texts []Text) template.HTML {
	parts := make([]string, len(texts))
	for i, text := range texts {
		parts[i] = string(isolated(text))
	}
	return template.HTML(strings.Join(parts, separator))
}

var englishLength = regexp.MustCompile(`^(?i)(\d{1,9}) (second|minute|hour|day|week|month|year)s?$`)

// length translates a line's label, which a saved quote has in English. Any other is a tile's name, and stays.
func (w *words) length(label string) string {
	parts := englishLength.FindStringSubmatch(label)
	if parts == nil || w.code == "en" {
		return label
	}
	count, unit := parts[1], strings.ToLower(parts[2])+"s"
	return w.localizer.MustLocalize(&i18n.LocalizeConfig{MessageID: unit, PluralCount: count, TemplateData: map[string]string{"Count": count}})
}
