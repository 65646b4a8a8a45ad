import { createContext, type ReactElement, type ReactNode, useContext } from "react";
import { graphql } from "../graphql/graphql";
import { fetchJson, RequestError } from "../graphql/request";
import { setToken, useToken } from "../graphql/token";
import { useLoaded } from "../graphql/use-loaded";
import { useQuery } from "../graphql/use-query";
import { useMessages } from "./language";
import { shellMessages } from "./shell-messages";
import { ErrorNotice, Loading, Notice } from "./states";

export interface ServerConfig {
  version: string;
  readRequiresToken: boolean;
  writesEnabled: boolean;
  uploadLimitBytes: number;
  embedParents: string[];
  basemap: null | { styleUrl: string } | { tileUrl: string; attribution?: string };
}

const ConfigContext = createContext<ServerConfig | null>(null);

export function useServerConfig(): ServerConfig {
  const config = useContext(ConfigContext);
  if (!config) throw new Error("useServerConfig needs a ServerGate above it.");
  return config;
}

/** Shows its children once the server's settings are known and the visitor may read. */
export function ServerGate(props: {
  children: ReactNode;
  /** Needs the settings but no token. */
  ungated?: ReactNode;
}): ReactElement {
  const { children, ungated } = props;
  const config = useLoaded("config", (signal) =>
    fetchJson<ServerConfig>("/config.json", { signal }),
  );
  if (config.error) return <ErrorNotice error={config.error} retry={config.reload} />;
  if (!config.data) return <Loading />;
  return (
    <ConfigContext value={config.data}>
      {ungated}
      {config.data.readRequiresToken ? <TokenGate>{children}</TokenGate> : children}
    </ConfigContext>
  );
}

const AccessQuery = graphql("query Access { canWrite }");

function TokenGate({ children }: { children: ReactNode }): ReactNode {
  const text = useMessages(shellMessages);
  const token = useToken();
  const { data, error, loading, reload } = useQuery(AccessQuery, token ? {} : null);
  const refused = error instanceof RequestError && error.code === "UNAUTHENTICATED";
  if (error && !refused) return <ErrorNotice error={error} retry={reload} />;
  if (data) return children;
  if (loading) return <Loading />;
  return (
    <Notice title={text.tokenNeeded}>
      <p role={refused ? "alert" : undefined}>{refused ? text.tokenRefused : text.tokenHint}</p>
      <form className="row" action={(form) => setToken(String(form.get("token")).trim())}>
        <input name="token" type="password" aria-label={text.token} autoComplete="off" required />
        <button type="submit" className="button primary">
          {text.useToken}
        </button>
      </form>
    </Notice>
  );
}
