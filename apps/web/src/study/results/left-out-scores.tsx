import { type ReactElement, useEffect, useRef, useState } from "react";
import { graphql, type ResultOf } from "../../graphql/graphql";
import { useQuery } from "../../graphql/use-query";
import { SimulatedBadge } from "../../shell/controls";
import { formatNumber } from "../../shell/format-number";
import { useMessages } from "../../shell/language";
import { Section } from "../../shell/section";
import { shellMessages } from "../../shell/shell-messages";
import { ErrorNotice, Loading } from "../../shell/states";
import { windowText } from "../../time/window-text";
import { MODEL_KINDS } from "../model-kinds";
import type { Setup } from "../use-setup";
import { heatScaleOf } from "./heat-scale";
import { type HeatCell, HeatKey, HeatTable } from "./heat-table";
import { resultMessages } from "./result-messages";
import styles from "./results.module.css";

const LeftOutQuery = graphql(`
  query LeftOut(
    $network: ID!, $from: GpsTime!, $to: GpsTime!, $stations: [String!], $systems: [GnssSystem!]
  ) {
    leftOutScores(network: $network, from: $from, to: $to, stations: $stations, systems: $systems) {
      station { code simulated } model dstecRms observedRms withinTwoSigma
    }
  }
`);

type Score = ResultOf<typeof LeftOutQuery>["leftOutScores"][number];

const REFERENCES = ["gim", "klobuchar"] as const;

export function LeftOutScores({
  setup,
  settled,
}: {
  setup: Setup;
  settled: boolean;
}): ReactElement {
  const text = useMessages(resultMessages);
  const { network, stations, systems } = setup;
  const variables = { network, ...windowText(setup.window), stations, systems };
  const key = JSON.stringify(variables);

  // The scores cost a fit for every station, so they wait until the reader comes near them.
  const holder = useRef<HTMLDivElement>(null);
  const [wantedKey, setWantedKey] = useState<string>();
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && setWantedKey(key),
      { rootMargin: "1200px" },
    );
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, [key]);

  const possible = stations.length > 1;
  const wanted = possible && settled && wantedKey === key;
  const { data, error, reload } = useQuery(LeftOutQuery, wanted ? variables : null);
  return (
    <Section
      title={text.leftOut}
      note={text.leftOutNote}
      actions={data?.leftOutScores.some(({ station }) => station.simulated) && <SimulatedBadge />}
    >
      <div ref={holder} className={styles.stack}>
        {!possible && <p className="muted">{text.leftOutNeeds}</p>}
        {error && <ErrorNotice error={error} retry={reload} />}
        {possible && !error && !data && <Loading label={text.leavingOut} />}
        {data && <ScoreTable stations={stations} scores={data.leftOutScores} />}
      </div>
    </Section>
  );
}

function ScoreTable({ stations, scores }: { stations: string[]; scores: Score[] }): ReactElement {
  const text = useMessages(resultMessages);
  const names = { ...useMessages(shellMessages).kinds, ...text.references };
  const isScored = (model: string): boolean => scores.some((score) => score.model === model);
  const models = [...MODEL_KINDS, ...REFERENCES.filter(isScored)];
  const byStation = stations.map((code) => scores.filter(({ station }) => station.code === code));
  const cellOf = (own: Score[], model: Score["model"]): HeatCell => {
    const score = own.find((one) => one.model === model);
    const share = model === "kriging" ? score?.withinTwoSigma : null;
    return {
      value: score?.dstecRms,
      blank: "–",
      best: score?.dstecRms === Math.min(...own.map(({ dstecRms }) => dstecRms)),
      detail: share == null ? undefined : `${formatNumber(100 * share, 0)}%`,
    };
  };
  const rows = [
    ...models.map((model) => ({
      label: names[model],
      cells: byStation.map((own) => cellOf(own, model)),
    })),
    {
      label: text.noModel,
      cells: byStation.map((own) => ({ value: own.at(-1)?.observedRms, blank: "–" })),
    },
  ];
  const scale = heatScaleOf(rows.flatMap(({ cells }) => cells.map(({ value }) => value)));
  return (
    <>
      <HeatTable
        caption={text.leftOutCaption}
        hideCaption
        corner={text.model}
        columns={stations}
        rows={rows}
        scale={scale}
      />
      <HeatKey scale={scale} unit="TECU" />
      <p className={styles.credit}>
        {[
          text.withinTwoSigma,
          text.leftOutScope,
          !isScored("gim") && text.noGim,
          !isScored("klobuchar") && text.noKlobuchar,
        ]
          .filter(Boolean)
          .join(" ")}
      </p>
    </>
  );
}
