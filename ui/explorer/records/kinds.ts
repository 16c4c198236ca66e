import type { Kind } from "../editor/kind";
import { bundle } from "./bundle";
import { entry } from "./entry";
import { sharedOptions } from "./options";
import { coupon, fee, promotion } from "./orderTerms";
import { priceList } from "./priceList";
import { group, product } from "./product";
import { ruleset } from "./ruleset";
import { settings, tax } from "./shop";
import { structure } from "./structure";

/** By the names that links have for them. */
export const kinds = {
  product,
  group,
  bundle,
  ruleset,
  structure,
  options: sharedOptions,
  list: priceList,
  entry,
  fee,
  promotion,
  coupon,
  tax,
  settings,
} satisfies Record<string, Kind>;

export type KindName = keyof typeof kinds;

export const isKindName = (name = ""): name is KindName => Object.hasOwn(kinds, name);
