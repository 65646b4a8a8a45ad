import type { ReactElement, ReactNode } from "react";
import { RequestError } from "../graphql/request";
import { useMessages } from "./language";
import { shellMessages } from "./shell-messages";

export function Loading({ label }: { label?: string }): ReactElement {
  const text = useMessages(shellMessages);
  return (
    <div className="loading" role="status">
      <span className="spinner" />
      {label ?? text.loading}
    </div>
  );
}

/** Says why there is nothing to show, and what to do about it. */
export function Notice(props: {
  title: string;
  children?: ReactNode;
  role?: "alert" | "status";
}): ReactElement {
  return (
    <div className="notice" role={props.role ?? "status"}>
      <h2>{props.title}</h2>
      {props.children}
    </div>
  );
}

/** Words for an error: ours where we know its code, else the server's. */
export function useReasonOf(): (error: Error) => string {
  const reasons: Record<string, string | undefined> = useMessages(shellMessages).reasons;
  return (error) => (error instanceof RequestError && reasons[error.code]) || error.message;
}

export function ErrorNotice({ error, retry }: { error: Error; retry?(): void }): ReactElement {
  const text = useMessages(shellMessages);
  const reasonOf = useReasonOf();
  return (
    <Notice title={text.failed} role="alert">
      <p>{reasonOf(error)}</p>
      {retry && (
        <button type="button" className="button" onClick={retry}>
          {text.retry}
        </button>
      )}
    </Notice>
  );
}
