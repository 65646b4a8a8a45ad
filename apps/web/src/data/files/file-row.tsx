import type { ReactElement } from "react";
import { graphql, type ResultOf } from "../../graphql/graphql";
import { IconButton } from "../../shell/controls";
import { useMessages } from "../../shell/language";
import { ServerText } from "../../shell/server-text";
import { formatBytes } from "../format-bytes";
import { fileMessages } from "./file-messages";
import styles from "./files.module.css";
import { spanText } from "./span-text";
import { warningKindOf } from "./warning-kind";

export const FileFacts = graphql(`
  fragment FileFacts on File {
    id name sizeBytes state warnings
    contents { kind start end stationCode }
    problems { code reason file line }
  }
`);

export type ListedFile = ResultOf<typeof FileFacts>;
export type FileState = ListedFile["state"];

const TONES: Partial<Record<FileState, string>> = {
  done: "good",
  waiting: "warning",
  failed: "bad",
};
const MOST_STATIONS_NAMED = 4;

export function StateBadge({ state, count }: { state: FileState; count?: number }): ReactElement {
  const text = useMessages(fileMessages);
  return (
    <span className={`badge ${TONES[state] ?? ""}`}>
      {state === "processing" && <span className={`spinner ${styles.working}`} />}
      {count} {text.states[state]}
    </span>
  );
}

export function FileRow(props: {
  file: ListedFile;
  onRemove?(file: ListedFile): void;
}): ReactElement {
  const { file, onRemove } = props;
  const text = useMessages(fileMessages);
  const kinds = [...new Set(file.contents.map(({ kind }) => text.kinds[kind]))];
  const codes = [...new Set(file.contents.flatMap(({ stationCode }) => stationCode ?? []))];
  const stations = codes.length > MOST_STATIONS_NAMED ? [text.stationCount(codes.length)] : codes;
  const problems = new Map(file.problems.map((problem) => [JSON.stringify(problem), problem]));
  return (
    <li>
      <b className={styles.name}>{file.name}</b>
      <span className={styles.facts}>
        <span>{[...kinds, ...stations].join(" · ")}</span>
        <span>{spanText(file.contents)}</span>
        <span>{formatBytes(file.sizeBytes)}</span>
      </span>
      <span className={styles.state}>
        <StateBadge state={file.state} />
        {onRemove && (
          <IconButton icon="trash" label={text.remove(file.name)} onClick={() => onRemove(file)} />
        )}
      </span>
      {[...problems].map(([key, { code, reason, file: member, line }]) => (
        <p
          key={key}
          className={styles.problem}
          data-state={code === "NO_ORBITS" ? "waiting" : file.state}
        >
          {member && member !== file.name && <b>{member}: </b>}
          {line !== null && <b>{text.line(line)}</b>}
          <ServerText english={reason} meaning={text.problemMeanings[code]} />
          {code === "NO_ORBITS" && text.keptForOrbits}
        </p>
      ))}
      {file.warnings.length > 0 && (
        <details className={styles.warnings} open={file.warnings.length === 1}>
          <summary>{text.warnings(file.warnings.length)}</summary>
          <ul>
            {[...new Set(file.warnings)].map((warning) => (
              <li key={warning}>
                <ServerText
                  english={warning}
                  meaning={text.warningMeanings[warningKindOf(warning)]}
                />
              </li>
            ))}
          </ul>
        </details>
      )}
    </li>
  );
}
