import type { EpochGrid, StationRays } from "./kriging-model";
import { MagneticFrame, type RayMaker } from "./magnetic-frame";
import type { ObservedRay, Vector } from "./ray";
import { RecentCache } from "./recent-cache";

/** Unpacks a model's columns into rays, a station and an epoch at a time. */
export class RayStore {
  readonly frame: MagneticFrame;
  readonly ups: Vector[];
  private readonly makers: RayMaker[];
  private readonly unpacked = new RecentCache<number, ObservedRay[]>(4000);

  constructor(
    readonly grid: EpochGrid,
    readonly stations: readonly StationRays[],
  ) {
    this.frame = new MagneticFrame(grid.startGps);
    this.ups = stations.map(({ station }) => this.frame.upAt(station));
    this.makers = stations.map(({ station }) => this.frame.raysFrom(station));
  }

  timeOf(epoch: number): number {
    return this.grid.startGps + epoch * this.grid.stepSeconds;
  }

  /** The nearest one, which may lie outside the grid. */
  epochOf(timeGps: number): number {
    return Math.round((timeGps - this.grid.startGps) / this.grid.stepSeconds);
  }

  /** How many rays a station has from epoch `first` to `last`. */
  count(station: number, first: number, last = first): number {
    const { epochRows } = this.stations[station];
    const rowOf = (epoch: number): number =>
      epochRows[Math.max(0, Math.min(this.grid.count, epoch))];
    return rowOf(last + 1) - rowOf(first);
  }

  /** The epoch closest to `epoch` at which one of the stations has rays. */
  nearestObserved(stations: readonly number[], epoch: number): number {
    const start = Math.max(0, Math.min(this.grid.count - 1, epoch));
    for (let step = 0; step < this.grid.count; step++) {
      for (const at of [start - step, start + step]) {
        if (stations.some((station) => this.count(station, at) > 0)) return at;
      }
    }
    return start;
  }

  at(station: number, epoch: number): ObservedRay[] {
    if (epoch < 0 || epoch >= this.grid.count) return [];
    return this.unpacked.get(station * this.grid.count + epoch, () => {
      const { epochRows } = this.stations[station];
      const rays: ObservedRay[] = [];
      for (let row = epochRows[epoch]; row < epochRows[epoch + 1]; row++) {
        rays.push(this.rayAt(station, epoch, row));
      }
      return rays;
    });
  }

  /** Names rays in a small part of the memory that they take. */
  addressesOf(rays: readonly ObservedRay[]): Uint32Array {
    const addresses = new Uint32Array(3 * rays.length);
    rays.forEach(({ station, timeGps, row }, i) => {
      addresses[3 * i] = station;
      addresses[3 * i + 1] = this.epochOf(timeGps);
      addresses[3 * i + 2] = row;
    });
    return addresses;
  }

  raysAt(addresses: Uint32Array): ObservedRay[] {
    const rays: ObservedRay[] = [];
    for (let at = 0; at < addresses.length; at += 3) {
      rays.push(this.rayAt(addresses[at], addresses[at + 1], addresses[at + 2]));
    }
    return rays;
  }

  gather(stations: readonly number[], epochs: readonly number[]): ObservedRay[] {
    const rays: ObservedRay[] = [];
    for (const epoch of epochs) {
      for (const station of stations) for (const ray of this.at(station, epoch)) rays.push(ray);
    }
    return rays;
  }

  /** NaN until its arc is calibrated. */
  calibratedTecu(ray: ObservedRay): number {
    return ray.stecTecu + this.stations[ray.station].arcs[ray.arc].offsetTecu;
  }

  private rayAt(station: number, epoch: number, row: number): ObservedRay {
    const { arcIndex, arcs, azimuthDeg, elevationDeg, stecTecu } = this.stations[station];
    const ray = this.makers[station](this.timeOf(epoch), azimuthDeg[row], elevationDeg[row]);
    return {
      timeGps: ray.timeGps,
      up: ray.up,
      along: ray.along,
      sinElevation: ray.sinElevation,
      plasmasphere: ray.plasmasphere,
      satellite: arcs[arcIndex[row]].satellite,
      station,
      arc: arcIndex[row],
      row,
      stecTecu: stecTecu[row],
    };
  }
}
