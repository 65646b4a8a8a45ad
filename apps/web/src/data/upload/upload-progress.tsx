import type { ReactElement } from "react";
import { RequestError } from "../../graphql/request";
import { useMessages } from "../../shell/language";
import { usePageLink } from "../../shell/page-link";
import { ErrorText } from "../../shell/server-text";
import { shellMessages } from "../../shell/shell-messages";
import { setUrlParameters } from "../../shell/url-state";
import { StateBadge } from "../files/file-row";
import { formatBytes } from "../format-bytes";
import { jobsLeft, type NetworkOverview } from "../use-overview";
import styles from "./upload.module.css";
import { uploadMessages } from "./upload-messages";
import { clearUploads, isPending, retryUpload, type Upload } from "./upload-queue";
import { useStoredStates } from "./use-stored-states";

const OUTCOMES = ["done", "waiting", "failed", "skipped"] as const;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

interface UploadProgressProps {
  queue: Upload[];
  networks: NetworkOverview[];
  /** Why nothing can be sent yet. */
  blocked?: string;
}

/** Follows the files from the browser to their models. */
export function UploadProgress({ queue, networks, blocked }: UploadProgressProps): ReactElement {
  const text = useMessages(uploadMessages);
  const shell = useMessages(shellMessages);
  const linkTo = usePageLink();
  const taken = queue.filter(({ stage }) => stage !== "refused");
  const stored = queue.filter(({ stage }) => stage === "stored");
  const states = useStoredStates(stored, networks);
  const network = networks.find(({ id }) => id === stored.at(-1)?.network);
  const counts = OUTCOMES.map((outcome) => states.filter((state) => state === outcome).length);
  const [sentBytes, totalBytes] = [
    sum(taken.map((upload) => upload.sentBytes)),
    sum(taken.map(({ file }) => file.size)),
  ];
  const isUnderWay = queue.some(isPending);
  const left = network ? jobsLeft(network) : 0;
  const isFinished = sum(counts) === taken.length && left === 0;
  const hasTrouble = states.includes("waiting") || states.includes("failed");
  const status = isUnderWay
    ? (blocked ?? text.uploading)
    : isFinished
      ? text.finished
      : text.processing;
  return (
    <div className={styles.progress}>
      <div className={styles.status}>
        <b role="status">{taken.length > 0 ? status : text.nothingSent}</b>
        <button type="button" className="button quiet" onClick={clearUploads}>
          {isUnderWay ? text.cancel : text.clear}
        </button>
      </div>
      {taken.length > 0 && (
        <div className={styles.bars}>
          <span>{text.uploaded}</span>
          <progress aria-label={text.uploaded} value={sentBytes} max={totalBytes || 1} />
          <small>
            {stored.length} / {taken.length} · {formatBytes(sentBytes)}
          </small>
          <span>{text.processed}</span>
          <progress aria-label={text.processed} value={sum(counts)} max={taken.length} />
          <small>
            {sum(counts)} / {taken.length} {left > 0 && `· ${text.jobsLeft(left)}`}
          </small>
        </div>
      )}
      {sum(counts) > 0 && (
        <div className="row">
          {OUTCOMES.map(
            (state, at) =>
              counts[at] > 0 && <StateBadge key={state} state={state} count={counts[at]} />,
          )}
          <span className={styles.next}>
            {hasTrouble && (
              <button
                type="button"
                className="button"
                onClick={() => {
                  setUrlParameters({ files: "problems", after: null });
                  document.getElementById("files")?.scrollIntoView();
                }}
              >
                {text.showProblems}
              </button>
            )}
            {isFinished && !!network?.days.length && (
              <a className="button primary" href={linkTo("map", { network: network.id })}>
                {shell.backToMap}
              </a>
            )}
          </span>
        </div>
      )}
      <RefusedUploads refused={queue.filter(({ stage }) => stage === "refused")} />
    </div>
  );
}

function RefusedUploads({ refused }: { refused: Upload[] }): ReactElement | false {
  const text = useMessages(uploadMessages);
  const { retry } = useMessages(shellMessages);
  const refusals: Record<string, string | undefined> = text.refusals;
  const codeOf = ({ error }: Upload): string => (error instanceof RequestError ? error.code : "");
  const retriable = refused.filter((upload) => codeOf(upload) !== "LIMIT_EXCEEDED");
  return (
    refused.length > 0 && (
      <div className={styles.refused} role="alert">
        <ul>
          {refused.map((upload) => (
            <li key={upload.key}>
              <b>{upload.file.name}</b> ({formatBytes(upload.file.size)}){" "}
              {refusals[codeOf(upload)] ?? (upload.error && <ErrorText error={upload.error} />)}
            </li>
          ))}
        </ul>
        {retriable.length > 0 && (
          <button
            type="button"
            className="button"
            onClick={() => {
              for (const { key } of retriable) retryUpload(key);
            }}
          >
            {retry}
          </button>
        )}
      </div>
    )
  );
}
