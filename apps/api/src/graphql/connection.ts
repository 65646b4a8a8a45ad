import type { Page, PageRequest } from "@ionoscope/archive";
import { ArgsType, type ClassType, Field, Int, ObjectType } from "type-graphql";
import { checkLimit, checkRange } from "./api-error";
import type { QueryLimits } from "./query-limits";

export const DEFAULT_PAGE_SIZE = 100;

@ArgsType()
export class PageArgs {
  @Field(() => Int, {
    nullable: true,
    description: `The page size. Default: ${DEFAULT_PAGE_SIZE}.`,
  })
  first?: number | null;

  @Field(() => String, { nullable: true, description: "The `endCursor` of the page before." })
  after?: string | null;
}

export function pageRequestOf({ first, after }: PageArgs, limits: QueryLimits): PageRequest {
  const size = first ?? Math.min(DEFAULT_PAGE_SIZE, limits.maxPageSize);
  checkLimit(size, limits.maxPageSize, "rows in a page", "Use pages, or the columnar fields.");
  return { first: checkRange("first", size, 0, limits.maxPageSize), after: after ?? undefined };
}

@ObjectType({ description: "Where a page lies. Cursors stay valid while rows come and go." })
class PageInfo {
  @Field(() => Boolean, { description: "More rows follow." })
  hasNextPage!: boolean;

  @Field(() => Boolean, { description: "The page was asked for with `after`." })
  hasPreviousPage!: boolean;

  @Field(() => String, { nullable: true, description: "The first row's cursor." })
  startCursor?: string;

  @Field(() => String, { nullable: true, description: "Pass it as `after` to get the next page." })
  endCursor?: string;
}

export interface Connection<Node> {
  nodes: Node[];
  readonly edges: { cursor: string; node: Node }[];
  pageInfo: PageInfo;
  readonly totalCount: Promise<number>;
}

export function connectionOf<Node>(page: Page<Node>, request: PageRequest): Connection<Node> {
  const { items, hasNextPage } = page;
  return {
    nodes: items,
    pageInfo: {
      hasNextPage,
      hasPreviousPage: request.after !== undefined,
      startCursor: items[0]?.cursor,
      endCursor: items.at(-1)?.cursor,
    },
    get edges() {
      return items.map((node) => ({ cursor: node.cursor, node }));
    },
    get totalCount() {
      const isEverything = !hasNextPage && request.after === undefined;
      return isEverything ? Promise.resolve(items.length) : page.totalCount();
    },
  };
}

/** Declares the Relay types `<name>Edge` and `<name>Connection`, and returns the latter. */
export function defineConnection(name: string, nodeType: ClassType, order: string): ClassType {
  @ObjectType(`${name}Edge`, { description: `A \`${name}\` with its place in a list.` })
  class EdgeType {
    @Field(() => String, { description: "Pass it as `after` to go on from this row." })
    cursor!: string;

    @Field(() => nodeType, { description: "The row." })
    node!: unknown;
  }

  @ObjectType(`${name}Connection`, { description: `A page of \`${name}\` rows, ${order}.` })
  class ConnectionType {
    @Field(() => [nodeType], { description: "The rows." })
    nodes!: unknown[];

    @Field(() => [EdgeType], { description: "The rows, each with its cursor." })
    edges!: unknown[];

    @Field(() => PageInfo, { description: "How to go on." })
    pageInfo!: PageInfo;

    @Field(() => Int, { description: "The number of rows on all pages together." })
    totalCount!: number;
  }
  return ConnectionType;
}
