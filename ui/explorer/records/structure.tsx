import { type PriceStructureInput, type PriceTileInput, StructureToEditDocument } from "../api/generated";
import { request } from "../api/request";
import { type Kind, archivable, storedOf } from "../editor/kind";
import { type Spec, parts } from "../fields/field";
import { Fields } from "../fields/Fields";
import { decimal, whole } from "../fields/numbers";
import { choice, text } from "../fields/plain";
import { Card } from "../shell/parts";
import { periods, strategies } from "./common";

const further = (unit: string) => decimal(`Each further ${unit} (times)`, { empty: "0" });

export const multiples: Spec<PriceStructureInput> = {
  tileStrategy: choice("A rental takes", { ROUND_UP: strategies.ROUND_UP, CHEAPEST: strategies.CHEAPEST }),
  priceTiles: parts<PriceTileInput>(
    "Rates",
    {
      name: text("Name of the rate", { placeholder: "3 days" }),
      quantity: whole("Length"),
      period: choice("Unit", periods),
      multiplier: decimal("Times the base price"),
    },
    { noun: "rate" },
  ),
  hour: further("hour"),
  day: further("day"),
  week: further("week"),
  month: further("month"),
  year: further("year"),
};

export const structure: Kind = {
  noun: "rate structure",
  spec: { name: text("Name"), ...multiples },
  load: async (id, via) => storedOf(await request(StructureToEditDocument, { id }, via)),
  blank: async () => ({ priceTiles: [{ name: "1 day", quantity: 1, multiplier: "1" }] }),
  changes: ({ id, create, input }) => ({ priceStructures: [{ id, create, input }] }),
  Form: () => (
    <Card title="Rates as multiples of a base price">
      <p class="note">
        Many products can share it, each with its own base price: 3 days at 2.5 times, a week at 4.
      </p>
      <Fields />
    </Card>
  ),
  sample: ({ id }) => ({
    prefers: (group) => group.priceStructure?.id === id,
    tryOn: (group) => ({
      productGroups: [{ id: group.id, input: { priceType: "STRUCTURE", priceStructureId: id } }],
    }),
  }),
  removal: archivable,
};
