import { useState } from "preact/hooks";
import { type QuoteFilter, type QuoteRowFragment, type QuoteStatus, QuotesDocument } from "../api/generated";
import { request } from "../api/request";
import { useAnswer } from "../api/useAnswer";
import { OtherQuotes } from "../builder/OtherQuotes";
import { openBuilder, startQuote, useOwnQuote } from "../builder/unsavedQuotes";
import { Status, statuses } from "../quote/Status";
import { useCatalog } from "../shell/catalog";
import { Pager, pageOfLink, pageSize } from "../shell/Pager";
import { Await, Empty, Field, Heading, SearchBox } from "../shell/parts";
import { type Params, type Route, amend, link } from "../shell/route";
import { isWallTime } from "../text/time";

const isDate = (text = "") => isWallTime(`${text}T00:00`);

function filterOf({ q = "", status = "", from, till }: Params): QuoteFilter {
  const [gte, lte] = [isDate(from) ? from : undefined, isDate(till) ? `${till} 23:59:59` : undefined];
  return {
    search: q.trim().replace(/^(#|quote #?)(?=\d+$)/i, "") || undefined,
    status: Object.hasOwn(statuses, status) ? (status as QuoteStatus) : undefined,
    createdAt: gte || lte ? { gte, lte } : undefined,
  };
}

export function QuoteList({ params }: Route) {
  const paging = pageOfLink(params);
  const [filter, page] = [filterOf(params), { number: paging.page, size: pageSize }];
  // A search for 12 also finds 112 and 1200, which are newer.
  const number = /^\d{1,9}$/.test(filter.search ?? "") ? Number(filter.search) : undefined;
  const asked = {
    filter,
    page,
    numbered: { ...filter, number },
    asksForNumber: number !== undefined && page.number === 1,
  };
  const answer = useAnswer("quotes", asked, (via) => request(QuotesDocument, asked, via), { watches: true });
  const own = useOwnQuote();
  const start = (
    <button class="button primary" onClick={() => (startQuote(), openBuilder())}>
      Start a quote
    </button>
  );
  return (
    <main class="page">
      <Heading title="Quotes" aside={start} />
      <OtherQuotes also={own} />
      <div class="toolbar filters">
        <SearchBox label="Number, customer or reference" params={params} />
        <Field label="Status">
          <select
            aria-label="Status"
            value={filter.status ?? ""}
            onInput={({ currentTarget }) =>
              amend({ status: currentTarget.value || undefined, page: undefined })
            }
          >
            <option value="">Any</option>
            {Object.entries(statuses).map(([status, title]) => (
              <option value={status}>{title}</option>
            ))}
          </select>
        </Field>
        <Day label="Saved from" name="from" params={params} />
        <Day label="Saved until" name="till" params={params} />
      </div>
      <Await answer={answer}>
        {({ quotes: { nodes, totalCount }, numbered }) => {
          const [first] = numbered?.nodes ?? [];
          if (totalCount > 0)
            return (
              <>
                <Rows quotes={first ? [first, ...nodes.filter(({ id }) => id !== first.id)] : nodes} />
                <Pager {...paging} total={totalCount} />
              </>
            );
          return Object.values(filter).some(Boolean) ? (
            <Empty title="No quote matches">
              Try fewer words, or <a href={link("quotes")}>show them all</a>.
            </Empty>
          ) : (
            <Empty title="No quote has been saved yet">Start one, and send its link to your customer.</Empty>
          );
        }}
      </Await>
    </main>
  );
}

function Day({ label, name, params }: { label: string; name: "from" | "till"; params: Params }) {
  const [halfTyped, setHalfTyped] = useState(false);
  const follow = ({ currentTarget: { value, validity } }: { currentTarget: HTMLInputElement }) => {
    setHalfTyped(validity.badInput);
    if (value !== (params[name] ?? "")) amend({ [name]: value || undefined, page: undefined });
  };
  const wrong = halfTyped || (params[name] !== undefined && !isDate(params[name]));
  return (
    <Field label={wrong ? `${label}: complete the date` : label}>
      <input
        type="date"
        max="2999-12-31"
        aria-invalid={wrong}
        value={params[name] ?? ""}
        onInput={follow}
        onKeyUp={follow}
      />
    </Field>
  );
}

function Rows({ quotes }: { quotes: QuoteRowFragment[] }) {
  const { format } = useCatalog();
  const day = (label: string, time: string | null) => (
    <td class="day" data-label={label}>
      {time && format.date(time)}
    </td>
  );
  return (
    <div class="card">
      <table class="grid quotes" aria-label="Saved quotes">
        <thead>
          <tr>
            <th>Quote</th>
            <th>Customer</th>
            <th>Saved</th>
            <th>Pickup</th>
            <th>Valid until</th>
            <th>Status</th>
            <th class="amount">Total</th>
          </tr>
        </thead>
        <tbody>
          {quotes.map((quote) => (
            <tr key={quote.id}>
              <th scope="row">
                <a href={link("quote", { saved: quote.id })}>Quote {quote.number}</a>
              </th>
              <td class="customer">
                <bdi>{quote.customerName}</bdi> <small class="below">{quote.customerReference}</small>
              </td>
              {day("Saved", quote.createdAt)}
              {day("Pickup", quote.calculation.from)}
              {day("Valid until", quote.validUntil)}
              <td>
                <Status quote={quote} />
              </td>
              <td class="amount">{format.moneyIn(quote.calculation, quote.calculation.totalInCents)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
