import { lineOf } from "../api/request";
import type { Answer } from "../api/useAnswer";
import { useBuyer } from "../buyer/buyer";
import { ListsNote, listsOf } from "../buyer/lists";
import { maxQuantity } from "../item/order";
import { Card } from "../shell/parts";
import { link, measureParams } from "../shell/route";
import { measureInWords } from "../text/measures";
import { inWords } from "../text/problems";
import { type Line, changeDraft } from "./draft";
import type { Calculation } from "./Totals";

export function Lines({ lines, answer }: { lines: Line[]; answer: Answer<Calculation> }) {
  const { format } = useBuyer();
  // Just after a line is removed, the last answer's lines no longer match the draft's by position.
  const priced = answer.data?.lines.length === lines.length ? answer.data.lines : [];
  const problems = answer.pending ? [] : (answer.failure?.problems ?? []);

  const row = (line: Line, index: number) => {
    const { id, name, quantity, optionIds, measures, from, till } = line;
    const price = priced[index];
    const details = [
      from && till && `${format.fullDateTime(from)} – ${format.fullDateTime(till)}`,
      price?.chargeLabel,
      ...(price?.measures ?? measures ?? []).map((measure) => measureInWords(format, measure)),
      ...(price?.measureCharges ?? [])
        .filter((charge) => charge.priceInCents !== 0)
        .map((charge) => `${charge.name} ${format.money(charge.priceInCents)}`),
      ...(price?.options.map((option) => option.name) ?? []),
      ...(price?.children.map((child) => `${format.number(child.quantity)} × ${child.name}`) ?? []),
    ];
    const params = { item: id, quantity, options: optionIds.join(), from, till, ...measureParams(measures) };
    return (
      <li>
        <div>
          <a href={link("price", params)}>{name}</a>
          <small>{details.filter(Boolean).join(" · ")}</small>
          {price && <ListsNote names={listsOf([price, ...price.children])} />}
          {problems
            .filter((problem) => lineOf(problem) === index)
            .map((problem) => (
              <p class="problem">{inWords(problem)}</p>
            ))}
        </div>
        <input
          type="number"
          min={1}
          max={maxQuantity}
          aria-label={`Quantity of ${name}`}
          value={quantity}
          onInput={(event) =>
            changeDraft({ lines: lines.with(index, { ...line, quantity: event.currentTarget.value }) })
          }
        />
        <span class="amount" aria-busy={answer.pending}>
          {price && format.money(price.priceInCents)}
        </span>
        <button
          class="remove"
          aria-label={`Remove ${name}`}
          onClick={() => changeDraft({ lines: lines.toSpliced(index, 1) })}
        >
          ×
        </button>
      </li>
    );
  };
  const { from, till } = lines.findLast((line) => line.from) ?? {};
  return (
    <Card title="Lines" aside={<a href={link("price", { from, till })}>Add another</a>}>
      <ul class="lines">{lines.map(row)}</ul>
    </Card>
  );
}
