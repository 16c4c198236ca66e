package quotedoc

import (
	"context"
	_ "embed"
	"fmt"
	"html/template"
	"strings"
	"time"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

var (
	//go:embed document.html
	markup string
	//go:embed document.css
	styles string
)

func parsePages(w *words) *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{"t": w.markUp, "language": func() string { return w.code }}).Parse(markup))
}

// frame is what every page has.
type frame struct {
	words  *words
	Styles template.CSS
}

// newFrame adds the words that only the style sheet can place, such as those at the foot of each printed page.
func newFrame(w *words, heading string) frame {
	pageOf := w.say("pageOf", "Page", `" counter(page) "`, "Pages", `" counter(pages) "`)
	own := fmt.Sprintf(`:root { --due: "%s"; --quantity: "%s "; } @page { @bottom-left { content: "%s"; } @bottom-right { content: "%s"; } }`,
		w.say("labelled", "Label", w.say("due"), "Value", ""), w.say("quantity"), heading, pageOf)
	return frame{w, template.CSS(styles + own)} // it holds only the quote's number and messages, which have no quotation marks
}

func (f frame) render(name string, data any) (string, error) {
	var page strings.Builder
	err := f.words.pages.ExecuteTemplate(&page, name, data)
	return page.String(), err
}

// Page returns the document of a quote that has its lines, without the buttons to answer it.
func Page(ctx context.Context, quote *models.Quote, now time.Time) (string, error) {
	d := newDocument(quote, now)
	page, err := d.render("document", d)
	budget.From(ctx).Spend(len(page) * budget.Record)
	return page, err
}
