import { type ReactElement, useEffect, useRef, useState } from "react";
import { IconButton, SimulatedBadge } from "../shell/controls";
import { useMessages } from "../shell/language";
import { NetworkGate, type NetworkSummary } from "../shell/network-gate";
import { setUrlParameters } from "../shell/url-state";
import { useMediaQuery } from "../shell/use-media-query";
import { CONTROLS, type Control } from "./controls";
import { useScene } from "./data/use-scene";
import { loadMapLibre } from "./drawing/load-maplibre";
import styles from "./map.module.css";
import { MapCanvas } from "./map-canvas";
import { mapMessages } from "./map-messages";
import { DisplayPanel } from "./panels/display-panel";
import { Legend } from "./panels/legend";
import { MapNotices } from "./panels/map-notices";
import { NetworkHeading } from "./panels/network-heading";
import { PointPanel } from "./panels/point-panel";
import { StatePanel } from "./panels/state-panel";
import { StationPanel } from "./panels/station-panel";
import { Timeline } from "./timeline/timeline";
import { usePlayback } from "./timeline/use-playback";
import { useCamera } from "./use-camera";
import { useRenderer } from "./use-renderer";
import { useViewedDay } from "./use-viewed-day";

interface Props {
  controls?: readonly Control[];
  /** In another site's page: one network only, and more room for the map. */
  embedded?: boolean;
}

export function MapView(props: Props): ReactElement {
  const text = useMessages(mapMessages);
  useEffect(() => {
    // Fetched beside the first queries; a failure is reported where the map is made.
    loadMapLibre().catch(() => {});
  }, []);
  return (
    <>
      <h1 className="visually-hidden">{text.title}</h1>
      <NetworkGate>
        {(network, networks) => <NetworkMap {...props} network={network} networks={networks} />}
      </NetworkGate>
    </>
  );
}

function NetworkMap(
  props: Props & { network: NetworkSummary; networks: NetworkSummary[] },
): ReactElement {
  const { network, networks, controls = CONTROLS, embedded = false } = props;
  const text = useMessages(mapMessages);
  const viewed = useViewedDay(network);
  const { view, day, dayQuery, timeGps } = viewed;
  const sceneState = useScene(day, view, timeGps);
  const { scene } = sceneState;
  const container = useRef<HTMLDivElement>(null);
  const rendererState = useRenderer(container);
  const map = rendererState.renderer?.map;
  const loading = sceneState.loading || (dayQuery.loading && dayQuery.data === undefined);
  usePlayback(viewed, loading);

  const roomy = useMediaQuery("(min-width: 900px) and (min-height: 700px)");
  const [displayChosen, setDisplayChosen] = useState<boolean>();
  const displayOpen = displayChosen ?? (roomy && !embedded);
  const has = (control: Control): boolean => controls.includes(control);
  const detailed = has("details") && day && (view.station || view.point);
  useCamera(map, view.camera, day?.coverage, has("status"));

  return (
    <div className={styles.view} aria-busy={loading || viewed.centre.loading} data-map={network.id}>
      <div
        className={styles.stage}
        data-detailed={Boolean(detailed)}
        data-choosing={has("display") && displayOpen}
      >
        <MapCanvas {...rendererState} container={container} scene={scene} clock={view.clock} />
        <div className={styles.left}>
          {has("status") ? (
            <StatePanel viewed={viewed}>
              <NetworkHeading network={network} networks={embedded ? [] : networks} />
            </StatePanel>
          ) : (
            network.simulated && <SimulatedBadge />
          )}
          {has("display") && displayOpen && (
            <DisplayPanel view={view} day={day ?? dayQuery.stale ?? undefined} />
          )}
          {has("legend") && <Legend scene={scene} view={view} />}
        </div>
        <MapNotices
          viewed={viewed}
          state={sceneState}
          loading={loading}
          basemapFailed={rendererState.basemapFailed}
        />
        <div className={styles.tools}>
          {has("display") && (
            <div className="card">
              <IconButton
                icon="layers"
                label={text.display}
                aria-expanded={displayOpen}
                onClick={() => setDisplayChosen(!displayOpen)}
              />
            </div>
          )}
          {has("zoom") && map && (
            <div className="card">
              <IconButton
                className={styles.zoom}
                icon="plus"
                label={text.zoomIn}
                onClick={() => map.zoomIn()}
              />
              <IconButton
                className={styles.zoom}
                icon="minus"
                label={text.zoomOut}
                onClick={() => map.zoomOut()}
              />
              <IconButton
                icon="frame"
                label={text.fit}
                onClick={() => setUrlParameters({ camera: null })}
              />
            </div>
          )}
        </div>
        {detailed && view.station && (
          <StationPanel
            viewed={viewed}
            day={day}
            scene={scene}
            code={view.station}
            loading={loading}
          />
        )}
        {detailed && !view.station && view.point && (
          <PointPanel viewed={viewed} day={day} point={view.point} frames={scene.surface?.frames} />
        )}
      </div>
      {has("timeline") && <Timeline viewed={viewed} />}
    </div>
  );
}
