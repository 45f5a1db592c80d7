import { beforeAll, expect, it } from "vitest";
import { commandLineIn } from "../command-line.fixture";
import { scratchFolder } from "../scratch.fixture";

const { folder, write } = scratchFolder();
const exactbic = commandLineIn(folder);

function succeeds(args, input) {
  const result = exactbic(args, input);
  expect(result.status, result.stderr).toBe(0);
  return result;
}

const refuses = (args, message, input) =>
  expect(exactbic(args, input)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });

beforeAll(() => {
  const rows = Array.from({ length: 30 }, (_, row) => [
    10.123 + ((row * 7) % 11),
    row % 6 ? 50 + ((row * 5) % 13) : "",
  ]);
  write("gaps.csv", `Mug,Desk\n${rows.join("\n")}`);
  succeeds("learn --values gaps.csv --fill-missing --bidders 3 --units Mug=2 --cost Mug=4.5 --seed 1 --out dsic.json");
});

it("runs each auction with its own turnout, sells several units, and prints whole cents and profit", () => {
  const bids =
    "auction,bidder,item,bid\nA,Ann,Mug,90\nB,Ann,Mug,90\nA,Bob,Mug,80\nB,Bob,Mug,80\nB,Cy,Mug,70\nB,Di,Desk,0\n";
  refuses("run dsic.json --bids -", /--absent-as-zero/, bids);
  const { stdout, stderr } = succeeds("run dsic.json --bids - --absent-as-zero --round-to 0.01", bids);
  const [header, ...lines] = stdout
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  expect(header).toEqual(["auction", "bidder", "Mug", "Desk", "payment", "profit"]);
  expect(lines.map(([, , mug]) => mug).join()).toBe("1,1,1,1,0,0");
  for (const [, , mug, , payment, profit] of lines) {
    expect(`${payment} ${profit}`).toMatch(/^\d+\.\d\d \d+\.\d\d$/);
    expect(Number(profit)).toBeCloseTo(payment - 4.5 * mug, 9);
  }
  expect(stderr).toMatch(/turnout of 2 to 4.*Revenue [\d.]+, cost 18, profit/s);
});

it("refuses zeros for a bidder who is absent from a BIC auction", () => {
  succeeds("learn --values uniform:0,1 --items 2 --bidders 2 --samples 60 --method plans --plans 2 --out bic.json");
  refuses(
    "run bic.json --bids - --absent-as-zero",
    /line 2.*not be exact.*--truthful dsic/,
    "bidder,item1,item2\n1,1,\n",
  );
});

it.each([
  "repair first-price --values gaps.csv --bidders 2 --out no.json",
  "learn --values gaps.csv --bidders 2 --truthful bic --out no.json",
  "learn --values gaps.csv --bidders 2 --method plans --out no.json",
  "run dsic.json --bids gaps.csv --fresh-from gaps.csv",
])("never lets filled rows be reference rows: %s", (args) => refuses(`${args} --fill-missing`, /BIC/));
