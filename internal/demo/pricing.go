package demo

import (
	"time"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func structures() []models.Record {
	bikes := structure("bike-rates", "Bike rates", "0.5",
		tile("bike-4-hours", "4 hours", 4, models.Hours, "0.6"),
		tile("bike-1-day", "1 day", 1, models.Days, "1"),
		tile("bike-2-days", "2 days", 2, models.Days, "1.8"),
		tile("bike-3-days", "3 days", 3, models.Days, "2.5"),
		tile("bike-1-week", "1 week", 1, models.Weeks, "4.5"),
	)
	cameras := structure("camera-rates", "Camera rates", "0",
		tile("camera-1-day", "1 day", 1, models.Days, "1"),
		tile("camera-3-days", "3 days", 3, models.Days, "2.5"),
		tile("camera-1-week", "1 week", 1, models.Weeks, "5"),
		tile("camera-1-month", "1 month", 1, models.Months, "15"),
	)
	cameras.TileStrategy = models.TilesCheapest
	// A deliberate mistake, so that catalogFindings has something to show: a week costs less than five days.
	tents := structure("tent-rates", "Tent rates", "0.5",
		tile("tent-2-days", "2 days", 2, models.Days, "1"),
		tile("tent-5-days", "5 days", 5, models.Days, "2.4"),
		tile("tent-1-week", "1 week", 1, models.Weeks, "2.2"),
	)
	return []models.Record{bikes, cameras, tents}
}

func structure(structureID, name, extraDay string, tiles ...*models.PriceTile) *models.PriceStructure {
	s := models.NewPriceStructure(structureID)
	s.Name, s.Day, s.PriceTiles = name, money.MustDecimal(extraDay), tiles
	return s
}

func tile(tileID, name string, quantity int, period models.TilePeriod, multiplier string) *models.PriceTile {
	return &models.PriceTile{Meta: id(tileID), Name: name, Quantity: quantity, Period: period, Multiplier: money.MustDecimal(multiplier)}
}

func rulesets() []models.Record {
	return []models.Record{
		&models.PriceRuleset{
			Meta: id("outdoor-rules"), Name: "Outdoor", Description: new("Dearer in July and August, and at weekends."),
			PriceRules: []*models.PriceRule{
				{
					Meta: id("high-season"), Name: "High season", RuleType: models.RuleRangeOfDates,
					From: firstOf(time.July), Till: endOf(time.August), RepeatsYearly: true, Value: decimal("20"),
				},
				{
					Meta: id("weekend-rate"), Name: "Weekend rate", RuleType: models.RuleRangeOfDays,
					FromDay: new(models.Saturday), TillDay: new(models.Sunday), Value: decimal("10"),
				},
			},
		},
		&models.PriceRuleset{
			Meta: id("counter-rules"), Name: "Counter", Description: new("Sundays are not charged, nor is the day of a pickup from 15:00."),
			PriceRules: []*models.PriceRule{
				{
					Meta: id("free-pickup-day"), Name: "Free pickup day", RuleType: models.RulePickupDay,
					Charge: new(false), Time: new(models.TimeOfDay(15 * 60)),
				},
				{
					Meta: id("closed-sundays"), Name: "Closed on Sundays", RuleType: models.RuleExcludeWeekDays,
					FromDay: new(models.Sunday), TillDay: new(models.Sunday),
				},
			},
		},
	}
}

// firstOf and endOf are for a season that repeats, in earlier years too, so that its year does not matter.
func firstOf(month time.Month) *models.LocalTime {
	return new(models.LocalTime(time.Date(2030, month, 1, 0, 0, 0, 0, time.UTC).Unix()))
}

func endOf(month time.Month) *models.LocalTime { return new(*firstOf(month + 1) - 1) }
