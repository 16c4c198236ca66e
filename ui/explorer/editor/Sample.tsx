import type { ComponentChildren } from "preact";
import { CalculateQuoteDocument, type CatalogChanges, SampleItemsDocument } from "../api/generated";
import { request } from "../api/request";
import { StandingContext, useStanding, withScope } from "../api/scope";
import { useAnswer } from "../api/useAnswer";
import { BuyerContext, buyerOf, useBuyer, usePrices } from "../buyer/buyer";
import { BuyerForm } from "../buyer/BuyerForm";
import { ListsNote } from "../buyer/lists";
import { Picker } from "../fields/Picker";
import { Explanation } from "../item/Explanation";
import { type Item, loadItem } from "../item/item";
import { NoPrice } from "../item/NoPrice";
import { useOrder } from "../item/offers";
import type { Order } from "../item/order";
import { OrderForm } from "../item/OrderForm";
import { loadOrderPrices, periodOf } from "../item/orderPrices";
import { loadPrice } from "../item/price";
import type { Measure } from "../item/product";
import { SkippedLists, SkippedRules } from "../item/Skipped";
import { Totals } from "../quote/Totals";
import { useCatalog } from "../shell/catalog";
import { Opens } from "../shell/Dialog";
import { Await, Card, Empty } from "../shell/parts";
import { type Params, amend, measureNames, measureParam, measureParams } from "../shell/route";
import { roundUpTo } from "../text/decimal";
import type { SampleOf } from "./kind";

interface Props {
  /** The latest changes that the server would take. */
  tried?: { changes?: CatalogChanges; sample?: SampleOf };
  /** What keeps later ones from being tried. */
  obstacle?: string;
  params: Params;
}

/** A price with its explanation, from the catalog as it would be with what is typed. */
export function Sample({ tried, obstacle, params }: Props) {
  return (
    <aside class="sample stack" aria-label="Sample price">
      {obstacle && (
        <p class="callout no-price" role="status">
          The sample price waits for this. {obstacle}
        </p>
      )}
      <div class="stack" hidden={Boolean(obstacle)}>
        {tried?.sample && <SampleItem changes={tried.changes} sample={tried.sample} params={params} />}
      </div>
    </aside>
  );
}

/** Clears what a link says of one item's order. */
export const withoutOrder = (params: Params): Params => ({
  options: undefined,
  quantity: undefined,
  ...Object.fromEntries(measureNames(params).map((name) => [measureParam(name), undefined])),
});

function SampleItem({
  changes,
  sample,
  params,
}: {
  changes?: CatalogChanges;
  sample: SampleOf;
  params: Params;
}) {
  const [catalog, standing] = [useCatalog(), useStanding()];
  const chosen = sample.item ? undefined : params.item;
  const answer = useAnswer("sample items", [Boolean(sample.item), chosen, sample.ofGroup], async (via) =>
    sample.item
      ? undefined
      : request(
          SampleItemsDocument,
          { id: chosen ?? "", ofGroup: sample.ofGroup ? { eq: sample.ofGroup } : null },
          via,
        ),
  );
  const candidates = answer.data?.products.nodes ?? [];
  const product =
    answer.data?.product ??
    candidates.find(({ productGroup }) => sample.prefers?.(productGroup)) ??
    candidates.find(({ productGroup }) => productGroup.productType === "RENTAL") ??
    candidates[0];
  const id = sample.item ?? product?.id;
  if (!id) {
    return (
      <Await answer={answer}>
        {() => <Empty title="No sample price yet">Add a product, and its price shows here.</Empty>}
      </Await>
    );
  }

  const along = (product && sample.tryOn?.(product.productGroup)) ?? {};
  const tried = {
    ...changes,
    productGroups: [...(changes?.productGroups ?? []), ...(along.productGroups ?? [])],
  };
  const forBuyer = {
    ...params,
    ...Object.fromEntries(Object.entries(sample.buyer ?? {}).filter(([name]) => !(name in params))),
  };
  const other = !sample.item && (
    <Opens label="Another product…">
      {(close) => (
        <Picker
          title="The product to try it on"
          kind="product"
          onPick={(item) => amend({ ...withoutOrder(params), item: item! })}
          onClose={close}
        />
      )}
    </Opens>
  );
  return (
    <StandingContext.Provider value={{ ...standing, scope: { ...standing.scope, changes: tried } }}>
      <BuyerContext.Provider value={buyerOf(catalog, forBuyer)}>
        <SampleOrder key={id} id={id} sample={sample} params={forBuyer} other={other} />
      </BuyerContext.Provider>
    </StandingContext.Provider>
  );
}

function SampleOrder({
  id,
  ...rest
}: {
  id: string;
  sample: SampleOf;
  params: Params;
  other: ComponentChildren;
}) {
  const { format } = useCatalog();
  const answer = useAnswer("item", id, (via) => loadItem(id, format, via));
  return <Await answer={answer}>{(item) => item && <SampleForm item={item} {...rest} />}</Await>;
}

/** For a measure that the customer must give, so that there is a price to see at once. */
function sampleValue({ name, min, max, step, defaultValue }: Measure) {
  const value = min !== "0" ? roundUpTo(min, step ?? min) : (step ?? (max?.startsWith("0") ? max : "1"));
  return defaultValue === null ? [{ name, value }] : [];
}

function SampleForm({
  item,
  sample,
  params,
  other,
}: {
  item: Item;
  sample: SampleOf;
  params: Params;
  other: ComponentChildren;
}) {
  const form = useOrder(item, { ...measureParams(item.measures.flatMap(sampleValue)), ...params });
  const { order, obstacle } = form;
  return (
    <>
      <header class="actions">
        <h2>Sample: {item.name}</h2>
        {other}
      </header>
      {obstacle || !order ? (
        <p class="callout no-price">{obstacle}</p>
      ) : sample.quote ? (
        <SampleQuote order={order} terms={sample.quote} />
      ) : (
        <SamplePrice item={item} order={order} />
      )}
      <OrderForm {...form} />
      <BuyerForm params={params} />
    </>
  );
}

function SamplePrice({ item, order }: { item: Item; order: Order }) {
  const { format } = useBuyer();
  const answer = usePrices("sample", order, async (context, via) => {
    // A new product, option or measure has no saved price.
    const saved = loadOrderPrices(
      order,
      [periodOf(order)],
      context,
      withScope(via, { changes: undefined }),
    ).catch(() => undefined);
    return {
      price: await loadPrice(item, order, { context, staff: true, format, via }),
      before: (await saved)?.rows[0]?.priceInCents,
    };
  });
  return (
    <Await answer={answer}>
      {({ price, before }) =>
        "reason" in price ? (
          <NoPrice item={item} {...price} />
        ) : (
          <>
            <section class="card total" aria-label="Total">
              <output>{format.money(price.total)}</output>
              <ListsNote names={price.lists} />
              {before != null && BigInt(before) !== BigInt(price.total) && (
                <p>As saved: {format.money(before)}</p>
              )}
            </section>
            <Explanation price={price} />
            <details class="more" hidden={price.parts.length + price.skippedLists.length === 0}>
              <summary>What did not apply</summary>
              <div class="stack">
                <SkippedRules price={price} named={item.kind === "bundle"} />
                <SkippedLists price={price} named={item.kind === "bundle"} />
              </div>
            </details>
          </>
        )
      }
    </Await>
  );
}

function SampleQuote({
  order: { id: itemId, chargeLength: _, ...line },
  terms,
}: {
  order: Order;
  terms: SampleOf["quote"];
}) {
  const { format } = useBuyer();
  const input = { lines: [{ itemId, ...line }], ...terms };
  const answer = usePrices("sample quote", input, (context, via) =>
    request(CalculateQuoteDocument, { input: { ...input, context } }, via),
  );
  return (
    <Await answer={answer}>
      {({ calculateQuote }) => (
        <>
          <section class="card total" aria-label="Total">
            <output>{format.money(calculateQuote.totalInCents)}</output>
          </section>
          <Card title="A quote for it">
            <Totals calculation={calculateQuote} />
          </Card>
        </>
      )}
    </Await>
  );
}
