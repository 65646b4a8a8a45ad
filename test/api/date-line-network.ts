import { parseGpsTime } from "@ionoscope/gnss";
import { createSimulation, spreadStations } from "@ionoscope/simulator";

const centre = { latitudeDeg: -17, longitudeDeg: 179.9 };

/** Three simulated stations on both sides of 180°, observing through a midnight. */
export const dateLine = createSimulation({
  span: {
    startGps: parseGpsTime("2007-09-19T21:00:00"),
    endGps: parseGpsTime("2007-09-20T02:00:00"),
  },
  intervalSeconds: 60,
  stations: spreadStations(3, centre),
  centre,
});
