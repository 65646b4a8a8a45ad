import type { ReactElement } from "react";
import { RequestError } from "../graphql/request";
import { Select, SimulatedBadge } from "../shell/controls";
import { useMessages } from "../shell/language";
import type { NetworkSummary } from "../shell/network-gate";
import { PageHeading } from "../shell/section";
import { shellMessages } from "../shell/shell-messages";
import { ErrorNotice, Loading, Notice } from "../shell/states";
import { setUrlParameters } from "../shell/url-state";
import { ExternalAccuracy } from "./results/external-accuracy";
import { Geometry } from "./results/geometry";
import { InternalAccuracy } from "./results/internal-accuracy";
import { LeftOutScores } from "./results/left-out-scores";
import { PublishedFigures } from "./results/published-figures";
import { SettingsForm } from "./settings/settings-form";
import { SkyPanel } from "./settings/sky-panel";
import styles from "./study.module.css";
import { studyMessages } from "./study-messages";
import { NO_SETTINGS } from "./study-view";
import { StationPlots } from "./tracks/station-plots";
import { type Setup, useSetup } from "./use-setup";
import { useStudy } from "./use-study";

export function NetworkStudy(props: {
  network: NetworkSummary;
  networks: NetworkSummary[];
}): ReactElement {
  const { network } = props;
  const text = useMessages(studyMessages);
  const shell = useMessages(shellMessages);
  const { setup, settled, error, reload } = useSetup(network);
  const filled = props.networks.filter(({ days }) => days.length > 0);
  return (
    <div className={styles.page}>
      <PageHeading
        title={text.title}
        lead={text.lead}
        badge={network.simulated && <SimulatedBadge />}
      >
        <Select
          label={shell.network}
          className={styles.network}
          value={network.id}
          options={filled.map(({ id, name }) => ({ value: id, label: name }))}
          onChange={(id) => setUrlParameters({ ...NO_SETTINGS, station: null, network: id })}
        />
      </PageHeading>
      {setup && <SettingsForm setup={setup} days={network.days} />}
      {error && <ErrorNotice error={error} retry={reload} />}
      {!error && !setup && <Loading />}
      {!error && setup?.stations.length === 0 && (
        <Notice title={text.emptyWindow}>
          <p>{text.emptyWindowHint}</p>
        </Notice>
      )}
      {!error && setup && setup.stations.length > 0 && <Results setup={setup} settled={settled} />}
    </div>
  );
}

function Results({ setup, settled }: { setup: Setup; settled: boolean }): ReactElement {
  const text = useMessages(studyMessages);
  const state = useStudy(setup, settled);
  const { study, classical, kriging, refitting, krigingPending } = state;
  if (classical.error instanceof RequestError && classical.error.code === "LIMIT_EXCEEDED") {
    return (
      <Notice title={text.tooLarge} role="alert">
        <p lang="en">{classical.error.message}</p>
      </Notice>
    );
  }
  if (classical.error) return <ErrorNotice error={classical.error} retry={classical.reload} />;
  if (!study) return <Loading label={text.fitting} />;
  const shown = { setup, study, busy: refitting };
  return (
    <div className={styles.columns}>
      <SkyPanel {...shown} />
      <div className={styles.results}>
        {kriging.error && <ErrorNotice error={kriging.error} retry={kriging.reload} />}
        <Geometry {...shown} />
        <StationPlots {...shown} krigingPending={krigingPending} />
        <InternalAccuracy {...shown} krigingPending={krigingPending} />
        <ExternalAccuracy {...shown} />
        <PublishedFigures {...shown} />
        <LeftOutScores setup={setup} settled={settled} />
      </div>
    </div>
  );
}
