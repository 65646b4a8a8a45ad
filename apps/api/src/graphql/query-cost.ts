import { getNamedType, getNullableType, isLeafType, isListType } from "graphql";
import type { ComplexityEstimator } from "graphql-query-complexity";
import { DEFAULT_PAGE_SIZE } from "./connection";

/** What a field costs on top of its selection, by the work that it starts. A plain field costs 1. */
export const COST = {
  lookUp: 10,
  point: 100,
  grid: 500,
  columns: 1000,
  gridSeries: 5000,
  fit: 10_000,
  validation: 50_000,
} as const;

/** For lists without pages. Their true size counts against the limit on the answer's size. */
const ASSUMED_LIST_LENGTH = 5;
/** About as many as introspection lists. */
const SCHEMA_TYPES = 100;

export const estimateCost: ComplexityEstimator = ({ type, field, args, childComplexity }) => {
  const own = typeof field.extensions.complexity === "number" ? field.extensions.complexity : 1;
  const named = getNamedType(field.type);
  if (named.name.endsWith("Connection")) {
    return own + Math.max(args.first ?? DEFAULT_PAGE_SIZE, 1) * childComplexity;
  }
  if (type.name === "__Schema" && field.name === "types") return SCHEMA_TYPES * childComplexity;
  const isOpenList =
    isListType(getNullableType(field.type)) &&
    !isLeafType(named) &&
    !type.name.endsWith("Connection");
  return own + (isOpenList ? ASSUMED_LIST_LENGTH : 1) * childComplexity;
};
