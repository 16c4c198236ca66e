import { readFileSync, readdirSync } from "node:fs";

const packageFolder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The licence of every npm package that one of the bundled files belongs to. */
export function licencesOf(bundledFiles) {
  const folders = new Set(bundledFiles.flatMap((path) => path.match(packageFolder) ?? []));
  const notices = [...new Set([...folders].map(noticeOf))].sort();
  const heading = "The playground and the explorer include these third-party packages.";
  return [heading, ...notices].join(`\n\n${"=".repeat(80)}\n\n`) + "\n";
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder)
    .sort()
    .find((entry) => /^licen[cs]e/i.test(entry));
  if (!file && !license) throw new Error(`${name} names no licence, so it cannot be bundled`);
  const text = file
    ? readFileSync(`${folder}/${file}`, "utf8").replaceAll("\r\n", "\n").trim()
    : "The package names this licence and ships no text for it.";
  return `${name} ${version} (${license ?? "see below"})\n\n${text}`;
}
