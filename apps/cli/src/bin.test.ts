import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { BIN, commandLineIn } from "./command-line.fixture";
import { scratchFolder } from "./scratch.fixture";

const { folder, write } = scratchFolder();
const exactbic = commandLineIn(folder);
const at = (name) => join(folder, name);

function succeeds(args, input) {
  const result = exactbic(args, input);
  expect(result.status, result.stderr).toBe(0);
  return result;
}

function refuses(args, message, input) {
  expect(exactbic(args, input)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
}

const SMALL = "--values uniform:0,1 --bidders 2 --items 2 --samples 40 --seed top-secret";
const BIDS = "bidder,item1,item2\n1,0.9,0.8\n2,0.1,0.2\n";

describe("an auction learned from a file", () => {
  const rows = Array.from({ length: 40 }, (_, row) => `${10 + ((row * 7) % 11)},${50 + ((row * 5) % 13)}`);
  const manyBids = Array.from({ length: 20_000 }, (_, row) => `${row >> 1},${(row % 2) + 1},15,55\n`).join("");
  beforeAll(() => {
    write("values.csv", `=SUM(A1),\x1b[31mDesk\x07\n${rows.join("\n")}`);
    const { stdout } = succeeds("learn --values values.csv --bidders 2 --method myerson --seed 1 --out learned.json");
    expect(stdout).toMatch(/Items +2: =SUM\(A1\), Desk\n.*Expected revenue.*Samples +40 for training/s);
  });

  it("is saved for its owner alone", () => {
    expect(statSync(at("learned.json")).mode & 0o077).toBe(process.platform === "win32" ? 0o066 : 0);
  });

  it("runs on named bids from standard input, in their order, and keeps names as text", () => {
    const bids = "Bidder;desk;=sum(a1);Auction\n@Ann;90;0;May\nLee, B;0;0;June\nLee, B;0;30,5;May\n@Ann;0;0;June\n";
    expect(succeeds("run learned.json --bids -", bids).stdout.split("\n")).toEqual([
      "auction,bidder,'=SUM(A1),Desk,payment",
      expect.stringMatching(/^May,'@Ann,0,1,[56]\d$/),
      'June,"Lee, B",0,0,0',
      expect.stringMatching(/^May,"Lee, B",1,0,[12]\d$/),
      "June,'@Ann,0,0,0",
      "",
    ]);
  });

  it("prints nothing if the last of many bids is bad", () => {
    refuses("run learned.json --bids -", /standard input, line 20002, column 4/, `${manyBids}x,1,1,1\nx,2,1,-1\n`);
  });

  it("stops quietly when its reader has gone", async () => {
    const child = spawn(process.execPath, [BIN, "run", at("learned.json"), "--bids", write("many.csv", manyBids)]);
    child.stdout.once("data", () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect(status).toBe(0);
    expect(stderr.join("")).toMatch(/^(note: .*\n)*$/);
  });

  it("explains a bid", () => {
    const offer = JSON.parse(succeeds("show learned.json --bid desk=90,=SUM(A1)=0 --bidder 2 --json").stdout);
    expect(offer).toMatchObject({ bidder: "2", bid: [0, 90], chances: [0, expect.closeTo(1, 0)] });
  });

  it("is the same from a file for each bidder, in whatever order the items stand", () => {
    write("swapped.csv", `desk,=SUM(A1)\n${rows.map((row) => row.split(",").reverse()).join("\n")}`);
    succeeds("learn --values values.csv --values swapped.csv --method myerson --seed 1 --out twice.json");
    expect(readFileSync(at("twice.json"), "utf8")).toBe(readFileSync(at("learned.json"), "utf8"));
  });
});

describe("a repaired model", () => {
  beforeAll(() => {
    cpSync(new URL("fixtures/model.onnx", import.meta.url), at("before/models/model.onnx"));
    succeeds(`repair before/models/model.onnx ${SMALL} --method paper --out before/auction.json`);
    renameSync(at("before"), at("after"));
  });

  it("runs after its folder has moved, the same for the same seed, and says that it reuses rows", () => {
    const [first, second] = [1, 2].map(() => succeeds("run after/auction.json --bids - --seed 3", BIDS));
    expect(first.stdout).toMatch(/^auction,bidder,item1,item2,payment\n1,1,[01],[01],.+\n1,2,[01],[01],.+\n$/);
    expect(second.stdout).toBe(first.stdout);
    expect(first.stderr).toMatch(/reuses the stored reference rows/);
  });

  it("is refused with a changed or lost model, and is shown without one", () => {
    write("after/models/model.onnx", "another model");
    refuses("run after/auction.json --bids -", /not the file that this auction was made with/, BIDS);
    rmSync(at("after/models"), { recursive: true });
    refuses("run after/auction.json --bids -", /models\/model.onnx, which is not there.*--mechanism/, BIDS);
    const { stdout, stderr } = succeeds("show after/auction.json --json");
    const secrets = JSON.stringify(JSON.parse(readFileSync(at("after/auction.json"), "utf8")).secret).match(
      /[\w.+/]{12,}/g,
    );
    expect(secrets.length).toBeGreaterThan(0);
    expect([...secrets, "top-secret"].filter((secret) => (stdout + stderr).includes(secret))).toEqual([]);
  });
});

it("runs an auction's JavaScript only when the user names it", () => {
  const leavesMark = 'import { writeFileSync } from "node:fs"; writeFileSync("ran", ""); console.log("noise");';
  write("sold.mjs", `${leavesMark} export const lottery = () => ({ allocation: [[1, 0], [0, 1]], payments: [0, 0] });`);
  write(
    "best.mjs",
    `${leavesMark} export const value = (type, bundle) => Math.max(...type.map((v, i) => v * bundle[i]));`,
  );
  succeeds(`repair sold.mjs ${SMALL} --valuation best.mjs --lipschitz 1 --method paper --out own.json`);
  rmSync(at("ran"));
  succeeds("show own.json");
  refuses("run own.json --bids -", /only when you name it.*--mechanism sold.mjs/, BIDS);
  refuses("run own.json --bids - --mechanism best.mjs", /not the file/, BIDS);
  expect(existsSync(at("ran"))).toBe(false);
  refuses("run own.json --bids - --mechanism sold.mjs", /--valuation best.mjs/, BIDS);
  const { stdout } = succeeds(
    "run own.json --bids - --mechanism sold.mjs --valuation best.mjs --fresh-from uniform:0,1 --json",
    BIDS,
  );
  expect(JSON.parse(stdout).map(({ bidder }) => bidder)).toEqual(["1", "2"]);
});

it("ends though a module keeps a timer running", () => {
  const outlives = "setTimeout(() => process.exit(9), 30_000);";
  write("timer.mjs", `${outlives} export const lottery = () => ({ allocation: [[1, 0], [0, 1]], payments: [0, 0] });`);
  succeeds(`repair timer.mjs ${SMALL} --method paper --out timer.json`);
});

it("names a module that never answers", () => {
  write("stalls.mjs", "export const lottery = () => new Promise(() => {});");
  refuses(`repair stalls.mjs ${SMALL} --out stalls.json`, /stalls.mjs waits on a promise that never settles/);
});

it("writes the same bytes for the same seed", () => {
  const [first, second] = ["first.json", "second.json"].map((out) => [
    succeeds(`repair first-price ${SMALL} --method calibrated --out ${out}`).stdout,
    readFileSync(at(out), "utf8"),
  ]);
  expect(second).toEqual(first);
});

it("prints the theorem's parameters", () => {
  expect(succeeds("params --bidders 2 --items 2 --epsilon 0.1").stdout).toMatch(/N_R +1.68e\+22/);
});

it.each([
  ["learn --values uniform:0,1 --bidders two --out a.json", /--bidders.*whole number/],
  ["learn --values normal:0,1 --bidders 2 --out a.json", /Write uniform:0,1/],
  ["learn --values absent.csv --bidders 2 --out absent/a.json", /Cannot write --out/],
  [`repair first-price ${SMALL} --method paper --plans 3 --out a.json`, /no setting --plans/],
])("exits with 2 on: %s", (args, message) => refuses(args, message));
