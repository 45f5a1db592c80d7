import fc from "fast-check";
import { expect, it } from "vitest";
import { provenMark, spelledNumber } from "./spelled-number";

const COUNTRIES = [
  ["en-US", "USD", "point"],
  ["en-IN", "INR", "point"],
  ["de-CH", "CHF", "point"],
  ["de-DE", "EUR", "comma"],
  ["fr-FR", "EUR", "comma"],
  ["pt-BR", "BRL", "comma"],
  ["sv-SE", "SEK", "comma"],
];

it.each(COUNTRIES)("reads amounts as %s writes them, and they prove their mark", (locale, currency, mark) => {
  const format = new Intl.NumberFormat(locale, { style: "currency", currency });
  fc.assert(
    fc.property(fc.nat(), (cents) => {
      const spelled = spelledNumber(format.format(cents / 100));
      expect(spelled[mark]).toBe(cents / 100);
      expect(provenMark(spelled)).toBe(mark);
    }),
  );
});

it("takes no side on what can be read in two ways", () => {
  expect(spelledNumber("1,234")).toMatchObject({ point: 1234, comma: 1.234 });
  expect(["1,234", "1.234", "12", "$1,234", "0,234"].map((text) => provenMark(spelledNumber(text)))).toEqual([
    undefined,
    undefined,
    undefined,
    "point",
    "comma",
  ]);
});

it.each(["", "$", "12%", "12 kg", "2 pen", "1,23,4", "1 2", "2024-01-02", "1.2.3", "0x10", "2²", "$1€", "--1"])(
  "finds no number in %j",
  (text) => expect(spelledNumber(text)).toBeUndefined(),
);
