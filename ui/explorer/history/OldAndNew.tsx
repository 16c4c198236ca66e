import type { ComponentChildren } from "preact";
import type { ChangedFragment } from "../api/generated";
import type { Catalog } from "../shell/catalog";
import { capitalised } from "../text/problems";

export interface Line {
  what: ComponentChildren;
  old?: ComponentChildren;
  new?: ComponentChildren;
}

export function priceLine(price: Omit<ChangedFragment["prices"][number], "name">, catalog: Catalog): Line {
  const amount = (cents: number | null) => cents !== null && catalog.formatIn(price.currency).money(cents);
  return {
    what: capitalised(price.detail ?? ""),
    old: amount(price.oldPriceInCents),
    new: amount(price.newPriceInCents),
  };
}

export function OldAndNew({ lines, heads = ["Old", "New"] }: { lines: Line[]; heads?: [string, string] }) {
  return (
    <table class="old-and-new">
      <thead>
        <tr>
          <th>What</th>
          <th>{heads[0]}</th>
          <th>{heads[1]}</th>
        </tr>
      </thead>
      <tbody>
        {lines.map((line) => (
          <tr>
            <th scope="row">{line.what}</th>
            <td>{line.old}</td>
            <td>{line.new}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
