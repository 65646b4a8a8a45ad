import { SYSTEM_NAMES } from "@ionoscope/gnss";
import type { ReactElement } from "react";
import { Segmented } from "../../shell/controls";
import { Icon } from "../../shell/icon";
import { useMessages } from "../../shell/language";
import { setUrlParameters } from "../../shell/url-state";
import { isPublishedSetup } from "../published-setup";
import { studyMessages } from "../study-messages";
import { NO_SETTINGS, NUMBER_SETTINGS, type NumberSetting } from "../study-view";
import { changeSetup, type Setup } from "../use-setup";
import { NumberField } from "./number-field";
import styles from "./settings.module.css";
import { SwitchGroup } from "./switch-group";
import { WindowFields } from "./window-fields";

/** The list with this item in or out; unchanged where that would leave it empty. */
function switched<Item>(items: Item[], item: Item, on: boolean): Item[] {
  const others = items.filter((other) => other !== item);
  return on || others.length === 0 ? [...others, item] : others;
}

export function SettingsForm({ setup, days }: { setup: Setup; days: string[] }): ReactElement {
  const text = useMessages(studyMessages);
  const { facts, stations, observing, offeredSystems, numbers, defaults } = setup;
  const systems = setup.systems ?? offeredSystems;
  const listedSystems = [...new Set([...offeredSystems, ...systems])];
  const isPreset = isPublishedSetup(setup);
  return (
    <section className={`card ${styles.form}`} aria-label={text.settings}>
      <div className={styles.fields}>
        <WindowFields setup={setup} days={days} />
        <Segmented
          label={text.fit}
          className={styles.wide}
          value={setup.joint ? "joint" : "single"}
          options={[
            { value: "single", label: text.single },
            { value: "joint", label: text.joint },
          ]}
          onChange={(fit) => changeSetup(setup, { fit: fit === "joint" ? fit : null })}
        />
        {(Object.keys(NUMBER_SETTINGS) as NumberSetting[]).map((name) => (
          <NumberField
            key={name}
            name={name}
            label={text.numbers[name]}
            value={numbers[name] ?? defaults[name]}
            onChange={(value) =>
              changeSetup(setup, { [name]: value === defaults[name] ? null : String(value) })
            }
          />
        ))}
      </div>
      <div className={styles.choices}>
        <SwitchGroup
          label={text.stations}
          switches={facts.stations.map(({ code, name }) => ({
            id: code,
            hint: observing.includes(code) ? name : text.notObserving,
            on: stations.includes(code),
            disabled: !observing.includes(code),
          }))}
          onSwitch={(code, on) =>
            changeSetup(setup, { stations: switched(stations, code, on).sort().join() })
          }
        />
        {(listedSystems.length > 1 || setup.systems) && (
          <SwitchGroup
            label={text.systems}
            switches={listedSystems.map((id) => ({
              id,
              label: SYSTEM_NAMES[id],
              on: systems.includes(id),
            }))}
            onSwitch={(system, on) =>
              changeSetup(setup, {
                systems: switched(systems, system, on).join(),
                satellites: null,
              })
            }
          />
        )}
        <button
          type="button"
          className={`button ${styles.reset}`}
          aria-pressed={facts.publishedStudy ? isPreset : undefined}
          onClick={() => setUrlParameters(NO_SETTINGS)}
        >
          {isPreset && <Icon name="check" />}
          {facts.publishedStudy ? text.preset : text.reset}
        </button>
      </div>
    </section>
  );
}
