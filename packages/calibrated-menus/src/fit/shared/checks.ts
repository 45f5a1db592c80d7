import { InputError, option } from "@exactbic/distributions";

export function requireMargin(margin: number | undefined): void {
  if (margin !== undefined && !(margin >= 0 && margin < Infinity)) {
    throw new InputError(`${option("margin")} must be a finite number, zero or more, but is ${margin}.`);
  }
}
