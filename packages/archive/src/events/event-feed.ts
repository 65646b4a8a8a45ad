import type { BackgroundWork } from "../archive";
import type { Database } from "../catalogue/tables";
import { repeat } from "../repeat";
import { latestEventId } from "./announce-models";
import type { ModelsEvent } from "./models-event";

const POLL_MS = 250;

interface Subscription {
  listener(event: ModelsEvent): void;
  lastId: number;
}

/**
 * Reads the events table while anyone listens. Unlike a notification, a row reaches other
 * processes on SQLite too, and is still there after a lost connection.
 */
export class EventFeed {
  private readonly database: Database;
  private readonly subscriptions = new Set<Subscription>();
  private polling?: BackgroundWork;

  constructor(database: Database) {
    this.database = database;
  }

  async subscribe(listener: (event: ModelsEvent) => void): Promise<() => void> {
    const subscription = { listener, lastId: await latestEventId(this.database) };
    this.subscriptions.add(subscription);
    // A failed poll loses nothing: the next one starts from the same event.
    this.polling ??= repeat(
      () => this.deliver().then(() => POLL_MS),
      () => POLL_MS,
    );
    return () => this.subscriptions.delete(subscription);
  }

  private async deliver(): Promise<void> {
    if (this.subscriptions.size === 0) return;
    const subscriptions = [...this.subscriptions];
    const oldestId = subscriptions.reduce((id, { lastId }) => Math.min(id, lastId), Infinity);
    const rows = await this.database
      .selectFrom("events")
      .selectAll()
      .where("id", ">", oldestId)
      .orderBy("id")
      .limit(1000)
      .execute();
    for (const { id, eventJson } of rows) {
      const event: ModelsEvent = JSON.parse(eventJson);
      for (const subscription of subscriptions) {
        if (subscription.lastId >= id || !this.subscriptions.has(subscription)) continue;
        subscription.lastId = id;
        subscription.listener(event);
      }
    }
  }

  async stop(): Promise<void> {
    await this.polling?.stop();
  }
}
