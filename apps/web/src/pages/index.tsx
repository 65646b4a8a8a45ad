import type { ReactElement } from "react";
import { MapView } from "../map/map-view";
import { Page } from "../shell/page";

export default function MapPage(): ReactElement {
  return (
    <Page name="map">
      <MapView />
    </Page>
  );
}
