import { GNSS_SYSTEMS, SYSTEM_NAMES } from "@ionoscope/gnss";
import type { ReactElement } from "react";
import { type ColourScale, decimalsOf } from "../../colour/colour-scale";
import { systemColour } from "../../colour/system-colours";
import { formatNumber } from "../../shell/format-number";
import { useMessages } from "../../shell/language";
import { shellMessages } from "../../shell/shell-messages";
import { useTheme } from "../../shell/theme";
import { LAYER_STYLES } from "../data/day-scales";
import type { Scene } from "../data/use-scene";
import { PALETTES } from "../drawing/palette";
import { mapMessages } from "../map-messages";
import type { View } from "../view";
import styles from "./panels.module.css";

export function Legend({ scene, view }: { scene: Scene; view: View }): ReactElement | null {
  const text = useMessages(mapMessages);
  const { kinds } = useMessages(shellMessages);
  const { surfaceOpacity } = PALETTES[useTheme()];
  const { surface, trackScale, colouring, arcs, stations, trackedStations } = scene;
  const tracksShown = colouring !== "off" && arcs.length > 0;
  if (!surface && !tracksShown) return null;

  const model = view.fit ? `${kinds[view.model]}, ${view.fit}` : kinds[view.model];
  const titles: Partial<Record<View["layer"], string>> = {
    gimDifference: text.difference(model, text.gim),
    modelDifference: text.difference(model, kinds[view.minus]),
    roti: text.layers.roti,
  };
  const step = surface?.scale.contourStep ?? 1;
  return (
    <section className={`card ${styles.legend}`} aria-label={text.legend} data-legend>
      {surface && (
        <div>
          <Ramp
            title={titles[view.layer] ?? `${text.layers[view.layer]} · ${model}`}
            unit={LAYER_STYLES[view.layer].unit}
            scale={surface.scale}
            opacity={surfaceOpacity}
          />
          <p className={styles.note}>
            {text.contoursEvery(formatNumber(step, decimalsOf(step)))} · {text.fades}
          </p>
        </div>
      )}
      {trackScale &&
        trackScale !== surface?.scale &&
        (colouring === "vtec" || colouring === "residual") && (
          <Ramp title={text.trackLegend[colouring]} unit="TECU" scale={trackScale} opacity={1} />
        )}
      {colouring === "system" && (
        <p className={styles.keys}>
          {GNSS_SYSTEMS.filter((system) => arcs.some((arc) => arc.satellite[0] === system)).map(
            (system) => (
              <span key={system}>
                <i style={{ color: systemColour(system) }} />
                {SYSTEM_NAMES[system]}
              </span>
            ),
          )}
        </p>
      )}
      {tracksShown && trackedStations.length < stations.length && (
        <p className={styles.keys}>{text.someTracks(trackedStations.length, stations.length)}</p>
      )}
    </section>
  );
}

function Ramp(props: {
  title: string;
  unit: string;
  scale: ColourScale;
  opacity: number;
}): ReactElement {
  const { min, max, ticks: allTicks, colours } = props.scale;
  const step = allTicks[1] - allTicks[0];
  const textOf = (tick: number): string => formatNumber(tick, decimalsOf(step));
  const crowded = allTicks.length * textOf(allTicks[0]).length > 26;
  const ticks = allTicks.filter((tick) => !crowded || Math.round(tick / step) % 2 === 0);
  const stops = colours.filter((_, index) => index % 15 === 0).join();
  return (
    <figure className={styles.ramp}>
      <figcaption>
        <b>{props.title}</b> {props.unit}
      </figcaption>
      <i style={{ background: `linear-gradient(to right, ${stops})`, opacity: props.opacity }} />
      <div>
        {ticks.map((tick) => {
          const percent = (100 * (tick - min)) / (max - min);
          const shift = percent < 3 ? 0 : percent > 97 ? -100 : -50;
          return (
            <span key={tick} style={{ left: `${percent}%`, translate: `${shift}%` }}>
              {textOf(tick)}
            </span>
          );
        })}
      </div>
    </figure>
  );
}
