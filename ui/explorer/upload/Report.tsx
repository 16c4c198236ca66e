import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { ImportMutation, PlacedFragment } from "../api/generated";
import { OldAndNew, priceLine } from "../history/OldAndNew";
import { useCatalog } from "../shell/catalog";
import { Pager, pageSize } from "../shell/Pager";
import { Card } from "../shell/parts";
import { plainWords, sentence } from "../text/problems";

type Result = NonNullable<ImportMutation["importCatalog"]>;

/** What an import would do, or what stops it. */
export function Report({ result: { errors, warnings, changes } }: { result: Result }) {
  const catalog = useCatalog();
  return (
    <>
      <Paged title="Errors" rows={errors}>
        {(rows) => <Problems rows={rows} kind="alert" />}
      </Paged>
      <Paged title="Worth a look" rows={warnings}>
        {(rows) => <Problems rows={rows} kind="callout warning" />}
      </Paged>
      <Paged title="What would change" rows={changes}>
        {(rows) => (
          <OldAndNew
            lines={rows.map((change) => {
              const line = priceLine(
                {
                  ...change,
                  detail:
                    (change.oldPriceInCents ?? change.newPriceInCents)
                      ? change.detail
                      : plainWords(change.detail ?? change.kind),
                },
                catalog,
              );
              return {
                ...line,
                what: (
                  <>
                    {change.action === "CREATE" && <span class="badge accepted">New</span>} {change.name}{" "}
                    <small>{change.sku}</small> · {line.what}
                  </>
                ),
              };
            })}
          />
        )}
      </Paged>
    </>
  );
}

function Paged<Row>({
  title,
  rows,
  children,
}: {
  title: string;
  rows: Row[];
  children(rows: Row[]): ComponentChildren;
}) {
  const [asked, setPage] = useState(1);
  const page = Math.min(asked, Math.ceil(rows.length / pageSize));
  if (rows.length === 0) return null;
  return (
    <Card title={title}>
      {children(rows.slice((page - 1) * pageSize, page * pageSize))}
      <Pager page={page} total={rows.length} onPage={setPage} />
    </Card>
  );
}

function Problems({ rows, kind }: { rows: PlacedFragment[]; kind: string }) {
  const { withAmounts } = useCatalog();
  return (
    <ul class={`${kind} stack`}>
      {rows.map(({ file, sheet, row, column, path, value, message }) => {
        // The server names a setting as the command line does.
        const place = [
          file?.replace(/^--(.*)/, (_, flag) => `The ${flag.replace("-", " ")} setting`),
          sheet && `sheet “${sheet}”`,
          row && `row ${row}`,
          column && `column “${column}”`,
          path,
        ];
        const subject =
          value && !message.startsWith(`"${value}"`)
            ? `“${value}” `
            : /^(is|has|must|cannot|means) /.test(message)
              ? "It "
              : "";
        return (
          <li>
            <strong class="below">{place.filter(Boolean).join(", ")}</strong>
            {sentence(subject + withAmounts(plainWords(message)))}
          </li>
        );
      })}
    </ul>
  );
}
