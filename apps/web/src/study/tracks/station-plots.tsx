import { type ReactElement, useMemo } from "react";
import { useMessages } from "../../shell/language";
import { Section } from "../../shell/section";
import { ErrorNotice, Loading } from "../../shell/states";
import { studyMessages } from "../study-messages";
import { satellitesUsed } from "../switch-satellites";
import { isOf, type ResultProps } from "../use-study";
import { ResidualPlots } from "./residual-plots";
import { TrackPlots } from "./track-plots";
import { useCurves } from "./use-curves";

/** The chosen station's models along its satellites' tracks, and their residuals. */
export function StationPlots(props: ResultProps & { krigingPending: boolean }): ReactElement {
  const { setup, study, busy, krigingPending } = props;
  const text = useMessages(studyMessages);
  const { station } = setup;
  const satellites = satellitesUsed(setup, study, station);
  const own = study.fits.filter((fit) => isOf(fit, station) || isOf(fit, null));
  const classicalFits = own.filter(({ kind }) => kind !== "kriging");
  const krigingFits = own.filter(({ kind }) => kind === "kriging");
  const classical = useCurves(study, busy ? null : classicalFits, station, satellites);
  const kriging = useCurves(
    study,
    busy || krigingPending ? null : krigingFits,
    station,
    satellites,
  );

  const shown = classical.stale;
  const added = classical.data ? kriging.data : kriging.stale;
  const curves = useMemo(() => {
    const isParallel =
      added?.station === shown?.station && `${added?.timesGps}` === `${shown?.timesGps}`;
    return shown && added && isParallel
      ? { ...shown, models: new Map([...shown.models, ...added.models]) }
      : shown;
  }, [shown, added]);

  const failed = [classical, kriging].find(({ error }) => error);
  if (failed?.error || !curves || curves.models.size === 0) {
    return (
      <Section title={text.tracksAt(station)} busy={!failed && !classical.data}>
        {failed?.error && <ErrorNotice error={failed.error} retry={failed.reload} />}
        {!failed && (curves ? <p className="muted">{text.nothingFitted}</p> : <Loading />)}
      </Section>
    );
  }
  const shared = {
    curves,
    simulated: study.simulated,
    busy: !classical.data || krigingPending || kriging.loading,
  };
  return (
    <>
      <TrackPlots {...shared} setup={setup} />
      <ResidualPlots {...shared} />
    </>
  );
}
