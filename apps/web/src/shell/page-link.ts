import { serverPath } from "./base-path";
import { queryStringOf, useUrlParameter } from "./url-state";

export const PAGE_PATHS = { map: "/", study: "/study/", data: "/data/" };
export type PageName = keyof typeof PAGE_PATHS;

/** Makes addresses of other pages that keep the network, the language and the theme. */
export function usePageLink(): (page: PageName, parameters?: Record<string, string>) => string {
  const kept = {
    network: useUrlParameter("network"),
    lang: useUrlParameter("lang"),
    theme: useUrlParameter("theme"),
  };
  return (page, parameters) => {
    const entries = Object.entries({ ...kept, ...parameters }).filter(
      (entry): entry is [string, string] => entry[1] !== null,
    );
    return serverPath(PAGE_PATHS[page]) + queryStringOf(new URLSearchParams(entries));
  };
}
