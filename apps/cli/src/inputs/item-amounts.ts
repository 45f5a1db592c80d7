import { InputError } from "@exactbic/distributions";
import { InvalidArgumentError } from "commander";

/** An amount without a name is for every item. */
export interface ItemAmount {
  readonly item?: string;
  readonly amount: number;
}

/** A parser of `Mug=3`, `Mug=3,Cap=2` or a bare amount. It gives a list, so the flag may be repeated. */
export function itemAmounts(parseAmount: (text: string) => number, example: string): (text: string) => ItemAmount[] {
  return (text) => {
    if (!text.includes("=")) return [{ amount: parseAmount(text) }];
    // A comma ends an amount only where a name and its "=" follow, so a name may hold one.
    return text.split(/(?<==[^=,]*),(?=[^=]*=)/).map((pair) => {
      const [, item, amount] = /^(.+)=([^=]*)$/s.exec(pair) ?? [];
      if (item) return { item: item.trim(), amount: parseAmount(amount.trim()) };
      throw new InvalidArgumentError(`Give ITEM=AMOUNT, such as ${example}, or one amount for every item.`);
    });
  };
}

/** The amounts of `flag` as the library takes them. Refuses one that would replace another. */
export function joinAmounts(
  flag: string,
  amounts?: readonly ItemAmount[],
): number | Record<string, number> | undefined {
  if (!amounts) return undefined;
  if (amounts.length === 1 && amounts[0].item === undefined) return amounts[0].amount;
  const byItem = new Map<string, number>();
  for (const { item, amount } of amounts) {
    if (item === undefined || byItem.has(item)) {
      throw new InputError(
        `${flag} gives ${item ?? "an item"} two amounts. Name each item once, or give one amount for all.`,
      );
    }
    byItem.set(item, amount);
  }
  return Object.fromEntries(byItem);
}
