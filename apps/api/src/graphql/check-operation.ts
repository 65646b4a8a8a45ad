import {
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  getOperationAST,
  Kind,
  OperationTypeNode,
  type SelectionSetNode,
  validate,
  visit,
} from "graphql";
import { getComplexity } from "graphql-query-complexity";
import { ApiError, checkLimit, writeRefusal } from "./api-error";
import { estimateCost } from "./query-cost";
import type { QueryLimits } from "./query-limits";

export interface Operation {
  document: DocumentNode;
  operationName?: string | null;
  variables?: Record<string, unknown> | null;
}

interface Shape {
  depth: number;
  aliases: number;
}

const SPLIT = "Split the query.";

/** Comes before validation, whose cost grows with the square of the fields. */
function checkSize(document: DocumentNode, limits: QueryLimits): void {
  let [fields, aliases] = [0, 0];
  visit(document, {
    Field({ alias }) {
      fields++;
      if (alias) aliases++;
    },
  });
  checkLimit(aliases, limits.maxAliases, "aliases", SPLIT);
  checkLimit(fields, limits.maxFields, "fields", SPLIT);
}

/** With fragments spread out. The document is valid, so they form no cycle. */
function checkShape(document: DocumentNode, limits: QueryLimits): void {
  const fragments = new Map<string, SelectionSetNode>();
  for (const definition of document.definitions) {
    if (definition.kind === Kind.FRAGMENT_DEFINITION) {
      fragments.set(definition.name.value, definition.selectionSet);
    }
  }
  const shapes = new Map<SelectionSetNode, Shape>();
  function shapeOf(selectionSet: SelectionSetNode | undefined): Shape {
    const shape = { depth: 0, aliases: 0 };
    if (!selectionSet) return shape;
    const known = shapes.get(selectionSet);
    if (known) return known;
    for (const selection of selectionSet.selections) {
      const isField = selection.kind === Kind.FIELD;
      const inner = shapeOf(
        selection.kind === Kind.FRAGMENT_SPREAD
          ? fragments.get(selection.name.value)
          : selection.selectionSet,
      );
      // Introspection is deep by nature, and validation has a rule of its own for it.
      const innerDepth = isField && selection.name.value.startsWith("__") ? 0 : inner.depth;
      shape.depth = Math.max(shape.depth, innerDepth + Number(isField));
      shape.aliases += inner.aliases + Number(isField && selection.alias !== undefined);
    }
    shapes.set(selectionSet, shape);
    return shape;
  }
  for (const definition of document.definitions) {
    if (definition.kind !== Kind.OPERATION_DEFINITION) continue;
    const { depth, aliases } = shapeOf(definition.selectionSet);
    checkLimit(depth, limits.maxDepth, "levels of nesting", SPLIT);
    checkLimit(aliases, limits.maxAliases, "aliases", SPLIT);
  }
}

/** Everything that must hold before an operation runs, over HTTP and WebSocket alike. */
export function createOperationCheck(
  schema: GraphQLSchema,
  limits: QueryLimits,
): (operation: Operation, canWrite: boolean) => readonly GraphQLError[] {
  const validDocuments = new WeakSet<DocumentNode>();

  function validationErrors(document: DocumentNode): readonly GraphQLError[] {
    if (validDocuments.has(document)) return [];
    checkSize(document, limits);
    const errors = validate(schema, document, undefined, { maxErrors: 20 });
    if (errors.length > 0) {
      const extensions = { code: "GRAPHQL_VALIDATION_FAILED" };
      return errors.map(({ message, nodes }) => new GraphQLError(message, { nodes, extensions }));
    }
    checkShape(document, limits);
    validDocuments.add(document);
    return [];
  }

  function checkRun({ document, operationName, variables }: Operation, canWrite: boolean): void {
    const operation = getOperationAST(document, operationName);
    if (!operation) {
      throw new ApiError("BAD_USER_INPUT", "operationName must name one operation of the query.");
    }
    if (operation.operation === OperationTypeNode.MUTATION && !canWrite) throw writeRefusal();
    const fragments = document.definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION);
    const cost = getComplexity({
      schema,
      query: { ...document, definitions: [operation, ...fragments] },
      variables: variables ?? undefined,
      estimators: [estimateCost],
    });
    const remedy = "Ask for smaller pages or fewer fields, or use the columnar fields.";
    checkLimit(cost, limits.maxCost, "points of query cost", remedy);
  }

  return (operation, canWrite) => {
    try {
      const errors = validationErrors(operation.document);
      if (errors.length === 0) checkRun(operation, canWrite);
      return errors;
    } catch (error) {
      if (error instanceof GraphQLError) return [error];
      throw error;
    }
  };
}
