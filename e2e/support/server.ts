import assert from "node:assert/strict";
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import { eventually } from "./wait";

export const repository = fileURLToPath(new URL("../..", import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), "ratebook-e2e-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

// The developer's own RATEBOOK_… settings must not reach the servers under test.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("RATEBOOK_")));

const binary = process.env.RATEBOOK_BINARY ? resolve(process.env.RATEBOOK_BINARY) : build();

function build(): string {
  const path = join(scratch, "ratebook");
  execFileSync("go", ["build", "-o", path, "."], { cwd: repository, stdio: "inherit" });
  return path;
}

// A server left by a failed set-up would keep the run from ending.
const children = new Set<ChildProcess>();
after(() => children.forEach((child) => child.kill("SIGKILL")));

export type Server = Awaited<ReturnType<typeof serve>>;

/** Serves a new database on a free port. */
export const startServer = (...flags: string[]) =>
  serve(["--db", join(mkdtempSync(join(scratch, "server-")), "ratebook.db")], flags);

/** Kills a server, asks a new one on its database, and returns the data. The page leaves first, so that it sees no dead server. */
export async function afterRestart(server: Server, page: Page, query: string, key?: string) {
  await page.goto("about:blank");
  await server.stop();
  const again = await serve(server.database, []);
  return again.data(query, {}, key).finally(again.stop);
}

export async function serve(database: string[], flags: string[]) {
  const child = spawn(binary, ["serve", "--addr", "127.0.0.1:0", ...database, ...flags], { env });
  const exited = once(child, "exit");
  children.add(child);

  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const address = /http:\/\/127\.0\.0\.1:[1-9]\d*(?=\D)/;
  await eventually(() =>
    assert.ok(address.test(output) || child.exitCode !== null, `no address in: ${output}`),
  );
  const url = output.match(address)?.[0] ?? assert.fail(`the server did not start: ${output}`);

  const send = async (query: string, variables: object = {}, key?: string) => {
    const response = await fetch(`${url}/graphql`, {
      method: "POST",
      // A connection kept alive could be closed by the server just as the next request sets out on it.
      headers: {
        "Content-Type": "application/json",
        Connection: "close",
        ...(key && { Authorization: `Bearer ${key}` }),
      },
      body: JSON.stringify({ query, variables }),
    });
    return (await response.json()) as { data?: any; errors?: { extensions: { code: string } }[] };
  };

  return {
    url,
    database,
    send,
    /** The data of an operation that must succeed. */
    async data(query: string, variables?: object, key?: string) {
      const { data, errors } = await send(query, variables, key);
      assert.equal(errors, undefined, JSON.stringify(errors));
      return data;
    },
    /** Runs a command on this server's database, and returns what it prints. */
    run: (...args: string[]) =>
      execFileSync(binary, [...args, ...database], { env, encoding: "utf8", stdio: "pipe" }).trim(),
    async stop() {
      child.kill("SIGKILL");
      await exited;
    },
  };
}
