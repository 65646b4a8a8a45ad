import type { Archive, ModelsEvent } from "@ionoscope/archive";
import pLimit from "p-limit";
import type { PopularTasks } from "../scheduling/popular-tasks";
import {
  type Client,
  type LaneName,
  type TaskCache,
  type TaskInput,
  type TaskName,
  type TaskResult,
  taskKey,
} from "../scheduling/task-cache";
import { ApiError, checkLimit, writeRefusal } from "./api-error";
import { CatalogueReader } from "./catalogue-reader";
import type { QueryLimits } from "./query-limits";
import type { RecentCatalogue } from "./recent-catalogue";

/** What all operations of one server share. */
export interface SharedState {
  archive: Archive;
  basePath: string;
  limits: QueryLimits;
  tasks: TaskCache;
  popular: PopularTasks;
  recent: RecentCatalogue;
  modelEvents(): AsyncIterableIterator<ModelsEvent>;
}

export interface Caller extends Client {
  canWrite: boolean;
}

/** So that a query with many tasks takes turns with other clients' queries. */
const TASKS_AT_A_TIME = 3;

/** What one operation has read and spent. */
class OperationState {
  readonly taskTurns = pLimit(TASKS_AT_A_TIME);
  readonly tasks = new Map<string, Promise<unknown>>();
  startedTasks = 0;
  answerBytes = 0;
  tooLarge?: ApiError;
  recent?: Promise<CatalogueReader>;

  constructor(readonly catalogue: CatalogueReader) {}
}

export class RequestContext {
  private state: OperationState;

  constructor(
    readonly shared: SharedState,
    readonly caller: Caller,
  ) {
    this.state = new OperationState(new CatalogueReader(shared.archive));
  }

  get limits(): QueryLimits {
    return this.shared.limits;
  }

  get catalogue(): CatalogueReader {
    return this.state.catalogue;
  }

  /** For what the map asks all the time. */
  recentCatalogue(): Promise<CatalogueReader> {
    this.state.recent ??= this.shared.recent.reader();
    return this.state.recent;
  }

  forgetRecentCatalogue(): void {
    this.shared.recent.forget();
    this.state.recent = undefined;
  }

  /** For each event of a subscription, and after each write. */
  startAfresh(): void {
    this.state = new OperationState(new CatalogueReader(this.shared.archive));
  }

  /** The only way in which a resolver changes the archive. */
  async write<Result>(change: (archive: Archive) => Promise<Result>): Promise<Result> {
    if (!this.caller.canWrite) throw writeRefusal();
    const result = await change(this.shared.archive);
    this.shared.recent.forget();
    this.startAfresh();
    return result;
  }

  async compute<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    lane: LaneName = "quick",
  ): Promise<TaskResult<Name>> {
    const { state } = this;
    const { tasks } = state;
    const start = (): Promise<unknown> => {
      checkLimit(++state.startedTasks, this.limits.maxTasks, "computations", "Split the query.");
      return state.taskTurns(() => {
        this.chargeAnswer(0);
        return this.shared.tasks.run(name, input, this.caller, lane);
      });
    };
    const key = taskKey(name, input);
    const result = tasks.get(key) ?? this.shared.tasks.known(key, this.caller) ?? start();
    if (!tasks.has(key) && lane === "quick") this.shared.popular.note(key, name, input);
    tasks.set(key, result);
    return (await result) as TaskResult<Name>;
  }

  chargeAnswer(bytes: number): void {
    const { state, limits } = this;
    state.answerBytes += bytes;
    if (state.answerBytes <= limits.maxAnswerBytes) return;
    state.tooLarge ??= new ApiError(
      "LIMIT_EXCEEDED",
      `The answer would be larger than ${Math.round(limits.maxAnswerBytes / 2 ** 20)} MB. Ask for less, or for packed arrays, or use an export.`,
    );
    throw state.tooLarge;
  }
}
