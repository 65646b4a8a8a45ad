import type { ReactElement } from "react";
import { ArchiveView } from "../data/archive-view";
import { Page } from "../shell/page";

export default function DataPage(): ReactElement {
  return (
    <Page name="data">
      <ArchiveView />
    </Page>
  );
}
