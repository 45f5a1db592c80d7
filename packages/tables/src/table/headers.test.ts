import { describe, expect, it } from "vitest";
import { read, SURVEY, surveyLines } from "../read.fixture";

const plain = surveyLines((mug, cap) => `${mug},${cap}`);
const named = surveyLines((mug, cap, row) => `p${row},${mug},${cap}`);
const spaced = plain.replaceAll(",", " ");

describe.each(
  Object.entries({
    withHashHeader: [
      `# Mug,Cap\n${plain}`,
      `# Mug Cap\n${spaced}`,
      `#Mug\tCap\n${plain.replaceAll(",", "\t")}`,
      `# Mug,Cap\n${spaced}`,
      `# Drawn with seed 7\n# n = 12\n# Mug Cap\n${spaced}# end of data\n`,
      `# name,Mug,Cap\n${named}`,
      `#,Mug,Cap\n${surveyLines((mug, cap, row) => `${row + 1},${mug},${cap}`)}`,
    ],
    isUnitsRow: [
      `name,Mug,Cap\n,-,-\n${named}`,
      `name,Mug,Cap\nunit,in €,EUR per item\n${named}`,
      `Mug,Cap\nprice in USD,US dollars\n${plain}`,
      `Mug,Cap\n$/unit,[ECU]\n${plain}`,
      `| Mug | Cap |\n|---|--:|\n${surveyLines((mug, cap) => `| ${mug} | ${cap} |`)}`,
    ],
    namesOverLabels: [
      `ResponseId,Q1_1,Q1_2\nResponse ID,How much would you pay? - Mug,How much would you pay? - Cap\n${named}`,
      `Mug,Cap\nHow much for the first?,How much for the second?\n${plain}`,
      `V1,VAR00002,VAR00003\nName,Mug,Cap\n${named}`,
      `name,Mug,Cap\nName of respondent,Willingness to pay for a mug,The same for a cap\n${named}`,
    ],
    groupsOverNames: [
      `Respondent,What would you pay?,\n,Mug,Cap\n${named}`,
      `,wtp,wtp\n,Mug,Cap\nname,,\n${named}`,
      `,Merchandise,\nname,Mug,Cap\n${named}`,
      `Spring survey\n\nRespondent,Mug,Cap\n,Open-Ended Response,Open-Ended Response\n${named}`,
    ],
    "other headers": [
      `Mug Cap\n${surveyLines((mug, cap, row) => `"P ${"abcdefghijkl"[row]}" ${mug} ${cap}`)}`,
      `Mug,Cap\n${plain.replace("\n", "\nMug,Cap\n")}`,
    ],
  }),
)("%s", (_, tables) => {
  it.each(tables.map((table) => [table.slice(0, 60), table]))("reads %j", async (_start, table) => {
    expect(await read(table)).toMatchObject(SURVEY);
  });
});

it("reads a Qualtrics export by the columns that it suggests, under either name", async () => {
  const header =
    "StartDate,Status,Progress,Duration (in seconds),Finished,ResponseId,LocationLatitude,Q2_1,Q2_2\n" +
    "Start Date,Response Type,Progress,Duration (in seconds),Finished,Response ID,Location Latitude,Pay - Mug,Pay - Cap\n" +
    `${Array(9).fill('"{""ImportId"":""x"",""timeZone"":""Z""}"').join()}\n`;
  const table =
    header +
    surveyLines((mug, cap, row) => `2025-01-02 10:00:00,0,100,${90 + row * 7},1,R_${row}x,-3.${row},${mug},${cap}`);
  await expect(read(table)).rejects.toThrow(/"Progress".*`columns` "Mug,Cap"/);
  for (const columns of [
    ["Mug", "Cap"],
    ["Q2_1", "q2_2"],
  ])
    expect(await read(table, { columns })).toMatchObject(SURVEY);
});

it("judges a question by its text, where its name is a code", async () => {
  const table = `Q1,Q2,Q3\nHow old are you?,Mug,Cap\n${surveyLines((mug, cap, row) => `${20 + (row % 7) * 5},${mug},${cap}`)}`;
  await expect(read(table)).rejects.toThrow(/"Q1".*`columns` "Mug,Cap"/);
});

it("joins a group's heading to names that repeat", async () => {
  const { items } = await read("name,Mug,,Cap,\n,red,blue,red,blue\nAnn,1.5,2,3,4\n");
  expect(items).toEqual(["Mug red", "Mug blue", "Cap red", "Cap blue"]);
});

it("takes no row of data for a second header", async () => {
  await expect(read(`name,Mug,Cap\nAnn,ten,twenty\n${named}`)).rejects.toThrow(/line 2/);
  await expect(read(`name,Mug,Cap\nAnn,,\n${named}`)).rejects.toThrow(/line 2.*empty/);
});

it("leaves a comment a comment", async () => {
  expect(await read(`# values from the spring survey\n${spaced}`)).toMatchObject({ ...SURVEY, items: undefined });
  expect((await read(`# two items\n${spaced}`, { header: false })).items).toBeUndefined();
});

it("reads the subjects of a z-Tree file", async () => {
  const lines = surveyLines((mug, cap, row) => {
    const headers = `globals\tPeriod\tNumPeriods\nglobals\t${1 + (row >> 2)}\t3\nsubjects\tPeriod\tSubject\tGroup\tProfit\tParticipate\tMug\tCap\n`;
    return `${row % 4 ? "" : headers}subjects\t${1 + (row >> 2)}\t${1 + (row % 4)}\t1\t${row * 1.5 - 4}\t1\t${mug}\t${cap}`;
  });
  const file = lines.replace(/^(?=.)/gm, "250301_1030\t1\t");
  await expect(read(file)).rejects.toThrow(/"Period".*`columns` "Mug,Cap"/);
  expect(await read(file, { columns: ["Mug", "Cap"] })).toMatchObject(SURVEY);
});

describe("a table with a column for each person", () => {
  const turned = (corner, person) =>
    `Spring survey\n${[corner, ...SURVEY.columns[0].map((_, row) => person(row))]}\nMug,${SURVEY.columns[0]}\nCap,${SURVEY.columns[1]}\n`;
  const byName = (row) => `P${"abcdefghijkl"[row]}`;

  it.each(["", "Item", "what"])("is read with `transpose`, under the corner %j", async (corner) => {
    expect(await read(turned(corner, byName), { transpose: true })).toMatchObject(SURVEY);
  });

  it("is never read as it stands without a word", async () => {
    await expect(read(turned("Item", byName))).rejects.toThrow(/`transpose`/);
    await expect(read(turned("", (row) => `Person ${row}`))).rejects.toThrow(/`transpose`/);
    expect((await read(turned("", byName))).notes).toMatch(/`transpose`/);
  });
});
