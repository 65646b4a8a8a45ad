type Spot = [x: number, y: number];

const LABEL = { width: 18, height: 9 };
const MARK_RADIUS = 3.6;
/** From a mark to its label's middle, the best first: above, below, right, left. */
const OFFSETS: Spot[] = [
  [0, -9.5],
  [0, 9.5],
  [14, 0],
  [-14, 0],
];

/** The middle of each mark's label in a sky plot, on the side where it covers the least. */
export function placeLabels(marks: Spot[]): Spot[] {
  const labels: Spot[] = [];
  for (const [markX, markY] of marks) {
    const spots = OFFSETS.map(([east, south]): Spot => [markX + east, markY + south]);
    const costs = spots.map(([x, y]) => {
      const countWithin = (others: Spot[], across: number, down: number): number =>
        others.filter((other) => Math.abs(other[0] - x) < across && Math.abs(other[1] - y) < down)
          .length;
      const onMarks = countWithin(
        marks,
        LABEL.width / 2 + MARK_RADIUS,
        LABEL.height / 2 + MARK_RADIUS,
      );
      // Text on text cannot be read; text on a dot still can.
      return 10 * countWithin(labels, LABEL.width, LABEL.height) + onMarks;
    });
    labels.push(spots[costs.indexOf(Math.min(...costs))]);
  }
  return labels;
}
