import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DOMParser } from "linkedom";
import { afterAll, expect, test } from "vitest";
import { withTable } from "./chart-table";
import { formatReading } from "./format";
import { updatePage, writeReport } from "./write";

const folder = mkdtempSync(join(tmpdir(), "exactbic-report-"));
afterAll(() => rmSync(folder, { recursive: true }));
const read = (name) => readFileSync(join(folder, name), "utf8");

const NAME = '<b>"a" | b & c</b>';
const chart = {
  x: { label: "Samples", log: true },
  y: { label: "Revenue" },
  xs: [100, 1000],
  series: [{ name: NAME, readings: [{ mean: 0.8123, stderr: 0.004 }, "refused"] }],
};
const figure = { name: "demo", title: `Of ${NAME}`, seeds: [1, 2], ...withTable(chart) };
const report = { suite: "revenue", profile: "quick", hardware: "Abacus", figures: [figure] };

test("the table and the plot carry seeds, errors and hardware, and a user's name stays text", () => {
  writeReport(folder, report, []);
  expect(read("revenue.md")).toContain(String.raw`| \<b\>"a" \| b \& c\</b\> | 0.812 ± 0.004 | refused |`);
  const svg = new DOMParser().parseFromString(read("demo.svg"), "image/svg+xml");
  expect(svg.querySelectorAll("circle")).toHaveLength(1);
  expect(read("demo.svg")).not.toContain("<b>");
  expect(svg.documentElement.textContent).toContain(`Of ${NAME}`);
  for (const text of [read("revenue.md"), read("demo.svg")]) expect(text).toMatch(/Seeds 1, 2.*Abacus/);
  expect(JSON.parse(read("revenue.json")).figures).toEqual([figure]);
});

test("every size has a label on a log axis", () => {
  const wide = {
    ...chart,
    xs: [2, 8, 32, 128],
    series: [{ name: "a", readings: Array(4).fill({ mean: 1, stderr: 0 }) }],
  };
  writeReport(folder, { ...report, figures: [{ ...figure, ...withTable(wide) }] }, []);
  const svg = new DOMParser().parseFromString(read("demo.svg"), "image/svg+xml");
  const labels = svg.querySelectorAll('[aria-label="x-axis tick label"] text');
  expect([...labels].map((label) => label.textContent)).toEqual(["2", "8", "32", "128"]);
});

test("a page keeps its own text, however often its figures are replaced", () => {
  const page = join(folder, "page.md");
  writeFileSync(page, "Before\n<!-- revenue -->\nold\n<!-- /revenue -->\nAfter\n");
  updatePage(page, report);
  const once = read("page.md");
  updatePage(page, report);
  expect(read("page.md")).toBe(once);
  expect(once).toMatch(/^Before\n.*\(page\/demo\.svg\).*\nAfter\n$/s);
  expect(once).not.toContain("old");
  expect(read("page/demo.svg")).toContain("<svg");
  expect(() => updatePage(page, { ...report, suite: "races" })).toThrow("<!-- races -->");
});

test.each([
  [{ mean: 0.87654, stderr: 0.0012 }, "0.8765 ± 0.0012"],
  [{ mean: 1234.5, stderr: 56 }, "1,235 ± 56"],
  [{ mean: 8.14e6, stderr: 3.2e5 }, "8.1e6 ± 3e5"],
  [{ mean: 0.5492, stderr: 0 }, "0.5492"],
])("a mean is shown to the digit of its error (%#)", (reading, text) => {
  expect(formatReading(reading)).toBe(text);
});
