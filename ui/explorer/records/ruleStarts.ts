import type { PriceRuleInput } from "../api/generated";
import { day, minute } from "../text/time";

interface Start {
  title: string;
  example: string;
  rules: PriceRuleInput[];
}

const always = { ruleType: "RANGE_OF_DAYS", fromDay: "MONDAY", tillDay: "SUNDAY" } as const;
const sunday = { fromDay: "SUNDAY", tillDay: "SUNDAY" } as const;

/** What a new rule starts from, as a price list would word it. The dates are in a given year. */
export function ruleStarts(year: number): Start[] {
  const summer = { from: `${year}-07-01T00:00:00`, till: `${year}-08-31T23:59:59`, repeatsYearly: true };
  const christmas = { from: `${year}-12-24T00:00:00`, till: `${year}-12-26T23:59:59`, repeatsYearly: true };
  const one = (title: string, example: string, rule: PriceRuleInput): Start => ({
    title,
    example,
    rules: [{ name: title, ...rule }],
  });
  return [
    one("Weekend counts as one day", "Friday noon to Monday 10:00", {
      ruleType: "EXCLUDE_WEEK_DAYS",
      chargeAtMost: day,
      fromDay: "FRIDAY",
      fromTime: "12:00",
      tillDay: "MONDAY",
      tillTime: "10:00",
    }),
    one("High season", "20% more in July and August", { ruleType: "RANGE_OF_DATES", value: "20", ...summer }),
    one("Season with its own prices", "Each product has a price for these dates", {
      name: "High season",
      ruleType: "RANGE_OF_DATES",
      seasonal: true,
      exclusive: true,
      ...summer,
    }),
    one("Weekend surcharge", "10% more on Saturday and Sunday", {
      ruleType: "RANGE_OF_DAYS",
      fromDay: "SATURDAY",
      tillDay: "SUNDAY",
      value: "10",
    }),
    one("A late return is free", "Up to 30 minutes", { ruleType: "GRACE", length: 30 * minute }),
    {
      title: "Per night",
      example: "Check out by 10:00",
      rules: [
        { name: "First night", ruleType: "PICKUP_DAY", charge: true, appliesWhen: "BEFORE", time: "24:00" },
        { name: "Check-out", ruleType: "RETURN_DAY", charge: false, appliesWhen: "BEFORE", time: "10:00" },
        { name: "Late check-out", ruleType: "RETURN_DAY", charge: true, appliesWhen: "AFTER", time: "10:00" },
      ],
    },
    one("An evening pickup is free", "After 16:00, the first day is not charged", {
      ruleType: "PICKUP_DAY",
      charge: false,
      appliesWhen: "AFTER",
      time: "16:00",
    }),
    one("A morning return is free", "Before 10:00, the last day is not charged", {
      ruleType: "RETURN_DAY",
      charge: false,
      appliesWhen: "BEFORE",
      time: "10:00",
    }),
    {
      title: "Closed on Sundays",
      example: "No pickups or returns, and the day is free",
      rules: [
        { name: "No pickups on Sundays", ruleType: "NOT_OFFERED", matchStrategy: "STARTS_WITHIN", ...sunday },
        { name: "No returns on Sundays", ruleType: "NOT_OFFERED", matchStrategy: "STOPS_WITHIN", ...sunday },
        { name: "Sunday is free", ruleType: "EXCLUDE_WEEK_DAYS", ...sunday },
      ],
    },
    one("Holidays are free", "24 to 26 December are not charged", {
      ruleType: "EXCLUDE_DATE_RANGE",
      ...christmas,
    }),
    one("Closed on some dates", "No pickups from 24 to 26 December", {
      ruleType: "NOT_OFFERED",
      matchStrategy: "STARTS_WITHIN",
      ...christmas,
    }),
    one("A minimum length", "At least a week in summer", {
      ruleType: "MIN_CHARGE",
      length: 7 * day,
      matchStrategy: "STARTS_WITHIN",
      ...summer,
    }),
    one("Long rentals cost less", "10% off past two weeks", {
      ...always,
      value: "-10",
      stacked: true,
      minDuration: 14 * day,
    }),
    one("Early bird", "10% off, booked 60 days ahead", {
      ...always,
      value: "-10",
      stacked: true,
      minLeadTime: 60 * day,
    }),
    one("Last minute", "15% off within 2 days of the pickup", {
      ...always,
      value: "-15",
      stacked: true,
      maxLeadTime: 2 * day,
    }),
    one("Longer rentals on request", "No price past two weeks", {
      ruleType: "NOT_OFFERED",
      minDuration: 14 * day,
    }),
    one("Book ahead", "No price within 2 days of the pickup", {
      ruleType: "NOT_OFFERED",
      maxLeadTime: 2 * day,
    }),
  ];
}
