import type { InstalmentTermInput } from "../api/generated";
import { type Options, type Values, rows } from "./field";
import { type MoneyOptions, money, percent, whole } from "./numbers";
import { choice, text } from "./plain";

const shareOf = (part: Values) =>
  part.percentage != null ? "PERCENT" : part.amountInCents != null ? "AMOUNT" : "REST";

/** The parts in which a total is paid, in the settings or on one quote. */
export const instalments = ({ currency, ...options }: Options & Pick<MoneyOptions, "currency"> = {}) =>
  rows<InstalmentTermInput>(
    "Instalments",
    {
      name: text("Name of the instalment", { placeholder: "Down payment" }),
      _share: choice(
        "Is",
        { PERCENT: "a percentage", AMOUNT: "an amount", REST: "the rest" },
        { derive: shareOf },
      ),
      percentage: percent("Percentage", { when: (part) => part._share === "PERCENT" }),
      amountInCents: money("Amount", { when: (part) => part._share === "AMOUNT", currency }),
      daysBeforePickup: whole("Days before the pickup", { empty: null, hint: "Empty: on acceptance." }),
    },
    { noun: "instalment", start: { _share: "PERCENT" }, hint: "The last one is the rest.", ...options },
  );
