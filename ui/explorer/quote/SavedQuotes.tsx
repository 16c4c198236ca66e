import { SavedQuoteDocument, SavedQuotesDocument } from "../api/generated";
import { request } from "../api/request";
import { useAnswer } from "../api/useAnswer";
import { useCatalog } from "../shell/catalog";
import { Await, Card, Empty } from "../shell/parts";
import { capitalised } from "../text/problems";

const newTab = { target: "_blank", rel: "noreferrer" };

export function JustSaved({ id }: { id: string }) {
  const { format } = useCatalog();
  const answer = useAnswer("saved quote", id, (via) => request(SavedQuoteDocument, { id }, via));
  return (
    <Await answer={answer}>
      {({ quote }) =>
        quote ? (
          <section class="card total" role="status">
            <h2>Quote {quote.number} is saved</h2>
            <output>{format.moneyIn(quote.calculation, quote.calculation.totalInCents)}</output>
            <p>
              Send the document's link to {quote.customerName ?? "the customer"}. Whoever has it can accept
              the quote.
            </p>
            <div class="actions">
              <a class="button" href={quote.documentPath} {...newTab}>
                Open the document
              </a>
            </div>
          </section>
        ) : (
          <Empty title="There is no such quote">
            The link may be incomplete, or meant for another server.
          </Empty>
        )
      }
    </Await>
  );
}

/** The latest quotes, read again when there is a newer one. */
export function SavedQuotes({ newest }: { newest?: string }) {
  const { format } = useCatalog();
  const answer = useAnswer("saved quotes", newest, (via) => request(SavedQuotesDocument, {}, via));
  return (
    <Card title="Latest saved quotes">
      <Await answer={answer}>
        {({ quotes }) =>
          quotes.nodes.length === 0 ? (
            <p class="note">No quote has been saved yet.</p>
          ) : (
            <table class="grid">
              <thead>
                <tr>
                  <th>Document</th>
                  <th>Customer</th>
                  <th class="wide-only">Saved</th>
                  <th>Status</th>
                  <th class="amount">Total</th>
                </tr>
              </thead>
              <tbody>
                {quotes.nodes.map(
                  ({ number, documentPath, customerName, createdAt, status, calculation }) => (
                    <tr>
                      <th scope="row">
                        <a href={documentPath} {...newTab}>
                          Quote {number}
                        </a>
                      </th>
                      <td>{customerName}</td>
                      <td class="wide-only">{format.date(createdAt)}</td>
                      <td>
                        <span class={`badge ${status.toLowerCase()}`}>
                          {capitalised(status.toLowerCase())}
                        </span>
                      </td>
                      <td class="amount">{format.moneyIn(calculation, calculation.totalInCents)}</td>
                    </tr>
                  ),
                )}
              </tbody>
            </table>
          )
        }
      </Await>
    </Card>
  );
}
