import type { ReactElement } from "react";
import { Select, SimulatedBadge } from "../../shell/controls";
import { useMessages } from "../../shell/language";
import type { NetworkSummary } from "../../shell/network-gate";
import { shellMessages } from "../../shell/shell-messages";
import { setUrlParameters } from "../../shell/url-state";
import { playing } from "../playing";
import { networkChange } from "../view";
import styles from "./state-panel.module.css";

/** The network's name, which is a choice when there are others. */
export function NetworkHeading(props: {
  network: NetworkSummary;
  networks: NetworkSummary[];
}): ReactElement {
  const { network, networks } = props;
  const text = useMessages(shellMessages);
  return (
    <div className={styles.heading}>
      {networks.length > 1 ? (
        <Select
          label={text.network}
          hideLabel
          value={network.id}
          options={networks.map(({ id, name }) => ({ value: id, label: name }))}
          onChange={(id) => {
            playing.set(false);
            setUrlParameters(networkChange(id));
          }}
        />
      ) : (
        <h2 title={network.name}>{network.name}</h2>
      )}
      {network.simulated && <SimulatedBadge />}
    </div>
  );
}
