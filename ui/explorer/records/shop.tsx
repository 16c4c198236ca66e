// What holds for the whole shop: its settings, and its tax.

import * as api from "../api/generated";
import { request } from "../api/request";
import type { Kind } from "../editor/kind";
import { type Place, type Spec, type Values, rows } from "../fields/field";
import { Fields } from "../fields/Fields";
import { instalments } from "../fields/instalments";
import { link } from "../fields/links";
import { decimal, percent } from "../fields/numbers";
import { choice, text, toggle } from "../fields/plain";
import { Card } from "../shell/parts";
import { allFields } from "./allFields";
import { rounding } from "./common";

const currencyNames = new Intl.DisplayNames("en", { type: "currency" });
const currencies = ({ catalog }: Place) =>
  Object.fromEntries(catalog.knownCurrencies.map(({ code }) => [code, `${code}: ${currencyNames.of(code)}`]));

const languageNames = new Intl.DisplayNames("en", { type: "language" });
const commonLocales =
  "en-US en-GB en-AU en-CA en-IE en-IN en-NZ en-ZA de-DE de-AT de-CH fr-FR fr-BE fr-CA fr-CH es-ES es-MX nl-NL nl-BE it-IT pt-PT pt-BR pl-PL sv-SE da-DK nb-NO fi-FI cs-CZ ja-JP";

/** Any tag may be typed. It shows what the tag stands for. */
const locale = {
  ...text("Language and country", {
    suggest: () => commonLocales.split(" "),
    hint: "How amounts and dates are written, and the language of quotes.",
  }),
  understood(typed: string) {
    try {
      return languageNames.of(typed.trim());
    } catch {
      return undefined; // The server says what is wrong with it.
    }
  },
};

export const basics: Spec<api.SettingsInput> = {
  sellerName: text("Name of the shop", { optional: true }),
  currency: choice("Currency", currencies),
  timeZone: choice("Time zone", () =>
    Object.fromEntries(
      ["UTC", ...Intl.supportedValuesOf("timeZone")].map((zone) => [zone, zone.replaceAll("_", " ")]),
    ),
  ),
  locale,
  taxMode: choice("Your prices are", { EXCLUSIVE: "before tax", INCLUSIVE: "with tax" }),
};

const settingsSpec: Spec<api.SettingsInput> = {
  ...basics,
  defaultTaxCategoryId: link("The usual tax", "tax", { none: "No tax" }),
  sellerAddress: text("Address", { optional: true, lines: 3 }),
  quoteTerms: text("Terms at the end of a quote", { optional: true, lines: 3 }),
  currencies: rows<api.CurrencyInput>(
    "Other currencies on offer",
    {
      code: choice("Currency", currencies),
      exchangeRate: decimal("Units for one of yours"),
      ...rounding({ currency: ({ outer }) => outer?.code }),
    },
    { noun: "currency", start: { code: "EUR" }, hint: "The rates are yours to keep up to date." },
  ),
  instalments: instalments(),
};

export const settings: Kind = {
  noun: "settings",
  spec: settingsSpec,
  async load(_, via) {
    const { settings } = await request(api.SettingsToEditDocument, {}, via);
    return {
      name: "Settings",
      record: { ...settings, defaultTaxCategoryId: settings.defaultTaxCategory?.id },
    };
  },
  changes: ({ input }) => ({ settings: input }),
  Form: () => (
    <>
      <Card title="The shop">
        <Fields except={["currencies", "instalments"]} />
      </Card>
      <Card title="Currencies">
        <Fields only={["currencies"]} />
      </Card>
      <Card title="Payment">
        <Fields only={["instalments"]} />
      </Card>
    </>
  ),
  sample: () => ({ quote: {} }),
};

const taxRates = rows<api.TaxRateInput>(
  "Rates",
  {
    name: text("Name of the tax", { placeholder: "VAT" }),
    percentage: percent("Percentage"),
    compound: toggle("Also on the other taxes"),
  },
  { noun: "rate" },
);

const taxSpec: Spec<api.TaxCategoryInput> = {
  name: text("Name", { placeholder: "Standard, reduced…" }),
  taxRates,
  regionalRates: rows<api.RegionalRatesInput>(
    "Other rates by region",
    { region: text("Region"), taxRates: { ...taxRates, hint: "With none, the region has no tax." } },
    { noun: "region" },
  ),
};

export const tax: Kind = {
  noun: "tax category",
  spec: taxSpec,
  async load(id, via) {
    const record = (await request(api.TaxToEditDocument, {}, via)).taxCategories.find(
      (category) => category.id === id,
    );
    return record ? { name: record.name, record } : null;
  },
  blank: async () => ({ taxRates: [{}] }),
  changes: ({ id, create, input }) => ({ taxCategories: [{ id, create, input }] }),
  concern({ whole }) {
    const rates: Values[] = [whole, ...whole.regionalRates].flatMap((place) => place.taxRates);
    const high = rates.find(({ percentage }) => /^\d{3}/.test(percentage));
    return high && `${high.name} is ${high.percentage}%, so the tax is at least as much as the price.`;
  },
  Form: allFields("The taxes on one kind of goods"),
  sample: ({ id }) => ({
    quote: {},
    prefers: (group) => group.taxCategory?.id === id,
    tryOn: (group) => ({ productGroups: [{ id: group.id, input: { taxCategoryId: id } }] }),
  }),
};
