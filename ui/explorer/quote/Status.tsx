import type { QuoteRowFragment, QuoteStatus } from "../api/generated";

export const statuses: Record<QuoteStatus, string> = {
  OPEN: "Open",
  ACCEPTED: "Accepted",
  DECLINED: "Declined",
  EXPIRED: "Expired",
  CANCELLED: "Cancelled",
  SUPERSEDED: "Superseded",
};

export function Status({ quote: { status, whyNotAcceptable } }: { quote: QuoteRowFragment }) {
  if (status === "OPEN" && whyNotAcceptable) return <span class="badge warning">Cannot be accepted</span>;
  return <span class={`badge ${status.toLowerCase()}`}>{statuses[status]}</span>;
}
