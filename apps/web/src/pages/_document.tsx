import { Head, Html, Main, NextScript } from "next/document";
import type { ReactElement } from "react";
import { LOGO_URL } from "../shell/logo";

export default function Document(): ReactElement {
  return (
    <Html lang="en">
      <Head>
        <link rel="icon" type="image/svg+xml" href={LOGO_URL} />
      </Head>
      <body>
        <noscript>Ionoscope needs JavaScript. Ionoscope 需要启用 JavaScript。</noscript>
        <Main />
        <NextScript />
      </body>
    </Html>
  );
}
