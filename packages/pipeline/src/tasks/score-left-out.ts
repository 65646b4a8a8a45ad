import {
  type LeaveOneOutOptions,
  type LeftOutScore,
  type StationTracks,
  scoreLeftOutStation,
} from "@ionoscope/ionosphere";

export interface LeftOutRequest {
  code: string;
  network: readonly StationTracks[];
  options: LeaveOneOutOptions;
}

export function scoreLeftOut({ code, network, options }: LeftOutRequest): LeftOutScore[] {
  return scoreLeftOutStation(code, network, options);
}
