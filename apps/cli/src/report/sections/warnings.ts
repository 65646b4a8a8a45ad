import type { SatelliteAdvice } from "@ionoscope/ionosphere";
import { groups } from "d3-array";
import { type Html, html } from "../markup/html";
import { type TableContent, table, textCell } from "../markup/table";
import type { Report } from "../report";
import { fitsOf, hasWarning, isWeak } from "../scores";
import { figure, listed, whole, windowLabel } from "../wording";
import type { Section } from "./section";

const MOST_ADVICE = 3;
const MOST_ROWS = 16;

export function warnings(report: Report): Section | undefined {
  const tables = [weakFits(report), refusedFits(report), negativeFits(report)].filter(
    ({ rows }) => rows.length > 0,
  );
  if (tables.length === 0) return undefined;
  return { id: "warnings", title: "Warnings and advice", body: tables.map(shortened) };
}

function shortened(content: TableContent): Html {
  const more = content.rows.length - MOST_ROWS;
  return html`${table({ ...content, rows: content.rows.slice(0, MOST_ROWS), className: "words long" })}${more > 0 && html`<p>And ${whole(more)} more; <code>ionoscope fit</code> lists them all.</p>`}`;
}

function adviceText(advice: readonly SatelliteAdvice[]): string {
  const options = advice
    .slice(0, MOST_ADVICE)
    .map(({ satellite, dilution }) => `${satellite} → ${dilution.toFixed(1)}`);
  return options.join(", ") || "None: lengthen the window";
}

function weakFits(report: Report): TableContent {
  const worstFirst = fitsOf(report)
    .filter(isWeak)
    .sort((a, b) => (b.model.dilution ?? 0) - (a.model.dilution ?? 0));
  return {
    caption: html`Weak geometry <small>These satellites cannot separate the surface from the biases. Do not rely on the VTEC, whatever m0 says.</small>`,
    columns: ["Fit", "Window", "m0, TECU", "Dilution", "Best satellite to add → dilution"],
    rows: worstFirst.map(({ station, model, advice }) => ({
      head: `${station} ${model.kind}`,
      cells: [
        windowLabel(model.window, report.span),
        figure(model.m0Tecu),
        model.dilution?.toFixed(1),
        adviceText(advice),
      ].map(textCell),
    })),
  };
}

function refusedFits(report: Report): TableContent {
  const alike = groups(
    report.studies.flatMap((study) => study.refused),
    ({ window, refusal, advice }) => [window.startGps, refusal, adviceText(advice)].join(),
  );
  return {
    caption: html`Refused <small>The data cannot determine these fits, so they have no figures.</small>`,
    columns: ["Window", "Fits", "Reason"],
    rows: alike.map(([, fits]) => {
      const [{ window, refusal, advice }] = fits;
      const help =
        advice.length > 0 && ` Best satellite to add, with the dilution: ${adviceText(advice)}.`;
      return {
        head: windowLabel(window, report.span),
        cells: [listed(fits.map(({ station, kind }) => `${station} ${kind}`)), [refusal, help]].map(
          textCell,
        ),
      };
    }),
  };
}

function negativeFits(report: Report): TableContent {
  const rows = report.studies.flatMap(({ settings: { window } }) => {
    const stations = report.kinds.map((kind) =>
      fitsOf(report, { kind, window })
        .filter((fit) => hasWarning(fit, "NEGATIVE_VTEC"))
        .map((fit) => String(fit.station)),
    );
    const cells = stations.map((codes) => {
      const isAll = codes.length > 1 && codes.length === report.tracks.length;
      return textCell(isAll ? "every station" : listed(codes, 4) || "–");
    });
    return stations.flat().length > 0 ? { head: windowLabel(window, report.span), cells } : [];
  });
  return {
    caption: html`Negative VTEC <small>These fits go below zero at some of their own pierce points, which is impossible, so they are too low there. Nothing was clipped.</small>`,
    columns: ["Window", ...report.kinds],
    rows,
  };
}
