import { initGraphQLTada } from "gql.tada";
import type { introspection } from "./graphql-env";

/** Types each query from schema.graphql. `npm run typecheck` generates the introspection. */
export const graphql = initGraphQLTada<{
  introspection: introspection;
  disableMasking: true;
  scalars: { ID: string; GpsTime: string; GpsDate: string; FloatList: (number | null)[] };
}>();

export type { ResultOf, TadaDocumentNode, VariablesOf } from "gql.tada";

export type ModelKind = ReturnType<typeof graphql.scalar<"ModelKind">>;
