import {
  EntriesDocument,
  type EntriesQuery,
  type PriceListInput,
  PriceListToEditDocument,
} from "../api/generated";
import { request } from "../api/request";
import { useAnswer } from "../api/useAnswer";
import { type Kind, type Stored, archivable, storedOf } from "../editor/kind";
import type { Spec } from "../fields/field";
import { Fields } from "../fields/Fields";
import { percent, signed, whole } from "../fields/numbers";
import { choice, text } from "../fields/plain";
import { useCatalog } from "../shell/catalog";
import { Pager, pageOfLink, pageSize } from "../shell/Pager";
import { Await, Card } from "../shell/parts";
import { link, useRoute } from "../shell/route";
import type { Format } from "../text/format";
import { counted } from "../text/time";
import { buyerFor, customerGroups, rounding, validity } from "./common";

const spec: Spec<PriceListInput> = {
  name: text("Name, as customers see it"),
  customerGroups,
  percentage: signed(
    percent("All other products", { empty: null, hint: "For those that have no entry below." }),
    { down: "off", up: "more" },
  ),
  ...validity,
  currency: choice("Only in", ({ catalog }) => ({
    "": "any currency",
    ...Object.fromEntries(
      [catalog.currency, ...catalog.currencies.map(({ code }) => code)].map((code) => [code, code]),
    ),
  })),
  priority: whole("Priority", { empty: 0, hint: "The highest wins." }),
  ...rounding({ currency: ({ root }) => root.currency }),
};

type Entry = NonNullable<EntriesQuery["record"]>["entries"]["nodes"][number];

function offerOf({ percentage, basePriceInCents, rates, quantityPrices }: Entry, format: Format): string {
  if (percentage)
    return `${format.number(percentage.replace("-", ""))}% ${percentage.startsWith("-") ? "off" : "more"}`;
  if (basePriceInCents !== null) return format.money(basePriceInCents);
  return rates.length > 0 ? counted(rates.length, "rate") : counted(quantityPrices.length, "run size");
}

function Entries({ id, stored }: { id: string; stored: Stored }) {
  const format = useCatalog().formatIn(stored.record.currency);
  const paging = pageOfLink(useRoute().params);
  const page = { number: paging.page, size: pageSize };
  const answer = useAnswer("entries", [id, page], (via) => request(EntriesDocument, { id, page }, via));
  const ways = (
    <div class="actions">
      <a href={link("edit", { kind: "entry", of: id })}>Add an entry</a>
      <a href={link("grid", { list: id })}>Edit in the grid</a>
      <a href={link("upload", { list: id })}>Upload or download</a>
    </div>
  );
  return (
    <Card title="Entries" aside={ways}>
      <Await answer={answer}>
        {({ record }) =>
          !record?.entries.totalCount ? (
            <p class="note">
              None yet. An entry is a price or a percentage for one product or group, also from some quantity.
            </p>
          ) : (
            <>
              <table class="grid">
                <tbody>
                  {record.entries.nodes.map((entry) => (
                    <tr>
                      <th scope="row">
                        <a href={link("edit", { kind: "entry", id: entry.id })}>
                          {entry.product?.name ?? `All of ${entry.productGroup?.name}`}
                        </a>
                      </th>
                      <td>{entry.minQuantity > 1 && `from ${format.number(entry.minQuantity)} pieces`}</td>
                      <td class="amount">{offerOf(entry, format)}</td>
                    </tr>
                  ))}
                </tbody>
              </table>
              <Pager {...paging} total={record.entries.totalCount} />
            </>
          )
        }
      </Await>
    </Card>
  );
}

export const priceList: Kind = {
  noun: "price list",
  spec,
  load: async (id, via) => storedOf(await request(PriceListToEditDocument, { id }, via)),
  blank: async () => ({}),
  changes: ({ id, create, input }) => ({ priceLists: [{ id, create, input }] }),
  async concern({ id, create, whole, before }, _, via) {
    if (create || whole.currency === before.currency) return undefined;
    const { record } = await request(EntriesDocument, { id, page: { size: 1 } }, via);
    return record?.entries.totalCount
      ? "The amounts of its entries are not converted. They keep their digits, in the other currency's smallest unit, so check each fixed price afterwards."
      : undefined;
  },
  Form: ({ id, stored }) => (
    <>
      <Card title="Other prices for some customers, some time or some currency">
        <Fields />
        {!stored && <p class="note">Once it is saved, it can have prices for single products and groups.</p>}
      </Card>
      {stored && <Entries id={id} stored={stored} />}
    </>
  ),
  sample: ({ whole }) => ({ buyer: buyerFor(whole) }),
  removal: archivable,
};
