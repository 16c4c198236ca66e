import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useBuyer } from "../buyer/buyer";
import type { Spec, Values } from "../fields/field";
import { useTyped } from "../fields/useTyped";
import { same, typedOf, typedRow } from "../fields/values";
import { type Catalog, useCatalog } from "../shell/catalog";
import { typedBuyer } from "./orders";
import { cartSpec, linesOf, quoteSpec } from "./spec";
import { changeQuote, ownQuote } from "./unsavedQuotes";

/** Stored values may lack fields, as those of a line from the price view do. */
function completed(spec: Spec, blank: Values, stored: Values, catalog: Catalog): Values {
  const blankLine = typedRow(linesOf(spec), {}, catalog, {});
  const lines = (stored.lines ?? []).map((line: Values) => ({ ...blankLine, ...line }));
  return { ...blank, ...stored, context: { ...blank.context, ...stored.context }, lines };
}

/** The form of this tab's unsaved quote. A blank one is for the buyer of the link. */
export function useQuoteForm() {
  const catalog = useCatalog();
  const buyer = useBuyer();
  const spec = catalog.staff ? quoteSpec : cartSpec;
  const [{ blank, start }] = useState(() => {
    const blank = typedOf(spec, {}, catalog);
    Object.assign(blank.context, typedBuyer(buyer));
    return { blank, start: completed(spec, blank, ownQuote().values ?? {}, catalog) };
  });
  const typed = useTyped(spec, start);
  const written = useRef(JSON.stringify(start));
  const text = JSON.stringify(typed.values);
  useLayoutEffect(() => {
    if (text === written.current) return;
    written.current = text;
    const { revises, unanswered } = ownQuote();
    changeQuote({ values: same(typed.values, blank) && !revises && !unanswered ? undefined : typed.values });
  }, [text]);
  return typed;
}
