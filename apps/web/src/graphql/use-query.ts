import { print } from "@0no-co/graphql.web";
import { useMemo } from "react";
import type { TadaDocumentNode } from "./graphql";
import { request } from "./request";
import { useToken } from "./token";
import { type Loaded, useLoaded } from "./use-loaded";

/** Runs again when the variables or the token change. Null variables hold it back. */
export function useQuery<Result, Variables>(
  document: TadaDocumentNode<Result, Variables>,
  variables: NoInfer<Variables> | null,
): Loaded<Result> {
  const token = useToken();
  const text = useMemo(() => print(document), [document]);
  const key = variables === null ? null : JSON.stringify([text, variables, token]);
  return useLoaded(key, (signal) => request(document, variables as Variables, signal));
}
