import "graphiql/style.css";
import "./page.css";
import { createGraphiQLFetcher, StorageAPI } from "@graphiql/toolkit";
import { GraphiQL } from "graphiql";
import { createClient } from "graphql-ws";
import { createRoot } from "react-dom/client";
import { EXAMPLE_QUERIES } from "../src/graphql/example-queries";
import { adaptExamples, fetchNetworks } from "./adapt-examples";
import { examplesPlugin, ShowExamples } from "./examples-plugin";

const TOKEN_HEADERS = JSON.stringify({ authorization: "Bearer TOKEN" }, null, 2);

// The page is at <base>/graphiql/, so relative addresses work under any base path.
const graphqlUrl = new URL("../graphql", location.href).href;
const linked = new URLSearchParams(location.search);

const { readRequiresToken } = await (await fetch("../config.json")).json();
const networks = readRequiresToken ? [] : await fetchNetworks(graphqlUrl).catch(() => []);
const examples = adaptExamples(EXAMPLE_QUERIES, networks);

// Queries have longer lines than answers. The divider keeps whatever the user then drags it to.
const storage = new StorageAPI();
storage.set("editorFlex", storage.get("editorFlex") ?? "1.7");

let typedHeaders: Record<string, unknown> | undefined;
const fetchOperation = createGraphiQLFetcher({
  url: graphqlUrl,
  enableIncrementalDelivery: false,
  wsClient: createClient({
    url: graphqlUrl.replace(/^http/, "ws"),
    connectionParams: () => typedHeaders,
  }),
});

createRoot(document.getElementById("graphiql") as HTMLElement).render(
  <GraphiQL
    fetcher={(operation, options) => {
      typedHeaders = options?.headers;
      return fetchOperation(operation, options);
    }}
    defaultQuery={examples[0].query}
    defaultHeaders={readRequiresToken ? TOKEN_HEADERS : undefined}
    defaultEditorToolsVisibility={readRequiresToken ? "headers" : undefined}
    query={linked.get("query") ?? undefined}
    variables={linked.get("variables") ?? undefined}
    plugins={[examplesPlugin(examples)]}
  >
    <GraphiQL.Logo>
      <a className="graphiql-logo-link" href="../">
        Ionoscope
      </a>
      {!linked.has("query") && <ShowExamples />}
    </GraphiQL.Logo>
  </GraphiQL>,
);
