import Head from "next/head";
import type { ReactElement, ReactNode } from "react";
import { serverPath } from "./base-path";
import { IconButton } from "./controls";
import { setLanguage, useLanguage, useMessages } from "./language";
import { LOGO_URL } from "./logo";
import styles from "./page.module.css";
import { PAGE_PATHS, type PageName, usePageLink } from "./page-link";
import { ServerGate } from "./server-gate";
import { shellMessages } from "./shell-messages";
import { setTheme, useTheme } from "./theme";

/** The bar with the navigation, and under it the page. Only the map fills the screen. */
export function Page({ name, children }: { name?: PageName; children: ReactNode }): ReactElement {
  const text = useMessages(shellMessages);
  const linkTo = usePageLink();
  const theme = useTheme();
  const otherLanguage = useLanguage() === "en" ? "zh" : "en";
  return (
    <div className={name === "map" ? styles.screen : undefined}>
      <Head>
        <title>{name ? `${text.pages[name]} · Ionoscope` : "Ionoscope"}</title>
      </Head>
      <header className={styles.bar}>
        <a className={styles.brand} href={linkTo("map")} aria-label="Ionoscope">
          <i style={{ backgroundImage: `url(${LOGO_URL})` }} />
          <span>Ionoscope</span>
        </a>
        <nav aria-label={text.navigation}>
          {(Object.keys(PAGE_PATHS) as PageName[]).map((page) => (
            <a key={page} href={linkTo(page)} aria-current={page === name ? "page" : undefined}>
              {text.pages[page]}
            </a>
          ))}
          <a href={serverPath("/graphiql/")}>{text.api}</a>
        </nav>
        <button
          type="button"
          className="button quiet"
          lang={otherLanguage}
          onClick={() => setLanguage(otherLanguage)}
        >
          {text.otherLanguage}
        </button>
        <IconButton
          icon={theme === "light" ? "moon" : "sun"}
          label={text.switchTheme[theme]}
          onClick={() => setTheme(theme === "light" ? "dark" : "light")}
        />
      </header>
      <main className={name === "map" ? styles.filling : styles.document}>
        <ServerGate>{children}</ServerGate>
      </main>
    </div>
  );
}
