import type { ReactElement, ReactNode } from "react";
import type { ModelKind } from "../../graphql/graphql";
import { SimulatedBadge } from "../../shell/controls";
import { useMessages } from "../../shell/language";
import { Section } from "../../shell/section";
import { shellMessages } from "../../shell/shell-messages";
import { CLASSICAL_KINDS } from "../model-kinds";
import { hasPublishedWindow, isPublishedSetup } from "../published-setup";
import { fitOf, type ResultProps } from "../use-study";
import { heatScaleOf } from "./heat-scale";
import { HeatKey, HeatTable } from "./heat-table";
import { resultMessages } from "./result-messages";
import styles from "./results.module.css";

interface Figure {
  row: string;
  kind: ModelKind;
  published: number;
  ours?: number | null;
}

export function PublishedFigures({ setup, study, busy }: ResultProps): ReactNode {
  const text = useMessages(resultMessages);
  const published = setup.facts.publishedStudy;
  if (!published || !hasPublishedWindow(setup) || setup.joint) return null;
  const internal = published.internal.map(({ station, kind, m0 }) => ({
    row: station,
    kind,
    published: m0,
    ours: fitOf(study, station, kind)?.m0,
  }));
  const external = published.external.map(({ from, to, kind, surfaceRms }) => ({
    row: `${from} → ${to}`,
    kind,
    published: surfaceRms,
    ours: study.cross.find(
      (one) => one.kind === kind && one.from.code === from && one.to.code === to,
    )?.surfaceRms,
  }));
  return (
    <Section title={text.published} note={text.publishedCaveat} busy={busy}>
      {!isPublishedSetup(setup) && (
        <p className={styles.concern} data-tone="warning">
          {text.publishedDiffers}
        </p>
      )}
      <SideBySide name={text.internal} figures={internal} />
      <SideBySide name={text.external} figures={external} />
      <p className={styles.credit}>
        {text.source} <cite lang="en">{published.credit}</cite>
      </p>
    </Section>
  );
}

function SideBySide({ name, figures }: { name: string; figures: Figure[] }): ReactElement {
  const text = useMessages(resultMessages);
  const { kinds } = useMessages(shellMessages);
  const scale = heatScaleOf(figures.flatMap(({ published, ours }) => [published, ours]));
  const labels = [...new Set(figures.map(({ row }) => row))];
  return (
    <div className={styles.stack}>
      <div className={styles.pair}>
        {(["published", "ours"] as const).map((side) => (
          <HeatTable
            key={side}
            caption={text.sides[side](name)}
            badge={side === "ours" && <SimulatedBadge />}
            corner={text.station}
            columns={CLASSICAL_KINDS.map((kind) => kinds[kind])}
            scale={scale}
            rows={labels.map((label) => ({
              label,
              cells: CLASSICAL_KINDS.map((kind) => ({
                value: figures.find((one) => one.row === label && one.kind === kind)?.[side],
                blank: "–",
              })),
            }))}
          />
        ))}
      </div>
      <HeatKey scale={scale} unit="TECU" />
    </div>
  );
}
