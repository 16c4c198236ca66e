import { Heading } from "../shell/parts";
import { Revisions } from "./Revisions";

export function HistoryScreen() {
  return (
    <main class="page">
      <Heading title="History">Every change to the live prices: who made it, when, and what it was.</Heading>
      <div class="card">
        <Revisions />
      </div>
    </main>
  );
}
