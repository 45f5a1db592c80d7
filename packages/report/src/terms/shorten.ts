import type { Section } from "@exactbic/auctions";

type Table = NonNullable<Section["table"]>;

/** A long table is set in blocks side by side, up to this many columns in all. */
const MOST_COLUMNS = 6;
/** The lines of a section beside its rows: a blank one, its title, and its header or note. */
const FRAME_LINES = 3;

function sideBySide({ columns, rows }: Table, blocks: number): Table {
  const height = Math.ceil(rows.length / blocks);
  const starts = Array.from({ length: Math.ceil(rows.length / height) }, (_, block) => block * height);
  return {
    columns: starts.flatMap(() => columns),
    rows: Array.from({ length: height }, (_, row) => starts.flatMap((start) => rows[start + row] ?? [])),
  };
}

/** The section with at most `room` rows, and whether it still has all its content. */
function fitted(section: Section, room: number): { section: Section; isWhole: boolean } {
  const facts = section.facts?.slice(0, room);
  const left = room - (facts?.length ?? 0);
  const hasAllFacts = facts?.length === section.facts?.length;
  if (!section.table || left === 0) {
    return { section: { ...section, facts, table: undefined }, isWhole: hasAllFacts && !section.table };
  }
  const { columns, rows } = section.table;
  const blocks = Math.max(1, Math.min(Math.floor(MOST_COLUMNS / columns.length), Math.ceil(rows.length / left)));
  const kept = { columns, rows: rows.slice(0, blocks * left) };
  const table = blocks > 1 ? sideBySide(kept, blocks) : kept;
  return { section: { ...section, facts, table }, isWhole: kept.rows.length === rows.length };
}

/** The first of `sections` that fit into about `lines` lines, and whether those are all of them in full. */
export function shortened(sections: readonly Section[], lines: number): { sections: Section[]; isWhole: boolean } {
  const kept: Section[] = [];
  let left = lines;
  for (const whole of sections) {
    if (left <= FRAME_LINES) return { sections: kept, isWhole: false };
    const { section, isWhole } = fitted(whole, left - FRAME_LINES);
    kept.push(section);
    if (!isWhole) return { sections: kept, isWhole };
    left -= FRAME_LINES + (section.facts?.length ?? 0) + (section.table?.rows.length ?? 0);
  }
  return { sections: kept, isWhole: true };
}
