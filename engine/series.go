package engine

import (
	"fmt"

	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
)

const maxSeriesRows = 366

// Calendar prices an item for a pickup on each of a number of days, at the
// local time of firstFrom, each for length seconds.
func (s *Snapshot) Calendar(itemID string, firstFrom models.DateTime, days, length int) ([]*ItemPrice, error) {
	return Series{Snapshot: s, ItemID: itemID}.Calendar(firstFrom, days, length)
}

// ByLength prices an item for each of some lengths in seconds. Without from, rules do not apply.
func (s *Snapshot) ByLength(itemID string, from *models.DateTime, lengths []int) ([]*ItemPrice, error) {
	return Series{Snapshot: s, ItemID: itemID}.ByLength(from, lengths)
}

// Series prices one item for many periods.
type Series struct {
	Snapshot     *Snapshot
	ItemID       string
	SkipUnpriced bool // leaves out the rows that have no price, as when the rental is not offered
}

// Calendar is [Snapshot.Calendar] for the series.
func (series Series) Calendar(firstFrom models.DateTime, days, length int) ([]*ItemPrice, error) {
	s := series.Snapshot
	var errs models.Errors
	checkSeriesRows(&errs, "days", days)
	errs.Nest(checkSeriesLength(length), "length")
	orderOf := func(row int) span {
		from := s.settings.Time(firstFrom).Unix()
		if row > 0 {
			from = s.zone.Instant(int64(s.settings.LocalTime(firstFrom)) + int64(row)*day)
		}
		return lasting(s.zone, from, int64(length))
	}
	if len(errs) == 0 && errs.Check(s.endsInTime(orderOf(0)), "length", pastTheEnd) {
		errs.Check(s.endsInTime(orderOf(days-1)), "days", pastTheEnd)
	}
	return series.price(days, errs, func(row int) Period { return s.periodOf(orderOf(row)) })
}

const pastTheEnd = "makes a rental end after the year 9999"

func (s *Snapshot) endsInTime(order span) bool { return s.zone.Wall(order.till) <= wallclock.Last }

// ByLength is [Snapshot.ByLength] for the series.
func (series Series) ByLength(from *models.DateTime, lengths []int) ([]*ItemPrice, error) {
	s := series.Snapshot
	var errs models.Errors
	orderOf := func(row int) span { return lasting(s.zone, s.settings.Time(*from).Unix(), int64(lengths[row])) }
	if checkSeriesRows(&errs, "lengths", len(lengths)) {
		for i, length := range lengths {
			err := checkSeriesLength(length)
			if err == nil && from != nil && !s.endsInTime(orderOf(i)) {
				err = models.Errorf(models.CodeInvalid, "", pastTheEnd)
			}
			errs.Nest(err, "lengths", i)
		}
	}
	return series.price(len(lengths), errs, func(row int) Period {
		if from == nil {
			return Period{ChargeLength: &lengths[row]}
		}
		return s.periodOf(orderOf(row))
	})
}

func checkSeriesRows(errs *models.Errors, field string, rows int) bool {
	if rows > maxSeriesRows {
		errs.Add(models.CodeLimitExceeded, field, "asks for %d rows, and the limit is %d", rows, maxSeriesRows)
		return false
	}
	return errs.Check(rows >= 1, field, fmt.Sprintf("must ask for 1 to %d rows", maxSeriesRows))
}

func checkSeriesLength(length int) error {
	if length < 1 {
		return models.Errorf(models.CodeInvalid, "", "must be at least 1 second")
	}
	return models.ValidateLength("", length)
}

func (s *Snapshot) periodOf(order span) Period {
	return Period{From: models.At(s.zone.Time(order.from)), Till: models.At(s.zone.Time(order.till))}
}

// price prices the item for each row's period, unless there are errors already.
func (series Series) price(rows int, errs models.Errors, periodOf func(row int) Period) ([]*ItemPrice, error) {
	_, err := series.Snapshot.liveItem(series.ItemID)
	if errs.Nest(err, "itemId"); len(errs) > 0 {
		return nil, errs
	}
	prices := make([]*ItemPrice, 0, rows)
	for row := range rows {
		pricer, err := series.Snapshot.Pricer(Request{Period: periodOf(row)})
		if err != nil {
			return nil, err
		}
		if price, err := pricer.Item(series.ItemID); err == nil {
			prices = append(prices, price)
		} else if !series.SkipUnpriced || models.Problems(err)[0].Code != models.CodeNoPrice {
			return nil, models.Under(err, "itemId")
		}
	}
	return prices, nil
}
