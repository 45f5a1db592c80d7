import type { Estimate, Revenue } from "@exactbic/audit";
import { MAP_STYLE, mapFigures, moneyFormat, simpleName, withError } from "@exactbic/report/internal";
import { byId, element, fillSelect } from "../dom";
import { message, showIn } from "../messages";
import { ask } from "../worker/client";
import type { Result } from "../worker/jobs";

function tile(name: string, figure: string, hint: string): HTMLElement {
  return element(
    "div",
    {},
    element("dt", {}, name),
    element("dd", { className: "figure" }, figure),
    element("dd", { className: "hint" }, hint),
  );
}

function tiles({ summary, guarantees }: Result<"prepare">): HTMLElement[] {
  const { revenue, stderr, profit, baseRevenue } = summary;
  const money = moneyFormat([revenue]);
  const ofIt = profit === undefined ? "" : ` Profit: ${money(profit)}.`;
  const before = baseRevenue === undefined ? "" : ` Before the repair: ${money(baseRevenue)}.`;
  return [
    tile(
      "Expected revenue",
      withError({ mean: revenue, stderr: stderr ?? 0 }),
      `A forecast for one auction with new people.${ofIt}${before}`,
    ),
    guarantees.truthful === "dsic"
      ? tile("Exactly truthful", "Always", "Lying never helps, whatever the others bid (DSIC).")
      : tile("Exactly truthful", "On average", "Lying does not help against truthful rivals (BIC)."),
    guarantees.rational === "ex-post"
      ? tile("Safe to take part", "Always", "Nobody pays more than her bid for what she won.")
      : tile("Safe to take part", "On average", "A bidder expects to pay no more than her bid."),
  ];
}

function bars({ simple, sampleSize, ...own }: Revenue): Node[] {
  const earned = ({ profit, ...revenue }: Estimate & { readonly profit: Estimate | null }): Estimate =>
    profit ?? revenue;
  const rows = [
    { label: "This auction", ...earned(own) },
    ...simple.map((each) => ({ label: simpleName(each.name), ...earned(each) })),
  ];
  const most = Math.max(...rows.map(({ mean }) => mean));
  const cells = rows.flatMap((row, at) => {
    const className = at === 0 ? "own" : "";
    const bar = element("span", { className: `bar ${className}` });
    bar.style.width = `${most > 0 ? (100 * Math.max(0, row.mean)) / most : 0}%`;
    return [element("span", { className }, row.label), bar, element("span", { className }, withError(row))];
  });
  const caveat =
    sampleSize === null ? "" : " Each auction was fitted to these same people, so it would earn less from new ones.";
  return [
    element("h3", {}, `${own.profit ? "Profit" : "Revenue"} beside the simple auctions`),
    element("div", { className: "bars" }, ...cells),
    element("p", { className: "hint" }, `Mean and standard error, with bidders drawn from the values.${caveat}`),
  ];
}

function showMaps(names: readonly string[]): void {
  const items = [...new Set(["across", "up"].map((id) => byId<HTMLSelectElement>(id).selectedIndex))];
  // The report escapes the names in its markup.
  const figures = ask("map", items).then((map) => mapFigures(map, names));
  showIn(byId("maps"), figures, (innerHTML) => [element("div", { innerHTML })]);
}

document.head.append(element("style", {}, MAP_STYLE));

/** Step 3. */
export function showEarnings(auction: Result<"prepare">): void {
  const { names, summary, method } = auction;
  byId("tiles").replaceChildren(...tiles(auction));
  const notes = summary.notes.map((note) => message("note", note));
  byId("findings").replaceChildren(
    ...summary.warnings.map((warning) => message("warning", warning)),
    element("details", {}, element("summary", {}, `Notes on the method, ${method}`), ...notes),
  );
  byId("revenue").replaceChildren(element("p", { className: "hint" }, "Running auctions…"));
  byId("maps").replaceChildren();
  showIn(byId("revenue"), ask("revenue", undefined), bars);
  for (const [item, id] of ["across", "up"].entries()) {
    fillSelect(byId(id), names.items, Math.min(item, names.items.length - 1));
    byId(id).onchange = () => showMaps(names.items);
  }
  showMaps(names.items);
}
