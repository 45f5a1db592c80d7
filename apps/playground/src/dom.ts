type Child = Node | string | false | undefined;

/** An element with these properties and children. A string becomes text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

/** The element of index.html with this id. */
export function byId<E extends HTMLElement = HTMLElement>(id: string): E {
  return document.getElementById(id) as E;
}

/** A table whose rows start with their heading. It scrolls where it is too large, by keyboard too. */
export function table(caption: string, columns: readonly string[], rows: readonly (readonly Child[])[]): HTMLElement {
  const line = ([first, ...rest]: readonly Child[]): HTMLElement =>
    element("tr", {}, element("th", { scope: "row" }, first), ...rest.map((cell) => element("td", {}, cell)));
  const head = element("tr", {}, ...columns.map((name) => element("th", { scope: "col", title: name }, name)));
  const parts = [element("caption", {}, caption), element("thead", {}, head), element("tbody", {}, ...rows.map(line))];
  return element(
    "div",
    { className: "scroll", tabIndex: 0, role: "group", ariaLabel: caption },
    element("table", {}, ...parts),
  );
}

/** A field for an amount of money, or with `step` 1 for a count. */
export function numberField(ariaLabel: string, value: number, min = 0, step = "any"): HTMLInputElement {
  return element("input", { type: "number", ariaLabel, value: `${value}`, min: `${min}`, step, required: true });
}

export function fillSelect(select: HTMLSelectElement, names: readonly string[], chosen: number): void {
  select.replaceChildren(...names.map((name) => element("option", {}, name)));
  select.selectedIndex = chosen;
}

/** Tells `take` the files that are chosen in `input` or dropped on `zone`. */
export function onFiles(zone: HTMLElement, input: HTMLInputElement, take: (files: File[]) => void): void {
  const takeAny = (files?: FileList | null): void => {
    if (files?.length) take([...files]);
  };
  input.addEventListener("change", () => {
    takeAny(input.files);
    // Choosing the same file again, after it was mended, must count as a change.
    input.value = "";
  });
  for (const kind of ["dragover", "dragleave", "drop"] as const) {
    zone.addEventListener(kind, (event) => {
      event.preventDefault();
      zone.classList.toggle("over", kind === "dragover");
      if (kind === "drop") takeAny(event.dataTransfer?.files);
    });
  }
}
