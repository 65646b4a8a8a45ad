import { recall, remember } from "./remembered";
import { oneOf, setUrlParameters, useUrlParameter } from "./url-state";

const LANGUAGES = ["en", "zh"] as const;
export type Language = (typeof LANGUAGES)[number];

export const LOCALES: Record<Language, string> = { en: "en-GB", zh: "zh-CN" };

const languageOf = (tag: string | null): Language | undefined =>
  oneOf(tag?.split(/[-_]/)[0].toLowerCase() ?? null, LANGUAGES);

/** The URL's, else the one last chosen here, else the browser's. */
export function useLanguage(): Language {
  const wanted = useUrlParameter("lang");
  return languageOf(wanted) ?? languageOf(recall("lang")) ?? languageOf(navigator.language) ?? "en";
}

export function setLanguage(language: Language): void {
  remember("lang", language);
  setUrlParameters({ lang: language });
}

/** The Chinese must have the keys, and take the arguments, of the English. */
export function defineMessages<Messages>(
  en: Messages,
  zh: NoInfer<Messages>,
): Record<Language, Messages> {
  return { en, zh };
}

export function useMessages<Messages>(messages: Record<Language, Messages>): Messages {
  return messages[useLanguage()];
}
