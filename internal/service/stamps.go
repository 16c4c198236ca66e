package service

import (
	"reflect"

	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
)

// stamper sets the times of what is new or changed.
type stamper struct {
	now          models.Instant
	created      models.Instant // each new record is a microsecond younger, so that "oldest first" keeps their order
	keepHistory  bool
	keepCreation bool // of what comes from a draft or comes back, which so keeps its place among the others
}

type stamped interface{ Metadata() *models.Meta }

// stampedParts returns the parts of a record that have times of their own. The record may be nil.
func stampedParts(record models.Record) (parts []stamped) {
	for _, part := range layout.PartsOf(record) {
		if part, ok := part.Interface().(stamped); ok {
			parts = append(parts, part)
		}
	}
	return parts
}

// ForgetTimes leaves it to the write to stamp a record, also after [Editor.KeepHistory].
func ForgetTimes(record models.Record) {
	for _, dated := range append(stampedParts(record), record) {
		dated.Metadata().CreatedAt = 0
	}
}

// stampRecord reports whether a record differs from the old one, which may be nil.
func (s *stamper) stampRecord(record, old models.Record) bool {
	oldParts := map[string]stamped{}
	for _, part := range stampedParts(old) {
		oldParts[part.Metadata().ID] = part
	}
	for _, part := range stampedParts(record) {
		s.stamp(part, oldParts[part.Metadata().ID])
	}
	return s.stamp(record, old)
}

func (s *stamper) stamp(record, old stamped) (changed bool) {
	meta := record.Metadata()
	keep := s.keepHistory && meta.CreatedAt != 0
	if old != nil {
		if !keep {
			meta.CreatedAt, meta.UpdatedAt = old.Metadata().CreatedAt, old.Metadata().UpdatedAt
		}
		if reflect.DeepEqual(record, old) {
			return false
		}
	}
	switch {
	case keep:
	case old == nil && s.keepCreation && meta.CreatedAt != 0:
		meta.UpdatedAt = max(s.now, meta.UpdatedAt)
	case old == nil || meta.CreatedAt == 0:
		meta.CreatedAt, meta.UpdatedAt = s.now+s.created, s.now+s.created
		s.created++
	default:
		meta.UpdatedAt = max(s.now, meta.UpdatedAt+1)
	}
	return true
}
