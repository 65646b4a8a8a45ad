import {
  formatGpsDate,
  type GpsSeconds,
  RADIANS_PER_DEGREE,
  type TimeWindow,
} from "@ionoscope/gnss";
import { type Bounds, coverageBounds } from "@ionoscope/ionosphere";
import { Arg, Args, ArgsType, Ctx, Field, FieldResolver, Int, Resolver, Root } from "type-graphql";
import { ApiError, checkLimit, checkRange } from "../graphql/api-error";
import type { CatalogueReader } from "../graphql/catalogue-reader";
import { BoundsInput, boundsFrom } from "../graphql/geometry";
import { COST } from "../graphql/query-cost";
import type { RequestContext } from "../graphql/request-context";
import { GpsTime } from "../graphql/scalars";
import { spanOfTimes } from "../graphql/time-range";
import { TimeRangeArgs } from "../graphql/time-range-args";
import type { GridLayout } from "../tasks/evaluate-grids";
import type { GridQuantity, QuantityInputs } from "../tasks/evaluate-quantity";
import { Grid, type GridFields, GridSeries, QuantityEnum, UNITS } from "./grid";
import { chooseSource, ModelChoice } from "./model-choice";
import {
  fieldSourcesOf,
  isModelView,
  requireModels,
  type SourceView,
  windowOfSource,
} from "./source-view";
import { supportingTracks } from "./supporting-tracks";
import { timeSteps } from "./time-steps";
import { VtecSource } from "./vtec-source";

const DEFAULT_NODES_ALONG_LONGER_SIDE = 41;

@ArgsType()
class GridArgs {
  @Field(() => QuantityEnum, { defaultValue: "vtec", description: "What to show." })
  quantity!: GridQuantity;

  @Field(() => BoundsInput, { nullable: true, description: "Default: the network's `coverage`." })
  bounds?: BoundsInput | null;

  @Field(() => Int, {
    nullable: true,
    description: `Nodes from west to east. Default: what makes the cells square on the ground, with ${DEFAULT_NODES_ALONG_LONGER_SIDE} nodes along the longer side.`,
  })
  columns?: number | null;

  @Field(() => Int, {
    nullable: true,
    description: "Nodes from south to north. Default: likewise.",
  })
  rows?: number | null;

  @Field(() => ModelChoice, { nullable: true, description: "What `modelDifference` subtracts." })
  minus?: ModelChoice | null;
}

function layoutOf(bounds: Bounds, args: GridArgs): GridLayout {
  const heightDeg = bounds.northDeg - bounds.southDeg;
  const cosLatitude = Math.cos((bounds.southDeg + heightDeg / 2) * RADIANS_PER_DEGREE);
  const widthDeg = (bounds.eastDeg - bounds.westDeg) * cosLatitude;
  if (heightDeg === 0 || widthDeg === 0) {
    throw new ApiError("BAD_USER_INPUT", "The bounds of a grid need a width and a height.");
  }
  let cellDeg = Math.max(widthDeg, heightDeg) / (DEFAULT_NODES_ALONG_LONGER_SIDE - 1);
  if (args.rows != null) cellDeg = heightDeg / (checkRange("rows", args.rows, 2, 10_000) - 1);
  if (args.columns != null)
    cellDeg = widthDeg / (checkRange("columns", args.columns, 2, 10_000) - 1);
  const nodesAlong = (lengthDeg: number): number =>
    Math.max(Math.round(lengthDeg / cellDeg), 1) + 1;
  return {
    bounds,
    columns: args.columns ?? nodesAlong(widthDeg),
    rows: args.rows ?? nodesAlong(heightDeg),
  };
}

async function inputsOf(
  context: RequestContext,
  catalogue: CatalogueReader,
  source: SourceView,
  window: TimeWindow,
  { quantity, minus }: GridArgs,
): Promise<QuantityInputs> {
  const modelSources = async (of: SourceView): Promise<QuantityInputs["models"]> => {
    await requireModels(catalogue, of, window);
    return fieldSourcesOf(catalogue, of, window);
  };
  const inputs: QuantityInputs = { quantity };
  if (quantity !== "roti") inputs.models = await modelSources(source);
  if ((quantity === "modelDifference") !== (minus != null)) {
    throw new ApiError("BAD_USER_INPUT", "The quantity modelDifference and minus go together.");
  }
  if (minus)
    inputs.minus = await modelSources(await chooseSource(context, source.networkId, minus));
  if (quantity === "gimDifference") {
    inputs.gim = await catalogue.products(source.networkId, window, ["ionex"]);
    if (inputs.gim.files.length === 0) {
      const date = formatGpsDate(window.startGps);
      throw new ApiError("NO_DATA", `There is no IONEX map for ${date}. Add one to the network.`);
    }
  }
  inputs.tracks = await supportingTracks(catalogue, context.limits, source, window);
  return inputs;
}

async function gridsOf(
  context: RequestContext,
  source: SourceView,
  timesGps: GpsSeconds[],
  args: GridArgs,
): Promise<GridFields> {
  const catalogue = await context.recentCatalogue();
  const window = spanOfTimes(timesGps);
  const inputs = await inputsOf(context, catalogue, source, window, args);
  const network = await catalogue.network(source.networkId);
  const stations = await catalogue.stations(network.id);
  if (stations.length === 0) throw new ApiError("NO_DATA", "The network has no stations yet.");
  const bounds = args.bounds ? boundsFrom(args.bounds) : coverageBounds(stations, network.settings);
  const layout = layoutOf(bounds, args);
  checkLimit(
    layout.columns * layout.rows * timesGps.length,
    context.limits.maxGridValues,
    "grid values",
    "Ask for fewer columns, rows or frames.",
  );
  return {
    ...layout,
    ...(await context.compute("evaluateGrids", { ...inputs, layout, timesGps })),
    quantity: args.quantity,
    unit: UNITS[args.quantity],
    simulated: isModelView(source) ? source.simulated : network.simulated,
  };
}

@Resolver(() => VtecSource)
export class GridResolver {
  @FieldResolver(() => Grid, { complexity: COST.grid, description: "A map of one time." })
  async grid(
    @Root() source: SourceView,
    @Arg("time", () => GpsTime, { description: "The map's time." }) time: GpsSeconds,
    @Args(() => GridArgs) args: GridArgs,
    @Ctx() context: RequestContext,
  ): Promise<Grid> {
    return { ...(await gridsOf(context, source, [time], args)), time };
  }

  @FieldResolver(() => GridSeries, {
    complexity: COST.gridSeries,
    description: "Maps to play. Without `from` and `to`: a model's window, or the latest day.",
  })
  async gridSeries(
    @Root() source: SourceView,
    @Args(() => TimeRangeArgs) range: TimeRangeArgs,
    @Arg("stepSeconds", () => Int, { defaultValue: 900, description: "The time between frames." })
    stepSeconds: number,
    @Args(() => GridArgs) args: GridArgs,
    @Ctx() context: RequestContext,
  ): Promise<GridSeries> {
    const window = await windowOfSource(await context.recentCatalogue(), source, range);
    const times = timeSteps(window, stepSeconds);
    return { ...(await gridsOf(context, source, times, args)), times };
  }
}
