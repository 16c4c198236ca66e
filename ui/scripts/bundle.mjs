// Builds both pages into the folder that the server embeds. The same sources give the same bytes.
import { copyFileSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { licencesOf } from "./licences.mjs";

const outdir = "../internal/web/assets";

// GraphiQL's styles hold 34 font files, whose licences it does not ship. The playground has its own type.
const withoutGraphiqlFonts = {
  name: "without-graphiql-fonts",
  setup({ onLoad }) {
    onLoad({ filter: /graphiql.dist.style\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/@font-face\s*{[^}]*}/g, ""),
      loader: "css",
    }));
  },
};

const options = {
  outdir,
  bundle: true,
  minify: true,
  format: "iife",
  target: ["chrome111", "firefox116", "safari16.4"],
  define: { "process.env.NODE_ENV": '"production"' },
  loader: { ".graphql": "text", ".woff2": "file" },
  assetNames: "[name]",
  legalComments: "none",
  banner: { js: "/* Generated from ui/. Third-party licences: /assets/licences.txt */" },
  metafile: true,
  write: false,
};

// The explorer runs its React libraries on Preact. GraphiQL needs React itself.
const onPreact = { react: "preact/compat", "react-dom": "preact/compat" };
const builds = await Promise.all([
  build({ ...options, entryPoints: { explorer: "explorer/main.tsx" }, alias: onPreact }),
  build({ ...options, entryPoints: { playground: "playground/main.ts" }, plugins: [withoutGraphiqlFonts] }),
]);
const outputFiles = builds.flatMap((built) => built.outputFiles);
const inputs = builds.flatMap((built) => Object.keys(built.metafile.inputs));

// Old files go only once the build has succeeded, and the folder is never empty for the Go compiler.
mkdirSync(outdir, { recursive: true });
const leftOver = new Set(readdirSync(outdir));
const target = (name) => {
  leftOver.delete(name);
  return join(outdir, name);
};
for (const file of outputFiles) writeFileSync(target(basename(file.path)), file.contents);
copyFileSync("explorer/index.html", target("explorer.html"));
copyFileSync("playground/index.html", target("playground.html"));
copyFileSync("shared/icon.svg", target("icon.svg"));
writeFileSync(target("licences.txt"), licencesOf(inputs));
for (const name of leftOver) rmSync(join(outdir, name));
