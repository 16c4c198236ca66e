package fourover

import (
	"maps"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
)

// kind is one of the three kinds of answer.
type kind struct {
	noun string
	// subject is the field that says what was asked for: each product has its own answer with base prices.
	// It is "" for the feed, of which there is only one.
	subject string
	// identity has the fields that tell one entity from another.
	identity []string
}

var (
	feedKind        = kind{"product", "", []string{"product_uuid"}}
	basePriceKind   = kind{"price", "product_uuid", []string{"base_price_uuid", "runsize", "colorspec"}}
	optionPriceKind = kind{"price", "option_name", []string{"option_price_uuid", "startqty", "endqty", "runsize"}}
)

func (k kind) subjectOf(entity *node) string { return table.Key(entity.Get(k.subject).String()) }

// page is one file of an answer.
type page struct {
	entities     []*node
	totalResults *node
}

// answer is the pages that the files have of one request.
type answer struct {
	pages    []page
	subjects map[string]bool
}

func entitiesOf(pages []page) (entities []*node) {
	for _, p := range pages {
		entities = append(entities, p.entities...)
	}
	return entities
}

// warnOfPartial warns of each answer whose pages hold fewer entities than its
// totalResults. The function that it returns is true of their entities.
func (k kind) warnOfPartial(log *report.Log, pages []page) (partial func(entity *node) bool) {
	subjects := map[string]bool{}
	for _, answer := range k.answers(pages) {
		total, at := 0, report.Place{}
		for _, p := range answer.pages {
			if stated, _ := p.totalResults.Int(); stated > total {
				total, at = stated, p.totalResults.Place()
			}
		}
		if held := k.count(answer.pages); held < total {
			at.Value = ""
			log.Warnf(at, "This answer has %d of %s. Import its other pages in the same call.", held, report.Count(total, k.noun))
			maps.Copy(subjects, answer.subjects)
		}
	}
	return func(entity *node) bool { return subjects[k.subjectOf(entity)] }
}

// answers puts together the pages that have a subject in common.
func (k kind) answers(pages []page) (answers []*answer) {
	for _, p := range pages {
		joined := &answer{subjects: map[string]bool{}}
		for _, entity := range p.entities {
			joined.subjects[k.subjectOf(entity)] = true
		}
		own := slices.Collect(maps.Keys(joined.subjects))
		var others []*answer
		for _, earlier := range answers {
			if slices.ContainsFunc(own, func(subject string) bool { return earlier.subjects[subject] }) {
				joined.pages = append(joined.pages, earlier.pages...)
				maps.Copy(joined.subjects, earlier.subjects)
			} else {
				others = append(others, earlier)
			}
		}
		joined.pages = append(joined.pages, p)
		answers = append(others, joined)
	}
	return answers
}

// count counts an entity once, however many pages have it. What repeats within a page does count, as it does in totalResults.
func (k kind) count(pages []page) (held int) {
	most := map[string]int{}
	for _, p := range pages {
		onPage := map[string]int{}
		for _, entity := range p.entities {
			fields := []string{k.subjectOf(entity)}
			for _, name := range k.identity {
				fields = append(fields, entity.Get(name).String())
			}
			key := strings.Join(fields, "\x00")
			if onPage[key]++; onPage[key] > most[key] {
				most[key]++
				held++
			}
		}
	}
	return held
}
