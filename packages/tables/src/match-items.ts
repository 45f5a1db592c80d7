import { InputError, option } from "@exactbic/distributions";
import { listNames, nameKey, numberedItems } from "./names";

/** Whether these are only the names that unnamed items get. */
export function areUnnamed(items: readonly string[]): boolean {
  return numberedItems(items.length).every((name, item) => name === nameKey(items[item]));
}

/**
 * For each of the `wanted` items, its place among those `found` in a file. Names decide, in any case or order. Only
 * where no name is shared, and one side has no real names, does the order decide.
 */
export function matchItems(
  file: string,
  found: readonly string[],
  wanted: readonly string[],
  note: (message: string) => void,
): number[] {
  const keys = found.map(nameKey);
  const places = wanted.map((item) => keys.indexOf(nameKey(item)));
  if (found.length === wanted.length) {
    if (!places.includes(-1) && new Set(places).size === places.length) return places;
    if (places.every((place) => place < 0) && (areUnnamed(found) || areUnnamed(wanted))) {
      note(`${file}: took ${listNames(found)} as the items ${listNames(wanted)}, in that order.`);
      return [...wanted.keys()];
    }
  }
  const lacking = wanted.filter((_, item) => places[item] < 0);
  const surplus = found.filter((_, place) => !places.includes(place));
  const faults = [
    ...(lacking.length > 0 ? [`it lacks ${listNames(lacking)}`] : []),
    ...(surplus.length > 0 ? [`it also has ${listNames(surplus)}`] : []),
  ];
  const fix =
    lacking.length > 0 ? "Give each item under its name" : `Remove what is no item, or give ${option("ignoreColumn")}`;
  throw new InputError(
    `${file} has ${found.length} ${found.length === 1 ? "item" : "items"}, and should have the ${wanted.length} ` +
      `named ${listNames(wanted)}: ${faults.join(", and ")}. ${fix}.`,
  );
}
