import { type Server, startServer } from "./server";

export const markup = "<img src=x onerror=alert(1)>";

/** Friday to Tuesday in high season: 4 days less the Sunday take the 3-day tile, 250.00, and 20% more is 300.00. */
export const longWeekend = { from: "2030-07-05T10:00", till: "2030-07-09T10:00" };

export type Shop = Awaited<ReturnType<typeof openShop>>;

export async function create(server: Server, type: string, input: object, fields = "id") {
  const mutation = `mutation ($input: ${type}Input!) { created: create${type}(input: $input) { ${fields} } }`;
  return (await server.data(mutation, { input })).created;
}

export async function changeSettings(server: Server, input: object) {
  await server.data("mutation ($input: SettingsInput!) { updateSettings(input: $input) { currency } }", {
    input,
  });
}

/** A server with a small catalog that has three pricing mistakes, and markup in its names. */
export async function openShop(rentalGroup: { minChargeLength: number | null } = { minChargeLength: 3600 }) {
  const server = await startServer();
  const vat = await create(server, "TaxCategory", {
    name: "Standard",
    taxRates: [{ name: "VAT", percentage: "21" }],
  });
  await changeSettings(server, {
    currency: "EUR",
    timeZone: "Europe/Amsterdam",
    locale: "en-GB",
    defaultTaxCategoryId: vat.id,
    sellerName: "Quayside Hire Ltd",
  });
  await create(server, "Coupon", { code: "TENOFF", amountInCents: 1000 });

  const structure = await create(server, "PriceStructure", {
    name: `Rates ${markup}`,
    day: "0.5",
    priceTiles: [
      { name: `Day ${markup}`, quantity: 1, period: "DAYS", multiplier: "1" },
      { name: "Three days", quantity: 3, period: "DAYS", multiplier: "2.5" },
      { name: "Week", quantity: 1, period: "WEEKS", multiplier: "2.2" },
    ],
  });
  const year = { from: "2030-01-01", till: "2030-12-31" };
  const ruleset = await create(server, "PriceRuleset", {
    name: "Shop rules",
    priceRules: [
      { name: "Closed on Sundays", ruleType: "EXCLUDE_WEEK_DAYS", fromDay: "SUNDAY", tillDay: "SUNDAY" },
      {
        name: `July ${markup}`,
        ruleType: "RANGE_OF_DATES",
        from: "2030-07-01",
        till: "2030-07-31",
        value: "20",
      },
      { name: "Long hire", ruleType: "RANGE_OF_DATES", ...year, value: "-10", minDuration: 30 * 86400 },
    ],
  });

  const addProduct = async (group: object, product: object, optionGroup: object) => {
    const { id, products } = await create(
      server,
      "ProductGroup",
      { ...group, products: [product] },
      "id products { id }",
    );
    await server.data(
      "mutation ($id: ID!, $input: OptionGroupInput!) { createOptionGroup(productGroupId: $id, input: $input) { id } }",
      { id, input: optionGroup },
    );
    return products[0].id as string;
  };
  const rental = await addProduct(
    {
      name: "Cameras",
      priceType: "STRUCTURE",
      priceStructureId: structure.id,
      priceRulesetId: ruleset.id,
      ...rentalGroup,
    },
    { name: markup, sku: "CAM-7", basePriceInCents: 10000, depositInCents: 5000 },
    { name: "Cover", options: [{ name: "Damage waiver", prices: [{ startQty: 1, percentage: "10" }] }] },
  );
  const run = (quantity: number, priceInCents: number) => ({
    startQty: quantity,
    endQty: quantity,
    priceInCents,
  });
  const flyers = await addProduct(
    { name: "Print", productType: "SALES_ITEM", priceType: "RUN_SIZE" },
    {
      name: "Flyers",
      quantityPrices: [
        run(100, 2000),
        run(250, 4500),
        run(500, 4000),
        { startQty: 1000, endQty: 2000, pricePerQtyInCents: "7.25" },
      ],
    },
    {
      name: "Finish",
      options: [
        { name: "Gloss", prices: [run(100, 500), run(250, 700), { startQty: 1000, priceInCents: 1500 }] },
      ],
    },
  );
  const bundleItems = [{ productId: rental, quantity: 2, discountPercentage: "10" }];
  const bundle: string = (await create(server, "Bundle", { name: "Film kit", bundleItems })).id;

  /** The address of one view of the explorer. */
  const view = (name: string, params: Record<string, string> = {}) =>
    `${server.url}/explorer#/${name}?${new URLSearchParams(params)}`;
  return { ...server, view, rental, flyers, bundle };
}

/** A shop in euros with one product, a tent at 25.00 a day. */
export async function openTentShop(...flags: string[]): Promise<[server: Server, tentId: string]> {
  const server = await startServer(...flags);
  await changeSettings(server, { currency: "EUR", locale: "en-GB" });
  const input = { name: "Tent", products: [{ basePriceInCents: 2500 }] };
  return [server, (await create(server, "ProductGroup", input, "products { id }")).products[0].id];
}

export const importSheet = (server: Server, sheet: string) =>
  server.data(
    'mutation ($file: String!) { importCatalog(input: {files: [{name: "a.csv", contentBase64: $file}]}) { applied } }',
    { file: btoa(sheet) },
  );
