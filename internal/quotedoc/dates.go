package quotedoc

import (
	"slices"
	"strings"
	"time"
)

// Languages other than English get their dates in digits and a 24-hour clock.
// These are the short Gregorian dates of CLDR 48, with the year in full. The rest get ISO 8601.
var localesByLayout = map[string]string{
	"2/1/2006":      "ar bn ca el es ga gu ha hi ig km kn ky lo ml mr my pa ta th ur vi yo zh-HK zh-MO",
	"2/01/2006":     "es-CO es-GT es-PE fr-BE ms nl-BE",
	"02/01/2006":    "am br cy es-MX fr gd gl id it ms-ID mt pt so sw tg uz zh-SG",
	"02-01-2006":    "es-CL fy jv mi nl rm te",
	"2.1.2006":      "fi he is sq sv-AX sv-FI",
	"2.1.2006 г.":   "mk",
	"2.01.2006":     "be pl tr",
	"2.01.2006 г.":  "bg",
	"02.01.2006":    "az cs da de et fo fr-CH hy it-CH ka kk lb lv nb nn no ro ru tk uk",
	"2. 1. 2006":    "sk sl",
	"2. 1. 2006.":   "bs hr-BA sr",
	"02. 01. 2006.": "hr",
	"1/2/2006":      "fil xh zu",
	"01/02/2006":    "es-PA es-PR",
	"2006/1/2":      "eu fa ne ps zh",
	"2006/01/02":    "ja",
	"2006.01.02":    "mn",
	"2006. 1. 2.":   "ko",
	"2006. 01. 02.": "hu",
	time.DateOnly:   "fr-CA",
}

// English names the month. These regions put it first, and these use a 12-hour clock.
const (
	monthFirstRegions = "AS CA GU MH MP PH PR UM US VI"
	twelveHourRegions = monthFirstRegions + ` AE AG AU BB BM BS CY DM ER FJ FM GD GH GM GY HK IN JM KI KN KY LC LR LS MO MW MY
		NA NZ PG PK PW SB SD SG SL SS SZ TC TO TT VC VG VU WS ZM`
)

// dateStyle returns the layout of a date for a language and a region, which may be empty.
func dateStyle(language, region string) (layout string, twelveHours bool) {
	listed := func(list, entry string) bool { return slices.Contains(strings.Fields(list), entry) }
	if language == "en" {
		if region == "" || listed(monthFirstRegions, region) {
			return "Jan 2, 2006", true
		}
		return "2 Jan 2006", listed(twelveHourRegions, region)
	}
	for _, locale := range []string{language + "-" + region, language} {
		for layout, locales := range localesByLayout {
			if listed(locales, locale) {
				return layout, false
			}
		}
	}
	return time.DateOnly, false
}
