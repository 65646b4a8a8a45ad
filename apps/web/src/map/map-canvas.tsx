import { type ReactElement, type RefObject, useEffect } from "react";
import { highlightedSatellite } from "../charts/highlighted-satellite";
import { formatNumber } from "../shell/format-number";
import { useMessages } from "../shell/language";
import { ErrorNotice, Notice } from "../shell/states";
import { useStore } from "../shell/store";
import { type Clock, clockOffsetSeconds, clockText } from "../time/clock";
import type { Scene } from "./data/use-scene";
import styles from "./map.module.css";
import { mapMessages } from "./map-messages";
import { type Pointed, usePointer } from "./use-pointer";
import type { RendererState } from "./use-renderer";

interface Props extends RendererState {
  container: RefObject<HTMLDivElement | null>;
  scene: Scene;
  clock: Clock;
}

export function MapCanvas({
  container,
  renderer,
  unsupported,
  error,
  scene,
  clock,
}: Props): ReactElement {
  const text = useMessages(mapMessages);
  const highlighted = useStore(highlightedSatellite);
  const pointed = usePointer(renderer);
  useEffect(() => renderer?.show(scene, highlighted), [renderer, scene, highlighted]);
  return (
    <div className={styles.canvas} data-highlighted={highlighted}>
      <div ref={container} />
      {pointed && <Tooltip pointed={pointed} scene={scene} clock={clock} />}
      {error && <ErrorNotice error={error} retry={() => location.reload()} />}
      {unsupported && (
        <Notice title={text.noWebGl}>
          <p>{text.noWebGlHint}</p>
        </Notice>
      )}
    </div>
  );
}

function Tooltip({
  pointed,
  scene,
  clock,
}: Pick<Props, "scene" | "clock"> & { pointed: Pointed }): ReactElement {
  const text = useMessages(mapMessages);
  const { x, y, sample } = pointed;
  const station = scene.stations.find(({ code }) => code === pointed.station);
  const translate = `${x > innerWidth - 220 ? "calc(-100% - 14px)" : "14px"} ${y > 130 ? "calc(-100% - 8px)" : "14px"}`;
  return (
    <div className={`card ${styles.tooltip}`} style={{ left: x, top: y, translate }} role="tooltip">
      {station && (
        <p>
          <b>{station.code}</b> {station.name !== station.code && station.name}
        </p>
      )}
      {sample && (
        <>
          <p>
            <b>{sample.arc.satellite}</b> · {sample.arc.station} ·{" "}
            {clockText(sample.arc.timesGps[sample.row] + clockOffsetSeconds(clock, scene.timeGps))}
          </p>
          <dl>
            <dt>VTEC</dt>
            <dd>{formatNumber(sample.arc.vtec[sample.row], 2)} TECU</dd>
            {scene.colouring === "residual" && (
              <>
                <dt>{text.colourings.residual}</dt>
                <dd>{formatNumber(sample.arc.residual[sample.row], 2)} TECU</dd>
              </>
            )}
            <dt>{text.elevation}</dt>
            <dd>{formatNumber(sample.arc.elevationDeg[sample.row], 0)}°</dd>
          </dl>
        </>
      )}
    </div>
  );
}
