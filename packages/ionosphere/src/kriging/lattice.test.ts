import { expect, it } from "vitest";
import { Lattice } from "./lattice";

const radians = (degrees) => (degrees * Math.PI) / 180;
const smooth = ({ latitudeDeg, longitudeDeg }, timeGps) =>
  10 * Math.cos(radians(latitudeDeg)) * Math.sin(radians(longitudeDeg) + 1) +
  5 * Math.sin(radians(latitudeDeg)) +
  timeGps / 100;
const pointsOf = (rows) => {
  const [timeGps, latitudeDeg, longitudeDeg] = [0, 1, 2].map((i) =>
    Float64Array.from(rows, (row) => row[i]),
  );
  return { timeGps, latitudeDeg, longitudeDeg };
};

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
  const values = new Float64Array(1);
  lattice.interpolate(pointsOf([[1234, latitudeDeg, longitudeDeg]]), [0], values);
  expect(values[0]).toBeCloseTo(smooth({ latitudeDeg, longitudeDeg }, 1234), 3);
});

it("computes each node once, and those of one time together", () => {
  const batches = [];
  const lattice = new Lattice(1, (places, timeGps) => {
    batches.push([timeGps, places.length]);
    return Float64Array.from(places, (place) => smooth(place, timeGps));
  });
  const points = pointsOf([
    [650, 52.3, 4.7],
    [300, 52.3, 4.7],
    [700, 52.4, 4.7],
  ]);
  for (let round = 0; round < 2; round++)
    lattice.interpolate(points, [0, 1, 2], new Float64Array(3));
  expect(batches).toEqual([
    [300, 16],
    [600, 16],
    [900, 16],
  ]);
});
