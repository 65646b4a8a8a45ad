import { distanceM, ecefFromGeodetic, GNSS_SYSTEMS, SYSTEM_NAMES } from "@ionoscope/gnss";
import {
  type ClassicalKind,
  type StationTracks,
  type StudySettings,
  satellitesOf,
  selectSamples,
} from "@ionoscope/ionosphere";
import { least, sum } from "d3-array";
import { type Content, type Html, html } from "../markup/html";
import { numberCell, table, textCell } from "../markup/table";
import type { Report } from "../report";
import { counted, listed, spanLabel, whole } from "../wording";
import type { Section } from "./section";

const MOST_NOTES = 30;

const MODEL_DESCRIPTIONS: Record<ClassicalKind, (settings: StudySettings) => string> = {
  plane: () => "Linear in latitude and sun-fixed longitude; 3 terms",
  quadratic: () => "Second order in latitude and sun-fixed longitude; 6 terms",
  harmonic: ({ harmonicDegree }) =>
    `Spherical harmonics to degree ${harmonicDegree} in geomagnetic latitude and sun-fixed longitude; ${(harmonicDegree + 1) ** 2} terms`,
  polynomial: ({ latitudeOrder, hourAngleOrder }) =>
    `Order ${latitudeOrder} in latitude and ${hourAngleOrder} in the solar hour angle; ${(latitudeOrder + 1) * (hourAngleOrder + 1)} terms`,
};

export function dataAndSettings(report: Report): Section {
  const { notes } = report;
  const more = notes.length - MOST_NOTES;
  return {
    id: "settings",
    title: "Data and settings",
    body: [
      stationTable(report),
      settingsTable(report),
      notes.length > 0 &&
        html`<p><b>Notes</b></p><ul class="quiet">${notes.slice(0, MOST_NOTES).map((note) => html`<li>${note}</li>`)}${more > 0 && html`<li>And ${whole(more)} more.</li>`}</ul>`,
    ],
  };
}

function usedTracks(report: Report): StationTracks[] {
  const { satellitesByStation } = report.studies[0].settings;
  return report.tracks.map((tracks) =>
    selectSamples(tracks, { satellites: satellitesByStation?.[tracks.station.code] }),
  );
}

const degrees = (value: number, positive: string, negative: string): string =>
  `${Math.abs(value).toFixed(3)}° ${value < 0 ? negative : positive}`;

function stationTable(report: Report): Html {
  const places = report.tracks.map(({ station }) => ({
    station,
    positionM: ecefFromGeodetic(station),
  }));
  const usedByStation = usedTracks(report);
  return table({
    caption: "Stations",
    columns: ["Station", "Latitude", "Longitude", "Nearest", "Satellites", "Samples"],
    className: "long",
    rows: places.map(({ station, positionM }) => {
      const others = places
        .filter((other) => other.station !== station)
        .map((other) => ({
          code: other.station.code,
          km: distanceM(positionM, other.positionM) / 1000,
        }));
      const nearest = least(others, ({ km }) => km);
      const used = usedByStation.filter((tracks) => tracks.station.code === station.code);
      const name = [
        station.name !== station.code && station.name,
        station.simulated && "(simulated)",
      ].filter(Boolean);
      return {
        head: html`${station.code} <span class="quiet">${name.join(" ")}</span>`,
        cells: [
          degrees(station.latitudeDeg, "N", "S"),
          degrees(station.longitudeDeg, "E", "W"),
          nearest
            ? `${nearest.code}, ${nearest.km < 1 ? nearest.km.toFixed(2) : whole(nearest.km)} km`
            : "–",
          satellitesOf(used).length,
          whole(sum(used, ({ samples }) => samples.timeGps.length)),
        ].map(numberCell),
      };
    }),
  });
}

function settingsTable(report: Report): Html {
  const { shellHeightKm, maskDeg, intervalSeconds, minimumArcSeconds } = report.tracks[0].settings;
  const windowHours =
    Math.max(...report.studies.map(({ settings: { window } }) => window.endGps - window.startGps)) /
    3600;
  const arcs = usedTracks(report).flatMap((tracks) => tracks.arcs);
  const signals = GNSS_SYSTEMS.flatMap((system) => {
    const codes = new Set(
      arcs.filter((arc) => arc.satellite[0] === system).map((arc) => arc.codes),
    );
    return codes.size > 0 ? `${SYSTEM_NAMES[system]} ${listed([...codes].sort())}` : [];
  });
  const rows: [string, Content][] = [
    [
      "Time",
      `${spanLabel(report.span)} GPS time, in ${counted(report.studies.length, "window")} of ${Number(windowHours.toFixed(2))} h`,
    ],
    ["Signals", signals.join("; ")],
    [
      "Slant TEC",
      `Carrier phase levelled to code, every ${intervalSeconds} s, in arcs of ${minimumArcSeconds / 60} minutes or more`,
    ],
    ["Shell and mask", `A thin shell at ${shellHeightKm} km; satellites above ${maskDeg}°`],
    [
      "Fit",
      "Least squares with equal weights, and one bias for each satellite and code pair in a window",
    ],
    ...report.kinds.map((kind): [string, Content] => [
      kind,
      MODEL_DESCRIPTIONS[kind](report.studies[0].settings),
    ]),
    ["Command", html`<code>${report.command}</code>`],
  ];
  return table({
    caption: "Settings",
    columns: ["Setting", "Value"],
    className: "words",
    rows: rows.map(([head, value]) => ({ head, cells: [textCell(value)] })),
  });
}
