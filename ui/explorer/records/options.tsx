import { type OptionGroupInput, type OptionInput, OptionGroupToEditDocument } from "../api/generated";
import { request } from "../api/request";
import { type Kind, storedOf } from "../editor/kind";
import { type Place, type Spec, type Values, parts } from "../fields/field";
import { Fields, More, Show, usePlace } from "../fields/Fields";
import { links } from "../fields/links";
import { whole } from "../fields/numbers";
import { text } from "../fields/plain";
import { Card } from "../shell/parts";
import { measurePrices, optionPrices } from "./common";

/** The options of the form, be it that of a product or of shared options. */
const ofForm = ({ root }: Place) =>
  ((root.optionGroups ?? [root]) as Values[]).flatMap((group) =>
    (group.options ?? []).map(({ id, name }: Values) => ({ id, name, detail: group.name })),
  );

export const optionGroupSpec: Spec<OptionGroupInput> = {
  name: text("Name of the choice", { placeholder: "Paper, finish, cover…" }),
  minChoices: whole("Choose at least", { empty: 0 }),
  maxChoices: whole("Choose at most"),
  options: parts<OptionInput>(
    "Options",
    {
      name: text("Name of the option"),
      prices: { ...optionPrices, hint: "With no price and no charge, it is free." },
      measurePrices,
      excludes: links("Cannot be chosen with", "option", { ofForm }),
      requiresOneOf: links("Needs one of", "option", { ofForm }),
    },
    { noun: "option" },
  ),
};

export const newOptionGroup = { maxChoices: 1, options: [{}] };

function Option() {
  const { prices = [], measurePrices = [], excludes = [], requiresOneOf = [] } = usePlace().row;
  const others = measurePrices.length + excludes.length + requiresOneOf.length;
  return (
    <>
      <Fields only={["name"]} />
      <More title={`Its prices (${prices.length})`} only={["prices"]} startsOpen={prices.length <= 1} />
      <More
        title={`Charges by size, and what it goes with (${others})`}
        only={["measurePrices", "excludes", "requiresOneOf"]}
      />
    </>
  );
}

export function OptionGroup() {
  return (
    <>
      <Fields except={["options"]} />
      <Show name="options" Content={Option} />
    </>
  );
}

export const sharedOptions: Kind = {
  noun: "shared choice",
  spec: optionGroupSpec,
  load: async (id, via) => storedOf(await request(OptionGroupToEditDocument, { id }, via)),
  blank: async () => newOptionGroup,
  changes: ({ id, create, input }) => ({ optionGroups: [{ id, create, input }] }),
  Form: () => (
    <Card title="Options that any product may offer">
      <OptionGroup />
    </Card>
  ),
  sample: ({ id }) => ({
    prefers: (group) => group.optionGroups.some((offered) => offered.id === id),
    tryOn(group) {
      const shared = group.optionGroups.filter((offered) => offered.shared).map((offered) => offered.id);
      return {
        productGroups: [{ id: group.id, input: { sharedOptionGroupIds: [...new Set([...shared, id])] } }],
      };
    },
  }),
  removal: { verb: "Delete" },
};
