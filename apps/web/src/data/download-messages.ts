import { defineMessages } from "../shell/language";

export const downloadMessages = defineMessages(
  {
    title: (date: string) => `Downloads for ${date}`,
    model: "Model",
    time: "Map at, GPS time",
    formats: {
      ionex: () => "The day's VTEC maps, for positioning software",
      geotiff: (time: string) => `The map at ${time} as a raster, for a GIS`,
      geojson: (time: string) => `The map at ${time} as features, for web maps`,
      csv: () => "A row for each sample, for spreadsheets",
      parquet: () => "The same rows, compact, for pandas or DuckDB",
      "bias-sinex": () => "Receiver and satellite biases, from kriging",
    },
    needsModel: "This day has no model for it yet",
    tiles: "Map tiles",
    tilesNote:
      "VTEC as a layer for QGIS, Leaflet or MapLibre. Leave out “time” to follow the newest model.",
    tilesToken: "Put the reading token in place of TOKEN.",
    tileUrl: "Tile URL",
    copy: "Copy",
    copied: "Copied",
  },
  {
    title: (date) => `下载 ${date} 的成果`,
    model: "模型",
    time: "成图时刻（GPS 时）",
    formats: {
      ionex: () => "全天的 VTEC 格网图，供定位软件使用",
      geotiff: (time) => `${time} 的栅格图，供 GIS 使用`,
      geojson: (time) => `${time} 的矢量格网，供网页地图使用`,
      csv: () => "每个观测值一行，供电子表格使用",
      parquet: () => "内容同 CSV，体积更小，供 pandas、DuckDB 使用",
      "bias-sinex": () => "克里金模型解算的接收机与卫星硬件延迟",
    },
    needsModel: "当天尚无所需的模型",
    tiles: "地图瓦片",
    tilesNote: "可在 QGIS、Leaflet 或 MapLibre 中叠加 VTEC 图层。去掉 time 参数即跟随最新模型。",
    tilesToken: "请将 TOKEN 替换为只读令牌。",
    tileUrl: "瓦片地址",
    copy: "复制",
    copied: "已复制",
  },
);
