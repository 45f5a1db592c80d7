import { Html } from "./html";

/** The style of the heat maps and line charts. It reads the colours --soft, --audited and --base. */
export const MAP_STYLE = `
.plot { display: block; width: 100%; height: auto; overflow: visible; font-size: 11px; }
.maps { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(220px, 100%), 1fr)); gap: 22px; }
.note + .maps { margin-top: 20px; }
.map { display: flex; flex-direction: column; justify-content: end; max-width: 480px; break-inside: avoid; }
.map figcaption { font-size: .93rem; font-weight: 600; }
.legend { display: flex; align-items: center; gap: 7px; margin: 2px 0 6px; color: var(--soft); font-size: .78rem; }
.legend i { width: 110px; height: 8px; border-radius: 2px; }
.legend .key { width: 16px; height: 3px; }
.axis { overflow: hidden; color: var(--soft); font-size: .78rem; text-overflow: ellipsis; white-space: nowrap; }
.across { padding-right: 12px; text-align: right; }
`;

export const style = new Html(`
:root {
  color-scheme: light dark;
  --page: #fbfaf7; --card: #fff; --ink: #1d2329; --soft: #59636e; --rule: #e2dfd7;
  --audited: #1f6f8b; --stored: #8fbccb; --base: #d08432; --other: #a9afb5;
  --holds: #1d7548; --fails: #b3342b; --noted: #8a6410;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #14181c; --card: #1c2228; --ink: #e7e9ea; --soft: #a0aab4; --rule: #303840;
    --audited: #4aa8c7; --stored: #35697a; --base: #d99349; --other: #68727c;
    --holds: #5cc48e; --fails: #f08076; --noted: #d9b45c;
  }
}
* { box-sizing: border-box; }
body {
  margin: 0; background: var(--page); color: var(--ink); overflow-wrap: anywhere;
  font: 16px/1.55 system-ui, -apple-system, "Segoe UI", Roboto, sans-serif; font-variant-numeric: tabular-nums;
}
main { max-width: 1020px; margin: 0 auto; padding: clamp(24px, 5vw, 56px) clamp(16px, 4vw, 32px); }
p, figure, dl, dd { margin: 0; }
h1 { margin: 2px 0 4px; font-size: clamp(1.5rem, 4vw, 2.1rem); line-height: 1.2; }
h2 { margin: 0 0 14px; font-size: 1.3rem; }
h3 { margin: 24px 0 8px; font-size: 1.08rem; }
section { margin-top: 40px; padding-top: 26px; border-top: 1px solid var(--rule); }
.eyebrow { color: var(--soft); font-size: .78rem; font-weight: 600; letter-spacing: .08em; text-transform: uppercase; }
.note { max-width: 72ch; margin-bottom: 10px; color: var(--soft); font-size: .93rem; }
.verdict {
  margin: 22px 0 14px; padding: 16px 20px; border: 1px solid var(--rule); border-left: 6px solid var(--tone);
  border-radius: 8px; background: var(--card); font-size: clamp(1.08rem, 2.4vw, 1.3rem); line-height: 1.4;
}
.holds { --tone: var(--holds); } .fails { --tone: var(--fails); } .noted { --tone: var(--noted); }
.tiles { display: flex; flex-wrap: wrap; gap: 12px; }
.tiles div { flex: 1 1 150px; padding: 12px 16px; border: 1px solid var(--rule); border-radius: 8px; background: var(--card); }
.tiles b { display: block; font-size: clamp(1.15rem, 3vw, 1.55rem); line-height: 1.3; }
.tiles span, small, .bars figcaption { color: var(--soft); font-size: .82rem; }
.tiles span { display: block; line-height: 1.35; }
.split { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 18px 44px; }
.split + .split { margin-top: 26px; }
.split .block h3 { margin-top: 0; }
.split .note + .block, .split .block + div.block { margin-top: 18px; }
.bar { margin-bottom: 12px; }
.bar p { display: flex; justify-content: space-between; gap: 12px; margin-bottom: 2px; font-size: .93rem; }
.bar b { flex: none; font-weight: 400; }
.bar.audited p, .bar.audited b { font-weight: 650; }
.bar small { display: block; }
.checks { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 10px 24px; }
.checks dt { color: var(--ink); font-weight: 600; }
.checks dt span {
  display: inline-block; width: 3.9em; margin-right: 10px; border: 1px solid; border-radius: 1em;
  color: var(--tone); font-size: .76rem; text-align: center; vertical-align: 1px;
}
.checks dd { color: var(--soft); }
${MAP_STYLE}
.block dl { display: grid; grid-template-columns: fit-content(66%) minmax(7.5em, 1fr); gap: 2px 20px; margin-bottom: 10px; font-size: .93rem; }
dt { color: var(--soft); }
.scroll { width: fit-content; max-width: 100%; max-height: 32rem; overflow: auto; border: 1px solid var(--rule); border-radius: 8px; }
table { border-spacing: 0; background: var(--card); font-size: .87rem; overflow-wrap: normal; }
th, td { padding: 5px 14px; text-align: right; }
th { position: sticky; top: 0; border-bottom: 1px solid var(--rule); background: var(--card); vertical-align: bottom; }
td { white-space: nowrap; }
.text { text-align: left; }
td.text { min-width: 8em; white-space: normal; overflow-wrap: anywhere; }
tbody tr:nth-child(even) { background: var(--page); }
summary { margin: 8px 0; color: var(--audited); font-size: .93rem; font-weight: 600; cursor: pointer; }
ol { max-width: 72ch; margin: 0; padding-left: 1.4em; }
li { margin-bottom: 8px; }
.split.even { grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr)); align-items: start; margin-top: 18px; }
form { display: grid; grid-template-columns: repeat(auto-fill, minmax(130px, 1fr)); gap: 12px; align-items: end; }
label span { display: block; color: var(--soft); font-size: .87rem; }
input, select { width: 100%; height: 42px; padding: 0 10px; border: 1px solid var(--other); border-radius: 6px; background: var(--card); color: inherit; font: inherit; }
#offer dd { font-weight: 650; }
footer { margin-top: 44px; padding-top: 18px; border-top: 1px solid var(--rule); }
@media (max-width: 720px) {
  .split, .checks { grid-template-columns: minmax(0, 1fr); }
  .checks { gap: 2px; }
  .checks dd { margin-bottom: 12px; }
}
`);
