import type { ReactElement } from "react";
import { useToken } from "../graphql/token";
import { serverPath } from "../shell/base-path";
import { Select, SimulatedBadge } from "../shell/controls";
import { useMessages } from "../shell/language";
import { Section } from "../shell/section";
import { useServerConfig } from "../shell/server-gate";
import { shellMessages } from "../shell/shell-messages";
import { oneOf, queryStringOf, setUrlParameters, useUrlParameter } from "../shell/url-state";
import { wholeDay } from "../time/window-text";
import { CopyField } from "./copy-field";
import styles from "./data.module.css";
import { type Day, hoursOf, middleHourOf } from "./day-query";
import { DownloadLink } from "./download-link";
import { downloadMessages } from "./download-messages";
import type { NetworkOverview } from "./use-overview";

const FORMAT_NAMES = {
  ionex: "IONEX",
  geotiff: "GeoTIFF",
  geojson: "GeoJSON",
  csv: "CSV",
  parquet: "Parquet",
  "bias-sinex": "Bias-SINEX",
};
type Format = keyof typeof FORMAT_NAMES;

export function Downloads(props: {
  network: NetworkOverview;
  day: Day;
  /** Undefined while the token is being checked. */
  canWrite?: boolean;
}): ReactElement {
  const { network, day } = props;
  const text = useMessages(downloadMessages);
  const { kinds } = useMessages(shellMessages);
  const { readRequiresToken } = useServerConfig();
  const token = useToken();
  const hours = hoursOf(day);
  const time = oneOf(useUrlParameter("time"), hours) ?? middleHourOf(day);
  const hasKriging = day.kinds.includes("kriging");
  const model =
    oneOf(useUrlParameter("model"), day.kinds) ?? (hasKriging ? "kriging" : day.kinds.at(0));

  const pathOf = (
    resource: string,
    parameters: Record<string, string | false | undefined>,
  ): string => {
    const given = Object.entries(parameters).filter((one): one is [string, string] => !!one[1]);
    const query = queryStringOf(new URLSearchParams(given));
    return `/networks/${encodeURIComponent(network.id)}/${resource}${query}`;
  };
  const span = wholeDay(day.date);
  // Undefined where the day lacks the model that the format needs.
  const requests: Record<Format, Record<string, string | undefined> | undefined> = {
    ionex: model && { model, ...span },
    geotiff: model && { model, time },
    geojson: model && { model, time },
    csv: { model, ...span },
    parquet: { model, ...span },
    "bias-sinex": hasKriging ? span : undefined,
  };
  // These addresses are made to be passed on, so they never hold the reader's own token.
  const tileAddress = (resource: string): string =>
    location.origin +
    serverPath(pathOf(resource, { model, time, token: readRequiresToken && "TOKEN" }));
  // Proxies log addresses and people copy them, so only a token that cannot write goes into one.
  const needsHeader = readRequiresToken && props.canWrite !== false;
  const access = { token: readRequiresToken && !needsHeader && (token ?? undefined) };

  return (
    <Section
      title={text.title(day.date)}
      actions={
        model && (
          <>
            {network.simulated && <SimulatedBadge />}
            <Select
              label={text.model}
              className="inline"
              value={model}
              options={day.kinds.map((value) => ({ value, label: kinds[value] }))}
              onChange={(value) => setUrlParameters({ model: value })}
            />
            <Select
              label={text.time}
              className="inline"
              value={time}
              options={hours.map((value) => ({ value, label: value.slice(11, 16) }))}
              onChange={(value) => setUrlParameters({ time: value })}
            />
          </>
        )
      }
    >
      <ul className={styles.downloads}>
        {(Object.keys(FORMAT_NAMES) as Format[]).map((format) => {
          const wanted = requests[format];
          return (
            <li key={format}>
              <DownloadLink
                path={wanted && pathOf("export", { format, ...wanted, ...access })}
                needsHeader={needsHeader}
              >
                <b>{FORMAT_NAMES[format]}</b>
                <span className="muted">
                  {wanted ? text.formats[format](time.slice(11, 16)) : text.needsModel}
                </span>
              </DownloadLink>
            </li>
          );
        })}
      </ul>
      {model && (
        <>
          <div>
            <h3>{text.tiles}</h3>
            <p className={styles.small}>
              {text.tilesNote} {readRequiresToken && text.tilesToken}
            </p>
          </div>
          <div className={styles.pair}>
            <CopyField label={text.tileUrl} value={tileAddress("tiles/{z}/{x}/{y}.png")} />
            <CopyField label="TileJSON" value={tileAddress("tiles.json")} />
          </div>
        </>
      )}
    </Section>
  );
}
