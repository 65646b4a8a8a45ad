import { type ReactElement, useMemo } from "react";
import { highlightedSatellite } from "../../charts/highlighted-satellite";
import { TimeChart } from "../../charts/time-chart";
import { SimulatedBadge } from "../../shell/controls";
import { useMessages } from "../../shell/language";
import { Section } from "../../shell/section";
import { shellMessages } from "../../shell/shell-messages";
import { useStore } from "../../shell/store";
import { KIND_COLOURS } from "../model-kinds";
import { studyMessages } from "../study-messages";
import styles from "./plots.module.css";
import type { PlotsProps } from "./use-curves";

/** A panel for each model and a line for each satellite, all on one scale. */
export function ResidualPlots({ curves, simulated, busy }: PlotsProps): ReactElement {
  const text = useMessages(studyMessages);
  const { kinds } = useMessages(shellMessages);
  const highlighted = useStore(highlightedSatellite);
  const { panels, valueRange } = useMemo(() => {
    const panels = [...curves.models].map(([kind, bySatellite]) => ({
      kind,
      series: [...bySatellite].map(([id, { residual }]) => ({
        id,
        values: residual,
        colour: KIND_COLOURS[kind],
      })),
    }));
    const reachTecu = panels
      .flatMap(({ series }) => series.flatMap(({ values }) => values))
      .reduce((most: number, value) => Math.max(most, Math.abs(value ?? 0)), 0.01);
    return { panels, valueRange: [-1.05 * reachTecu, 1.05 * reachTecu] as [number, number] };
  }, [curves]);
  return (
    <Section
      title={text.residualsAt(curves.station)}
      note={text.residualsNote}
      actions={simulated && <SimulatedBadge />}
      busy={busy}
    >
      <div className={styles.panels}>
        {panels.map(({ kind, series }) => (
          <figure key={kind}>
            <figcaption>{kinds[kind]}</figcaption>
            <TimeChart
              label={text.residualsOf(kinds[kind])}
              unit="TECU"
              heightPx={130}
              timesGps={curves.timesGps}
              series={series}
              valueRange={valueRange}
              highlighted={highlighted}
              onHighlight={highlightedSatellite.set}
            />
          </figure>
        ))}
      </div>
    </Section>
  );
}
