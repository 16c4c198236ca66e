// Words a record's changed fields with the labels and notations of its editor.

import type { ChangedFragment } from "../api/generated";
import { type Spec, isNested } from "../fields/field";
import { link } from "../fields/links";
import { RecordName } from "../fields/RecordName";
import { Worded, isBlank } from "../fields/Worded";
import { type KindName, kinds } from "../records/kinds";
import { groupSpec, productSpec } from "../records/productSpec";
import type { Catalog } from "../shell/catalog";
import { capitalised, nameInWords } from "../text/problems";
import { type Line, priceLine } from "./OldAndNew";

/** The API's kinds of record, and the page's. */
export const kindNames: Record<string, KindName> = {
  product: "product",
  "product group": "group",
  bundle: "bundle",
  ruleset: "ruleset",
  "price structure": "structure",
  "option group": "options",
  "price list": "list",
  "price list entry": "entry",
  fee: "fee",
  promotion: "promotion",
  coupon: "coupon",
  "tax category": "tax",
  settings: "settings",
};

const specs: Record<string, Spec> = {
  ...Object.fromEntries(Object.entries(kindNames).map(([kind, name]) => [kind, kinds[name].spec])),
  product: { ...productSpec, productGroupId: link("Group", "group") },
  "product group": { ...groupSpec, name: productSpec.name },
  "option group": { ...kinds.options.spec, productGroupId: link("Group", "group") },
};

/** These follow from what else is shown. */
const unsaid = ["privateStructureId", "priceStructureType", "priceListId", "ruleType"];

export function linesOf(change: ChangedFragment, catalog: Catalog): Line[] {
  const prices = change.prices.map((price) => {
    const line = priceLine(price, catalog);
    return price.name === change.name
      ? line
      : {
          ...line,
          what: (
            <>
              {price.name} · {line.what}
            </>
          ),
        };
  });
  const fields = change.fields.flatMap(({ path, ...texts }): Line[] => {
    const [, top, partId, ofPart] = /^([^.]+)(?:\.(.+)\.([^.]+))?$/s.exec(path) ?? [];
    const [before, after] = [texts.before, texts.after].map((text) =>
      text === null ? null : JSON.parse(text),
    );
    const name = ofPart ?? top!;
    const isUnset = (value: unknown) => isBlank(value) || value === false || value === 0 || value === "0";
    const onlyOne = before === null || after === null;
    if (
      change.pricedFields.includes(top!) ||
      unsaid.includes(name) ||
      (onlyOne && isUnset(before ?? after) && change.action !== "UPDATE") ||
      (onlyOne && partId && isUnset(before ?? after))
    )
      return [];

    const own = specs[change.kind]?.[top!];
    const field = own && isNested(own) && ofPart ? own.spec[ofPart] : own;
    const word = (value: unknown) => {
      if (name === "archivedAt") return value ? "yes" : "no";
      if (value === null && (change.action !== "UPDATE" || partId)) return null;
      return field ? (
        <Worded field={field} value={value} place={{ catalog, row: {}, root: {} }} />
      ) : (
        String(value ?? "")
      );
    };
    const label = field?.label || (name === "archivedAt" ? "Archived" : capitalised(nameInWords(name)));
    const named = change.fields.find((other) => other.path === `${top}.${partId}.name`);
    const part = named
      ? JSON.parse(named.after ?? named.before!)
      : own && isNested(own) && partId && <RecordName id={partId} otherwise={capitalised(own.noun!)} />;
    return [
      {
        what:
          part && name !== "name" ? (
            <>
              {part} · {label}
            </>
          ) : (
            label
          ),
        old: word(before),
        new: word(after),
      },
    ];
  });
  return [...prices, ...fields];
}
