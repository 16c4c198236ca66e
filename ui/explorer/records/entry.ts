import { EntryToEditDocument, type PriceListEntryInput, PriceListToEditDocument } from "../api/generated";
import { request } from "../api/request";
import type { Via } from "../api/scope";
import type { Edit, Kind } from "../editor/kind";
import { type Place, type Spec, type Values, carried } from "../fields/field";
import { link } from "../fields/links";
import { money, percent, signed, whole } from "../fields/numbers";
import { choice } from "../fields/plain";
import { same } from "../fields/values";
import { allFields } from "./allFields";
import { buyerFor, rateCard, runSizes } from "./common";

const gives = (what: string) => ({
  when: (entry: Values) => (entry._for === "GROUP" ? "PERCENT" : entry._gives) === what,
  currency: ({ root }: Place) => root._list?.currency,
});

const offerOf = (entry: Values) =>
  entry.basePriceInCents != null
    ? "PRICE"
    : entry.rates?.length
      ? "RATES"
      : entry.quantityPrices?.length
        ? "RUNS"
        : "PERCENT";

const spec: Spec<PriceListEntryInput> = {
  _list: carried(),
  _for: choice(
    "For",
    { PRODUCT: "one product", GROUP: "a whole group" },
    { derive: (entry) => (entry.productGroupId ? "GROUP" : "PRODUCT") },
  ),
  productId: link("Product", "product", { when: (entry) => entry._for === "PRODUCT" }),
  productGroupId: link("Group", "group", { when: (entry) => entry._for === "GROUP" }),
  minQuantity: whole("From this many pieces"),
  _gives: choice(
    "It gives",
    { PERCENT: "a percentage", PRICE: "a price", RATES: "a rate card", RUNS: "run sizes" },
    { derive: offerOf, when: (entry) => entry._for === "PRODUCT" },
  ),
  percentage: signed(percent("Percentage", gives("PERCENT")), { down: "off", up: "more" }),
  basePriceInCents: money("Price", gives("PRICE")),
  rates: rateCard(gives("RATES")),
  quantityPrices: runSizes(gives("RUNS")),
};

const placeOf = ({ productId, productGroupId, minQuantity }: Values) => ({
  productId: productId ?? undefined,
  productGroupId: productGroupId ?? undefined,
  minQuantity,
});

const inList = ({ _list }: Values, ...entries: PriceListEntryInput[]) => ({
  priceLists: [{ id: _list.id, input: { entries } }],
});

async function loadList(id: string, via: Via) {
  const { record } = await request(PriceListToEditDocument, { id }, via);
  return record && { ...record, id, validFrom: record.validFrom?.slice(0, 16) };
}

const savedId = ({ whole }: Edit) =>
  [whole._list.id, whole.productId ?? whole.productGroupId, whole.minQuantity]
    .map(encodeURIComponent)
    .join("/");

/** One entry of a price list. Its id follows from its list, its product or group, and its quantity. */
export const entry: Kind = {
  noun: "entry",
  spec,
  async load(id, via) {
    const { record } = await request(EntryToEditDocument, { id }, via);
    const list = record && (await loadList(decodeURIComponent(id.split("/")[0]!), via));
    if (!record || !list) return null;
    return {
      name: `${(record.product ?? record.productGroup)?.name} in ${list.name}`,
      record: { ...record, _list: list },
    };
  },
  blank: async (listId, via) => ({
    minQuantity: 1,
    _list: (await loadList(listId ?? "", via)) ?? { id: listId ?? "" },
  }),
  changes: ({ create, whole, before }) =>
    create || same(placeOf(before), placeOf(whole))
      ? inList(whole, whole as PriceListEntryInput)
      : inList(whole, whole as PriceListEntryInput, { ...placeOf(before), destroy: true }),
  locate: (field) => field.slice(6).join("."),
  savedId,
  async concern(edit, _, via) {
    const other = savedId(edit) === edit.id ? null : await entry.load(savedId(edit), via);
    return other
      ? `There is an entry for ${other.name} from this many pieces already. Saving replaces it.`
      : undefined;
  },
  Form: allFields("What the list offers"),
  sample: ({ whole }) => ({
    item: whole.productId,
    ofGroup: whole.productGroupId,
    buyer: {
      ...buyerFor(whole._list),
      quantity: whole.minQuantity > 1 ? String(whole.minQuantity) : undefined,
    },
  }),
  removal: { verb: "Delete", changes: ({ record }) => inList(record, { ...placeOf(record), destroy: true }) },
  parent: ({ _list }) => ({ kind: "list", id: _list.id }),
};
