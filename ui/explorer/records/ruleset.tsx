import { type PriceRulesetInput, RulesetToEditDocument } from "../api/generated";
import { request } from "../api/request";
import { useAction } from "../api/useAction";
import { type Edit, type Kind, type Stored, archivable } from "../editor/kind";
import { saveChanges } from "../editor/save";
import { type Spec, type Values, parts } from "../fields/field";
import { Fields, Show } from "../fields/Fields";
import { links } from "../fields/links";
import { text } from "../fields/plain";
import { same } from "../fields/values";
import { useCatalog } from "../shell/catalog";
import { ChoiceDialog, Opens } from "../shell/Dialog";
import { Card, Outcome } from "../shell/parts";
import { today, wallTime } from "../text/time";
import { RuleSentence } from "./RuleSentence";
import { ruleSpec, usualSide } from "./ruleSpec";
import { ruleStarts } from "./ruleStarts";

const spec: Spec<PriceRulesetInput> = {
  name: text("Name"),
  description: text("What it is for", { optional: true }),
  priceRules: parts("Rules", ruleSpec, {
    noun: "rule",
    hint: "Of two rules that compete, the upper one wins.",
  }),
  _giveTo: links("Start using them for these groups", "group", {
    hint: "The grid does this for many products at once.",
  }),
};

function RuleChoices({ onChoice, onClose }: { onChoice(...rules: Values[]): void; onClose(): void }) {
  const year = Number(wallTime(today(useCatalog().timeZone)).slice(0, 4));
  return (
    <ChoiceDialog title="What should the rule say?" onClose={onClose}>
      <ul class="choices">
        {ruleStarts(year).map(({ title, example, rules }) => (
          <li>
            <button type="button" onClick={() => (onChoice(...rules), onClose())}>
              {title} <small>{example}</small>
            </button>
          </li>
        ))}
      </ul>
    </ChoiceDialog>
  );
}

function Form({ stored }: { stored?: Stored }) {
  const action = useAction();
  const archived: Values[] = stored?.record.archivedRules ?? [];
  return (
    <>
      <Card title="Ruleset">
        <Fields except={["priceRules"]} />
      </Card>
      <div class="card">
        <Show
          name="priceRules"
          ordered
          Content={RuleSentence}
          adder={(add) => (
            <Opens label="Add a rule">{(close) => <RuleChoices onChoice={add} onClose={close} />}</Opens>
          )}
        />
      </div>
      {archived.length > 0 && (
        <Card title="Removed rules">
          <div class="actions">
            {archived.map(({ id, name }) => (
              <button
                key={id}
                type="button"
                class="chip"
                onClick={() =>
                  action.run((via) => saveChanges({ restoreIds: [id] }, "The rule is back.", via))
                }
              >
                Restore “{name}”
              </button>
            ))}
          </div>
          <Outcome action={action} />
        </Card>
      )}
    </>
  );
}

function changes({ id, create, input, whole, before }: Edit) {
  const order = ({ priceRules }: Values) => priceRules.map((rule: Values) => rule.id);
  const moved = !same(order(before), order(whole));
  const priceRules = input.priceRules?.map((rule: Values, index: number) =>
    rule.destroy
      ? rule
      : {
          ...rule,
          position: moved ? index + 1 : undefined,
          // Left to the server, the side would turn along with the charge.
          ...(rule.charge !== undefined && { appliesWhen: whole.priceRules[index].appliesWhen }),
        },
  );
  return {
    priceRulesets: [{ id, create, input: { ...input, priceRules } }],
    productGroups: whole._giveTo.map((groupId: string) => ({ id: groupId, input: { priceRulesetId: id } })),
  };
}

export const ruleset: Kind = {
  noun: "ruleset",
  spec,
  async load(id, via) {
    const { record } = await request(RulesetToEditDocument, { id }, via);
    if (!record) return null;
    const priceRules = record.priceRules.map((rule) => ({
      ...rule,
      appliesWhen: rule.appliesWhen ?? usualSide(rule),
    }));
    return { name: record.name, archived: record.archived, record: { ...record, priceRules } };
  },
  blank: async () => ({}),
  changes,
  locate: ([, list]) => (list === "productGroups" ? "_giveTo" : undefined),
  Form,
  sample: ({ id }) => ({
    prefers: (group) => group.priceRuleset?.id === id,
    tryOn: (group) => ({ productGroups: [{ id: group.id, input: { priceRulesetId: id } }] }),
  }),
  removal: { ...archivable, effect: "Products that used it are now priced without these rules." },
};
