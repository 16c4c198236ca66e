import { type FindingKind, FindingsDocument, type FindingsQuery } from "./api/generated";
import { request } from "./api/request";
import { useAnswer } from "./api/useAnswer";
import { useCatalog } from "./shell/catalog";
import { Await, Empty, Heading } from "./shell/parts";
import { link } from "./shell/route";
import { wallSeconds, wallTime } from "./text/time";

type Finding = FindingsQuery["catalogFindings"][number];

const titles: Record<FindingKind, string> = {
  LONGER_IS_CHEAPER: "Longer is cheaper",
  FREE_EXTRA_TIME: "Extra time is free",
  EMPTY_STRUCTURE: "Empty price structure",
  RULE_NEVER_APPLIES: "Rule never applies",
  CAN_BE_FREE: "Can be rented for free",
  RUN_SIZE_WITHOUT_PRICE: "Run size without a price",
  MORE_IS_CHEAPER: "More is cheaper",
};

/** A rate card's findings have the product itself as their subject. */
const isEmptyRateCard = ({ kind, subjectId, itemId }: Finding) =>
  kind === "EMPTY_STRUCTURE" && subjectId === itemId;

const titleOf = (finding: Finding) => (isEmptyRateCard(finding) ? "Empty rate card" : titles[finding.kind]);

/** The view in which the mistake can be seen, with the finding's own lengths, quantities or dates. */
function caseLink(finding: Finding, item: string): string {
  if (isEmptyRateCard(finding)) return link("price", { item }); // It has nothing to plot.
  switch (finding.kind) {
    case "LONGER_IS_CHEAPER":
    case "FREE_EXTRA_TIME":
    case "EMPTY_STRUCTURE":
      return link("plot", { item, case: finding.chargeLengths.join() || undefined });
    case "MORE_IS_CHEAPER":
      return link("quantity", { item, case: finding.quantities.join(), bare: "1" });
    case "RUN_SIZE_WITHOUT_PRICE":
      return link("price", {
        item,
        quantity: finding.quantities[0]?.toString(),
        options: finding.subjectId,
        case: finding.quantities.join(),
      });
    case "RULE_NEVER_APPLIES":
    case "CAN_BE_FREE": {
      const [from, till] = [finding.from, finding.till].map((time) =>
        time ? wallTime(wallSeconds(time)) : undefined,
      );
      return link("price", { item, from, till });
    }
  }
}

export function FindingsView() {
  return (
    <main class="page">
      <Heading title="Findings">Likely pricing mistakes, each with a case that shows it.</Heading>
      {useCatalog().staff ? (
        <Findings />
      ) : (
        <Empty title="Findings need a sales or admin key">
          A storefront key reads only what customers may see.
        </Empty>
      )}
    </main>
  );
}

function Findings() {
  const answer = useAnswer(null, (signal) => request(FindingsDocument, {}, signal));
  return (
    <Await answer={answer}>
      {({ catalogFindings }) =>
        catalogFindings.length === 0 ? (
          <Empty title="No mistakes found">
            Structures, rate cards, rules, run sizes and options were checked for all{" "}
            {Object.keys(titles).length} kinds.
          </Empty>
        ) : (
          <ul class="findings">
            {catalogFindings.map((finding) => (
              <li class="card">
                <div>
                  <span class="badge warning">{titleOf(finding)}</span>
                  <h2>{finding.subjectName}</h2>
                  <p>{finding.description}</p>
                </div>
                {finding.itemId ? (
                  <a class="button" href={caseLink(finding, finding.itemId)}>
                    Show the case
                  </a>
                ) : (
                  <span class="note">No product uses it yet</span>
                )}
              </li>
            ))}
          </ul>
        )
      }
    </Await>
  );
}
