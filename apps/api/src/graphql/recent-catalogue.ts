import type { Archive } from "@ionoscope/archive";
import { CatalogueReader } from "./catalogue-reader";

/** How long a change by another process can go unseen, if it brings no new models. */
const LIFETIME_MS = 500;

/** Look-ups shared by all clients for a moment, so that a cached grid costs one catalogue query. */
export class RecentCatalogue {
  private current?: { reader: CatalogueReader; eventId: number; untilMs: number };

  constructor(private readonly archive: Archive) {}

  /** It knows every model that was stored before this call. */
  async reader(): Promise<CatalogueReader> {
    const eventId = await this.archive.latestEventId();
    const nowMs = performance.now();
    if (!this.current || eventId > this.current.eventId || nowMs >= this.current.untilMs) {
      const reader = new CatalogueReader(this.archive);
      this.current = { reader, eventId, untilMs: nowMs + LIFETIME_MS };
    }
    return this.current.reader;
  }

  forget(): void {
    this.current = undefined;
  }
}
