package quotedoc

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// messagesOf returns each message's texts: one, or one for each plural form.
func messagesOf(t *testing.T, code string) map[string][]string {
	content, err := messageFiles.ReadFile("messages/" + code + ".json")
	var file map[string]any
	if err != nil || json.Unmarshal(content, &file) != nil {
		t.Fatalf("%s cannot be read", code)
	}
	all := map[string][]string{}
	for id, message := range file {
		forms, isPlural := message.(map[string]any)
		if !isPlural {
			forms = map[string]any{"other": message}
		}
		for _, form := range forms {
			all[id] = append(all[id], fmt.Sprint(form))
		}
	}
	return all
}

func TestEachLanguageHasEachMessageWithItsBlanks(t *testing.T) {
	blank := regexp.MustCompile(`{{\.\w+}}`)
	blanksOf := func(text string) []string { return slices.Sorted(slices.Values(blank.FindAllString(text, -1))) }
	english := messagesOf(t, "en")
	for code, w := range languages {
		own := messagesOf(t, code)
		if got, want := slices.Sorted(maps.Keys(own)), slices.Sorted(maps.Keys(english)); !slices.Equal(got, want) {
			t.Fatalf("%s has the messages\n%v, want\n%v", code, got, want)
		}
		for id, texts := range own {
			for _, text := range texts {
				if !slices.Equal(blanksOf(text), blanksOf(english[id][0])) {
					t.Errorf("%s: %s has other blanks than in English: %s", code, id, text)
				}
				if rest := blank.ReplaceAllString(text, ""); rest == "" || strings.ContainsAny(rest, "<>&\"\\{}\n") {
					t.Errorf("%s: %s must be plain text, since it goes into HTML and CSS as it is: %s", code, id, text)
				}
			}
		}
		// A plural form that the language needs, and the file lacks, panics.
		for _, unit := range strings.Fields("seconds minutes hours days weeks months years") {
			for _, count := range []string{"0", "1", "2", "3", "5", "11", "21", "100", "1000000"} {
				if got := w.length(count + " " + unit); !strings.Contains(got, count) {
					t.Errorf("%s: %s %s reads %q", code, count, unit, got)
				}
			}
		}
	}
}

// A page fails on a message that no file has, and some pages are rare.
func TestTheSourceNamesOnlyMessagesThatExist(t *testing.T) {
	english, uses := messagesOf(t, "en"), 0
	names := regexp.MustCompile(`(?:[{(]t |say\(|markUp\(|add\(|addSumSoFar\(|Title = |Text = |status{"\w+", )"(\w+)"|message{"(\w+)", "(\w+)"`)
	files, _ := filepath.Glob("*.*")
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil || strings.HasSuffix(file, "_test.go") {
			continue
		}
		for _, found := range names.FindAllStringSubmatch(string(source), -1) {
			for _, id := range found[1:] {
				if uses++; id != "" && english[id] == nil {
					t.Errorf("%s names the message %s", file, id)
				}
			}
		}
	}
	if uses == 0 {
		t.Error("no source was read")
	}
}

func TestLengths(t *testing.T) {
	for _, tc := range [][3]string{
		{"de-AT", "1 day", "1 Tag"}, {"de", "3 days", "3 Tage"}, {"de", "0 days", "0 Tage"}, {"de", "75 minutes", "75 Minuten"},
		{"fr-CA", "0 days", "0 jour"}, {"fr", "2 weeks", "2 semaines"}, {"es-MX", "1 month", "1 mes"}, {"es", "2 Years", "2 años"},
		{"nl-BE", "54 hours", "54 uur"}, {"nl", "Long weekend", "Long weekend"}, {"nl", "3 days or more", "3 days or more"},
		{"en-GB", "1 Day", "1 Day"}, {"af", "3 days", "3 days"}, {"und", "3 days", "3 days"},
	} {
		if got := wordsFor(tc[0]).length(tc[1]); got != tc[2] {
			t.Errorf("%q in %s = %q, want %q", tc[1], tc[0], got, tc[2])
		}
	}
}
