import { ListAudienceDocument, type ListAudienceQuery } from "../api/generated";
import { requestEach } from "../api/requestEach";
import type { Via } from "../api/scope";
import type { Params } from "../shell/route";
import { minute, wallSeconds, wallTime } from "../text/time";

type Audience = NonNullable<ListAudienceQuery["priceList"]>;

/** For each of some price lists, by its id, the link's parameters for a buyer for whom it holds. */
export async function loadListBuyers(ids: string[], via: Via): Promise<Map<string, Params>> {
  const lists = await requestEach(ListAudienceDocument, {}, "id", ids, via);
  return new Map(lists.flatMap((list) => (list ? [[list.id, buyerFor(list)]] : [])));
}

function buyerFor(list: Audience): Params {
  return {
    groups: list.customerGroups.find((group) => !group.includes(",")),
    currency: list.currency ?? undefined,
    at: timeWithin(list),
  };
}

/** Undefined if the list holds now. */
function timeWithin({ validFrom, validTill }: Audience): string | undefined {
  if (validFrom && Date.parse(validFrom) > Date.now()) return wallTime(wallSeconds(validFrom));
  if (validTill && Date.parse(validTill) <= Date.now()) return wallTime(wallSeconds(validTill) - minute);
  return undefined;
}
