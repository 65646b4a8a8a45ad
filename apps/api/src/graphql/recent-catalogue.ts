import type { Archive } from "@ionoscope/archive";
import { CatalogueReader } from "./catalogue-reader";

/** How long a change by another process can go unseen, unless it announces new models first. */
const LIFETIME_MS = 500;

/** Look-ups shared by all clients for a moment, so that a cached grid costs no catalogue query. */
export class RecentCatalogue {
  private current?: { reader: CatalogueReader; untilMs: number };

  constructor(private readonly archive: Archive) {}

  get reader(): CatalogueReader {
    const nowMs = performance.now();
    if (!this.current || nowMs >= this.current.untilMs) {
      this.current = { reader: new CatalogueReader(this.archive), untilMs: nowMs + LIFETIME_MS };
    }
    return this.current.reader;
  }

  forget(): void {
    this.current = undefined;
  }
}
