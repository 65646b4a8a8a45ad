import type { ReactElement } from "react";
import { NetworkGate } from "../shell/network-gate";
import { Page } from "../shell/page";
import { NetworkStudy } from "../study/network-study";

export default function StudyPage(): ReactElement {
  return (
    <Page name="study">
      <NetworkGate>
        {(network, networks) => (
          <NetworkStudy key={network.id} network={network} networks={networks} />
        )}
      </NetworkGate>
    </Page>
  );
}
