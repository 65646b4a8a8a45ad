import { formatGpsDate } from "@ionoscope/gnss";
import type { KrigingModel } from "@ionoscope/ionosphere";
import { groups, mean } from "d3-array";
import { type Html, html } from "../markup/html";
import { numberCell, table } from "../markup/table";
import type { Report } from "../report";
import { counted, figure, listed } from "../wording";
import type { Section } from "./section";

export function networkModel(report: Report): Section | undefined {
  if (report.networkModels.length === 0) return undefined;
  return {
    id: "kriging",
    title: "The network model",
    body: html`<p>Kriging makes one estimate from all stations${report.preset && " and every satellite"}. It has no fixed formula and no windows: it learns from the data how far and how long the ionosphere stays alike, and it solves for the hardware biases on the way.</p>
${report.networkModels.map((model) => modelSummary(model, report.networkModels.length > 1))}`,
  };
}

function modelSummary(model: KrigingModel, dated: boolean): Html {
  const levelSigmaTecu = Math.max(...model.regions.map((region) => region.levelSigmaTecu));
  const codesWith = (source: string): string[] =>
    model.biasDatum
      .filter((datum) => datum.source === source)
      .map(({ system, codes }) => `${system} ${codes}`);
  const [held, summed] = [codesWith("product"), codesWith("zeroMean")];
  return html`<p>${dated && html`<b>${formatGpsDate(model.window.startGps)}.</b>`} It rests on ${counted(model.observations, "observation")} of ${counted(model.satellites.length, "satellite")} from ${counted(model.stations.length, "station")}, and passes within ${figure(model.m0Tecu)} TECU RMS of them; only the left-out scores say how well it predicts. Its mean VTEC is ${figure(model.meanVtecTecu)} TECU, and that level is uncertain by about ${figure(levelSigmaTecu)} TECU.
${held.length > 0 && `Satellite biases are held to a published product for ${listed(held)}. `}${summed.length > 0 && `Satellite biases sum to zero for ${listed(summed)}. `}${model.warnings.map(({ message }) => `${message} `)}</p>
${receiverBiases(model)}`;
}

function receiverBiases({ biases, stations }: KrigingModel): Html {
  const bySignals = groups(
    biases.filter((bias) => bias.station !== undefined),
    ({ system, codes }) => `${system} ${codes}`,
  ).sort(([a], [b]) => a.localeCompare(b));
  const hasChannels = biases.some((bias) => bias.glonassChannel !== undefined);
  return table({
    caption: html`Receiver code biases <small>ns, with one sigma${hasChannels && "; for GLONASS, the mean over its channels"}</small>`,
    columns: ["Station", ...bySignals.map(([signals]) => signals)],
    className: "long",
    rows: stations.map((station) => ({
      head: station,
      cells: bySignals.map(([, all]) => {
        const own = all.filter((bias) => bias.station === station);
        const [biasNs, sigmaNs] = [
          mean(own, (bias) => bias.biasNs),
          mean(own, (bias) => bias.sigmaNs),
        ];
        return numberCell(
          biasNs === undefined || sigmaNs === undefined
            ? "–"
            : `${figure(biasNs, 2)} ± ${figure(sigmaNs, 2)}`,
        );
      }),
    })),
  });
}
