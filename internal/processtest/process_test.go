package processtest

import (
	"bytes"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
	_ "github.com/ratebook/ratebook/internal/cli" // so that a change to a command ends a cached result
)

var binary string

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "ratebook-binary")
	if err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(folder) }()
	binary = filepath.Join(folder, "ratebook.exe") // Windows needs the ending, and the others do not mind
	if output, err := exec.Command("go", "build", "-buildvcs=false", "-o", binary, "../..").CombinedOutput(); err != nil {
		panic(fmt.Sprintf("cannot build the binary: %v\n%s", err, output))
	}
	m.Run()
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func contains(t *testing.T, text, want string) {
	t.Helper()
	if !strings.Contains(text, want) {
		t.Errorf("want %q in %q", want, text)
	}
}

func newFile(t *testing.T) string { return filepath.Join(t.TempDir(), "ratebook.db") }

// command dies with the test, and gets none of the caller's Ratebook settings.
func command(t *testing.T, name string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), name, args...)
	cmd.Env = slices.DeleteFunc(os.Environ(), func(entry string) bool { return strings.HasPrefix(entry, "RATEBOOK_") })
	return cmd
}

// output runs a command that must succeed.
func output(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	stdout, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", cmd, err, &stderr)
	}
	return strings.TrimSpace(string(stdout))
}

func ratebook(t *testing.T, db string, args ...string) string {
	t.Helper()
	return output(t, command(t, binary, append(args, "--db", db)...))
}

func importText(t *testing.T, db, text string) {
	t.Helper()
	cmd := command(t, binary, "import", "-", "--db", db)
	cmd.Stdin = strings.NewReader(text)
	output(t, cmd)
}

// server is a running `ratebook serve`. Its Client has no key.
type server struct {
	apitest.Client
	t      *testing.T
	cmd    *exec.Cmd
	log    apitest.Log
	exited chan struct{}
}

func serveArgs(db string, flags ...string) []string {
	return append([]string{"serve", "--db", db, "--addr", "127.0.0.1:0", "--timeout", "5m"}, flags...)
}

func serve(t *testing.T, db string, flags ...string) *server {
	t.Helper()
	return launch(t, binary, serveArgs(db, flags...)...).ready()
}

// launch does not wait for the server to listen.
func launch(t *testing.T, name string, args ...string) *server {
	t.Helper()
	s := &server{Client: apitest.Client{T: t}, t: t, cmd: command(t, name, args...), exited: make(chan struct{})}
	s.cmd.Stderr = &s.log
	check(t, s.cmd.Start())
	go func() {
		_ = s.cmd.Wait() // the outcome is in ProcessState
		close(s.exited)
	}()
	t.Cleanup(s.kill)
	return s
}

var greeting = regexp.MustCompile(`(http://\S+)/graphql\n`)

// listens waits until the server has either printed its address or exited.
func (s *server) listens() bool {
	s.t.Helper()
	apitest.Eventually(s.t, "the server listens or exits", func() bool {
		if found := greeting.FindStringSubmatch(s.log.String()); found != nil {
			s.URL = found[1]
		}
		return s.URL != "" || s.hasExited()
	})
	return s.URL != ""
}

func (s *server) ready() *server {
	s.t.Helper()
	if !s.listens() {
		s.t.Fatalf("the server did not start:\n%s", &s.log)
	}
	return s
}

func (s *server) hasExited() bool {
	select {
	case <-s.exited:
		return true
	default:
		return false
	}
}

// kill is kill -9.
func (s *server) kill() {
	_ = s.cmd.Process.Kill() // it may be gone already
	<-s.exited
}

func (s *server) withKey(key string) apitest.Client {
	return apitest.Client{T: s.t, URL: s.URL, Key: key}
}

func get(t *testing.T, c apitest.Client, path string) *apitest.Answer {
	t.Helper()
	answer, err := c.Send(http.MethodGet, path, nil)
	check(t, err)
	return answer
}

// checkDemoPrice asks for three days of a bike: 1500 × 2.5.
func checkDemoPrice(c apitest.Client) {
	c.T.Helper()
	c.Do(`{ itemPrices(itemIds: ["city-bike-m"], chargeLength: 259200) { nodes { priceEachInCents } } }`, nil).
		Is("itemPrices.nodes", `[{"priceEachInCents": 3750}]`)
}

// follows waits until a server gives a value that another process wrote.
func follows(c apitest.Client, query, path string, want any) {
	c.T.Helper()
	apitest.Eventually(c.T, fmt.Sprint(path, " is ", want), func() bool { return fmt.Sprint(c.Do(query, nil).At(path)) == fmt.Sprint(want) })
}

// failsWith asserts that a request failed through no fault of its own, and says why.
func failsWith(t *testing.T, answer *apitest.Answer, cause string) {
	t.Helper()
	contains(t, string(answer.Fails("INTERNAL").Body), cause)
}
