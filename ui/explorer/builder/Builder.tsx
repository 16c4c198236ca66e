import { useMemo, useState } from "preact/hooks";
import { Failure } from "../api/request";
import { BuyerContext } from "../buyer/buyer";
import { TypedFields } from "../fields/useTyped";
import { withoutOwn } from "../fields/values";
import { detailNames } from "../quote/details";
import { Difference } from "../quote/Difference";
import { Document } from "../quote/Document";
import { Totals } from "../quote/Totals";
import { useCatalog } from "../shell/catalog";
import { Alert, Await, Card, Empty, Problems } from "../shell/parts";
import { priceViews } from "../shell/route";
import { LeaveGuard } from "../shell/unsaved";
import { DeskContext, type Offer, type Revised } from "./desk";
import { Lines } from "./Lines";
import { placeRefusal } from "./refusals";
import { Revising } from "./Revising";
import { SaveBar } from "./SaveBar";
import { Buyer, Terms } from "./Terms";
import { discardQuote, ownQuote } from "./unsavedQuotes";
import { usePricing } from "./usePricing";
import { useQuoteForm } from "./useQuoteForm";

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

  const { placed, leftOver } = placeRefusal(answer.data ?? {}, typed);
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
