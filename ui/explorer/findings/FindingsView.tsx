import { type FindingKind, FindingsDocument, type FindingsQuery } from "../api/generated";
import { request } from "../api/request";
import type { Via } from "../api/scope";
import { useAnswer } from "../api/useAnswer";
import { useCatalog } from "../shell/catalog";
import { Await, Empty, Heading } from "../shell/parts";
import { type Params, anyBuyer, link } from "../shell/route";
import { plainWords } from "../text/problems";
import { day, wallSeconds, wallTime } from "../text/time";
import { loadListBuyers } from "./listCases";

type Finding = FindingsQuery["catalogFindings"][number];

const titles: Record<FindingKind, string> = {
  LONGER_IS_CHEAPER: "Longer is cheaper",
  FREE_EXTRA_TIME: "Extra time is free",
  EMPTY_STRUCTURE: "Empty price structure",
  RULE_NEVER_APPLIES: "Rule never applies",
  CAN_BE_FREE: "Can be rented for free",
  RUN_SIZE_WITHOUT_PRICE: "Run size without a price",
  MORE_IS_CHEAPER: "More is cheaper",
  PRICE_LIST_NEVER_WINS: "Price list never wins",
  ABOVE_REGULAR_PRICE: "Above the regular price",
};

/** A rate card's findings have the product itself as their subject. */
const isEmptyRateCard = ({ kind, subjectId, itemId }: Finding) =>
  kind === "EMPTY_STRUCTURE" && subjectId === itemId;

const titleOf = (finding: Finding) => (isEmptyRateCard(finding) ? "Empty rate card" : titles[finding.kind]);

/** The view in which the mistake can be seen, with the finding's own lengths, quantities, dates or buyer. */
function caseLink(finding: Finding, item: string, buyer?: Params): string {
  const shown = { ...anyBuyer, ...buyer, item, fill: "1" };
  if (isEmptyRateCard(finding)) return link("price", shown); // It has nothing to plot.
  switch (finding.kind) {
    case "LONGER_IS_CHEAPER":
    case "FREE_EXTRA_TIME":
    case "EMPTY_STRUCTURE":
      return link("plot", { ...shown, case: finding.chargeLengths.join() || undefined });
    case "MORE_IS_CHEAPER":
      return link("quantity", { ...shown, case: finding.quantities.join(), bare: "1" });
    case "RUN_SIZE_WITHOUT_PRICE":
      return link("price", {
        ...shown,
        quantity: finding.quantities[0]?.toString(),
        options: finding.subjectId,
      });
    case "PRICE_LIST_NEVER_WINS":
    case "ABOVE_REGULAR_PRICE": {
      // Without dates, so that no rule can refuse the rental.
      const quantity = finding.quantities[0]?.toString();
      return link("price", { ...shown, quantity, length: String(day) });
    }
    case "RULE_NEVER_APPLIES":
    case "CAN_BE_FREE": {
      const [from, till] = [finding.from, finding.till].map((time) =>
        time ? wallTime(wallSeconds(time)) : undefined,
      );
      return link("price", { ...shown, from, till });
    }
  }
}

export function FindingsView() {
  return (
    <main class="page">
      <Heading title="Findings">Likely pricing mistakes, each with a case that shows it.</Heading>
      <Findings />
    </main>
  );
}

async function loadFindings(via: Via) {
  const { catalogFindings } = await request(FindingsDocument, {}, via);
  const listIds = catalogFindings
    .filter(({ kind }) => kind === "ABOVE_REGULAR_PRICE")
    .map(({ subjectId }) => subjectId);
  return { catalogFindings, buyers: await loadListBuyers(listIds, via) };
}

function Findings() {
  const answer = useAnswer("findings", null, loadFindings);
  return (
    <Await answer={answer}>
      {({ catalogFindings, buyers }) =>
        catalogFindings.length === 0 ? (
          <Empty title="No mistakes found">
            Structures, rate cards, rules, run sizes, options and price lists were checked for all{" "}
            {Object.keys(titles).length} kinds.
          </Empty>
        ) : (
          <FindingList findings={catalogFindings} buyers={buyers} />
        )
      }
    </Await>
  );
}

/** more goes into each case's link. */
export function FindingList({
  findings,
  buyers,
  more,
}: {
  findings: Finding[];
  buyers?: Map<string, Params>;
  more?: Params;
}) {
  const { withAmounts } = useCatalog();
  return (
    <ul class="findings">
      {findings.map((finding) => (
        <li class="card">
          <div>
            <span class="badge warning">{titleOf(finding)}</span>
            <h2>{finding.subjectName}</h2>
            <p>{withAmounts(plainWords(finding.description))}</p>
          </div>
          {finding.itemId ? (
            <a
              class="button"
              href={caseLink(finding, finding.itemId, { ...buyers?.get(finding.subjectId), ...more })}
            >
              Show the case
            </a>
          ) : (
            finding.kind !== "PRICE_LIST_NEVER_WINS" && <span class="note">No product uses it yet</span>
          )}
        </li>
      ))}
    </ul>
  );
}
