import { expect, it } from "vitest";
import { requireSoundTerms } from "./terms";

const plan = (fee, ...cuts) => ({ fee, cuts: Float64Array.from(cuts) });
const menu = (promises, ...plans) => ({ promises: Float64Array.from(promises), plans });

/** Every entry is at an end of its range, and the second item starts below where the first one ends. */
const sound = menu([1, 1, 0, 0.5], plan(0, 3, Number.MAX_VALUE, 0, 0));
const terms = { items: 2, levels: 2, menus: { pools: [sound, sound], poolOf: [0, 1] }, bagRows: [0, 3] };
const withMenu = (second) => ({ menus: { pools: [sound, second], poolOf: [0, 1] } });
const withPlan = (second) => withMenu({ ...sound, plans: [...sound.plans, second] });

it("accepts terms at the ends of their ranges", () => {
  expect(() => requireSoundTerms(terms)).not.toThrow();
  const tallest = { pools: [menu(new Array(255).fill(0))], poolOf: [0] };
  expect(() => requireSoundTerms({ items: 1, levels: 255, menus: tallest, bagRows: [0] })).not.toThrow();
});

it.each([
  ["promises", withMenu(menu([0.6, 0.2, 0, 0]))],
  ["promises", withMenu(menu([0.2, 1.2, 0, 0]))],
  ["promises", withMenu(menu([0, 0, -0.1, 0]))],
  ["cuts", withPlan(plan(0, 1, 1, 2, 1))],
  ["cuts", withPlan(plan(0, 1, 1))],
  ["cuts", withPlan(plan(0, 1, 1, 1, Number.NaN))],
  ["fee", withPlan(plan(-1, 1, 2, 1, 2))],
  ["fee", withPlan(plan(Infinity, 1, 2, 1, 2))],
  ["at least one item", { items: 0 }],
  ["255 levels", { levels: 0 }],
  ["255 levels", { levels: 256 }],
  ["reference rows", { bagRows: [1] }],
  ["reference rows", { bagRows: [1, 0.5] }],
  ["each bidder", { menus: { ...terms.menus, poolOf: [0, 1, 2] } }],
  ["each bidder", { menus: { pools: [], poolOf: [] } }],
  ["each menu needs a bidder", { menus: { ...terms.menus, poolOf: [0, 0] } }],
])("refuses terms with the flaw %#: %s", (flaw, change) => {
  expect(() => requireSoundTerms({ ...terms, ...change })).toThrow(flaw);
});
