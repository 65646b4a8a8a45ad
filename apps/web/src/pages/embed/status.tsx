import type { ReactElement } from "react";
import { EmbeddedPage } from "../../embed/embedded-page";
import { StatusWidget } from "../../embed/status-widget";
import { NetworkGate } from "../../shell/network-gate";

export default function StatusPage(): ReactElement {
  return (
    <EmbeddedPage>
      <NetworkGate>{(network) => <StatusWidget network={network} />}</NetworkGate>
    </EmbeddedPage>
  );
}
