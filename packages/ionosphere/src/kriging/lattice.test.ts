import { expect, it } from "vitest";
import { Lattice } from "./lattice";

const radians = (degrees) => (degrees * Math.PI) / 180;
const smooth = ({ latitudeDeg, longitudeDeg }, timeGps) =>
  10 * Math.cos(radians(latitudeDeg)) * Math.sin(radians(longitudeDeg) + 1) +
  5 * Math.sin(radians(latitudeDeg)) +
  timeGps / 100;

it.for([
  [52.3, 4.7],
  [-17.2, 179.99],
  [-17.2, -180],
  [0, -1e-15],
  [10, 725],
  [89.6, 123],
  [90, -40],
  [-90, 0],
])("reproduces a smooth function at %f°, %f°", ([latitudeDeg, longitudeDeg]) => {
  const lattice = new Lattice(1, (places, timeGps) =>
    Float64Array.from(places, (place) => smooth(place, timeGps)),
  );
  expect(lattice.at(1234, latitudeDeg, longitudeDeg)).toBeCloseTo(
    smooth({ latitudeDeg, longitudeDeg }, 1234),
    3,
  );
});
