import { defineMessages } from "../../shell/language";

export const resultMessages = defineMessages(
  {
    station: "Station",
    model: "Model",
    all: "Joint",
    allStations: "All stations",
    weak: "Weak geometry",
    refused: "refused",
    geometry: "Was the sky good enough?",
    geometryNote:
      "Dilution is how much the geometry magnifies errors. A full sky gives 3 to 9; above 12 a fit is weak.",
    dilution: "Dilution",
    moreConcerns: (stations: string[]) =>
      `There are warnings at ${stations.join(", ")} too. Choose a station to read its own.`,
    sound: "No warnings",
    soundNote: "The satellites cover enough of the sky for every fit.",
    weakAt: (name: string) => `${name}: weak geometry`,
    refusedAt: (name: string) => `${name}: fit refused`,
    doubtAt: (name: string) => `${name}: take care`,
    lead: (models: string[]) => `${models.join(", ")}. `,
    weakReason:
      "Too little of the sky is covered to tell the surface from the biases, so VTEC may be far off however well it fits.",
    // The server words these in English, with their figures. Other languages put their own first.
    refusalMeaning: "",
    warningMeanings: {} as Record<string, string | undefined>,
    advice: (model: string) =>
      `One more satellite lowers the ${model.toLowerCase()} fit's dilution:`,
    noAdvice: "No further satellite would help. Try a longer window or lower orders.",
    add: (satellite: string) => `Add ${satellite}`,
    at: (name: string) => `at ${name}`,
    internal: "Internal accuracy",
    internalNote:
      "How closely each model fits its own observations. A small m0 does not prove the surface right. Kriging is one fit of all stations.",
    m0: "m0 of the slant residuals",
    gimDifference: "Model minus global map: RMS above, mean below",
    noGim: "Load an IONEX file to compare with the global map.",
    external: "External accuracy",
    externalNeeds:
      "This tries each station's own model at the others. It needs two or more stations, each fitted alone.",
    externalNotes: {
      surfaceRms:
        "The model of the row's station, tried at the column's: RMS difference from that station's own model.",
      dstecRms:
        "The model of the row's station, tried at the column's: RMS error in the change of slant TEC along each arc. Biases cancel in it.",
    },
    measure: "Measure",
    measures: { surfaceRms: "Surface", dstecRms: "dSTEC" },
    fromTo: "From \\ at",
    published: "Beside the published study",
    publishedCaveat:
      "The published figures rest on real observations that are not public. Ours have the same sky but a simulated ionosphere, so they are no reproduction.",
    publishedDiffers: "Your settings now differ from those of the published study.",
    sides: {
      published: (name: string) => `${name}, published`,
      ours: (name: string) => `${name}, ours`,
    },
    source: "Published figures:",
    leftOut: "At a station that the model never saw",
    leftOutNote:
      "Each station in turn is left out, and the models are fitted to the others together. The figure is their RMS error in the change of slant TEC (dSTEC) there; the best is bold.",
    leftOutCaption: "Left-out scores",
    leftOutScope:
      "The scores use every satellite, the default orders, and the network's own shell and mask.",
    leftOutNeeds: "Leaving a station out needs at least two.",
    leavingOut: "Leaving out each station in turn…",
    references: { gim: "Global map", klobuchar: "Klobuchar" },
    noModel: "No model",
    noKlobuchar: "Load a GPS navigation file to score the Klobuchar model.",
    withinTwoSigma:
      "Under kriging's figure is the share of its errors within two predicted sigmas; about 95% is honest.",
  },
  {
    station: "测站",
    model: "模型",
    all: "联合",
    allStations: "全部测站",
    weak: "几何构型弱",
    refused: "无法拟合",
    geometry: "卫星几何构型是否足够好？",
    geometryNote:
      "精度衰减因子表示卫星几何构型对误差的放大程度。卫星分布良好时为 3 至 9，超过 12 即为构型弱。",
    dilution: "精度衰减因子",
    moreConcerns: (stations) => `${stations.join("、")} 也有警告，选择相应测站即可查看。`,
    sound: "没有警告",
    soundNote: "卫星对天空的覆盖足以支撑所有拟合。",
    weakAt: (name) => `${name}：几何构型弱`,
    refusedAt: (name) => `${name}：无法拟合`,
    doubtAt: (name) => `${name}：请注意`,
    lead: (models) => `${models.join("、")}：`,
    weakReason: "卫星覆盖的天区太小，难以区分曲面与硬件延迟。即使拟合得很好，VTEC 也可能严重偏离。",
    refusalMeaning: "现有观测不足以确定该模型。请增加卫星、延长时段或降低阶数。",
    warningMeanings: {
      NEGATIVE_VTEC: "部分穿刺点的 VTEC 为负，说明模型在该处偏低。数值未作截断。",
      UNCERTAIN_LEVEL: "VTEC 的整体水平及接收机硬件延迟不够确定。延长时段或增加卫星可以改善。",
      BIAS_PRODUCT_CONTRADICTED: "观测值与所导入的硬件延迟产品不符。",
    },
    advice: (model) => `再加入一颗卫星，可降低${model}模型的衰减因子：`,
    noAdvice: "已没有可改善构型的卫星，请尝试延长时段或降低阶数。",
    add: (satellite) => `加入 ${satellite}`,
    at: (name) => `（${name}）`,
    internal: "内符合精度",
    internalNote:
      "各模型与自身观测值的符合程度。m0 小并不能证明曲面正确。克里金模型始终为多站联合。",
    m0: "斜向残差中误差 m0",
    gimDifference: "与全球电离层图之差：均方根（下为均值）",
    noGim: "导入 IONEX 文件后可与全球电离层图比较。",
    external: "外符合精度",
    externalNeeds: "此项将各测站自己的模型用于其他测站，需要至少两个测站，并选择单站拟合。",
    externalNotes: {
      surfaceRms: "将各行测站的模型用于各列测站，与该站自身模型之差的均方根。",
      dstecRms:
        "将各行测站的模型用于各列测站，弧段内斜向 TEC 变化量的均方根误差，不受硬件延迟影响。",
    },
    measure: "指标",
    measures: { surfaceRms: "曲面之差", dstecRms: "dSTEC" },
    fromTo: "建模 \\ 检核",
    published: "与已发表研究对照",
    publishedCaveat:
      "已发表的数值来自未公开的实测数据。本页结果的卫星分布与之相同，但电离层是模拟的，因此并非对该研究的复现。",
    publishedDiffers: "当前设置已与该研究不同。",
    sides: { published: (name) => `${name}（已发表）`, ours: (name) => `${name}（本页）` },
    source: "已发表数值出处：",
    leftOut: "留一站交叉验证",
    leftOutNote:
      "依次留出一个测站，用其余测站联合建模。表中为模型在留出站的斜向 TEC 变化量（dSTEC）均方根误差，最优者加粗。",
    leftOutCaption: "留一站检验结果",
    leftOutScope: "此表采用全部卫星、默认阶数，以及站网自身的薄层高度和截止高度角。",
    leftOutNeeds: "留一站验证至少需要两个测站。",
    leavingOut: "正在依次留出各测站…",
    references: { gim: "全球电离层图", klobuchar: "Klobuchar" },
    noModel: "不作改正",
    noKlobuchar: "导入 GPS 导航文件后可评定 Klobuchar 模型。",
    withinTwoSigma: "克里金数值下方为误差落在两倍预测中误差内的比例，约 95% 为宜。",
  },
);
