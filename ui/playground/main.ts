import { GraphiQL } from "graphiql";
import { createElement } from "react";
import { createRoot } from "react-dom/client";
import { apiKey, keyPattern, onKeyChange, refusalInWords, setApiKey } from "../shared/endpoint";
import banner from "./examples/banner.graphql";
import bundle from "./examples/bundle.graphql";
import calendar from "./examples/calendar.graphql";
import draft from "./examples/draft.graphql";
import events from "./examples/events.graphql";
import findings from "./examples/findings.graphql";
import history from "./examples/history.graphql";
import inDraft from "./examples/in-draft.graphql";
import inYen from "./examples/in-yen.graphql";
import newList from "./examples/new-list.graphql";
import order from "./examples/order.graphql";
import printRun from "./examples/print-run.graphql";
import quote from "./examples/quote.graphql";
import rental from "./examples/rental.graphql";
import saveQuote from "./examples/save-quote.graphql";
import terms from "./examples/terms.graphql";
import tradePrice from "./examples/trade-price.graphql";
import whatIf from "./examples/what-if.graphql";
import { createFetcher } from "./fetcher";
import "./playground.css";

const examples = [
  rental,
  bundle,
  printRun,
  banner,
  quote,
  order,
  tradePrice,
  inYen,
  calendar,
  terms,
  findings,
  whatIf,
  saveQuote,
  events,
  history,
  inDraft,
  draft,
  newList,
];

const element = (id: string) => document.getElementById(id)!;
const keyField = element("key") as HTMLInputElement;
const root = createRoot(element("graphiql"));

let keysUsed = 0;

// GraphiQL starts afresh with each key, and so reads the schema again. It keeps its tabs in storage.
function render() {
  const key = ++keysUsed;
  keyField.value = apiKey();
  const fetcher = createFetcher((refusal) => {
    if (key !== keysUsed) return;
    element("key-needed").hidden = refusal === undefined;
    element("key-refusal").textContent = refusalInWords(refusal ?? "");
  });
  const defaultTabs = examples.map((query) => ({ query }));
  root.render(createElement(GraphiQL, { key, fetcher, defaultTabs, defaultEditorToolsVisibility: false }));
}

keyField.pattern = keyPattern;
element("key-form").addEventListener("submit", (event) => {
  event.preventDefault();
  setApiKey(keyField.value);
});
onKeyChange(render);
render();
