// Generates the explorer's types from the schema, and checks the playground's examples against it.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { codegen } from "@graphql-codegen/core";
import * as typedDocuments from "@graphql-codegen/typed-document-node";
import * as typescript from "@graphql-codegen/typescript";
import * as operations from "@graphql-codegen/typescript-operations";
import { Source, buildASTSchema, parse, validate } from "graphql";

const read = (path) => parse(new Source(readFileSync(path, "utf8"), path));
const schema = read("../schema.graphqls");
const schemaAst = buildASTSchema(schema);

for (const name of readdirSync("playground/examples")) {
  for (const error of validate(schemaAst, read(`playground/examples/${name}`))) {
    console.error(error.toString());
    process.exitCode = 1;
  }
}

const locations = readdirSync("explorer", { recursive: true })
  .filter((path) => path.endsWith(".graphql"))
  .map((path) => `explorer/${path}`)
  .sort();
const filename = "explorer/api/generated.ts";
const source = await codegen({
  filename,
  schema,
  schemaAst,
  documents: locations.map((location) => ({ location, document: read(location) })),
  plugins: [{ typescript: {} }, { operations: {} }, { typedDocuments: {} }],
  pluginMap: { typescript, operations, typedDocuments },
  config: {
    documentMode: "string",
    enumsAsTypes: true,
    skipTypename: true,
    avoidOptionals: { field: true },
    useTypeImports: true,
    strictScalars: true,
    scalars: { Cents: "number", Decimal: "string", DateTime: "string", TimeOfDay: "string" },
  },
});
writeFileSync(filename, source);
