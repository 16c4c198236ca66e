import { Card } from "../shell/parts";
import type { Price, Skipped } from "./price";

interface Props {
  price: Price;
  /** Whether each reason names its parts, as for a bundle. */
  named: boolean;
}

export function SkippedRules({ price: { parts }, named }: Props) {
  if (parts.length === 0) return null;
  const rules = parts.flatMap(({ item, skippedRules }) =>
    skippedRules.map((rule) => ({ ...rule, part: item.name })),
  );
  return (
    <Card title="Rules that did not apply">
      {rules.length === 0 && <p class="note">No rule was skipped.</p>}
      <Reasons skipped={rules} named={named} />
    </Card>
  );
}

export function SkippedLists({ price: { skippedLists, order }, named }: Props) {
  if (skippedLists.length === 0) return null;
  return (
    <Card title="Price lists that did not apply">
      {named && order.quantity > 1 && <p class="note">The reasons are those for one bundle.</p>}
      <Reasons skipped={skippedLists} named={named} />
    </Card>
  );
}

/** The parts of a bundle often share their reasons: each shows once, with its parts. */
function Reasons({ skipped, named }: { skipped: Skipped[]; named: boolean }) {
  const reasons = new Map<string, { name: string; description: string; parts: string[] }>();
  for (const { name, description, part } of skipped) {
    const key = JSON.stringify([name, description]);
    reasons.set(key, { name, description, parts: [...(reasons.get(key)?.parts ?? []), part] });
  }
  return (
    <ul class="skipped">
      {[...reasons.values()].map(({ name, description, parts }) => (
        <li>
          <strong>{name}</strong> {description}
          {named && <small>{parts.join(", ")}</small>}
        </li>
      ))}
    </ul>
  );
}
