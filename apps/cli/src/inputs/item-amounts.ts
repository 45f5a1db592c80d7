import { InvalidArgumentError } from "commander";

/** One amount for every item, or amounts by the items' names. */
export type NamedAmounts = number | Readonly<Record<string, number>>;

/** A parser of `Mug=3`, `Mug=3,Cap=2` or a bare amount for every item. The flag may be repeated. */
export function itemAmounts(amount: (text: string) => number, example: string) {
  const refuse = (cause: string): never => {
    throw new InvalidArgumentError(`${cause} Give ITEM=AMOUNT, such as ${example}, or one amount for every item.`);
  };
  return (text: string, earlier?: NamedAmounts): NamedAmounts => {
    const named = text.includes("=");
    if (earlier !== undefined && !(named && typeof earlier === "object")) refuse("An earlier amount would be lost.");
    if (!named) return amount(text);
    const amounts = new Map(Object.entries(earlier ?? {}));
    // A comma ends an amount only where a name and its "=" follow, so a name may hold one.
    for (const pair of text.split(/(?<==[^=,]*),(?=[^=]*=)/)) {
      const [, name, given] = /^(.+)=([^=]*)$/s.exec(pair) ?? refuse("An item's name is missing.");
      if (amounts.has(name.trim())) refuse(`${name.trim()} is named twice.`);
      amounts.set(name.trim(), amount(given.trim()));
    }
    return Object.fromEntries(amounts);
  };
}
