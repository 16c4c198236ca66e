package scalar

import (
	"context"
	"errors"
	"io"
	"time"

	"github.com/99designs/gqlgen/graphql"

	"github.com/ratebook/ratebook/models"
)

// SettingsKey is the context key of a [SettingsSource].
type SettingsKey struct{}

// SettingsSource gives the time zone in which stored times are written.
type SettingsSource interface{ Settings() *models.Settings }

// gqlgen wants a reader for each Go type of a scalar, but these types are only ever written.
var errOutputOnly = errors.New("a DateTime is read as models.DateTime")

// MarshalTime writes a time that is already in its zone. Unlike gqlgen's own, it never writes null.
func MarshalTime(t time.Time) graphql.Marshaler { return graphql.MarshalString(t.Format(time.RFC3339)) }

// UnmarshalTime is never used for input.
func UnmarshalTime(any) (time.Time, error) { return time.Time{}, errOutputOnly }

// MarshalInstant writes a stored moment in the catalog's zone.
func MarshalInstant(at models.Instant) graphql.ContextMarshaler {
	return inCatalogZone(func(s *models.Settings) time.Time { return s.TimeOfInstant(at) })
}

// UnmarshalInstant is never used for input.
func UnmarshalInstant(context.Context, any) (models.Instant, error) { return 0, errOutputOnly }

// MarshalLocalTime writes a rule's local time in the catalog's zone.
func MarshalLocalTime(local models.LocalTime) graphql.ContextMarshaler {
	return inCatalogZone(func(s *models.Settings) time.Time { return s.TimeOfLocal(local) })
}

// UnmarshalLocalTime is never used for input.
func UnmarshalLocalTime(context.Context, any) (models.LocalTime, error) { return 0, errOutputOnly }

func inCatalogZone(place func(*models.Settings) time.Time) graphql.ContextMarshaler {
	return graphql.ContextWriterFunc(func(ctx context.Context, w io.Writer) error {
		MarshalTime(place(ctx.Value(SettingsKey{}).(SettingsSource).Settings())).MarshalGQL(w)
		return nil
	})
}
