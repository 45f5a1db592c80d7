import type { Choice } from "@exactbic/tables";
import { byId, onFiles, table } from "../dom";
import { EXAMPLE } from "../example";
import { message, showIn } from "../messages";
import { ask } from "../worker/client";
import type { Result } from "../worker/jobs";
import type { TableInput } from "../worker/prepare";
import { readingOptions } from "./reading-options";

/** A table that was read without a fault. */
export interface ReadTable extends TableInput {
  readonly items: readonly string[];
}

const TYPING_PAUSE_MS = 400;

function preview({ items, isLong, counts, firstValues }: Result<"read">): HTMLElement {
  const counted = (count: number, one: string, many: string): string =>
    `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
  const size = isLong
    ? counted(
        counts.reduce((sum, count) => sum + count),
        "value",
        "values",
      )
    : counted(counts[0], "person", "people");
  const shown = Math.max(...firstValues.map(({ length }) => length));
  const rows = Array.from({ length: shown }, (_, row) => [
    `${row + 1}`,
    ...firstValues.map((column) => `${column[row] ?? ""}`),
  ]);
  if (Math.max(...counts) > shown) rows.push(["⋮", ...items.map(() => "⋮")]);
  return table(
    `Read ${size} and ${counted(items.length, "item", "items")}`,
    [isLong ? "Value" : "Person", ...items],
    rows,
  );
}

/** Step 1. It tells `onTable` each table that is read, and that there is none while one is in doubt. */
export function startValues(onTable: (table?: ReadTable) => void): void {
  const [text, place] = [byId<HTMLTextAreaElement>("text"), byId("reading-result")];
  const options = readingOptions(read);
  let file: File | undefined;
  let typing: ReturnType<typeof setTimeout> | undefined;

  function choose(choice: Choice): void {
    options.add(choice.options);
    // The button is about to vanish, and the keyboard's place would go with it.
    place.focus({ preventScroll: true });
    read();
  }

  function read(): void {
    if (!file) return;
    const input = { file, options: options.get() };
    onTable();
    const show = (result: Result<"read">): Node[] => {
      onTable({ ...input, items: result.items });
      return [preview(result), ...result.notes.map((note) => message(note.kind, note.message, note.choices, choose))];
    };
    showIn(place, ask("read", input), show, choose);
  }

  function open(next: File, content = ""): void {
    [file, text.value] = [next, content];
    options.clear();
    read();
  }

  const pasted = (content: string): File => new File([content], "Your cells");
  place.tabIndex = -1;
  onFiles(byId("drop"), byId("file"), ([first]) => open(first));
  byId("example").addEventListener("click", () => open(new File([EXAMPLE], "The example"), EXAMPLE));
  text.addEventListener("input", () => {
    clearTimeout(typing);
    onTable();
    file = pasted(text.value);
    typing = setTimeout(read, TYPING_PAUSE_MS);
  });
  text.addEventListener("paste", () => {
    if (text.selectionEnd - text.selectionStart === text.value.length) options.clear();
  });
  document.addEventListener("paste", ({ target, clipboardData }) => {
    const content = clipboardData?.getData("text/plain");
    if (content && !(target instanceof HTMLInputElement || target === text)) open(pasted(content), content);
  });
}
