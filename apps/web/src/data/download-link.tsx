import { type MouseEvent, type ReactElement, type ReactNode, useState } from "react";
import { fetchFile } from "../graphql/request";
import { serverPath } from "../shell/base-path";
import { Icon } from "../shell/icon";
import { ErrorText } from "../shell/server-text";

/** The browser needs a moment to start saving before the file's address may be withdrawn. */
const SAVING_MS = 60_000;

function save(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVING_MS);
}

export function DownloadLink(props: {
  /** On this server. Without one, the link is shown but leads nowhere. */
  path?: string;
  /** The page fetches the file itself, to send the token in a header, which a link cannot. */
  needsHeader: boolean;
  children: ReactNode;
}): ReactElement {
  const { path } = props;
  const [isFetching, setFetching] = useState(false);
  const [failure, setFailure] = useState<Error>();
  function download(event: MouseEvent): void {
    if (!path || !props.needsHeader) return;
    event.preventDefault();
    if (isFetching) return;
    setFetching(true);
    setFailure(undefined);
    fetchFile(path)
      .then(save, setFailure)
      .finally(() => setFetching(false));
  }
  return (
    <a href={path && serverPath(path)} download aria-busy={isFetching} onClick={download}>
      {isFetching ? <i className="spinner" /> : <Icon name="download" />}
      {props.children}
      {failure && (
        <span role="alert">
          <ErrorText error={failure} />
        </span>
      )}
    </a>
  );
}
