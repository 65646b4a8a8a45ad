import type { ReactElement } from "react";
import { highlightedSatellite } from "../../charts/highlighted-satellite";
import { Icon } from "../../shell/icon";
import { useMessages } from "../../shell/language";
import { Section } from "../../shell/section";
import { ServerText } from "../../shell/server-text";
import { shellMessages } from "../../shell/shell-messages";
import { setUrlParameters } from "../../shell/url-state";
import { switchSatellites } from "../switch-satellites";
import type { ResultProps } from "../use-study";
import { type Concern, concernsOf, formatDilution } from "./concerns";
import { FitTable } from "./fit-table";
import { resultMessages } from "./result-messages";
import styles from "./results.module.css";

/** Fixed, so that a colour means the same before and after a refit. */
const DILUTION_SCALE = { min: 3, max: 30 };

const MOST_CONCERNS = 3;

export function Geometry(props: ResultProps): ReactElement {
  const { setup, study, busy } = props;
  const text = useMessages(resultMessages);
  const concerns = concernsOf(study, setup.station);
  const others = concerns.slice(MOST_CONCERNS).flatMap(({ owner }) => owner ?? []);
  return (
    <Section title={text.geometry} note={text.geometryNote} busy={busy}>
      <div className={styles.pair}>
        <div className={styles.concerns} tabIndex={-1}>
          {concerns.slice(0, MOST_CONCERNS).map((concern) => (
            <ConcernNote key={concern.owner} concern={concern} {...props} />
          ))}
          {others.length > 0 && <p className={styles.credit}>{text.moreConcerns(others)}</p>}
          {concerns.length === 0 && (
            <div className={styles.concern} data-tone="good">
              <h3>
                <Icon name="check" /> {text.sound}
              </h3>
              <p>{text.soundNote}</p>
            </div>
          )}
        </div>
        <FitTable
          caption={text.dilution}
          study={study}
          cellOf={(fit) => ({ value: fit.dilution })}
          scale={DILUTION_SCALE}
          decimals={1}
        />
      </div>
    </Section>
  );
}

function ConcernNote({ concern, setup, study }: ResultProps & { concern: Concern }): ReactElement {
  const text = useMessages(resultMessages);
  const { kinds } = useMessages(shellMessages);
  const { owner, weak, refused, otherWarnings, advice } = concern;
  const name = owner ?? text.allStations;
  const heading =
    refused.length > 0 ? text.refusedAt : weak.length > 0 ? text.weakAt : text.doubtAt;
  const add = (satellite: string, button: HTMLElement): void => {
    // The button goes with its warning; the keyboard keeps its place in the list.
    button.closest("article")?.parentElement?.focus({ preventScroll: true });
    highlightedSatellite.set(null);
    if (owner) setUrlParameters({ station: owner });
    switchSatellites(setup, study, {
      stations: owner ? [owner] : study.codes,
      isSwitched: (id) => id === satellite,
      on: true,
    });
  };
  return (
    <article className={styles.concern} data-tone={refused.length > 0 ? "bad" : "warning"}>
      <h3>
        <Icon name="warning" /> {heading(name)}
      </h3>
      {refused.map(({ reason, kinds: which }) => (
        <p key={reason}>
          <b>{text.lead(which.map((kind) => kinds[kind]))}</b>
          <ServerText english={reason} meaning={text.refusalMeaning} />
        </p>
      ))}
      {weak.length > 0 && (
        <p>
          <b>{text.lead(weak.map(({ kind }) => kinds[kind]))}</b>
          {text.weakReason}
        </p>
      )}
      {otherWarnings.map(({ kind, code, message }) => (
        <p key={kind + message}>
          <b>{text.lead([kinds[kind]])}</b>
          <ServerText english={message} meaning={text.warningMeanings[code]} />
        </p>
      ))}
      {!advice && weak.length > 0 && refused.length === 0 && <p>{text.noAdvice}</p>}
      {advice && (
        <div className={styles.advice}>
          <span>{text.advice(kinds[advice.kind])}</span>
          {advice.satellites.map(({ satellite: { id }, dilution }) => (
            <button
              type="button"
              key={id}
              className="button"
              onClick={({ currentTarget }) => add(id, currentTarget)}
              onPointerEnter={() => highlightedSatellite.set(id)}
              onPointerLeave={() => highlightedSatellite.set(null)}
            >
              {text.add(id)} <span className="visually-hidden">{text.at(name)}</span>{" "}
              <small>→ {formatDilution(dilution)}</small>
            </button>
          ))}
        </div>
      )}
    </article>
  );
}
