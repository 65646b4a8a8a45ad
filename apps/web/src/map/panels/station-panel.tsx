import { type ReactElement, useMemo } from "react";
import { formatNumber, formatPlace } from "../../shell/format-number";
import { useMessages } from "../../shell/language";
import { Loading } from "../../shell/states";
import type { NetworkDay } from "../data/network-day";
import type { Scene } from "../data/use-scene";
import { mapMessages } from "../map-messages";
import type { ViewedDay } from "../use-viewed-day";
import { Details } from "./details";
import { StationCharts } from "./station-charts";
import { StationTables } from "./station-tables";

export function StationPanel(props: {
  viewed: ViewedDay;
  day: NetworkDay;
  scene: Scene;
  code: string;
  loading: boolean;
}): ReactElement {
  const { viewed, day, scene, code } = props;
  const text = useMessages(mapMessages);
  const station = day.stations.find((one) => one.code === code);
  const arcs = useMemo(() => scene.arcs.filter((arc) => arc.station === code), [scene.arcs, code]);
  return (
    <Details
      title={station && station.name !== code ? `${code} ${station.name}` : code}
      subtitle={
        station
          ? `${formatPlace(station.latitude, station.longitude)}, ${formatNumber(station.height, 0)}\u00a0m`
          : text.absent(code)
      }
      simulated={viewed.network.simulated}
    >
      {arcs.length > 0 ? (
        <StationCharts arcs={arcs} scene={scene} viewed={viewed} />
      ) : (
        props.loading && <Loading />
      )}
      {station && <StationTables day={day} code={code} />}
    </Details>
  );
}
