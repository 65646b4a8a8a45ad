import { type ReactElement, useId, useState } from "react";
import { fetchJson, RequestError } from "../../graphql/request";
import { authorizationHeader, setToken } from "../../graphql/token";
import { Icon } from "../../shell/icon";
import { useMessages } from "../../shell/language";
import { ErrorText } from "../../shell/server-text";
import { shellMessages } from "../../shell/shell-messages";
import styles from "./upload.module.css";
import { uploadMessages } from "./upload-messages";

/** Asks with a token that is not yet the page's: a wrong one must not cost a reader their own. */
async function allowsWriting(token: string): Promise<boolean> {
  const { data } = await fetchJson<{ data: { canWrite: boolean } }>("/graphql", {
    method: "POST",
    headers: { "content-type": "application/json", ...authorizationHeader(token) },
    body: JSON.stringify({ query: "{ canWrite }" }),
  });
  return data.canWrite;
}

export function TokenField({ canWrite }: { canWrite?: boolean }): ReactElement {
  const text = useMessages(uploadMessages);
  const shell = useMessages(shellMessages);
  const id = useId();
  const [failure, setFailure] = useState<Error>();

  async function submit(form: FormData): Promise<void> {
    const token = String(form.get("token")).trim();
    try {
      if (!(await allowsWriting(token))) throw new RequestError("UNAUTHENTICATED", "");
      setFailure(undefined);
      setToken(token);
    } catch (error) {
      setFailure(error as Error);
    }
  }
  if (canWrite) {
    return (
      <div className="field">
        <span className="label">{shell.token}</span>
        <div className={styles.token}>
          <span className={styles.accepted} role="status">
            <Icon name="check" /> {text.accepted}
          </span>
          <button type="button" className="button" onClick={() => setToken(null)}>
            {text.forget}
          </button>
        </div>
        <small>{text.tokenKept}</small>
      </div>
    );
  }
  const isRefused = failure instanceof RequestError && failure.code === "UNAUTHENTICATED";
  return (
    <form className="field" action={submit}>
      <label className="label" htmlFor={id}>
        {shell.token}
      </label>
      <div className={styles.token}>
        <input id={id} name="token" type="password" autoComplete="off" required />
        <button type="submit" className="button">
          {text.useToken}
        </button>
      </div>
      <small aria-live="polite" data-tone={failure && "bad"}>
        {failure ? isRefused ? shell.tokenRefused : <ErrorText error={failure} /> : text.tokenHint}
      </small>
    </form>
  );
}
