import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Fields, More, Show, usePlace } from "../fields/Fields";
import { conditions, hasDates, hasWeekdays } from "./ruleSpec";

const blank = (name: string) => <Show name={name} inline />;

/** One rule, as a sentence with blanks. */
export function RuleSentence() {
  const { row: rule } = usePlace();
  // A condition that the rule starts with belongs to what it says. The others wait below.
  const [stated] = useState(() => conditions.filter((name) => rule[name]?.size));
  const window = hasDates(rule) ? (
    <>
      from {blank("from")} until {blank("till")} {blank("repeatsYearly")}
    </>
  ) : (
    hasWeekdays(rule) && (
      <>
        from {blank("fromDay")} {blank("fromTime")} until {blank("tillDay")} {blank("tillTime")}
      </>
    )
  );
  const cutOff = (what: string, which: string) => (
    <>
      If it is {what} {blank("appliesWhen")} {blank("time")}, the {which} day {blank("charge")}
    </>
  );
  const price = (
    <>
      Change the price by {blank("_effect")} {blank("value")} {blank("amountInCents")} {window}
    </>
  );
  const exclusion = (
    <>
      Charge nothing, or at most {blank("chargeAtMost")} {window}
    </>
  );
  const sentences: Record<string, ComponentChildren> = {
    RANGE_OF_DAYS: price,
    RANGE_OF_DATES: price,
    EXCLUDE_WEEK_DAYS: exclusion,
    EXCLUDE_DATE_RANGE: exclusion,
    PICKUP_DAY: cutOff("picked up", "first"),
    RETURN_DAY: cutOff("returned", "last"),
    GRACE: (
      <>
        Do not charge up to {blank("length")} past whole {blank("period")}
      </>
    ),
    MIN_CHARGE: (
      <>
        Charge at least {blank("length")} {blank("_window")} {window}{" "}
        {window && <>for {blank("matchStrategy")}</>}
      </>
    ),
    NOT_OFFERED: (
      <>
        Give no price {blank("_window")} {window} {window && <>for {blank("matchStrategy")}</>}
      </>
    ),
  };
  const saysMatch = rule.ruleType === "MIN_CHARGE" || rule.ruleType === "NOT_OFFERED";
  const others = [
    ...(saysMatch ? [] : ["matchStrategy"]),
    ...conditions.filter((name) => !stated.includes(name)),
    "stacked",
    "exclusive",
  ];
  return (
    <>
      <Fields only={["name"]} />
      <div class="sentence">{sentences[rule.ruleType]}</div>
      {rule._effect === "SEASON" && rule.ruleType.startsWith("RANGE") && (
        <p class="note">
          Enter those prices in the grid, or in each product. Products with a rate card take none: give them a
          rule with a percentage.
        </p>
      )}
      {stated.length > 0 && <Fields only={stated} />}
      <More title="More conditions" only={others} />
    </>
  );
}
