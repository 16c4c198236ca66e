import type { PriceRuleInput } from "../api/generated";
import { type Spec, type Values, carried, cleared, off } from "../fields/field";
import { money, percent, signed } from "../fields/numbers";
import { choice, text, toggle } from "../fields/plain";
import { length, moment, timeOfDay, weekday } from "../fields/times";

const is =
  (...types: string[]) =>
  (rule: Values) =>
    types.includes(rule.ruleType);
const changesPrice = is("RANGE_OF_DAYS", "RANGE_OF_DATES");
const excludes = is("EXCLUDE_WEEK_DAYS", "EXCLUDE_DATE_RANGE");
const mayHaveWindow = is("MIN_CHARGE", "NOT_OFFERED");
const hasCutOff = is("PICKUP_DAY", "RETURN_DAY");
const charges = (effect: string) => (rule: Values) => changesPrice(rule) && rule._effect === effect;

export const hasDates = (rule: Values) =>
  is("RANGE_OF_DATES", "EXCLUDE_DATE_RANGE")(rule) || (mayHaveWindow(rule) && rule._window === "DATES");
export const hasWeekdays = (rule: Values) =>
  is("RANGE_OF_DAYS", "EXCLUDE_WEEK_DAYS")(rule) || (mayHaveWindow(rule) && rule._window === "DAYS");

const dates = { when: hasDates, otherwise: cleared };
const weekdays = { when: hasWeekdays, otherwise: cleared };

const ofTime = {
  OVERLAP: "the time inside it",
  WITHIN: "the time inside it, if the rental covers all of it",
  SPAN: "rentals that lie wholly inside it",
};
const ofEnds = { STARTS_WITHIN: "rentals that start inside it", STOPS_WITHIN: "rentals that end inside it" };
const ofRentals = {
  OVERLAP: "rentals that touch it",
  WITHIN: "rentals that cover all of it",
  SPAN: ofTime.SPAN,
  ...ofEnds,
};

export const ruleSpec: Spec<PriceRuleInput> = {
  ruleType: carried(),
  name: text("Name, as customers see it"),
  _window: choice(
    "When",
    { ANY: "at any time", DATES: "on some dates", DAYS: "on some weekdays" },
    {
      when: mayHaveWindow,
      derive: (rule) => (rule.from ? "DATES" : rule.fromDay ? "DAYS" : "ANY"),
    },
  ),
  from: moment("First day", dates),
  till: moment("Last day", { end: true, ...dates }),
  repeatsYearly: toggle("Every year", { when: hasDates, otherwise: off }),
  fromDay: weekday("From day", weekdays),
  fromTime: timeOfDay("From time", { optional: true, placeholder: "00:00", ...weekdays }),
  tillDay: weekday("Until day", weekdays),
  tillTime: timeOfDay("Until time", { optional: true, placeholder: "24:00", ...weekdays }),
  matchStrategy: choice(
    "Counts",
    ({ row }) => (excludes(row) ? ofTime : mayHaveWindow(row) ? ofRentals : { ...ofTime, ...ofEnds }),
    {
      when: (rule) => hasDates(rule) || hasWeekdays(rule),
    },
  ),
  _effect: choice(
    "Changes the price by",
    { PERCENT: "a percentage", AMOUNT: "an amount, once", SEASON: "each product's own season price" },
    {
      when: changesPrice,
      derive: (rule) => (rule.seasonal ? "SEASON" : rule.amountInCents != null ? "AMOUNT" : "PERCENT"),
    },
  ),
  value: signed(percent("Percentage", { when: charges("PERCENT"), otherwise: cleared })),
  amountInCents: signed(money("Amount", { when: charges("AMOUNT"), otherwise: cleared })),
  seasonal: toggle("Has season prices", {
    when: () => false,
    otherwise: (read) => read._effect === "SEASON",
  }),
  stacked: toggle("Also on what the rules above it added", { when: charges("PERCENT"), otherwise: off }),
  exclusive: toggle("Leaves out time that a rule above has claimed in the same way", { when: changesPrice }),
  chargeAtMost: length("Charge at most", { empty: null, when: excludes }),
  appliesWhen: choice("Before or after", { BEFORE: "before", AFTER: "after" }, { when: hasCutOff }),
  time: timeOfDay("Time of day", { when: hasCutOff }),
  charge: choice("That day", { true: "is charged in full", false: "is free" }, { when: hasCutOff }),
  length: length("Length", { when: is("GRACE", "MIN_CHARGE") }),
  period: choice("Past whole", { DAY: "days", HOUR: "hours" }, { when: is("GRACE") }),
  minDuration: length("Only rentals longer than", { empty: null }),
  maxDuration: length("Only rentals shorter than", { empty: null }),
  minLeadTime: length("Only if booked further ahead than", { empty: null }),
  maxLeadTime: length("Only if booked less far ahead than", { empty: null }),
};

export const conditions = ["minDuration", "maxDuration", "minLeadTime", "maxLeadTime"];

/** The side of its time on which a pickup or return rule fires, if it names none. */
export const usualSide = ({ ruleType, charge }: Values) =>
  (ruleType === "PICKUP_DAY") === charge ? "BEFORE" : "AFTER";
