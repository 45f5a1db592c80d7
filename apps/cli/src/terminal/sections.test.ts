import { expect, it } from "vitest";
import { toJson } from "./output";
import { formatSections } from "./sections";

it("aligns numbers to the right, also beside wide letters", () => {
  const table = {
    columns: ["Item", "Price"],
    rows: [
      ["机器人", 5],
      ["Desk", 120],
    ],
  };
  expect(formatSections([{ title: "Menu", table }])).toBe("Menu\n  Item    Price\n  机器人      5\n  Desk      120\n");
});

it("lets no control character through, wherever an auction file puts it", () => {
  const text = "a\x1b[2J\x9b\r\u202e";
  const section = { title: text, note: text, facts: [[text, text]], table: { columns: [text], rows: [[text]] } };
  expect(formatSections([section]) + toJson(section)).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  expect(JSON.parse(toJson(section))).toEqual(section);
});
