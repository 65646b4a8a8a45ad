import type { ReactElement } from "react";
import { RequestError } from "../graphql/request";
import { useLanguage, useMessages } from "./language";
import { shellMessages } from "./shell-messages";

/** What the server says, always in English. A page in another language gives the meaning first. */
export function ServerText(props: { english: string; meaning?: string }): ReactElement {
  const meaning = useLanguage() !== "en" && props.meaning;
  return (
    <>
      {meaning}
      <span lang="en" className={meaning ? "original" : undefined}>
        {props.english}
      </span>
    </>
  );
}

/** Why something failed: in our words alone where the server's add nothing, else in both. */
export function ErrorText({ error }: { error: Error }): ReactElement {
  const text = useMessages(shellMessages);
  const reasons: Record<string, string | undefined> = text.reasons;
  const code = error instanceof RequestError ? error.code : "";
  if (reasons[code]) return <>{reasons[code]}</>;
  return <ServerText english={error.message} meaning={text.errorMeanings[code]} />;
}
