import type { ColumnName } from "../tasks/sample-column";

export const COLUMN_DESCRIPTIONS: Record<ColumnName, string> = {
  seconds: "The time, in seconds from `start`.",
  latitude: "Of the pierce point, in degrees north.",
  longitude: "Of the pierce point, in degrees east, from -180 to 180.",
  azimuth: "Of the satellite, in degrees clockwise from north.",
  elevation: "Of the satellite, in degrees.",
  stec: "Slant TEC in TECU: phase levelled to code, with the satellite's and the receiver's biases still in.",
  calibratedStec: "Slant TEC in TECU, freed of the biases that the model estimated.",
  vtec: "The calibrated slant TEC mapped to the vertical, in TECU: the observed VTEC.",
  residual: "Calibrated minus modelled slant TEC, in TECU.",
  roti: "The standard deviation over 5 minutes of the rate of slant TEC, in TECU/min.",
  modelVtec: "The model's VTEC at the pierce point, in TECU.",
  gimVtec: "The IONEX map's VTEC at the pierce point, in TECU.",
};
