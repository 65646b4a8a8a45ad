import type { ReactElement, ReactNode } from "react";
import { useMessages } from "./language";
import { ErrorText } from "./server-text";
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

export function ErrorNotice({ error, retry }: { error: Error; retry?(): void }): ReactElement {
  const text = useMessages(shellMessages);
  return (
    <Notice title={text.failed} role="alert">
      <p>
        <ErrorText error={error} />
      </p>
      {retry && (
        <button type="button" className="button" onClick={retry}>
          {text.retry}
        </button>
      )}
    </Notice>
  );
}
