import type { ReactElement } from "react";
import { EmbeddedPage } from "../../embed/embedded-page";
import { CONTROLS, MapView } from "../../map/map-view";
import { useUrlParameter } from "../../shell/url-state";

export default function EmbedPage(): ReactElement {
  const wanted = useUrlParameter("controls")?.split(/[ ,]+/);
  return (
    <EmbeddedPage>
      <MapView
        embedded
        controls={CONTROLS.filter((control) => wanted?.includes(control) ?? true)}
      />
    </EmbeddedPage>
  );
}
