// Writes schema.graphql from the resolvers. With --release, it also becomes the schema that later
// ones must not break.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse, print, visit } from "graphql";
import { printApiSchema } from "../apps/api/src/graphql/api-schema";

const rootDir = join(import.meta.dirname, "..");
const schema = printApiSchema();
writeFileSync(join(rootDir, "schema.graphql"), schema);

if (process.argv.includes("--release")) {
  const withoutDescriptions = visit(parse(schema), {
    StringValue: (_node, key) => (key === "description" ? null : undefined),
  });
  const notice = "# The last released schema, written by `npm run schema -- --release`.";
  const path = join(rootDir, "test/api/released-schema.graphql");
  writeFileSync(path, `${notice}\n\n${print(withoutDescriptions)}\n`);
}
