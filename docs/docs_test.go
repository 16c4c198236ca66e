// Package docs_test runs every example in the README and the docs.
//
//   - A graphql block runs against the demo, and must give the json block that follows it, if one does.
//     Its variables are the texts that earlier answers on the page gave under those names.
//   - A console block runs each "$ ratebook" line in a folder with the examples and a demo
//     database, and must print what follows it. A line of "..." stands for any lines,
//     and a time in 2029 for any time.
//   - Each line of an sh block must be one that .ci/run runs.
//   - A go block must be part of a compiled file.
package docs_test

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/cli"
	"github.com/ratebook/ratebook/internal/demo"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/storetest"
)

// TestMain lets the test binary stand in for ratebook in the console blocks.
func TestMain(m *testing.M) {
	if os.Getenv("DOCS_TEST_AS_RATEBOOK") != "" {
		os.Exit(cli.Run(context.Background(), os.Args[1:], cli.Environment{Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr}))
	}
	os.Exit(m.Run())
}

func read(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(content), "\r\n", "\n")
}

func eachPage(t *testing.T, check func(t *testing.T, path, text string)) {
	pages, err := filepath.Glob("*.md")
	if err != nil || len(pages) == 0 {
		t.Fatal("no pages found", err)
	}
	for _, path := range append(pages, "../README.md") {
		t.Run(filepath.Base(path), func(t *testing.T) { check(t, path, read(t, path)) })
	}
}

var fence = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```\\s*(?:^```json\n(.*?)^```)?")

func TestExamples(t *testing.T) {
	eachPage(t, func(t *testing.T, _, text string) {
		server, folder, given := apitest.StartDemo(t), demoFolder(t), apitest.Vars{}
		for _, block := range fence.FindAllStringSubmatch(text, -1) {
			switch language, code, answer := block[1], block[2], block[3]; language {
			case "graphql":
				checkOperation(t, server, code, answer, given)
			case "console":
				checkConsole(t, folder, code)
			case "sh":
				checkRunByCI(t, code)
			case "go":
				checkCompiled(t, code)
			case "text":
			default:
				t.Errorf("nothing runs this %q block:\n%s", language, code)
			}
		}
	})
}

func TestPlaygroundExamples(t *testing.T) {
	examples, err := filepath.Glob("../ui/playground/examples/*.graphql")
	if err != nil || len(examples) == 0 {
		t.Fatal("no examples found", err)
	}
	server := apitest.StartDemo(t)
	for _, path := range examples {
		server.Do(read(t, path), nil)
	}
}

func checkOperation(t *testing.T, server *apitest.Server, operation, answer string, given apitest.Vars) {
	if answer == "" {
		noteTexts(server.Do(operation, given).Data, given)
		return
	}
	body := server.Try(operation, given).Body
	var got, want any
	if err := errors.Join(json.Unmarshal(body, &got), json.Unmarshal([]byte(answer), &want)); err != nil {
		t.Fatalf("%v in\n%s", err, answer)
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s\ngives\n%s\nand the page says\n%s", operation, body, answer)
	}
}

func noteTexts(data any, given apitest.Vars) {
	if list, ok := data.([]any); ok && len(list) > 0 {
		data = list[0]
	}
	fields, _ := data.(map[string]any)
	for name, value := range fields {
		if text, ok := value.(string); ok {
			given[name] = text
		}
		noteTexts(value, given)
	}
}

func demoFolder(t *testing.T) string {
	folder := t.TempDir()
	if err := os.CopyFS(filepath.Join(folder, "examples", "files"), os.DirFS("../examples/files")); err != nil {
		t.Fatal(err)
	}
	svc, err := service.New(t.Context(), storetest.OpenAt(t, filepath.Join(folder, "ratebook.db")), time.Now)
	if err == nil {
		_, err = demo.Fill(t.Context(), svc)
	}
	if err != nil {
		t.Fatal(err)
	}
	return folder
}

var anyTime = regexp.MustCompile(`2029-\d\d-\d\d \d\d:\d\d:\d\d`)

func checkConsole(t *testing.T, folder, transcript string) {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("console examples need a POSIX shell")
	}
	for _, step := range regexp.MustCompile(`(?m)^\$ `).Split(transcript, -1)[1:] {
		line, want, _ := strings.Cut(step, "\n")
		shell := exec.Command("sh", "-c", `ratebook() { "$DOCS_TEST_AS_RATEBOOK" "$@"; }; `+line)
		shell.Dir, shell.Env = folder, []string{"DOCS_TEST_AS_RATEBOOK=" + self, "PATH=" + os.Getenv("PATH")}
		got, _ := shell.CombinedOutput() // some examples show a failure, and any failure prints
		pattern := strings.ReplaceAll(regexp.QuoteMeta("\n"+want), "\n"+`\.\.\.`, `(\n.*)*`)
		pattern = anyTime.ReplaceAllLiteralString(pattern, `[-\d]{10} [:\d]{8}`)
		if !regexp.MustCompile(`\A` + pattern + `\z`).MatchString("\n" + string(got)) {
			t.Errorf("$ %s\nprints\n%s\nand the page says\n%s", line, got, want)
		}
	}
}

func checkRunByCI(t *testing.T, commands string) {
	script := read(t, "../.ci/run")
	for line := range strings.Lines(commands) {
		command, _, _ := strings.Cut(line, " #")
		if command = strings.TrimSpace(command); !strings.Contains(script, command) {
			t.Errorf(".ci/run does not run %q", command)
		}
	}
}

func checkCompiled(t *testing.T, code string) {
	squeeze := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	sources, _ := filepath.Glob("../*/*.go")
	internal, _ := filepath.Glob("../internal/*/*.go")
	sources = append(sources, internal...)
	if !slices.ContainsFunc(sources, func(path string) bool { return strings.Contains(squeeze(read(t, path)), squeeze(code)) }) {
		t.Errorf("no Go file has\n%s", code)
	}
}

var (
	link    = regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	heading = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notSlug = regexp.MustCompile(`[^\w\- ]`)
)

func TestLinks(t *testing.T) {
	eachPage(t, func(t *testing.T, path, text string) {
		for _, found := range link.FindAllStringSubmatch(text, -1) {
			target := filepath.Join(filepath.Dir(path), cmp.Or(found[1], filepath.Base(path)))
			if _, err := os.Stat(target); err != nil {
				t.Error(err)
			} else if anchor := found[2]; anchor != "" && !hasAnchor(read(t, target), anchor) {
				t.Errorf("%s has no heading for #%s", target, anchor)
			}
		}
	})
}

func hasAnchor(page, anchor string) bool {
	return slices.ContainsFunc(heading.FindAllStringSubmatch(page, -1), func(found []string) bool {
		return strings.ReplaceAll(notSlug.ReplaceAllString(strings.ToLower(found[1]), ""), " ", "-") == anchor
	})
}
