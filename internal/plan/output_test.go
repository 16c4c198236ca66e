package plan_test

import (
	"bytes"
	"testing"
	"time"

	"github.com/99designs/gqlgen/graphql"

	"github.com/ratebook/ratebook/internal/plan"
)

func TestEachByteIsWrittenAsGqlgenDoes(t *testing.T) {
	for b := range 256 {
		text := "é" + string([]byte{byte(b)}) + "z"
		var want bytes.Buffer
		graphql.MarshalString(text).MarshalGQL(&want)
		o := plan.NewOutput(t.Context(), nil)
		if o.String(text); !bytes.Equal(o.JSON, want.Bytes()) {
			t.Errorf("%q gives %s, want %s", text, o.JSON, want.Bytes())
		}
		o.Release()
	}
}

func TestATimeIsWrittenInItsOwnZoneHoweverOftenItComes(t *testing.T) {
	noon := time.Date(2030, 7, 5, 12, 0, 0, 0, time.UTC)
	for range 2 { // the second output may have the first one's memory
		o := plan.NewOutput(t.Context(), nil)
		for _, at := range []time.Time{noon, noon, noon.In(time.FixedZone("", 7200)), noon.Add(29 * time.Second), noon} {
			o.Time(at)
		}
		const want = `"2030-07-05T12:00:00Z""2030-07-05T12:00:00Z""2030-07-05T14:00:00+02:00""2030-07-05T12:00:29Z""2030-07-05T12:00:00Z"`
		if string(o.JSON) != want {
			t.Errorf("got %s", o.JSON)
		}
		o.Release()
	}
}
