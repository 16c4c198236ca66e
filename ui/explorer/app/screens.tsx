import type { FunctionComponent } from "preact";
import type { Role } from "../api/generated";
import { BuilderScreen } from "../builder/BuilderScreen";
import { EditScreen } from "../catalog/EditScreen";
import { RecordList } from "../catalog/RecordList";
import { DraftList } from "../drafts/DraftList";
import { Review } from "../drafts/Review";
import { FindingsView } from "../findings/FindingsView";
import { GridScreen } from "../grid/GridScreen";
import { HistoryScreen } from "../history/HistoryScreen";
import { Workspace } from "../prices/Workspace";
import { QuoteList } from "../quotes/QuoteList";
import { SavedQuote } from "../saved/SavedQuote";
import { useCatalog } from "../shell/catalog";
import { Empty, Heading } from "../shell/parts";
import type { Route, View } from "../shell/route";
import { Start } from "../start/Start";
import { UploadScreen } from "../upload/UploadScreen";
import { Webhooks } from "../webhooks/Webhooks";

interface ScreenOf {
  Content: FunctionComponent<Route>;
  /** The entry of the top bar that it belongs to. */
  section: View;
  needs: Role;
  /** It has nothing to do with a draft. */
  alwaysLive?: boolean;
}

const prices: ScreenOf = { Content: Workspace, section: "price", needs: "STOREFRONT" };

const savedQuote: ScreenOf = { Content: SavedQuote, section: "quotes", needs: "SALES", alwaysLive: true };

const screens: Record<View, ScreenOf> = {
  price: prices,
  plot: prices,
  quantity: prices,
  calendar: prices,
  start: { Content: Start, section: "price", needs: "ADMIN" },
  grid: { Content: GridScreen, section: "grid", needs: "ADMIN" },
  catalog: { Content: RecordList, section: "catalog", needs: "ADMIN" },
  edit: { Content: EditScreen, section: "catalog", needs: "ADMIN" },
  webhooks: { Content: Webhooks, section: "catalog", needs: "ADMIN", alwaysLive: true },
  upload: { Content: UploadScreen, section: "upload", needs: "ADMIN" },
  drafts: { Content: DraftList, section: "drafts", needs: "ADMIN" },
  review: { Content: Review, section: "drafts", needs: "ADMIN" },
  history: { Content: HistoryScreen, section: "history", needs: "SALES", alwaysLive: true },
  findings: { Content: FindingsView, section: "findings", needs: "SALES" },
  quote: { Content: BuilderScreen, section: "quote", needs: "STOREFRONT", alwaysLive: true },
  quotes: { Content: QuoteList, section: "quotes", needs: "SALES", alwaysLive: true },
};

export const screenOf = ({ view, params }: Route) =>
  view === "quote" && params.saved ? savedQuote : screens[view];

const roles: Role[] = ["STOREFRONT", "SALES", "ADMIN"];

export const mayUse = (role: Role, route: Route) =>
  roles.indexOf(role) >= roles.indexOf(screenOf(route).needs);

export function Screen({ route }: { route: Route }) {
  const { Content, needs } = screenOf(route);
  if (mayUse(useCatalog().role, route)) return <Content {...route} />;
  return (
    <main class="page">
      <Heading title="Another key is needed" />
      <Empty title={`This screen needs ${needs === "ADMIN" ? "an admin" : "a sales or admin"} key`}>
        Whoever runs the server can make you one. Enter it with the button at the top.
      </Empty>
    </main>
  );
}
