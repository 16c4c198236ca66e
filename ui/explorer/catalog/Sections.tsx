import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { link } from "../shell/route";

/** The kinds that have a list, with its title and what an empty one says. */
export const listed = {
  product: ["Products", "What you rent out or sell. Add one here, or upload a sheet of them."],
  group: ["Groups", "Products that are priced in the same way, such as the sizes of one bike."],
  bundle: ["Bundles", "Products that are offered together, each with a discount if you like."],
  ruleset: ["Rules", "Weekends, seasons, late returns and closing days, for any number of products."],
  structure: ["Rate structures", "Rates as multiples of a base price, which many products can share."],
  options: ["Shared choices", "Options that any product may offer, such as a rush charge."],
  list: [
    "Price lists",
    "Other prices for trade customers, for a sale, from some quantity, or in another currency.",
  ],
  fee: ["Fees", "Charges on a whole order: delivery, a damage waiver, a minimum order."],
  promotion: ["Promotions", "Reductions that need no code, such as 10% off large orders."],
  coupon: ["Coupons", "Codes that take something off a quote."],
  tax: ["Tax", "The taxes on each kind of goods. Choose the usual one under Settings."],
} as const;

export type ListedKind = keyof typeof listed;

export const isListed = (name = ""): name is ListedKind => Object.hasOwn(listed, name);

/** The frame of the catalog's screens, with the way to each of them. */
export function Sections({ current, children }: { current: string; children: ComponentChildren }) {
  const entries = [
    ...Object.entries(listed).map(([kind, [title]]) => [kind, title, link("catalog", { kind })]),
    ["settings", "Settings and currencies", link("edit", { kind: "settings" })],
    ["webhooks", "Webhooks", link("webhooks")],
  ];
  // On a phone they are one row, which scrolls.
  const nav = useRef<HTMLElement>(null);
  useLayoutEffect(
    () =>
      nav.current!.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" }),
    [current],
  );
  return (
    <div class="sections">
      <nav ref={nav} aria-label="The catalog">
        {entries.map(([name, title, href]) => (
          <a href={href} aria-current={name === current ? "page" : undefined}>
            {title}
          </a>
        ))}
      </nav>
      <main class="stack">{children}</main>
    </div>
  );
}
