import { InputError, option } from "@exactbic/distributions";
import { TRANSPOSE } from "../choices";
import { type Grid, heldRows, recordGrid, withNulls } from "../grid";
import { LIMITS, tooMany } from "../limits";
import { listNames, nameKey } from "../names";
import type { Notes } from "../notes";

type Fields = Record<string, unknown>;

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const isNested = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Python writes NaN and Infinity bare. As text, they get named by record and column. */
const STRING_OR_NON_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity/g;
const quoteNonNumber = (token: string): string => (token.startsWith('"') ? token : `"${token}"`);

const STRING_OR_SLIP = /"[^"\\]*(?:\\.[^"\\]*)*"|,\s*[\]}]|[/']/g;

/** Where the parser stopped. It does not always say, and then a last comma, a comment or a single quote is likely. */
function faultIn(json: string, error: unknown): number | undefined {
  const position = /position (\d+)/.exec(String(error))?.[1];
  if (position) return Number(position);
  for (const match of json.matchAll(STRING_OR_SLIP)) if (!match[0].startsWith('"')) return match.index;
  return undefined;
}

/** One JSON value, or one on each line. */
function parse(name: string, text: string): unknown {
  const parseOne = (json: string, firstLine: number): unknown => {
    try {
      return JSON.parse(/NaN|Infinity/.test(json) ? json.replace(STRING_OR_NON_NUMBER, quoteNonNumber) : json);
    } catch (error) {
      const position = faultIn(json, error);
      const before = json.slice(0, position ?? 0).split(/\r\n?|\n/);
      const place = position !== undefined || json !== text ? `, line ${firstLine + before.length - 1},` : "";
      // The parser's own message is left out, since it quotes the values around the fault.
      throw new InputError(
        `${name}${place} is not valid JSON. Look for a stray comma, a comment, or a missing quote or bracket.`,
      );
    }
  };
  if (!/^\s*[[{][^\r\n]*[\]}]\s*[\r\n]\s*[[{]/.test(text)) return parseOne(text, 1);
  return text.split(/\r\n?|\n/).flatMap((line, index) => (line.trim() ? [parseOne(line, index + 1)] : []));
}

function fromRecords(name: string, records: readonly Fields[]): Grid {
  const header: string[] = [];
  const columnOfKey = new Map<string, number>();
  const columnOf = new Map<string, number>();
  for (const record of records) {
    for (const field in record) {
      if (columnOf.has(field)) continue;
      const column = columnOfKey.get(nameKey(field)) ?? header.push(field) - 1;
      columnOfKey.set(nameKey(field), column);
      columnOf.set(field, column);
      if (header.length > LIMITS.columns) throw tooMany(name, LIMITS.columns, "columns");
    }
  }
  return recordGrid(header, function* () {
    for (const record of records) {
      const cells = new Array<unknown>(header.length).fill(null);
      for (const field in record) cells[columnOf.get(field) ?? 0] = record[field];
      yield cells;
    }
  });
}

/** A list of values under each name. Lists of one length are columns; others make a long table. */
function fromColumns(fields: Fields): Grid {
  const names = Object.keys(fields);
  const columns = Object.values(fields) as Fields[];
  const keys = Object.keys(columns[0]);
  if (columns.every((column) => Object.keys(column).length === keys.length)) {
    return recordGrid(names, function* () {
      for (const key of keys) yield columns.map((column) => column[key] ?? null);
    });
  }
  return recordGrid(["item", "value"], function* () {
    for (const [index, column] of columns.entries())
      for (const value of Object.values(column)) yield [names[index], value];
  });
}

/** Whether these are the numbers of rows, or ids such as p0, p1, …, rather than names. */
function areRowKeys(keys: readonly string[]): boolean {
  return keys.every((key) => /^(p|r|s|id|row|person|respondent|subject|bidder|user)?[ _-]?\d+$/i.test(key));
}

/**
 * An object of objects is pandas's `columns` form or its `index` form. The people are on the side whose keys number
 * rows, or else on the longer side.
 */
function fromNestedFields(name: string, fields: Record<string, Fields>, notes: Notes): Grid {
  const outer = Object.keys(fields);
  const inner = [...new Set(Object.values(fields).flatMap(Object.keys))];
  const isClear = areRowKeys(outer) !== areRowKeys(inner);
  const peopleOutside = isClear ? areRowKeys(outer) : outer.length > inner.length;
  if (!isClear) {
    notes.note(
      `${name}: took ${listNames(peopleOutside ? outer : inner)} as the people. If they are the items, give ${option("transpose")}.`,
      [TRANSPOSE],
    );
  }
  const [people, columns] = peopleOutside ? [outer, inner] : [inner, outer];
  if (!peopleOutside && isClear) return fromColumns(fields);
  if (columns.length > LIMITS.columns) throw tooMany(name, LIMITS.columns, "columns");
  const cell = (person: string, column: string): unknown =>
    (peopleOutside ? fields[person][column] : fields[column][person]) ?? null;
  return recordGrid(["", ...columns], function* () {
    for (const person of people) yield [person, ...columns.map((column) => cell(person, column))];
  });
}

function fromList(name: string, list: readonly unknown[]): Grid {
  if (list.length > 0 && list.every(isFields)) return fromRecords(name, list);
  const rows = list.map((row): readonly unknown[] => (Array.isArray(row) ? row : [row]));
  if (rows.length === 0 || !rows.every((row) => Array.isArray(row[0]))) {
    return { unit: "record", rows: () => heldRows(withNulls(rows)) };
  }
  // Bids as [auction][bidder][item].
  const bids = rows.flatMap((auction, index) => auction.map((bid, seat) => [index + 1, seat + 1, bid].flat()));
  return { unit: "record", header: false, indexColumns: 2, rows: () => heldRows(withNulls(bids)) };
}

function fromValue(name: string, value: unknown, notes: Notes): Grid {
  if (Array.isArray(value)) return fromList(name, value);
  const fields = value as Fields;
  const entries = Object.values(fields);
  const lists = entries.filter((entry) => Array.isArray(entry) && entry.some(isNested)) as unknown[][];
  const names = fields.columns ?? fields.items;
  if (lists.length === 1 && Array.isArray(names) && names !== lists[0] && lists[0].every(Array.isArray)) {
    // An array of profiles is read bidder by bidder.
    return recordGrid(names, () =>
      (lists[0] as unknown[][]).flatMap((row) => (Array.isArray(row[0]) ? (row as unknown[][]) : [row])),
    );
  }
  if (lists.length === 1) return fromList(name, lists[0]);
  if (entries.length > 0 && entries.every(isFields))
    return fromNestedFields(name, fields as Record<string, Fields>, notes);
  if (lists.length === 0 && entries.length > 0 && entries.every(isNested)) return fromColumns(fields);
  if (!entries.some(isNested)) return fromRecords(name, [fields]);
  throw new InputError(
    `${name} holds no table. Give a list of records, such as [{"lamp": 12, "desk": 80}], or a list of rows.`,
  );
}

/** JSON as a grid: records, rows, columns, or one of those inside an object, as pandas and web services write it. */
export function jsonGrid(name: string, text: string, notes: Notes): Grid {
  return fromValue(name, parse(name, text), notes);
}
