import { print } from "@0no-co/graphql.web";
import { serverPath } from "../shell/base-path";
import type { TadaDocumentNode } from "./graphql";
import { authorizationHeader } from "./token";

/** `code` is the server's, or OFFLINE when it gave no answer. */
export class RequestError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

interface Failure {
  error?: { code: string; message: string };
  errors?: { message: string; extensions?: { code?: string } }[];
}

function unreachable(cause: Error): never {
  throw new RequestError("OFFLINE", cause.message);
}

/** Throws whatever failure the answer reports. */
async function bodyOf<Body>(response: Response): Promise<Body> {
  const body: (Body & Failure) | null = await response.json().catch(() => null);
  const [first] = body?.errors ?? [];
  if (first) throw new RequestError(first.extensions?.code ?? "UNKNOWN", first.message);
  if (body?.error) throw new RequestError(body.error.code, body.error.message);
  if (!response.ok || !body) throw new RequestError("OFFLINE", `HTTP ${response.status}`);
  return body;
}

export async function fetchJson<Body>(path: string, init: RequestInit = {}): Promise<Body> {
  return bodyOf(await fetch(serverPath(path), init).catch(unreachable));
}

/** An export, under the name that the server gives it. */
export async function fetchFile(path: string): Promise<File> {
  const response = await fetch(serverPath(path), { headers: authorizationHeader() }).catch(
    unreachable,
  );
  if (!response.ok) await bodyOf(response);
  const name = response.headers.get("content-disposition")?.match(/filename="(.+?)"/)?.[1];
  const bytes = await response.blob().catch(unreachable);
  return new File([bytes], name ?? "ionoscope", { type: bytes.type });
}

/** Runs a query or a mutation, with the token if there is one. */
export async function request<Result, Variables>(
  document: TadaDocumentNode<Result, Variables>,
  variables: NoInfer<Variables>,
  signal?: AbortSignal,
): Promise<Result> {
  const { data } = await fetchJson<{ data: Result }>("/graphql", {
    method: "POST",
    headers: { "content-type": "application/json", ...authorizationHeader() },
    body: JSON.stringify({ query: print(document), variables }),
    signal,
  });
  return data;
}
