import { html } from './markup';

/** Boxes are placed by `--at` and `--size`, fractions of their parent. A strip shows `--span` of itself, from `--from`. */
export const STYLE = html`
:root { color-scheme: light dark; --page: #f4f5f7; --card: #fff; --ink: #1d2330; --faint: #5f6878; --line: #dde1e7;
  --strong: 72%; --soft: 87%; --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace }
@media (prefers-color-scheme: dark) {
  :root { --page: #14171d; --card: #1d222b; --ink: #e6e9ef; --faint: #9aa3b2; --line: #333b48; --strong: 36%; --soft: 26% }
}
* { box-sizing: border-box }
body { margin: 0; padding: 20px 24px; background: var(--page); color: var(--ink); font: 14px/1.45 system-ui, sans-serif }
h1 { margin: 0 0 14px; font-size: 20px; overflow-wrap: anywhere }
h2 { display: flex; flex-wrap: wrap; gap: 0 10px; align-items: baseline; margin: 0 0 10px; font-size: 15px; overflow-wrap: anywhere }
small { color: var(--faint); font-size: 13px; font-weight: 400 }
code { font: 12px var(--mono); white-space: nowrap }
button, input { border: 1px solid var(--line); border-radius: 6px; background: var(--page); color: inherit; font: inherit }
button { margin-left: auto; padding: 0 8px; font-size: 12px; cursor: pointer }
main { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 0 16px; align-items: start }
section { margin-bottom: 16px; padding: 14px 16px; border: 1px solid var(--line); border-radius: 10px; background: var(--card) }

.strip { --from: 0; --span: 1; position: relative; height: calc(var(--lanes) * 52px); overflow: hidden; border-radius: 5px }
.strip > div { position: absolute; min-width: 2px;
  left: calc((var(--at) - var(--from)) / var(--span) * 100%); width: calc(var(--size) / var(--span) * 100%) }
.gap { height: 100%; background: repeating-linear-gradient(135deg, var(--line) 0 1px, var(--page) 1px 7px) }
.area { top: calc(var(--lane) * 52px); height: 52px; overflow: hidden; cursor: zoom-in;
  background: hsl(var(--hue) 65% var(--strong)) }
.area b, .area i { overflow: hidden; text-indent: 5px; text-overflow: ellipsis; font-size: 12px; line-height: 26px; white-space: nowrap }
.area b { display: block; font-weight: 600 }
.area i, .bar span, .bar i { position: absolute; left: calc(var(--at) * 100%); width: calc(var(--size) * 100%) }
.area i { bottom: 0; font-style: normal; background: hsl(var(--hue) 60% var(--soft)) }
.area i:nth-of-type(even) { background: hsl(var(--hue) 60% calc(var(--soft) - 6%)) }
.ruler { display: flex; justify-content: space-between; margin: 3px 0 8px; color: var(--faint); font: 11px var(--mono) }

.row { display: grid; grid-template-columns: minmax(0, 1fr) auto 90px minmax(0, 1fr); gap: 14px; align-items: center;
  padding: 3px 0; border-top: 1px solid var(--line) }
.row code { text-align: right }
summary { cursor: pointer }
summary:hover, tbody tr:hover { background: var(--page) }
.name { padding-left: 16px; overflow-wrap: anywhere }
summary .name { font-weight: 600 }
summary .name::before { content: "\\25B8"; display: inline-block; width: 16px; margin-left: -16px; color: var(--faint) }
[open] > summary .name::before { content: "\\25BE" }
.part { border-top: 0; font-size: 13px; content-visibility: auto; contain-intrinsic-size: auto 25px }
.free { color: var(--faint); font-style: italic }
.bar { position: relative; height: 12px }
.bar span { height: 100%; min-width: 2px; border-radius: 2px; background: hsl(var(--hue) 65% var(--strong)) }
.bar i { height: 100%; overflow: hidden; font-size: 0 }
.bar i:nth-of-type(even) { background: hsl(var(--hue) 55% calc(var(--strong) - 12%)) }

#symbols { position: sticky; top: 16px; display: flex; flex-direction: column; max-height: calc(100vh - 82px) }
#symbols div { overflow: auto }
input { width: 100%; margin-bottom: 8px; padding: 7px 10px }
table { width: 100%; border-collapse: collapse; font-size: 13px }
th { position: sticky; top: 0; background: var(--card); color: var(--faint); font-weight: 500; text-align: left }
td, th { padding: 3px 10px 3px 0 }
td { min-width: 9ch; border-top: 1px solid var(--line); overflow-wrap: anywhere }
#symbols td:nth-child(-n + 2) { font: 12px var(--mono) }
#symbols td:last-child { min-width: 16ch }
#symbols td:first-child { white-space: nowrap }
@media (max-width: 1000px) { main { grid-template-columns: minmax(0, 1fr) } #symbols { position: static } }
`;
