import type { ItemQuery } from "../api/generated";

export type Product = NonNullable<ItemQuery["product"]>;
export type OptionGroup = Product["productGroup"]["optionGroups"][number];
export type Measure = Product["productGroup"]["measures"][number];
