import { auditServer } from "graphql-http";

// Fixed, so that a run with fewer audits cannot pass.
const expected = 61;

const results = await auditServer({ url: `${process.env.RATEBOOK_URL}/graphql` });
// A missed SHOULD or MAY is a failure too.
const failures = results.filter((result) => result.status !== "ok");
for (const { id, name, reason } of failures) {
  console.error(`${id} ${name}: ${reason}`);
}
const passed = results.length - failures.length;
console.log(`${passed} of ${expected} audits pass.`);
process.exitCode = passed === expected && failures.length === 0 ? 0 : 1;
