import type { ReactElement } from "react";
import { EmbeddedPage } from "../../embed/embedded-page";
import { controlsOf } from "../../map/controls";
import { MapView } from "../../map/map-view";
import { useUrlParameter } from "../../shell/url-state";

export default function EmbedPage(): ReactElement {
  const controls = controlsOf(useUrlParameter("controls"));
  return (
    <EmbeddedPage>
      <MapView embedded controls={controls} />
    </EmbeddedPage>
  );
}
