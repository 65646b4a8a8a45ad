import "@fontsource-variable/inter/wght.css";
import "uplot/dist/uPlot.min.css";
import "../styles/tokens.css";
import "../styles/base.css";
import "../styles/controls.css";
import type { AppProps } from "next/app";
import Head from "next/head";
import { type ReactElement, type ReactNode, useEffect, useLayoutEffect, useState } from "react";
import { FaultBoundary } from "../shell/fault-boundary";
import { LOCALES, useLanguage } from "../shell/language";
import { useTheme } from "../shell/theme";

/** Every view depends on the URL's query, which the build cannot know: pages start in the browser. */
export default function App({ Component }: AppProps): ReactElement {
  const [inBrowser, setInBrowser] = useState(false);
  useEffect(() => setInBrowser(true), []);
  return (
    <>
      <Head>
        <title>Ionoscope</title>
        <meta name="viewport" content="width=device-width, initial-scale=1" />
      </Head>
      {inBrowser && (
        <Appearance>
          <FaultBoundary>
            <Component />
          </FaultBoundary>
        </Appearance>
      )}
    </>
  );
}

/** A layout effect, so that the tokens have changed before any canvas reads them in an effect. */
function Appearance({ children }: { children: ReactNode }): ReactNode {
  const theme = useTheme();
  const language = useLanguage();
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    document.documentElement.lang = LOCALES[language];
  }, [theme, language]);
  return children;
}
