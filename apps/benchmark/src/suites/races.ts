import { withTable } from "../report/chart-table";
import { type Axis, exactly, type Figure } from "../report/figure";
import { CHANCES, type RaceCase } from "../tasks/race";
import { type Context, pooled, type Suite } from "./suite";

type Terms = Pick<RaceCase, "coins" | "temperature">;

/** Lemma 4.7, without prices. */
function lemmaBound({ coins, temperature }: Terms): number {
  return (4 / temperature) ** 4 * coins ** 2 * Math.log((4 * coins) / temperature);
}

async function raceFigure(
  context: Context,
  varied: keyof Terms,
  x: Axis,
  fixed: string,
  grid: Terms[],
): Promise<Figure> {
  const { seeds } = context;
  const { races } = context.profile;
  const runs = (race: RaceCase["race"], { coins, temperature }: Terms) =>
    Promise.all(
      seeds.map((seed) => context.measure({ task: "race", race, coins, temperature, repeats: races.repeats, seed })),
    );
  const measured = (["basic", "fast", "clipped"] as const).map(async (race) => ({
    name: `${race} race`,
    readings: (await Promise.all(grid.map((terms) => runs(race, terms)))).map(pooled),
  }));
  const bound = {
    name: "Lemma 4.7's bound",
    readings: grid.map((terms) => exactly(lemmaBound(terms))),
    isReference: true,
  };
  const series = [...(await Promise.all(measured)), bound];
  return {
    name: `races-${varied}`,
    title: `Samples that one race uses, ${fixed}`,
    seeds,
    ...withTable({ x, y: { label: "Samples", log: true }, xs: grid.map((terms) => terms[varied]), series }),
    notes: [
      `The coins' chances are evenly spaced from ${CHANCES.least} to ${CHANCES.greatest}; ${races.repeats} races a seed.`,
    ],
  };
}

/** The cost of the exponential races, against δ and against N. */
export const racesSuite: Suite = (context) => {
  const { temperatures, coins } = context.profile.races;
  const usual = { coins: Math.min(32, Math.max(...coins)), temperature: Math.max(0.1, Math.min(...temperatures)) };
  const byTemperature = temperatures.map((temperature) => ({ ...usual, temperature }));
  const byCoins = coins.map((count) => ({ ...usual, coins: count }));
  return Promise.all([
    raceFigure(context, "temperature", { label: "Temperature δ", log: true }, `${usual.coins} coins`, byTemperature),
    raceFigure(context, "coins", { label: "Coins N", log: true }, `δ = ${usual.temperature}`, byCoins),
  ]);
};
