import type { ValuesOptions } from "@exactbic/tables";
import { byId, element } from "../dom";

type Name = Exclude<keyof ValuesOptions, "name">;

interface Field {
  readonly label: string;
  readonly kind: "text" | "list" | "count" | "yes or no";
  readonly example?: string;
}

/** A control for every option of the reader, so that whatever a message asks for can be given. */
export const READING_FIELDS: Readonly<Record<Name, Field>> = {
  columns: { label: "Items' columns", kind: "list", example: "Lamp, Desk" },
  ignoreColumn: { label: "Columns to ignore", kind: "list", example: "age, 3" },
  items: { label: "Number of items", kind: "count" },
  missing: { label: "Codes for no answer", kind: "list", example: "-99, 9999" },
  skipIncomplete: { label: "Leave out rows with gaps", kind: "yes or no" },
  fillMissing: { label: "Fill in gaps", kind: "yes or no" },
  itemColumn: { label: "Column that names the item", kind: "text" },
  valueColumn: { label: "Column of values", kind: "text" },
  transpose: { label: "Swap rows and columns", kind: "yes or no" },
  header: { label: "First row is a header", kind: "yes or no" },
  skipLines: { label: "Lines to skip", kind: "count" },
  sheet: { label: "Sheet", kind: "text" },
  delimiter: { label: "Delimiter", kind: "text", example: "comma, tab, …" },
  decimal: { label: "Decimal mark", kind: "text", example: "point or comma" },
  encoding: { label: "Encoding", kind: "text", example: "windows-1251" },
};

const PARSERS: Readonly<Record<Field["kind"], (text: string) => unknown>> = {
  text: (text) => text,
  list: (text) => text.split(",").map((name) => name.trim()),
  count: Number,
  "yes or no": (text) => text === "true",
};

function control(name: string, { kind, example = "" }: Field): HTMLElement {
  if (kind === "count") return element("input", { name, type: "number", min: "0" });
  if (kind !== "yes or no") return element("input", { name, placeholder: example });
  const answers = Object.entries({ "": "Not set", true: "Yes", false: "No" });
  return element("select", { name }, ...answers.map(([value, text]) => element("option", { value }, text)));
}

/** The form of reading options. It tells `onChange` when the user changes one. */
export function readingOptions(onChange: () => void): {
  get(): ValuesOptions;
  add(options: ValuesOptions): void;
  clear(): void;
} {
  const form = byId<HTMLFormElement>("reading-options");
  form.append(
    ...Object.entries(READING_FIELDS).map(([name, field]) => element("label", {}, field.label, control(name, field))),
  );
  form.addEventListener("change", onChange);
  const field = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;
  return {
    get() {
      const given = Object.entries(READING_FIELDS).filter(([name]) => field(name).value.trim() !== "");
      return Object.fromEntries(given.map(([name, { kind }]) => [name, PARSERS[kind](field(name).value.trim())]));
    },
    add(options) {
      for (const [name, value] of Object.entries(options)) field(name).value = `${value}`;
    },
    clear: () => form.reset(),
  };
}
