/** What GraphiQL offers. They are written for the demo, and a test runs each on it. */
export const EXAMPLE_QUERIES: { title: string; query: string }[] = [
  {
    title: "Start here",
    query: `# What this server holds. Ctrl+Enter runs it,
# and Ctrl+Space completes a field.
query Networks {
  networks {
    id
    name
    simulated
    days
    latestTime
    stations { code name latitude longitude }
  }
}
`,
  },
  {
    title: "VTEC at a place",
    query: `# Times are GPS time. For civil time, add Z
# or an offset, such as +08:00.
query VtecAtAPlace {
  surface(network: "harbin") {
    simulated
    point(
      latitude: 45.75
      longitude: 126.65
      time: "2007-09-19T06:00:00"
    ) {
      vtec
      sigma
      l1Delay
      gimVtec
    }
    series(latitude: 45.75, longitude: 126.65, stepSeconds: 7200) {
      times
      vtec
      sigma
    }
  }
}
`,
  },
  {
    title: "A rover's delays",
    query: `# The ionospheric delay, in metres,
# to each satellite in view.
query RoverDelays {
  surface(network: "harbin") {
    slant(
      receiver: { latitude: 45.8, longitude: 126.7, height: 150 }
      time: "2007-09-19T06:00:00"
    ) {
      satellite { id }
      azimuth
      elevation
      l1Delay
      l1DelaySigma
    }
  }
}
`,
  },
  {
    title: "A map",
    query: `# Values run row by row from the south.
# Where support is low, there is little data.
query Map {
  surface(network: "harbin") {
    grid(
      time: "2007-09-19T06:00:00"
      bounds: { west: 122, south: 43, east: 132, north: 49 }
      columns: 6
      rows: 4
    ) {
      unit
      latitudes
      longitudes
      values
      support
    }
  }
}
`,
  },
  {
    title: "Pierce points",
    query: `# For the next page, pass endCursor as "after".
query PiercePoints {
  piercePoints(
    network: "harbin"
    filter: { stations: ["HAXI"], minElevation: 60 }
    first: 5
  ) {
    totalCount
    pageInfo { hasNextPage endCursor }
    nodes {
      time
      satellite { id }
      latitude
      longitude
      elevation
      stec
      vtec
      residual { value }
    }
  }
}
`,
  },
  {
    title: "Tracks as columns",
    query: `# Bulk data comes as parallel columns,
# ready for a data frame.
query TracksAsColumns {
  trackColumns(
    network: "harbin"
    filter: { stations: ["DUIQ"], satellites: ["G10"] }
    stepSeconds: 1800
  ) {
    start
    arcs { station satellite firstRow count }
    seconds
    elevation
    vtec
    modelVtec
    gimVtec
  }
}
`,
  },
  {
    title: "Models and residuals",
    query: `query ModelsAndResiduals {
  models(
    network: "harbin"
    filter: { stations: ["HAXI"], at: "2007-09-19T17:00:00" }
  ) {
    nodes {
      id
      kind
      start
      end
      m0
      dilution
      gim { mean rms }
      residualStatistics(groupBy: system) { group count rms }
      residuals(first: 2) { nodes { time value satellite { id } } }
    }
  }
}
`,
  },
  {
    title: "A study",
    query: `# Two stations with five satellites each. With G27
# instead of G24 the fit is as tight, yet its geometry
# is weak: see dilution, warnings and advice.
query Study {
  study(
    network: "harbin"
    kinds: [plane, polynomial]
    settings: {
      from: "2007-09-19T16:00:00"
      to: "2007-09-19T20:00:00"
      stations: ["DUIQ", "SHCH"]
      satellitesByStation: [
        { station: "DUIQ", satellites: ["G02", "G06", "G10", "G27", "G29"] }
        { station: "SHCH", satellites: ["G02", "G06", "G10", "G24", "G29"] }
      ]
    }
  ) {
    simulated
    fits {
      station { code }
      kind
      m0
      dilution
      warnings { code message }
      advice { satellite { id } dilution }
    }
    cross { from { code } to { code } kind surfaceRms dstecRms }
  }
}
`,
  },
  {
    title: "Health of a network",
    query: `query Health {
  network(id: "harbin") {
    activity(from: "2007-09-19T04:00:00", to: "2007-09-19T07:00:00") { start level roti gradient }
    stations {
      code
      quality { system completeness slipsFound slipsRepaired dropped { reason count } }
      biases { codes ns sigma }
    }
    jobCounts { queued running failed }
    files(filter: { states: [waiting, failed] }) { nodes { name state problems { reason } } }
    exportUrl(format: ionex)
  }
}
`,
  },
];
