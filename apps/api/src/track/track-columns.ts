import { type GpsSeconds, SECONDS_PER_DAY } from "@ionoscope/gnss";
import DataLoader from "dataloader";
import { Arg, ArgsType, Field, Int, ObjectType } from "type-graphql";
import { checkRange } from "../graphql/api-error";
import { defineEnum } from "../graphql/define-enum";
import { PackedArrayType } from "../graphql/packed-array";
import type { RequestContext } from "../graphql/request-context";
import { FloatList, GpsTime } from "../graphql/scalars";
import { closedWindowOf, dayWindow } from "../graphql/time-range";
import { chooseSource, ModelChoice } from "../surface/model-choice";
import type { SourceView } from "../surface/source-view";
import type { PackedArray } from "../tasks/pack-array";
import type { ArcTable, Columns } from "../tasks/read-columns";
import type { ColumnName } from "../tasks/sample-column";
import { COLUMN_DESCRIPTIONS } from "./column-descriptions";
import { columnInputs, laneOf } from "./column-inputs";
import { SampleFilter, type SampleScope } from "./sample-filter";
import { trackSourcesOf } from "./track-sources";

const TrackColumnEnum = defineEnum(
  "TrackColumn",
  "A column of `TrackColumns`.",
  COLUMN_DESCRIPTIONS,
);

@ArgsType()
export class ColumnsArgs {
  @Field(() => SampleFilter, { nullable: true, description: "Which samples." })
  filter?: SampleFilter | null;

  @Field(() => Int, {
    nullable: true,
    description:
      "Keeps each arc's first sample in each step of this length. Default: every sample.",
  })
  stepSeconds?: number | null;
}

@ArgsType()
export class ChosenColumnsArgs extends ColumnsArgs {
  @Field(() => ModelChoice, {
    nullable: true,
    description: "For `calibratedStec`, `vtec`, `residual` and `modelVtec`. Default: kriging.",
  })
  model?: ModelChoice | null;
}

@ObjectType({
  description: "Which rows belong to which arc, as parallel lists with an entry per arc.",
})
class ArcColumns implements ArcTable {
  @Field(() => [String], { description: "The station's code." })
  station!: string[];

  @Field(() => [String], { description: "The satellite's id." })
  satellite!: string[];

  @Field(() => [String], { description: "The two codes that it is levelled to." })
  codes!: string[];

  @Field(() => [Int], { description: "Its first row, counted from 0." })
  firstRow!: number[];

  @Field(() => [Int], { description: "Its number of rows." })
  count!: number[];
}

type Wanted = { form: "lists" | "packed"; column: ColumnName } | { form: "layout" };

@ObjectType({
  description:
    "Samples as parallel columns, ordered by station, day, satellite and time. Only the columns that are asked for are computed.",
})
export class TrackColumns {
  /** Gathers the columns of one selection into one pass over the tracks. */
  readonly loader!: DataLoader<Wanted, Columns>;

  @Field(() => GpsTime, { name: "start", description: "What `seconds` counts from." })
  startGps!: GpsSeconds;

  @Field(() => Boolean, { description: "Some or all of the network's observations are simulated." })
  simulated!: boolean;

  @Field(() => Int, { description: "The number of rows." })
  async count(): Promise<number> {
    return (await this.loader.load({ form: "layout" })).count;
  }

  @Field(() => ArcColumns, { description: "The station and the satellite of the rows." })
  async arcs(): Promise<ArcTable> {
    return (await this.loader.load({ form: "layout" })).arcs;
  }

  @Field(() => PackedArrayType, { description: "Any column, compactly. Use an alias for each." })
  async packed(
    @Arg("column", () => TrackColumnEnum, { description: "Which one." }) column: ColumnName,
  ): Promise<PackedArray | undefined> {
    return (await this.loader.load({ form: "packed", column })).packed[column];
  }
}

// Every column is also a field of its own name.
for (const [column, description] of Object.entries(COLUMN_DESCRIPTIONS) as [ColumnName, string][]) {
  const method = {
    async value(this: TrackColumns): Promise<Float64Array | undefined> {
      return (await this.loader.load({ form: "lists", column })).lists[column];
    },
  };
  Object.defineProperty(TrackColumns.prototype, column, method);
  Field(() => FloatList, { description })(TrackColumns.prototype, column, method);
}

export async function trackColumnsOf(
  context: RequestContext,
  scope: SampleScope,
  source: SourceView,
  { stepSeconds }: ColumnsArgs,
): Promise<TrackColumns> {
  const { simulated, lastDayGps } = await context.catalogue.network(scope.networkId);
  const { startGps, endGps } = scope.selection.window ?? {};
  const window =
    startGps !== undefined && endGps !== undefined
      ? { startGps, endGps }
      : (closedWindowOf({ from: startGps, to: endGps }, lastDayGps) ?? dayWindow(0));
  const selection = {
    ...scope.selection,
    window,
    stepSeconds:
      stepSeconds == null ? undefined : checkRange("stepSeconds", stepSeconds, 1, SECONDS_PER_DAY),
  };
  const sources = await trackSourcesOf(context, scope, window);
  const loader = new DataLoader<Wanted, Columns>(async (wanted) => {
    const [lists, packed] = (["lists", "packed"] as const).map((form) =>
      [...new Set(wanted.flatMap((item) => (item.form === form ? [item.column] : [])))].sort(),
    );
    const names = [...lists, ...packed];
    const inputs = await columnInputs(context, names, source, window);
    const maxRows = context.limits.maxTrackRows;
    const query = { sources, selection, ...inputs, lists, packed, maxRows };
    const columns = await context.compute("readColumns", query, laneOf(names, source));
    return wanted.map(() => columns);
  });
  return Object.assign(new TrackColumns(), { loader, startGps: window.startGps, simulated });
}

export async function chosenColumns(
  context: RequestContext,
  scope: SampleScope,
  args: ChosenColumnsArgs,
): Promise<TrackColumns> {
  return trackColumnsOf(
    context,
    scope,
    await chooseSource(context, scope.networkId, args.model),
    args,
  );
}
