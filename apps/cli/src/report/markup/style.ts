import { Html } from "./html";

/** Okabe and Ito's colours, each with its own dashes, so that a grey print can be read too. */
export const STYLE = new Html(`
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact }
html { font: 15px/1.5 -apple-system, "Segoe UI", "Liberation Sans", Arial, "Noto Sans CJK SC", "Microsoft YaHei", sans-serif; color: #1c2430; background: #fff }
body { max-width: 62rem; margin: 0 auto; padding: 2.5rem 1.5rem }
h1 { font-size: 1.9rem; line-height: 1.2; margin: 0 0 .4rem; overflow-wrap: anywhere }
h2 { font-size: 1.25rem; margin: 2.2rem 0 .5rem; padding-top: .7rem; border-top: 1px solid #c9ced6; break-after: avoid }
p, ul { margin: .5rem 0; orphans: 3; widows: 3 }
p:has(+ .side-by-side), h2 + p { break-after: avoid; break-inside: avoid }
li { margin: .35rem 0; break-inside: avoid; overflow-wrap: anywhere }
a { color: #005a8c }
.quiet, footer { color: #505a68 }
footer { margin-top: 2rem; font-size: .85rem }
.simulated { margin: 1rem 0; padding: .5rem .9rem; border-left: 4px solid #b36b00; background: #fff4dc }
nav { display: flex; flex-wrap: wrap; gap: .1rem 1.1rem; margin-top: 1rem; font-size: .9rem }
.side-by-side { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr)); gap: 0 2rem; align-items: start }
.table { margin: .7rem 0; overflow-x: auto; break-inside: avoid }
.table.long { break-inside: auto }
table { width: 100%; border-collapse: collapse; font-size: .9rem; font-variant-numeric: tabular-nums }
caption, figcaption { text-align: left; font-size: .9rem; font-weight: 600; padding-bottom: .3rem; break-after: avoid }
caption small, figcaption small { font: inherit; font-weight: 400; color: #505a68 }
th, td { padding: .22rem .5rem; text-align: right; border-bottom: 1px solid #e3e6eb; vertical-align: top }
tr { break-inside: avoid }
th { font-weight: 500 }
thead th { color: #505a68; border-bottom-color: #8a93a0; vertical-align: bottom }
th:first-child, td.text, .words th { text-align: left }
tbody th { white-space: nowrap }
td.text code { overflow-wrap: anywhere }
.heat table { table-layout: fixed }
.heat thead th:first-child { width: 25% }
#published thead th:first-child { width: 28% }
.heat td { border: 1px solid #fff }
.heat td, .heat thead th + th { text-align: center; padding-inline: .2rem }
td.none { color: #505a68; background: #f2f4f6 }
.scoreboard thead th:first-child { width: 14% }
figure { margin: 1rem 0; break-inside: avoid }
#kriging table { width: auto; min-width: 45% }
#published { break-inside: avoid }
.legend { display: flex; flex-wrap: wrap; gap: 0 1rem; font-weight: 400 }
.legend svg { width: 30px; height: 8px; margin-right: .3rem }
.panels { font-size: 0 }
.panels svg { display: inline-block; width: calc(100% / var(--per-row)); margin-top: .3rem; vertical-align: top }
svg text { font-size: 10px; fill: #505a68 }
svg .title { font-size: 11px; font-weight: 600; fill: #1c2430 }
svg .satellite { fill: #1c2430; stroke: #fff; stroke-width: 2.5; paint-order: stroke }
.grid { fill: none; stroke: #dde1e7; stroke-width: .7 }
.axis { stroke: #8a93a0; stroke-width: .7 }
.band { fill: #eaeef3 }
.open-sky { fill: #fff; stroke: #8a93a0; stroke-width: .7 }
.line { fill: none; stroke: currentColor; stroke-width: 1.3; stroke-linejoin: round }
.end { fill: currentColor }
.plane { color: #0072b2; stroke-dasharray: 7 2 }
.quadratic { color: #009e73 }
.harmonic { color: #d98e00; stroke-dasharray: 6 2 1.5 2 }
.polynomial { color: #c8407f; stroke-dasharray: 3 1.5 }
.kriging { color: #111; stroke-width: 1 }
.gim { color: #5b4a9e; stroke-width: 2; stroke-dasharray: .1 4; stroke-linecap: round }
.observed { color: #c5cad2; stroke-width: 4; stroke-linecap: round }
.residuals .line { stroke-width: .6; stroke-dasharray: none }
.used { color: #0072b2 }
.unused { color: #b6bcc6; stroke-width: 1 }
.advised { color: #d55e00; stroke-width: 2; stroke-dasharray: 4 2 }
@media screen and (max-width: 40rem) {
  body { padding: 1.2rem .8rem }
  .panels svg { width: 100% }
  .heat table { table-layout: auto }
}
@page simulation { @bottom-left { content: "Simulated data"; font: 8pt sans-serif; color: #505a68 } }
.of-simulation { page: simulation }
@page { margin: 15mm 14mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; color: #505a68 } }
@media print {
  html { font-size: 9pt }
  body { max-width: none; padding: 0 }
  nav { display: none }
  .table { overflow: visible }
}
`);
