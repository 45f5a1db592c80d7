import { InputError, option } from "@exactbic/distributions";

/** A number for every item, a list with one for each, or a record by the items' names, in any case. */
export type ItemAmounts = number | readonly number[] | Readonly<Record<string, number>>;

const MOST_NAMES_LISTED = 12;

/** One amount for each of `items`. An item that is not named gets `usual`. `name` is the option's, for messages. */
export function amountsByItem(
  name: string,
  given: ItemAmounts | undefined,
  items: readonly string[],
  usual: number,
): number[] {
  if (given === undefined || typeof given === "number") return items.map(() => given ?? usual);
  if (Array.isArray(given) || ArrayBuffer.isView(given)) {
    const list = Array.from(given as ArrayLike<number>);
    if (list.length === items.length) return list;
    throw new InputError(
      `${option(name)} has ${list.length} numbers for ${items.length} items. Give one for each item.`,
    );
  }
  if (typeof given !== "object" || given === null) {
    throw new InputError(`Give ${option(name)} as a number, a list, or a record such as { ${items[0]}: 3 }.`);
  }
  const fold = (text: string): string => text.normalize("NFC").trim().toLowerCase();
  const amounts = new Map<number, number>();
  for (const [item, amount] of Object.entries(given)) {
    const index = items.includes(item) ? items.indexOf(item) : items.findIndex((known) => fold(known) === fold(item));
    if (index < 0) {
      const listed = `${items.slice(0, MOST_NAMES_LISTED).join(", ")}${items.length > MOST_NAMES_LISTED ? ", …" : ""}`;
      throw new InputError(`${option(name)} names "${item}", which is not an item. The items are ${listed}.`);
    }
    if (amounts.has(index)) throw new InputError(`${option(name)} names "${items[index]}" twice. Give it once.`);
    amounts.set(index, amount);
  }
  return items.map((_, index) => (amounts.has(index) ? (amounts.get(index) as number) : usual));
}
