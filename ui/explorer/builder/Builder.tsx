import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Failure } from "../api/request";
import { BuyerContext, useBuyer } from "../buyer/buyer";
import type { Spec, Values } from "../fields/field";
import { TypedFields, placeProblems, useTyped } from "../fields/useTyped";
import { same, typedOf, typedRow, withoutOwn } from "../fields/values";
import { detailNames } from "../quote/details";
import { Difference } from "../quote/Difference";
import { Document } from "../quote/Document";
import { Totals } from "../quote/Totals";
import { type Catalog, useCatalog } from "../shell/catalog";
import { Alert, Await, Card, Empty, Problems } from "../shell/parts";
import { priceViews } from "../shell/route";
import { LeaveGuard } from "../shell/unsaved";
import { DeskContext, type Offer, type Revised } from "./desk";
import { Lines } from "./Lines";
import { typedBuyer } from "./orders";
import { Revising } from "./Revising";
import { SaveBar } from "./SaveBar";
import { cartSpec, fieldOf, linesOf, quoteSpec } from "./spec";
import { Buyer, Terms } from "./Terms";
import { changeQuote, discardQuote, ownQuote } from "./unsavedQuotes";
import { usePricing } from "./usePricing";

/** Stored values may lack fields, as those of a line from the price view do. */
function completed(spec: Spec, blank: Values, stored: Values, catalog: Catalog): Values {
  const blankLine = typedRow(linesOf(spec), {}, catalog, {});
  const lines = (stored.lines ?? []).map((line: Values) => ({ ...blankLine, ...line }));
  return { ...blank, ...stored, context: { ...blank.context, ...stored.context }, lines };
}

/** The form of this tab's unsaved quote. A blank one is for the buyer of the link. */
function useQuoteForm() {
  const catalog = useCatalog();
  const buyer = useBuyer();
  const spec = catalog.staff ? quoteSpec : cartSpec;
  const [{ blank, start }] = useState(() => {
    const blank = typedOf(spec, {}, catalog);
    Object.assign(blank.context, typedBuyer(buyer));
    return { blank, start: completed(spec, blank, ownQuote().values ?? {}, catalog) };
  });
  const typed = useTyped(spec, start);
  const written = useRef(JSON.stringify(start));
  const text = JSON.stringify(typed.values);
  useLayoutEffect(() => {
    if (text === written.current) return;
    written.current = text;
    const { revises, unanswered } = ownQuote();
    changeQuote({ values: same(typed.values, blank) && !revises && !unanswered ? undefined : typed.values });
  }, [text]);
  return typed;
}

export function Builder({ offer, revised }: { offer: Offer; revised?: Revised }) {
  const catalog = useCatalog();
  const typed = useQuoteForm();
  const { input: read } = typed;

  // A code is tried once it is complete, since each rejected one may count against a key's rate limit.
  const [heldCoupon, holdCoupon] = useState<string | null>();
  const isUnreadable = [...typed.unreadable.keys()].some(
    (path) => !detailNames.some((name) => name === path),
  );
  const asked = heldCoupon === undefined ? read : { ...read, couponCode: heldCoupon };
  const pricing = usePricing(isUnreadable || read.lines.length === 0 ? undefined : asked, offer, revised?.id);
  const { answer, shown } = pricing;
  const calculation = read.lines.length > 0 ? answer.data?.priced?.calculation : undefined;

  // The lines may have moved since the server was asked about them.
  const { placed, leftOver } = placeProblems(answer.data?.refusal, typed, ([, ...path]) => {
    const [first, index, ...rest] = fieldOf(path, answer.data!.read!);
    if (first === "lines" && index === undefined) return "";
    const key = first === "lines" && answer.data!.read!.lines[index!]._key;
    return [first, key ? read.lines.findIndex((line: Values) => line._key === key) : index, ...rest]
      .filter((step) => step !== undefined)
      .join(".");
  });
  placed.delete("lines");
  for (const [path, problem] of placed)
    placed.set(path, problem.replace("after the start", "after the pickup"));
  const isMarked = isUnreadable || placed.size > 0;

  const context = withoutOwn(read.context);
  const buyer = useMemo(
    () => ({ context, currency: context.currency, format: catalog.formatIn(context.currency), ignored: [] }),
    [JSON.stringify(context), catalog],
  );
  const totals = (
    <Card title="Totals">
      {read.lines.length === 0 ? (
        <p class="note">Add a line to see the totals.</p>
      ) : (
        <Await answer={answer}>
          {() => (
            <>
              {isMarked && <Alert>Correct the marked fields to see the totals.</Alert>}
              {leftOver.length > 0 && <Problems failure={new Failure(leftOver)} />}
              {!isMarked && calculation && <Totals calculation={calculation} />}
            </>
          )}
        </Await>
      )}
      {!catalog.staff && <p class="note">Saving a quote needs a sales or admin key.</p>}
    </Card>
  );
  const work = ownQuote();
  return (
    <DeskContext.Provider value={{ offer, calculation }}>
      <BuyerContext.Provider value={buyer}>
        <TypedFields typed={typed} refused={placed} showAll>
          <div class="beside builder">
            <div class="stack" role="form" aria-label="The quote">
              {revised && work.revises && <Revising revised={revised} revises={work.revises} />}
              <Buyer />
              <Lines typed={typed} priced={shown} isStale={answer.pending || !calculation} />
              <Terms onCouponFocus={(isTyping) => holdCoupon(isTyping ? read.couponCode : undefined)} />
              {catalog.staff && totals}
              {revised && calculation && !isMarked && (
                <Difference number={revised.number} before={revised.calculation} after={calculation} />
              )}
              {catalog.staff && (
                <SaveBar
                  {...{ typed, pricing, offer, revised }}
                  calculation={isMarked ? undefined : calculation}
                />
              )}
            </div>
            {catalog.staff ? (
              <aside class="preview" aria-label="Preview" tabIndex={0}>
                {shown?.document && read.lines.length > 0 ? (
                  <div class={isMarked || !calculation ? "stale" : undefined}>
                    <Document page={shown.document} />
                  </div>
                ) : (
                  <Empty title="The customer's document">
                    It shows here as soon as the quote has a price.
                  </Empty>
                )}
              </aside>
            ) : (
              totals
            )}
          </div>
          {catalog.staff && work.values && (
            <LeaveGuard within={priceViews} onDiscard={() => discardQuote(ownQuote())} />
          )}
        </TypedFields>
      </BuyerContext.Provider>
    </DeskContext.Provider>
  );
}
