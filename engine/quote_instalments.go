package engine

import (
	"time"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
)

// addInstalments divides the total. Each is cut to what is left, and the last is the rest.
func (q *quoter) addInstalments() {
	terms, isOwn := q.input.Instalments, q.input.Instalments != nil
	if !isOwn {
		terms = q.snapshot.settings.InstalmentList()
	}
	if len(terms) == 0 {
		return
	}
	q.snapshot.meter.Spend(len(terms) * budget.Detail)
	zone, pickup, total := q.snapshot.zone, q.earliestPickup(), q.quote.TotalInCents
	left := total
	for i, term := range terms {
		instalment := models.Instalment{Name: term.Name, IsRest: true, AmountInCents: left}
		if i < len(terms)-1 {
			asked := valueOr(term.AmountInCents, 0)
			if term.Percentage != nil {
				asked = q.of(total.Percent(*term.Percentage))
			} else if !isOwn {
				asked = q.converted(asked)
			}
			if asked <= left {
				instalment = models.Instalment{Name: term.Name, Percentage: term.Percentage, AmountInCents: asked}
			}
		}
		if days := term.DaysBeforePickup; days != nil && pickup != nil {
			instalment.DueAt = new(zone.Time(zone.Instant(zone.Wall(pickup.Unix()) - int64(*days)*wallclock.Day)))
		}
		left -= instalment.AmountInCents
		q.quote.Instalments = append(q.quote.Instalments, instalment)
	}
}

// earliestPickup returns nil if no line has dates.
func (q *quoter) earliestPickup() (earliest *time.Time) {
	for _, line := range q.quote.Lines {
		if line.From != nil && (earliest == nil || line.From.Before(*earliest)) {
			earliest = line.From
		}
	}
	return earliest
}
