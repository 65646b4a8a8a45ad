import {
  defaultFieldResolver,
  type GraphQLOutputType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  isObjectType,
} from "graphql";
import type { PackedArray } from "../tasks/pack-array";
import type { RequestContext } from "./request-context";
import { FloatList } from "./scalars";

const BYTES_PER_NUMBER = 8;
const BYTES_PER_TEXT = 24;
const BYTES_PER_OBJECT = 200;

function sizerOf(type: GraphQLOutputType): ((value: unknown) => number) | undefined {
  const named = getNamedType(type);
  if (named.name === "PackedArray") return (value) => (value as PackedArray).base64.length;
  if (named !== FloatList && !isListType(getNullableType(type))) return undefined;
  const bytesPerItem =
    named === FloatList ? BYTES_PER_NUMBER : isLeafType(named) ? BYTES_PER_TEXT : BYTES_PER_OBJECT;
  return (value) => bytesPerItem * (value as ArrayLike<unknown>).length;
}

/**
 * Charges every list to its operation as it is resolved. The cost of a query is estimated before
 * it runs, when the number of stations or samples is not known.
 */
export function meterAnswers(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith("__")) continue;
    for (const field of Object.values(type.getFields())) {
      const bytesOf = sizerOf(field.type);
      if (!bytesOf) continue;
      const resolve = field.resolve ?? defaultFieldResolver;
      field.resolve = (root, args, context: RequestContext, info) => {
        const charge = (value: unknown): unknown => {
          if (value != null) context.chargeAnswer(bytesOf(value));
          return value;
        };
        context.chargeAnswer(0);
        const result = resolve(root, args, context, info);
        return result instanceof Promise ? result.then(charge) : charge(result);
      };
    }
  }
}
