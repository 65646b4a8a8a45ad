import { memo, type ReactElement } from "react";
import { systemColour } from "../colour/system-colours";
import { useMessages } from "../shell/language";
import { shellMessages } from "../shell/shell-messages";
import styles from "./charts.module.css";
import { placeLabels } from "./place-labels";

export interface SkyArc {
  satellite: string;
  azimuthDeg: ArrayLike<number>;
  elevationDeg: ArrayLike<number>;
  /** Drawn faintly: out of use, or out of the time being shown. */
  muted?: boolean;
}

export interface SkyPlotProps {
  arcs: SkyArc[];
  /** Labelled dots. */
  marks?: { satellite: string; azimuthDeg: number; elevationDeg: number; muted?: boolean }[];
  highlighted?: string | null;
  onHighlight?(satellite: string | null): void;
  onPick?(satellite: string): void;
}

const RADIUS = 100;
const COMPASS_DISTANCE = 110;

function positionOf(azimuthDeg: number, elevationDeg: number): [number, number] {
  const distance = RADIUS * (1 - elevationDeg / 90);
  const azimuth = (azimuthDeg * Math.PI) / 180;
  return [distance * Math.sin(azimuth), -distance * Math.cos(azimuth)];
}

/** The sky from a station: north up, the zenith in the middle. */
export function SkyPlot(props: SkyPlotProps): ReactElement {
  const text = useMessages(shellMessages);
  const { arcs, marks = [], highlighted } = props;
  const positions = marks.map((mark) => positionOf(mark.azimuthDeg, mark.elevationDeg));
  const labels = placeLabels(positions);
  const satelliteAt = ({ target }: { target: EventTarget }): string | null =>
    (target as Element).closest("[data-satellite]")?.getAttribute("data-satellite") ?? null;
  return (
    <svg
      className={styles.sky}
      viewBox="-120 -120 240 240"
      role="img"
      aria-label={text.skyPlot}
      data-highlighted={highlighted}
      onPointerOver={(event) => props.onHighlight?.(satelliteAt(event))}
      onPointerLeave={() => props.onHighlight?.(null)}
      onPointerUp={(event) => {
        const satellite = satelliteAt(event);
        if (satellite) props.onPick?.(satellite);
      }}
    >
      <circle className={styles.dome} r={RADIUS} />
      <g className={styles.rings}>
        <circle r={(RADIUS * 2) / 3} />
        <circle r={RADIUS / 3} />
        <path d={`M${-RADIUS} 0H${RADIUS}M0 ${-RADIUS}V${RADIUS}`} />
      </g>
      {text.compass.map((name, quarter) => {
        const [x, y] = positionOf(quarter * 90, 90 * (1 - COMPASS_DISTANCE / RADIUS));
        return (
          <text key={name} className={styles.compass} x={x} y={y}>
            {name}
          </text>
        );
      })}
      {[30, 60].map((elevationDeg) => (
        <text
          key={elevationDeg}
          className={styles.compass}
          x={10}
          y={positionOf(0, elevationDeg)[1] - 5}
        >
          {elevationDeg}°
        </text>
      ))}
      <Arcs arcs={arcs} highlighted={highlighted} />
      {marks.map(({ satellite, muted }, index) => {
        const [[x, y], [labelX, labelY]] = [positions[index], labels[index]];
        const faint = highlighted ? highlighted !== satellite : muted;
        return (
          <g key={satellite} data-satellite={satellite} opacity={faint ? 0.35 : 1}>
            <circle className={styles.mark} cx={x} cy={y} r={3.6} fill={systemColour(satellite)} />
            <text className={styles.markLabel} x={labelX} y={labelY}>
              {satellite}
            </text>
          </g>
        );
      })}
    </svg>
  );
}

const Arcs = memo(function Arcs({ arcs, highlighted }: Pick<SkyPlotProps, "arcs" | "highlighted">) {
  return arcs.map(({ satellite, azimuthDeg, elevationDeg, muted }, index) => {
    const points = Array.from(azimuthDeg, (azimuth, row) =>
      positionOf(azimuth, elevationDeg[row]).map((value) => value.toFixed(1)),
    ).join(" ");
    const strong = highlighted ? highlighted === satellite : !muted;
    return (
      // biome-ignore lint/suspicious/noArrayIndexKey: arcs have no other identity, and no state
      <g key={index} data-satellite={satellite} fill="none" strokeLinecap="round">
        <polyline points={points} stroke="transparent" strokeWidth={6} />
        <polyline
          points={points}
          stroke={systemColour(satellite)}
          strokeWidth={strong ? 1.8 : 0.8}
          opacity={strong ? 1 : 0.28}
        />
      </g>
    );
  });
});
