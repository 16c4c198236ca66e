package processtest

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/ratebook/ratebook/internal/apitest"
)

type event struct{ id, kind, payload string }

// readOn adds the next page of the feed, or nothing if the server is gone.
func readOn(c apitest.Client, events []event) []event {
	vars := apitest.Vars{}
	if len(events) > 0 {
		vars["after"] = events[len(events)-1].id
	}
	page, err := c.Post(`query($after: ID) { events(after: $after, first: 100) { id type payload } }`, vars)
	if err != nil {
		return events
	}
	nodes, _ := page.Fails().At("events").([]any)
	for i := range nodes {
		at := fmt.Sprintf("events.%d.", i)
		events = append(events, event{page.Text(at + "id"), page.Text(at + "type"), page.Text(at + "payload")})
	}
	return events
}

func readToEnd(c apitest.Client, events []event) []event {
	for {
		more := readOn(c, events)
		if len(more) == len(events) {
			return events
		}
		events = more
	}
}

var eventSubject = regexp.MustCompile(`"(?:id|revision)":"?([\w-]+)`)

// checkFeedTellsWhatIsStored asserts that the events after a mark are one for each thing that happened, in its order.
func checkFeedTellsWhatIsStored(c apitest.Client, from, now mark, feed []event) {
	c.T.Helper()
	places, happened := map[string]int{}, 0
	for i, e := range feed {
		places[e.kind+" "+eventSubject.FindStringSubmatch(e.payload)[1]] = i
	}
	has := func(told string) string {
		if _, found := places[told]; !found {
			c.T.Errorf(lost+"the feed has no %s", told)
		}
		happened++
		return told
	}
	// inOrder passes over what is not among these events.
	inOrder := func(first, second string) {
		i, hasFirst := places[first]
		if j, hasSecond := places[second]; hasFirst && hasSecond && i > j {
			c.T.Errorf("the feed has %s before %s", second, first)
		}
	}

	later, nextRevision := "", map[string]string{}
	eachNewest(c, "revisions", now.revisions-from.revisions, "number", func(page *apitest.Answer, at string) {
		changed := has("catalog.changed " + page.Text(at+"number"))
		inOrder(changed, later)
		nextRevision[changed], later = later, changed
	})
	firstRevision := later
	later = ""
	eachNewest(c, "quotes", now.quotes-from.quotes, "id status catalogRevision previous { id }", func(page *apitest.Answer, at string) {
		id, status := page.Text(at+"id"), strings.ToLower(page.Text(at+"status"))
		created := has("quote.created " + id)
		inOrder(created, later)
		if later = created; status != "open" {
			inOrder(created, has("quote."+status+" "+id))
		}
		if previous := page.At(at + "previous.id"); previous != nil {
			inOrder(fmt.Sprint("quote.superseded ", previous), created)
		}
		// A quote was saved between the revision that priced it and the next.
		priced := "catalog.changed " + page.Text(at+"catalogRevision")
		next, isNew := nextRevision[priced]
		if !isNew {
			next = firstRevision
		}
		inOrder(priced, created)
		inOrder(created, next)
	})
	if len(feed) != happened {
		c.T.Errorf("the feed has %d events for the %d things that happened", len(feed), happened)
	}
}
