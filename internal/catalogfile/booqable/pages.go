package booqable

import (
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
)

// page is a document whose data is a list, with what it says of the other pages of its answer.
type page struct {
	file       string
	ids, kinds []string
	total      int    // of records on all pages; 0 if not stated
	request    string // the path and the filters of its links; "" without links
	highest    int    // the highest page number in its links
	next, prev bool
}

func readPage(root *node) *page {
	p := &page{file: root.Place().File, total: statedTotal(root.Get("meta"))}
	for data, i := root.Get("data"), 0; data.At(i).Present(); i++ {
		p.ids = append(p.ids, data.At(i).Get("id").String())
		if kind := table.Key(data.At(i).Get("type").String()); !slices.Contains(p.kinds, kind) {
			p.kinds = append(p.kinds, kind)
		}
	}
	for _, name := range []string{"self", "first", "last", "next", "prev"} {
		link := root.Get("links").Get(name)
		if address := link.Get("href").Or(link).String(); address != "" {
			p.next, p.prev = p.next || name == "next", p.prev || name == "prev"
			p.readAddress(address)
		}
	}
	return p
}

// statedTotal finds the count that meta[total][]=count asks for, also under its other names in JSON:API.
func statedTotal(meta *node) int {
	for _, count := range []*node{meta.Get("total").Get("count"), meta.Get("stats").Get("total").Get("count"), meta.Get("total_count"), meta.Get("total")} {
		if total, err := strconv.Atoi(count.String()); err == nil {
			return total
		}
	}
	return 0
}

func (p *page) readAddress(address string) {
	link, err := url.Parse(address)
	if err != nil {
		return // it still tells that there is such a page
	}
	query := link.Query()
	if number, err := strconv.Atoi(query.Get("page[number]")); err == nil {
		p.highest = max(p.highest, number)
	}
	maps.DeleteFunc(query, func(name string, _ []string) bool { return !strings.HasPrefix(name, "filter") })
	p.request = strings.TrimPrefix(link.Path, "/") + "?" + query.Encode()
}

// whole is true of a page that has all the records of its answer.
func (p *page) whole() bool { return p.total > 0 && len(p.ids) >= p.total }

// goesWith reports whether two pages are of one answer. Without links, their totals and types must tell.
func (p *page) goesWith(other *page) bool {
	switch {
	case p.request != "" && other.request != "":
		return p.request == other.request
	case p.total != other.total && p.total > 0 && other.total > 0:
		return false
	case p.whole() || other.whole():
		return overlap(p.ids, other.ids)
	}
	return len(p.ids) == 0 || len(other.ids) == 0 || overlap(p.kinds, other.kinds)
}

func overlap(a, b []string) bool {
	inA := make(map[string]bool, len(a))
	for _, text := range a {
		inA[text] = true
	}
	return slices.ContainsFunc(b, func(text string) bool { return inA[text] })
}

// warnOfOtherPages tells of each answer that has pages which are not among the documents.
func warnOfOtherPages(log *report.Log, documents []*node) {
	var answers [][]*page
	for _, root := range documents {
		if !root.Get("data").IsList() {
			continue
		}
		p := readPage(root)
		at := slices.IndexFunc(answers, func(pages []*page) bool {
			return !slices.ContainsFunc(pages, func(earlier *page) bool { return !earlier.goesWith(p) })
		})
		if at < 0 {
			at, answers = len(answers), append(answers, nil)
		}
		answers[at] = append(answers[at], p)
	}
	for _, pages := range answers {
		if extent := partialExtent(pages); extent != "" {
			log.Warnf(report.Place{File: pages[0].file}, "This answer has %s. Import its other pages in the same call.", extent)
		}
	}
}

// partialExtent says how much of an answer its pages hold, as in "25 of 210 products", or "" if they hold it all.
func partialExtent(pages []*page) string {
	var total, highest int
	var hasFirst, hasLast bool
	records, distinctPages, kinds := map[string]bool{}, map[string]bool{}, []string{}
	for _, p := range pages {
		total, highest = max(total, p.total), max(highest, p.highest)
		hasFirst, hasLast = hasFirst || !p.prev, hasLast || !p.next
		distinctPages[strings.Join(p.ids, " ")], kinds = true, append(kinds, p.kinds...)
		for _, id := range p.ids {
			records[id] = true
		}
	}
	noun := "record"
	if kinds = slices.Compact(kinds); len(kinds) == 1 && slices.Contains(knownTypes, kinds[0]) {
		noun = nounOf(kinds[0])
	}
	switch {
	case len(records) < total:
		return strconv.Itoa(len(records)) + " of " + report.Count(total, noun)
	case total == 0 && (len(distinctPages) < highest || !hasFirst || !hasLast):
		return report.Count(len(records), noun) + ", and links to a page that is not in the files"
	}
	return ""
}
