import type { ReactElement, ReactNode } from "react";
import { graphql, type ResultOf } from "../graphql/graphql";
import type { Loaded } from "../graphql/use-loaded";
import { useNewModels } from "../graphql/use-new-models";
import { useQuery } from "../graphql/use-query";
import { useMessages } from "./language";
import { usePageLink } from "./page-link";
import { shellMessages } from "./shell-messages";
import { ErrorNotice, Loading, Notice } from "./states";
import { setUrlParameters, useUrlParameter } from "./url-state";

export const NetworksQuery = graphql(
  "query Networks { networks { id name simulated days latestTime } }",
);

export type NetworkSummary = ResultOf<typeof NetworksQuery>["networks"][number];

/** The network with this id. Without an id: one with data, and real data before a simulation. */
export function chooseNetwork(
  networks: NetworkSummary[],
  id: string | null,
): NetworkSummary | undefined {
  if (id) return networks.find((network) => network.id === id);
  const filled = networks.filter(({ days }) => days.length > 0);
  return filled.find(({ simulated }) => !simulated) ?? filled[0] ?? networks[0];
}

/** All networks, and the one that the URL chooses. */
function useNetworks(): Loaded<NetworkSummary[]> & { network?: NetworkSummary } {
  const id = useUrlParameter("network");
  const query = useQuery(NetworksQuery, {});
  const networks = query.data?.networks;
  const network = networks && chooseNetwork(networks, id);
  return { ...query, data: networks, stale: query.stale?.networks, network };
}

/** Calls its child with a network that has data; until there is one, says what is the matter. */
export function NetworkGate(props: {
  children(network: NetworkSummary, networks: NetworkSummary[]): ReactNode;
}): ReactNode {
  const text = useMessages(shellMessages);
  const id = useUrlParameter("network");
  const { data: networks, network, error, reload } = useNetworks();
  useNewModels(reload);
  if (!networks) return error ? <ErrorNotice error={error} retry={reload} /> : <Loading />;
  if (network?.days.length) return props.children(network, networks);

  const others = networks
    .filter(({ days }) => days.length > 0)
    .map((other) => (
      <button
        type="button"
        className="button"
        key={other.id}
        onClick={() => setUrlParameters({ network: other.id })}
      >
        {text.showNetwork(other.name)}
      </button>
    ));
  if (id && !network) return <Notice title={text.unknownNetwork(id)}>{others}</Notice>;
  return <EmptyArchive id={network?.id ?? "my-network"}>{others}</EmptyArchive>;
}

function EmptyArchive({ id, children }: { id: string; children: ReactNode }): ReactElement {
  const text = useMessages(shellMessages);
  const linkTo = usePageLink();
  return (
    <Notice title={text.emptyArchive}>
      <p>{text.emptyHint}</p>
      <code>ionoscope ingest FOLDER --network {id}</code>
      <a
        className="button primary"
        href={linkTo("data")}
        target={window.parent === window ? undefined : "_blank"}
      >
        {text.openData}
      </a>
      {children}
    </Notice>
  );
}
