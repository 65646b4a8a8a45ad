import { delayMPerTecu, GPS_L1_HZ, type GpsSeconds } from "@ionoscope/gnss";
import { Field, Float, ObjectType } from "type-graphql";
import { FloatList, finiteOrNull, GpsTime } from "../graphql/scalars";
import { Model } from "../model/model";
import type { ModelView } from "../model/model-view";
import { Satellite } from "../satellite/satellite";
import type { PlaceValues } from "./place-values";

export const l1DelayM = (tecu: number): number => tecu * delayMPerTecu(GPS_L1_HZ);

const VTEC = "Vertical TEC, in TECU.";
const SIGMA = "The standard error of `vtec`, in TECU.";
const L1_DELAY = "The delay of a GPS L1 signal from the zenith, in metres.";
const GIM_VTEC = "The IONEX map's VTEC, in TECU; null without one.";

@ObjectType({ description: "The ionosphere above one place at one time." })
export class PointValue {
  @Field(() => GpsTime, { description: "The time that was asked for." })
  readonly time: GpsSeconds;

  @Field(() => Model, { description: "The model that answers." })
  readonly model: ModelView;

  constructor(
    private readonly values: PlaceValues,
    time: GpsSeconds,
    model: ModelView,
  ) {
    this.time = time;
    this.model = model;
  }

  @Field(() => Float, { description: VTEC })
  async vtec(): Promise<number> {
    return (await this.values("vtec"))[0];
  }

  @Field(() => Float, { description: SIGMA })
  async sigma(): Promise<number> {
    return (await this.values("sigma"))[0];
  }

  @Field(() => Float, { description: L1_DELAY })
  async l1Delay(): Promise<number> {
    return l1DelayM(await this.vtec());
  }

  @Field(() => Float, { description: "The standard error of `l1Delay`, in metres." })
  async l1DelaySigma(): Promise<number> {
    return l1DelayM(await this.sigma());
  }

  @Field(() => Float, { nullable: true, description: GIM_VTEC })
  async gimVtec(): Promise<number | null> {
    return finiteOrNull((await this.values("gimVtec"))[0]);
  }

  @Field(() => Float, { description: "1 near a pierce point, falling to 0 far from any." })
  async support(): Promise<number> {
    return (await this.values("support"))[0];
  }
}

@ObjectType({
  description: "The ionosphere above one place, as parallel columns. Null where there is no model.",
})
export class PointSeries {
  @Field(() => [GpsTime], { description: "The rows' times." })
  readonly times: GpsSeconds[];

  constructor(
    private readonly values: PlaceValues,
    times: GpsSeconds[],
  ) {
    this.times = times;
  }

  @Field(() => GpsTime, { description: "The first time." })
  start(): GpsSeconds {
    return this.times[0];
  }

  @Field(() => FloatList, { description: "The times, in seconds from `start`." })
  seconds(): number[] {
    return this.times.map((timeGps) => timeGps - this.times[0]);
  }

  @Field(() => FloatList, { description: VTEC })
  vtec(): Promise<Float64Array> {
    return this.values("vtec");
  }

  @Field(() => FloatList, { description: SIGMA })
  sigma(): Promise<Float64Array> {
    return this.values("sigma");
  }

  @Field(() => FloatList, { description: L1_DELAY })
  async l1Delay(): Promise<Float64Array> {
    return (await this.vtec()).map(l1DelayM);
  }

  @Field(() => FloatList, { description: GIM_VTEC })
  gimVtec(): Promise<Float64Array> {
    return this.values("gimVtec");
  }

  @Field(() => FloatList, { description: "1 near a pierce point, falling to 0 far from any." })
  support(): Promise<Float64Array> {
    return this.values("support");
  }
}

@ObjectType({ description: "The ionosphere along the ray from a satellite to a receiver." })
export class SlantDelay {
  @Field(() => Satellite, { description: "The satellite." })
  satellite!: Satellite;

  @Field(() => Float, { name: "azimuth", description: "In degrees, clockwise from north." })
  azimuthDeg!: number;

  @Field(() => Float, { name: "elevation", description: "In degrees." })
  elevationDeg!: number;

  @Field(() => Float, { name: "stec", description: "Slant TEC, free of hardware biases, in TECU." })
  stecTecu!: number;

  @Field(() => Float, { name: "sigma", description: "The standard error of `stec`, in TECU." })
  sigmaTecu!: number;

  @Field(() => Float, {
    description:
      "The code delay at 1575.42 MHz, in metres. At frequency f it is (1575.42 MHz / f)² times this.",
  })
  l1Delay!: number;

  @Field(() => Float, { description: "The standard error of `l1Delay`, in metres." })
  l1DelaySigma!: number;
}
