import type { ReactElement } from "react";
import { Segmented, Select } from "../../shell/controls";
import { useMessages } from "../../shell/language";
import { shellMessages } from "../../shell/shell-messages";
import { setUrlParameters } from "../../shell/url-state";
import type { NetworkDay } from "../data/network-day";
import { mapMessages } from "../map-messages";
import { LAYERS, MODELS, showStation, TRACK_COLOURINGS, TRAIL_HOURS, type View } from "../view";
import styles from "./panels.module.css";

export function DisplayPanel({ view, day }: { view: View; day?: NetworkDay }): ReactElement {
  const text = useMessages(mapMessages);
  const { kinds } = useMessages(shellMessages);
  const models = MODELS.map((value) => ({
    value,
    label: kinds[value],
    disabled: !day?.kinds.includes(value),
  }));
  const stations = (day?.stations ?? []).map(({ code, name }) => ({
    value: code,
    label: name === code ? code : `${code} ${name}`,
  }));
  return (
    <section className={`card ${styles.display}`} aria-label={text.display}>
      <Select
        label={text.layer}
        value={view.layer}
        options={LAYERS.map((value) => ({ value, label: text.layers[value] }))}
        onChange={(layer) => setUrlParameters({ layer, range: null })}
      />
      <Select
        label={text.model}
        value={view.model}
        options={models}
        onChange={(model) => setUrlParameters({ model })}
      />
      {view.model !== "kriging" && (
        <Select
          label={text.fittedTo}
          value={view.fit ?? ""}
          options={[{ value: "", label: text.allStations }, ...stations]}
          onChange={(fit) => setUrlParameters({ fit: fit || null })}
        />
      )}
      {view.layer === "modelDifference" && (
        <Select
          label={text.minus}
          value={view.minus}
          options={models.filter(({ value }) => value !== view.model)}
          onChange={(minus) => setUrlParameters({ minus })}
        />
      )}
      <Select
        label={text.station}
        value={view.station ?? ""}
        options={[{ value: "", label: text.chooseStation(stations.length) }, ...stations]}
        onChange={(code) => showStation(code || null)}
      />
      <Segmented
        className={styles.tracks}
        label={text.tracks}
        value={view.tracks}
        options={TRACK_COLOURINGS.map((value) => ({ value, label: text.colourings[value] }))}
        onChange={(tracks) => setUrlParameters({ tracks })}
      />
      <Segmented
        label={text.trail}
        hideLabel
        value={String(view.trailHours)}
        options={TRAIL_HOURS.map((value) => ({
          value,
          label: text.trailOf(value),
          disabled: view.tracks === "off",
        }))}
        onChange={(trail) => setUrlParameters({ trail })}
      />
    </section>
  );
}
