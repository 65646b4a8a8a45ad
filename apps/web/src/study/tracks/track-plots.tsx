import { type ReactElement, useMemo, useState } from "react";
import type { ChartSeries } from "../../charts/chart-options";
import { highlightedSatellite } from "../../charts/highlighted-satellite";
import { TimeChart } from "../../charts/time-chart";
import { Select, SimulatedBadge } from "../../shell/controls";
import { useMessages } from "../../shell/language";
import { Section } from "../../shell/section";
import { shellMessages } from "../../shell/shell-messages";
import { useStore } from "../../shell/store";
import { setUrlParameters } from "../../shell/url-state";
import { KIND_COLOURS } from "../model-kinds";
import { studyMessages } from "../study-messages";
import type { Setup } from "../use-setup";
import styles from "./plots.module.css";
import type { PlotsProps } from "./use-curves";

const FIRST_PANELS = 6;

const countKnown = (values: (number | null)[]): number =>
  values.filter((value) => value !== null).length;

/** A panel for each satellite, with every model, the observed values and the global map. */
export function TrackPlots(props: PlotsProps & { setup: Setup }): ReactElement {
  const { curves, setup } = props;
  const text = useMessages(studyMessages);
  const { kinds } = useMessages(shellMessages);
  const satellite = useStore(highlightedSatellite);
  const [line, setLine] = useState<string | null>(null);
  const fitted = [...curves.models.keys()];
  const calibration = fitted.includes(setup.calibration) ? setup.calibration : fitted[0];

  const panels = useMemo(() => {
    const calibrated = [...(curves.models.get(calibration) ?? [])];
    return calibrated.map(([id, { vtec, gimVtec, modelVtec }]) => {
      const series: ChartSeries[] = [
        { id: text.observed, values: vtec, colour: "--text-muted", style: "dots" },
        ...[...curves.models].map(([kind, bySatellite]) => ({
          id: kinds[kind],
          values: bySatellite.get(id)?.modelVtec ?? vtec.map(() => null),
          colour: KIND_COLOURS[kind],
        })),
      ];
      if (countKnown(gimVtec) > 0) {
        series.push({ id: text.gim, values: gimVtec, colour: "--text", style: "dashed" });
      }
      return { id, series, points: countKnown(modelVtec) };
    });
  }, [curves, calibration, text, kinds]);

  const longest = panels.toSorted((a, b) => b.points - a.points).slice(0, FIRST_PANELS);
  const legend = new Map(panels.flatMap(({ series }) => series.map((one) => [one.id, one])));
  return (
    <Section
      title={text.tracksAt(curves.station)}
      note={text.tracksNote}
      busy={props.busy}
      actions={props.simulated && <SimulatedBadge />}
    >
      <div className={styles.controls}>
        <ul className={styles.legend} onPointerLeave={() => setLine(null)}>
          {[...legend.values()].map(({ id, colour, style = "line" }) => (
            <li key={id} onPointerEnter={() => setLine(id)}>
              <i
                data-style={style}
                style={{ color: colour.startsWith("--") ? `var(${colour})` : colour }}
              />
              {id}
            </li>
          ))}
        </ul>
        <Select
          label={text.calibration}
          className="inline"
          value={calibration}
          options={fitted.map((value) => ({ value, label: kinds[value] }))}
          onChange={(kind) => setUrlParameters({ biases: kind })}
        />
      </div>
      <div className={styles.panels}>
        {panels
          .filter((panel) => setup.everyTrack || longest.includes(panel))
          .map(({ id, series }) => (
            <figure
              key={id}
              data-highlighted={id === satellite}
              onPointerEnter={() => highlightedSatellite.set(id)}
              onPointerLeave={() => highlightedSatellite.set(null)}
            >
              <figcaption>{id}</figcaption>
              <TimeChart
                label={text.vtecAlong(id)}
                unit="TECU"
                timesGps={curves.timesGps}
                series={series}
                highlighted={line}
              />
            </figure>
          ))}
      </div>
      <p className={styles.footnote}>{text.observedNote}</p>
      {panels.length > FIRST_PANELS && (
        <button
          type="button"
          className={`button ${styles.more}`}
          onClick={() => setUrlParameters({ tracks: setup.everyTrack ? null : "all" })}
        >
          {setup.everyTrack ? text.showLongest(FIRST_PANELS) : text.showAll(panels.length)}
        </button>
      )}
    </Section>
  );
}
