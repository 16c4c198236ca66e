import type { ComponentChildren } from "preact";
import { useContext } from "preact/hooks";
import type { Stored } from "../editor/kind";
import type { Nested, Spec } from "../fields/field";
import { Fields, RowContext, Show, Within, usePlace } from "../fields/Fields";
import { Picker } from "../fields/Picker";
import { Opens } from "../shell/Dialog";
import { Card } from "../shell/parts";
import { link } from "../shell/route";
import { OptionGroup } from "./options";
import { ToRateCard } from "./ToRateCard";

const way = ["productType", "priceType", "pricePeriod", "rateStrategy", "priceStructureId"];
const terms = ["priceRulesetId", "minChargeLength", "chargeStep", "betweenRuns"];
const table = ["_asMultiples", "priceStructure"];

function Of({ part, children }: { part: "product" | "group"; children: ComponentChildren }) {
  const spec: Spec = (useContext(RowContext).spec[part] as Nested).spec;
  return (
    <Within spec={spec} path={part}>
      {children}
    </Within>
  );
}

const Some = ({ part, only }: { part: "product" | "group"; only: string[] }) => (
  <Of part={part}>
    <Fields only={only} />
  </Of>
);

const AddToGroup = () => (
  <Opens label="Add to a group…">
    {(close) => (
      <Picker
        title="The group whose way of pricing, rules and options it shares"
        kind="group"
        onPick={(of) => (location.hash = link("edit", { kind: "product", of: of! }))}
        onClose={close}
      />
    )}
  </Opens>
);

export function ProductForm({ id, stored }: { id: string; stored?: Stored }) {
  const others = (stored?.products?.totalCount ?? 1) - 1;
  return (
    <>
      <Card title="Product" aside={!stored && <AddToGroup />}>
        <Some part="product" only={["name", "sku"]} />
        <Some part="group" only={["name"]} />
        {others > 0 && (
          <p class="callout">
            Only its name and its amounts are its own. The rest also holds for the other products of its
            group.
          </p>
        )}
      </Card>
      <Card title="How it is priced" aside={<ToRateCard group={stored?.record.group} />}>
        <Some part="group" only={way} />
        <Some
          part="product"
          only={["basePriceInCents", "_tableBase", "depositInCents", "_table", "rates", "quantityPrices"]}
        />
        <Some part="group" only={[...table, ...terms]} />
        <Some part="product" only={["seasonPrices"]} />
      </Card>
      <Card title="Size, distance and quantity">
        <Some part="group" only={["measures"]} />
        <Some part="product" only={["measurePrices"]} />
      </Card>
      <Shared stored={stored} current={id} />
    </>
  );
}

export function GroupForm({ stored }: { stored?: Stored }) {
  return (
    <>
      <Card title="How its products are priced" aside={<ToRateCard group={stored?.record.group} />}>
        <Some part="group" only={["name", ...way, ...table, ...terms, "measures"]} />
      </Card>
      <Shared stored={stored} />
    </>
  );
}

function Shared({ stored, current }: { stored?: Stored; current?: string }) {
  const { root } = usePlace();
  const { nodes = [], totalCount = 0 } = stored?.products ?? {};
  return (
    <>
      <Card title="Options">
        <Show name="optionGroups" Content={OptionGroup} />
        <Some part="group" only={["sharedOptionGroupIds"]} />
      </Card>
      <Card title="Tax and store">
        <Some part="group" only={["taxable", "discountable", "showInStore", "taxCategoryId"]} />
      </Card>
      {stored && !stored.archived && (
        <Card
          title="Products of this group"
          aside={<a href={link("edit", { kind: "product", of: root._groupId })}>Add a product to it</a>}
        >
          <ul class="chips">
            {nodes.map(({ id, name }) => (
              <li>
                {id === current ? (
                  <span class="chip">{name}</span>
                ) : (
                  <a class="chip" href={link("edit", { kind: "product", id })}>
                    {name}
                  </a>
                )}
              </li>
            ))}
            {totalCount > nodes.length && (
              <li>
                <a href={link("grid", { q: root.group.name })}>All {totalCount} in the grid</a>
              </li>
            )}
          </ul>
        </Card>
      )}
    </>
  );
}
