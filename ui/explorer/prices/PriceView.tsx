import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { addOrder } from "../builder/orders";
import { useBuyer, usePrices } from "../buyer/buyer";
import { ListsNote, RegularPrice } from "../buyer/lists";
import { Explanation } from "../item/Explanation";
import type { Item } from "../item/item";
import { NoPrice } from "../item/NoPrice";
import type { Order } from "../item/order";
import { type Price, loadPrice } from "../item/price";
import { SkippedLists, SkippedRules } from "../item/Skipped";
import { useCatalog } from "../shell/catalog";
import { once } from "../shell/once";
import { Await } from "../shell/parts";
import { link } from "../shell/route";
import { perPiece } from "../text/format";
import { measureInWords } from "../text/measures";
import { Timeline } from "./Timeline";

export function PriceView({ item, order }: { item: Item; order: Order }) {
  const { staff } = useCatalog();
  const { format } = useBuyer();
  const answer = usePrices("price", order, (context, via) =>
    loadPrice(item, order, { context, staff, format, via }),
  );
  const named = item.kind === "bundle";

  // A day or a point that was opened is gone, and took the focus along.
  const result = useRef<HTMLDivElement>(null);
  const arrived = answer.data !== undefined || answer.failure !== undefined;
  useLayoutEffect(() => {
    if (!arrived || document.activeElement !== document.body) return;
    result.current?.focus({ preventScroll: true });
    result.current?.querySelector(".total, .alert")?.scrollIntoView({ block: "center" });
  }, [arrived]);
  return (
    <div ref={result} class="result" role="group" aria-label="The price" tabIndex={-1}>
      <Await answer={answer}>
        {(price) =>
          "reason" in price ? (
            <NoPrice item={item} {...price} />
          ) : (
            <div class="price-view">
              <Total item={item} price={price} current={!answer.pending} />
              <Explanation price={price} />
              <div class="reasons">
                <SkippedLists price={price} named={named} />
                <SkippedRules price={price} named={named} />
              </div>
              {item.dated && (
                <Timeline parts={price.parts} named={named} ofSeveral={named || price.order.quantity > 1} />
              )}
            </div>
          )
        }
      </Await>
    </div>
  );
}

function Total({ item, price, current }: { item: Item; price: Price; current: boolean }) {
  const { taxMode, draft, pastAt } = useCatalog();
  const buyer = useBuyer();
  const { format } = buyer;
  const { order, chargeLabel, measures, total, regular, lists } = price;
  const [added, setAdded] = useState<{ order: Order; forSameBuyer: boolean }>();
  const add = once(() => setAdded({ order, forSameBuyer: addOrder(item.name, order, buyer) }));
  const showsPerPiece = item.kind === "run" || (item.chargedBy && order.quantity > 1);
  const details = [
    chargeLabel,
    ...measures.map((measure) => measureInWords(format, measure)),
    showsPerPiece && `${format.fineMoney(perPiece(total, order.quantity))} a piece`,
    `quantity ${format.number(order.quantity)}`,
  ];
  return (
    <section class="card total" aria-label="Total">
      <h2>Total, {taxMode === "INCLUSIVE" ? "with" : "before"} tax</h2>
      <output>{format.money(total)}</output>
      <RegularPrice regular={regular} price={total} />
      <ListsNote names={lists} />
      <p>{details.filter(Boolean).join(" · ")}</p>
      <div class="actions" hidden={Boolean(draft || pastAt || order.chargeLength)}>
        <button class="button" disabled={!current} onClick={add}>
          Add to quote
        </button>
        <span aria-live="polite">
          {added?.order === order && (
            <>
              <a href={link("quote")}>Added. Open the quote</a>
              {!added.forSameBuyer && ". It is for another buyer, so its price there may differ."}
            </>
          )}
        </span>
      </div>
    </section>
  );
}
