import type { ReactElement } from "react";
import { useMessages } from "../shell/language";
import { chooseNetwork } from "../shell/network-gate";
import { PageHeading } from "../shell/section";
import { ErrorText } from "../shell/server-text";
import { shellMessages } from "../shell/shell-messages";
import { ErrorNotice, Loading, Notice } from "../shell/states";
import { useUrlParameter } from "../shell/url-state";
import styles from "./data.module.css";
import { dataMessages } from "./data-messages";
import { DayView } from "./day-view";
import { FileList } from "./files/file-list";
import { JobList } from "./files/job-list";
import { FirstSteps } from "./first-steps";
import { NetworkList } from "./network-list";
import { UploadPanel } from "./upload/upload-panel";
import { useOverview } from "./use-overview";

export function ArchiveView(): ReactElement {
  const text = useMessages(dataMessages);
  const shell = useMessages(shellMessages);
  const id = useUrlParameter("network");
  const { data, stale, error, reload } = useOverview();
  if (!stale) return error ? <ErrorNotice error={error} retry={reload} /> : <Loading />;

  const { networks } = stale;
  const chosenId = chooseNetwork(networks, id)?.id;
  const network = networks.find((one) => one.id === chosenId);
  return (
    <div className={styles.page}>
      <PageHeading title={shell.pages.data} lead={text.lead} />
      {error && (
        <p className={styles.outage} role="alert">
          <ErrorText error={error} /> {text.outOfDate}
        </p>
      )}
      <div className={styles.pair}>
        {networks.length > 0 ? (
          <div className={styles.column}>
            <NetworkList networks={networks} chosen={network} />
            {network && <JobList key={network.id} network={network} />}
          </div>
        ) : (
          <FirstSteps />
        )}
        <UploadPanel
          networks={networks}
          suggested={network?.simulated ? null : (network?.id ?? id)}
          canWrite={data?.canWrite}
          onChange={reload}
        />
      </div>
      {id && !network && networks.length > 0 && <Notice title={shell.unknownNetwork(id)} />}
      {network && (
        <div key={network.id} className={styles.page}>
          <FileList network={network} canWrite={data?.canWrite ?? false} onChange={reload} />
          {network.days.length > 0 && <DayView network={network} canWrite={data?.canWrite} />}
        </div>
      )}
    </div>
  );
}
