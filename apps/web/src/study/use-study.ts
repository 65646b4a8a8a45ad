import { useEffect, useState } from "react";
import { graphql, type ModelKind, type ResultOf, type VariablesOf } from "../graphql/graphql";
import type { Loaded } from "../graphql/use-loaded";
import { useQuery } from "../graphql/use-query";
import { windowText } from "../time/window-text";
import { CLASSICAL_KINDS } from "./model-kinds";
import type { Setup } from "./use-setup";

const StudyQuery = graphql(`
  query Study($network: ID!, $settings: FitSettings!, $kinds: [ModelKind!], $joint: Boolean!) {
    study(network: $network, settings: $settings, kinds: $kinds, joint: $joint) {
      start end simulated
      stations { station { code } availableSatellites { id } }
      fits {
        id kind m0 dilution
        station { code }
        gim { mean rms }
        warnings { code message }
        advice { satellite { id } dilution }
      }
      refused { kind reason station { code } advice { satellite { id } dilution } }
      cross { from { code } to { code } kind surfaceRms dstecRms }
    }
  }
`);

type StudyResult = ResultOf<typeof StudyQuery>["study"];
export type Fit = StudyResult["fits"][number];
export type Refusal = StudyResult["refused"][number];

/** The classical study, with the kriging model among its fits once that has come. */
export interface Study extends StudyResult {
  codes: string[];
  /** Whose classical fits there are: each station's, or those of all together (null). */
  owners: (string | null)[];
}

/** Kriging takes much longer than the others, and would hold up the next switch's refit. */
const KRIGING_DELAY_MS = 700;

export const isOf = (fit: Fit | Refusal, owner: string | null): boolean =>
  (fit.station?.code ?? null) === owner;

export function fitOf(study: Study, owner: string | null, kind: ModelKind): Fit | undefined {
  return study.fits.find((fit) => fit.kind === kind && isOf(fit, owner));
}

function settingsOf(setup: Setup): VariablesOf<typeof StudyQuery>["settings"] {
  const { stations, systems, numbers } = setup;
  return {
    ...windowText(setup.window),
    stations,
    systems,
    satellitesByStation: stations.flatMap((station) => {
      const ids = setup.satellites.get(station);
      return ids ? [{ station, satellites: ids.toSorted() }] : [];
    }),
    shellHeightKm: numbers.height,
    mask: numbers.mask,
  };
}

/** True once `key` has stayed the same for a while. */
function useRested(key: string, delayMs: number): boolean {
  const [rested, setRested] = useState(key);
  useEffect(() => {
    const timer = setTimeout(() => setRested(key), delayMs);
    return () => clearTimeout(timer);
  }, [key, delayMs]);
  return rested === key;
}

interface StudyState {
  /** The last that arrived; it is out of date while `refitting`. */
  study?: Study;
  refitting: boolean;
  krigingPending: boolean;
  classical: Loaded<unknown>;
  kriging: Loaded<unknown>;
}

export function useStudy(setup: Setup, settled: boolean): StudyState {
  const { network, joint, numbers } = setup;
  const settings = settingsOf(setup);
  const { harmonicDegree, latitudeOrder, hourAngleOrder } = numbers;
  const orders = { harmonicDegree, latitudeOrder, hourAngleOrder };
  const classical = useQuery(
    StudyQuery,
    settled
      ? { network, settings: { ...settings, ...orders }, kinds: [...CLASSICAL_KINDS], joint }
      : null,
  );
  const rested = useRested(JSON.stringify(settings), KRIGING_DELAY_MS);
  const kriging = useQuery(
    StudyQuery,
    rested && classical.data ? { network, settings, kinds: ["kriging"], joint: true } : null,
  );
  const refitting = !classical.data;
  const krigingPending = !kriging.data && !kriging.error;
  const state = { refitting, krigingPending, classical, kriging };
  const shown = classical.stale?.study;
  if (!shown) return state;

  // An old kriging model may stand beside old classical ones, but never beside new ones.
  const added = (refitting ? kriging.stale : kriging.data)?.study;
  const codes = shown.stations.map(({ station }) => station.code);
  const isJoint = [...shown.fits, ...shown.refused].some((fit) => isOf(fit, null));
  const study = {
    ...shown,
    codes,
    owners: isJoint ? [null] : codes,
    fits: [...shown.fits, ...(added?.fits ?? [])],
    refused: [...shown.refused, ...(added?.refused ?? [])],
  };
  return { ...state, study };
}

/** What every part of the results is given. */
export interface ResultProps {
  setup: Setup;
  study: Study;
  /** The study is of the set-up before this one. */
  busy: boolean;
}
