import type { UtilityCurve } from "@exactbic/audit";
import { moneyFormat } from "@exactbic/report/internal";
import * as Plot from "@observablehq/plot";
import { byId, element } from "../dom";
import { showIn } from "../messages";
import { ask } from "../worker/client";
import type { Result } from "../worker/jobs";

interface Chart {
  readonly title: string;
  readonly colour: string;
  readonly curve: UtilityCurve;
}

/** What a bidder gets at the `chosen` point of her curve, beside what the `truth` would give her. */
function figure(
  { title, colour, curve: { points, truthful } }: Chart,
  chosen: number,
  truth: number,
  money: (amount: number) => string,
): HTMLElement {
  const [point, at] = [points[chosen], { x: "bid", y: "utility" }];
  const gain = point.utility - truthful;
  const verdict =
    money(Math.abs(gain)) === money(0)
      ? "the same as the truth gives"
      : `${money(Math.abs(gain))} ${gain > 0 ? "more" : "less"} than the truth gives`;
  const utilities = points.map(({ utility }) => utility);
  const most = Math.max(...utilities);
  // The losses from a very high bid would flatten the peak.
  const least = Math.max(Math.min(...utilities), most > 0 ? -1.5 * most : -Infinity);
  const plot = Plot.plot({
    width: 380,
    height: 220,
    marginTop: 22,
    marginBottom: 38,
    className: "plot",
    ariaLabel: `${title}: expected utility by bid`,
    x: { label: "her bid", ticks: 5 },
    y: {
      label: null,
      ticks: 4,
      grid: true,
      nice: true,
      domain: [least, most > least ? most + (most - least) / 20 : least + 1],
    },
    marks: [
      Plot.ruleX([truth], { stroke: "var(--soft)", strokeDasharray: "3,3" }),
      Plot.text([truth], {
        x: Plot.identity,
        text: () => "true value",
        frameAnchor: "top",
        dy: -15,
        fill: "var(--soft)",
      }),
      Plot.ruleY([truthful], { stroke: "var(--soft)", strokeDasharray: "3,3" }),
      Plot.line(points, { ...at, stroke: colour, strokeWidth: 2.5, clip: true }),
      Plot.dot([{ ...point, utility: Math.max(least, point.utility) }], {
        ...at,
        r: 6,
        fill: colour,
        stroke: "var(--card)",
        strokeWidth: 2,
      }),
    ],
  });
  plot.querySelector("style")?.remove();
  const utility = element("strong", {}, `Expected utility ${money(point.utility)}`);
  utility.style.color = colour;
  return element("figure", {}, element("figcaption", {}, title), plot, element("p", {}, utility, `, ${verdict}.`));
}

/** Step 4: bidder 1's expected utility as a slider moves her bid on `item` away from her true values, `type`. */
export function showLying(items: readonly string[], type: readonly number[], item: number): void {
  const [slider, place] = [byId<HTMLInputElement>("lie"), byId("curves")];
  slider.disabled = true;
  showIn(place, ask("curves", { type, item }), ({ own, untruthful }: Result<"curves">) => {
    const money = moneyFormat([...own.points, ...untruthful.points].map(({ utility }) => utility));
    const charts: Chart[] = [
      { title: "This auction", colour: "var(--audited)", curve: own },
      { title: "A first-price auction, which is not truthful", colour: "var(--base)", curve: untruthful },
    ];
    const figures = (): HTMLElement[] => {
      const bid = money(own.points[slider.valueAsNumber].bid);
      slider.ariaValueText = bid;
      byId("lie-amount").textContent = `She values ${items[item]} at ${money(type[item])}, and bids ${bid}.`;
      return charts.map((chart) => figure(chart, slider.valueAsNumber, type[item], money));
    };
    slider.max = `${own.points.length - 1}`;
    slider.valueAsNumber = own.points.findIndex(({ bid }) => bid === type[item]);
    slider.disabled = false;
    slider.oninput = () => place.replaceChildren(...figures());
    return figures();
  });
}
