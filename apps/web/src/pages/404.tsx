import type { ReactElement } from "react";
import { useMessages } from "../shell/language";
import { Page } from "../shell/page";
import { usePageLink } from "../shell/page-link";
import { shellMessages } from "../shell/shell-messages";
import { Notice } from "../shell/states";

export default function NotFoundPage(): ReactElement {
  const text = useMessages(shellMessages);
  const linkTo = usePageLink();
  return (
    <Page>
      <Notice title={text.notFound}>
        <a className="button primary" href={linkTo("map")}>
          {text.backToMap}
        </a>
      </Notice>
    </Page>
  );
}
