import { useState } from "preact/hooks";
import { Editor } from "../editor/Editor";
import type { Kind } from "../editor/kind";
import type { Work } from "../editor/useWork";
import { percent } from "../fields/numbers";
import { text } from "../fields/plain";
import { newId } from "../fields/values";
import { allFields } from "../records/allFields";
import { basics } from "../records/shop";
import { useCatalog } from "../shell/catalog";
import { Card, Heading } from "../shell/parts";
import { type Params, type Route, link } from "../shell/route";
import { recallUnsaved, useNamesInMode } from "../shell/unsaved";
import { Templates } from "../upload/Downloads";

const storageName = "shop";

/** The settings that a first price needs, with the usual tax. Its id is that of the tax category. */
const shop: Kind = {
  noun: "shop",
  spec: {
    ...basics,
    sellerName: text("Name of the shop"),
    _taxPercentage: percent("Tax", { empty: null, hint: "Empty if you charge none." }),
    _taxName: text("Name of the tax", { when: (row) => row._taxPercentage.trim() !== "" }),
  },
  load: async () => null,
  changes({ id, whole }) {
    if (whole._taxPercentage === null) return { settings: whole };
    const input = {
      name: "Standard",
      taxRates: [{ name: whole._taxName, percentage: whole._taxPercentage }],
    };
    return { settings: { ...whole, defaultTaxCategoryId: id }, taxCategories: [{ id, create: true, input }] };
  },
  locate: (field) =>
    field[1] === "taxCategories" ? (field.at(-1) === "name" ? "_taxName" : "_taxPercentage") : undefined,
  Form: allFields("Your shop"),
};

export function Start({ params }: Route) {
  const { sellerName } = useCatalog();
  return (
    <main class="page medium stack">
      <Heading title={sellerName ? `Bring in the prices of ${sellerName}` : "Welcome to Ratebook"}>
        {sellerName
          ? "Step 2 of 2. You can use both ways, at any time."
          : "Step 1 of 2. All of this can be changed later, under Catalog."}
      </Heading>
      {sellerName ? <FirstPrices /> : <NameShop params={params} />}
    </main>
  );
}

function NameShop({ params }: { params: Params }) {
  const { currency, taxMode } = useCatalog();
  const inMode = useNamesInMode();
  const [id] = useState(() => recallUnsaved<Work>(inMode(storageName))?.id ?? newId());
  const { timeZone, locale } = Intl.DateTimeFormat().resolvedOptions();
  return (
    <Editor
      kind={shop}
      id={id}
      name={storageName}
      blank={{ currency, taxMode, timeZone, locale, _taxName: locale === "en-US" ? "Sales tax" : "VAT" }}
      params={params}
      button="Save and go on"
    />
  );
}

function FirstPrices() {
  return (
    <>
      <Card title="From a spreadsheet">
        <p>
          Upload the price list that you have. You can say what its columns mean, and see every price before
          it counts.
        </p>
        <div class="actions">
          <a class="button primary" href={link("upload")}>
            Upload a sheet
          </a>
        </div>
        <Templates />
      </Card>
      <Card title="One by one">
        <p>By the day, by a rate card, by run size or by the square foot, with a sample price as you type.</p>
        <div class="actions">
          <a class="button" href={link("edit", { kind: "product" })}>
            Add a first product
          </a>
        </div>
      </Card>
    </>
  );
}
