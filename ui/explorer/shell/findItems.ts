import { SearchDocument } from "../api/generated";
import { request } from "../api/request";
import type { Via } from "../api/scope";

/** The products and bundles that some words find, with an exact SKU first. */
export async function findItems(text: string, via: Via) {
  const { bySku, byWords, bundles } = await request(SearchDocument, { text }, via);
  const products = new Map([...bySku.nodes, ...byWords.nodes].map((product) => [product.id, product]));
  const sections = [
    {
      title: "Products",
      items: [...products.values()].map(({ id, name, sku, productGroup }) => {
        const details = [sku, productGroup.name !== name && productGroup.name];
        return { id, name, detail: details.filter(Boolean).join(" · ") };
      }),
    },
    { title: "Bundles", items: bundles.nodes.map((bundle) => ({ ...bundle, detail: "" })) },
  ];
  return {
    text,
    sections: sections.filter(({ items }) => items.length > 0),
    more: [byWords, bundles].some((page) => page.totalCount > page.nodes.length),
  };
}
