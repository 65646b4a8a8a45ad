import { type ReactElement, useState } from "react";
import { graphql } from "../../graphql/graphql";
import { request } from "../../graphql/request";
import { useQuery } from "../../graphql/use-query";
import { useReloadOn } from "../../graphql/use-reload-on";
import { Segmented, SimulatedBadge } from "../../shell/controls";
import { useMessages } from "../../shell/language";
import { Section } from "../../shell/section";
import { ErrorText } from "../../shell/server-text";
import { ErrorNotice, Loading } from "../../shell/states";
import { oneOf, setUrlParameters, useUrlParameter } from "../../shell/url-state";
import type { NetworkOverview } from "../use-overview";
import { fileMessages } from "./file-messages";
import { FileFacts, FileRow, type ListedFile } from "./file-row";
import styles from "./files.module.css";

const PAGE_SIZE = 15;

const FilesQuery = graphql(
  `
  query DataFiles($network: ID!, $states: [FileState!], $first: Int!, $after: String) {
    network(id: $network) {
      files(filter: { states: $states }, first: $first, after: $after) {
        nodes { ...FileFacts }
        pageInfo { hasNextPage endCursor }
      }
      troubled: files(filter: { states: [waiting, failed] }, first: 1) { totalCount }
    }
  }`,
  [FileFacts],
);

const DeleteFile = graphql("mutation DeleteFile($id: ID!) { deleteFile(id: $id) }");

export function FileList(props: {
  network: NetworkOverview;
  canWrite: boolean;
  onChange(): void;
}): ReactElement {
  const { network } = props;
  const text = useMessages(fileMessages);
  const filter = oneOf(useUrlParameter("files"), ["problems"]) ?? "all";
  const after = useUrlParameter("after");
  const query = useQuery(FilesQuery, {
    network: network.id,
    states: filter === "problems" ? ["waiting", "failed"] : null,
    first: PAGE_SIZE,
    after,
  });
  useReloadOn(network, query);
  const [failure, setFailure] = useState<Error>();
  const { files, troubled } = query.stale?.network ?? {};

  function remove({ id, name }: ListedFile): void {
    if (!confirm(text.confirmRemove(name))) return;
    setFailure(undefined);
    request(DeleteFile, { id }).then(props.onChange, setFailure);
  }
  return (
    <Section
      id="files"
      title={text.filesOf(network.name)}
      busy={!query.data && !query.error}
      actions={
        <>
          {network.simulated && <SimulatedBadge />}
          <Segmented
            label={text.show}
            hideLabel
            value={filter}
            options={[
              { value: "all", label: text.all(network.files.totalCount) },
              { value: "problems", label: text.troubled(troubled?.totalCount ?? 0) },
            ]}
            onChange={(value) =>
              setUrlParameters({ files: value === "all" ? null : value, after: null })
            }
          />
        </>
      }
    >
      {failure && (
        <p className={styles.problem} role="alert">
          <ErrorText error={failure} />
        </p>
      )}
      {query.error && <ErrorNotice error={query.error} retry={query.reload} />}
      {!query.error && !files && <Loading />}
      {!query.error && files?.nodes.length === 0 && <p className="muted">{text.empty[filter]}</p>}
      {!query.error && !!files?.nodes.length && (
        <ul className={styles.files}>
          {files.nodes.map((file) => (
            <FileRow key={file.id} file={file} onRemove={props.canWrite ? remove : undefined} />
          ))}
        </ul>
      )}
      {(after || files?.pageInfo.hasNextPage) && (
        <div className={styles.pages}>
          <button
            type="button"
            className="button"
            disabled={!after}
            onClick={() => setUrlParameters({ after: null })}
          >
            {text.newest}
          </button>
          <button
            type="button"
            className="button"
            disabled={!files?.pageInfo.hasNextPage}
            onClick={() => setUrlParameters({ after: files?.pageInfo.endCursor ?? null })}
          >
            {text.older}
          </button>
        </div>
      )}
    </Section>
  );
}
