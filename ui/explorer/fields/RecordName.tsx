import { RecordNamesDocument, type RecordNamesQuery } from "../api/generated";
import { request } from "../api/request";
import type { Via } from "../api/scope";
import { useAnswer } from "../api/useAnswer";

type Named = RecordNamesQuery["recordNames"][number];

const maxIds = 1000;
let gathering: { scope: string; ids: string[]; names: Promise<Named[]> } | undefined;

/** The names that a screen asks for at one time go out in one request. */
export async function loadName(id: string, { scope }: Via): Promise<Named | null> {
  if (gathering?.scope !== JSON.stringify(scope) || gathering.ids.length === maxIds) {
    const ids: string[] = [];
    const names = new Promise((done) => setTimeout(done)).then(async () => {
      if (gathering?.ids === ids) gathering = undefined;
      return (await request(RecordNamesDocument, { ids }, { scope })).recordNames;
    });
    gathering = { scope: JSON.stringify(scope), ids, names };
  }
  gathering.ids.push(id);
  return (await gathering.names).find((named) => named.id === id) ?? null;
}

export function RecordName({ id, otherwise = "(removed)" }: { id: string; otherwise?: string }) {
  const { data, pending } = useAnswer("name", id, (via) => loadName(id, via));
  if (data?.id === id) return <>{data.name}</>;
  return <span aria-busy={pending}>{data === null && !pending ? otherwise : "…"}</span>;
}
