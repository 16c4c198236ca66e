import { type BundleInput, type BundleItemInput, BundleToEditDocument } from "../api/generated";
import { request } from "../api/request";
import { type Kind, archivable } from "../editor/kind";
import { type Spec, cleared, parts } from "../fields/field";
import { link } from "../fields/links";
import { percent, whole } from "../fields/numbers";
import { choice, text, toggle } from "../fields/plain";
import { allFields } from "./allFields";

const spec: Spec<BundleInput> = {
  name: text("Name"),
  showInStore: toggle("Shown in the store"),
  bundleItems: parts<BundleItemInput>(
    "What it holds",
    {
      quantity: whole("Quantity"),
      _of: choice(
        "Of",
        { PRODUCT: "one product", GROUP: "the cheapest of a group" },
        { derive: (item) => (item.productGroupId && !item.productId ? "GROUP" : "PRODUCT") },
      ),
      productId: link("Product", "product", { when: (item) => item._of === "PRODUCT", otherwise: cleared }),
      productGroupId: link("Group", "group", { when: (item) => item._of === "GROUP" }),
      discountPercentage: percent("Discount", { empty: "0" }),
    },
    { noun: "item", start: { quantity: 1 } },
  ),
};

export const bundle: Kind = {
  noun: "bundle",
  spec,
  async load(id, via) {
    const { record } = await request(BundleToEditDocument, { id }, via);
    if (!record) return null;
    const bundleItems = record.bundleItems.map((item) => ({
      ...item,
      productId: item.product?.id,
      productGroupId: item.productGroup.id,
    }));
    return { name: record.name, archived: record.archived, record: { ...record, bundleItems } };
  },
  blank: async () => ({ showInStore: true, bundleItems: [{ quantity: 1 }] }),
  changes: ({ id, create, input }) => ({ bundles: [{ id, create, input }] }),
  Form: allFields("Products that are offered together"),
  sample: ({ id }) => ({ item: id }),
  removal: archivable,
};
