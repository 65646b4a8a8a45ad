import { type ReactElement, useMemo } from "react";
import { highlightedSatellite } from "../../charts/highlighted-satellite";
import { SkyPlot } from "../../charts/sky-plot";
import { Select } from "../../shell/controls";
import { useMessages } from "../../shell/language";
import { Section } from "../../shell/section";
import { ErrorNotice } from "../../shell/states";
import { useStore } from "../../shell/store";
import { setUrlParameters, useUrlParameter } from "../../shell/url-state";
import { studyMessages } from "../study-messages";
import { satellitesSeen, satellitesUsed, switchSatellites } from "../switch-satellites";
import type { ResultProps } from "../use-study";
import { DilutionReadout } from "./dilution-readout";
import styles from "./settings.module.css";
import { SwitchGroup } from "./switch-group";
import { skyMarks, useSkyArcs } from "./use-sky-arcs";

/** One station's sky, with a switch for each satellite. It stays in view beside the results. */
export function SkyPanel({ setup, study, busy }: ResultProps): ReactElement {
  const text = useMessages(studyMessages);
  const highlighted = useStore(highlightedSatellite);
  const everywhere = useUrlParameter("switch") === "all";
  const { station } = setup;
  const seen = satellitesSeen(study, station);
  const used = satellitesUsed(setup, study, station);
  const sky = useSkyArcs(setup, study);
  const usedText = used.join();
  const arcs = useMemo(
    () => (sky.stale ?? []).map((arc) => ({ ...arc, muted: !usedText.includes(arc.satellite) })),
    [sky.stale, usedText],
  );
  const stations = everywhere ? study.codes : [station];
  const switchOne = (satellite: string, on: boolean): void =>
    switchSatellites(setup, study, { stations, isSwitched: (id) => id === satellite, on });
  const switchAll = (on: boolean): void =>
    switchSatellites(setup, study, { stations, isSwitched: () => true, on });
  const nameOf = (code: string): string => {
    const name = setup.facts.stations.find((one) => one.code === code)?.name;
    return name && name !== code ? `${code} · ${name}` : code;
  };
  return (
    <Section title={text.satellites} note={text.satellitesHint} className={styles.sky} busy={busy}>
      <Select
        label={text.station}
        hideLabel
        value={station}
        options={setup.stations.map((code) => ({ value: code, label: nameOf(code) }))}
        onChange={(code) => setUrlParameters({ station: code })}
      />
      {sky.error ? (
        <ErrorNotice error={sky.error} retry={sky.reload} />
      ) : (
        <SkyPlot
          arcs={arcs}
          marks={skyMarks(arcs, highlighted)}
          highlighted={highlighted}
          onHighlight={highlightedSatellite.set}
          onPick={(satellite) => switchOne(satellite, !used.includes(satellite))}
        />
      )}
      <SwitchGroup
        label={text.satellitesAt(station)}
        hideLabel
        className={styles.satellites}
        switches={seen.map((id) => ({ id, on: used.includes(id) }))}
        onSwitch={switchOne}
        highlighted={highlighted}
        onHighlight={highlightedSatellite.set}
      />
      <div className={styles.bulk}>
        <label>
          <input
            type="checkbox"
            checked={everywhere}
            onChange={() => setUrlParameters({ switch: everywhere ? null : "all" })}
          />
          {text.everywhere}
        </label>
        <button type="button" className="button quiet" onClick={() => switchAll(true)}>
          {text.allOn}
        </button>
        <button type="button" className="button quiet" onClick={() => switchAll(false)}>
          {text.allOff}
        </button>
      </div>
      <DilutionReadout key={station} study={study} station={station} />
    </Section>
  );
}
