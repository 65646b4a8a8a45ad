import { InterfaceType } from "type-graphql";

/** Its fields are in the point and grid resolvers. */
@InterfaceType({
  description: "What gives VTEC at any place and time: one `Model`, or a `Surface` of many.",
})
export abstract class VtecSource {}
