package report

import "testing"

func TestAProblemSaysItsValueOnce(t *testing.T) {
	for _, message := range []string{`is already in use`, `"CAM" is already in use`} {
		if got, want := (Problem{Place: Place{File: "a.csv", Value: "CAM"}, Message: message}).String(), `a.csv: "CAM" is already in use`; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
