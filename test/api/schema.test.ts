import { readFileSync } from "node:fs";
import { buildSchema, findBreakingChanges, isEnumType, isSpecifiedScalarType } from "graphql";
import { expect, it } from "vitest";
import { apiSchema, printApiSchema } from "../../apps/api/src/graphql/api-schema";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const released = buildSchema(read("released-schema.graphql"));
const breaksIn = (text) =>
  findBreakingChanges(released, buildSchema(text)).map((change) => change.description);

it("schema.graphql is up to date (run `npm run schema`)", () => {
  expect(read("../../schema.graphql")).toBe(printApiSchema());
});

it("breaks no client of the last release", () => {
  expect(breaksIn(printApiSchema())).toEqual([]);
});

it("would notice a field that went missing", () => {
  expect(breaksIn(printApiSchema().replace("  meanVtec: Float!", "  mean: Float!"))).toEqual([
    "Model.meanVtec was removed.",
  ]);
});

it("describes every type, field, argument and enum value", () => {
  const parts = Object.values(apiSchema().getTypeMap())
    .filter((type) => !type.name.startsWith("__") && !isSpecifiedScalarType(type))
    .flatMap((type) => {
      const members = isEnumType(type) ? type.getValues() : Object.values(type.getFields?.() ?? {});
      return [
        [type.name, type],
        ...members.flatMap((member) => [
          [`${type.name}.${member.name}`, member],
          ...(member.args ?? []).map((arg) => [`${type.name}.${member.name}(${arg.name})`, arg]),
        ]),
      ];
    });
  expect(parts.length).toBeGreaterThan(500);
  expect(parts.filter(([, part]) => !part.description).map(([path]) => path)).toEqual([]);
});
