import { recall, remember } from "../shell/remembered";
import { createStore, useStore } from "../shell/store";

/** Kept for the tab's life, and never in the URL, so that a shared link does not carry it. */
const tokenStore = createStore(() => recall("token", "sessionStorage"));

export function setToken(token: string | null): void {
  remember("token", token || null, "sessionStorage");
  tokenStore.set(token || null);
}

export const useToken = (): string | null => useStore(tokenStore);

export function authorizationHeader(given = tokenStore.get()): { authorization?: string } {
  // A header cannot carry other characters; escaped, such a token is simply refused.
  const token = given?.replace(/[^ -~]+/g, encodeURIComponent);
  return token ? { authorization: `Bearer ${token}` } : {};
}
