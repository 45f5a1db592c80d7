import { rewordOptions } from "@exactbic/distributions";
import type { Choice, Note } from "@exactbic/tables";
import { element } from "./dom";
import { READING_FIELDS } from "./steps/reading-options";
import { Cancelled, Refusal } from "./worker/client";

/** What the page calls the libraries' options. */
const CONTROLS: Readonly<Record<string, string | undefined>> = {
  ...Object.fromEntries(Object.entries(READING_FIELDS).map(([name, { label }]) => [name, label])),
  bidders: "Bidders",
  valuation: "A bidder wants",
  truthful: "The promise",
  units: "Units",
  costs: "Cost",
};

function worded(text: string): string {
  return rewordOptions(text, (name, value) => {
    const setting = value === undefined ? "" : `: ${{ true: "yes", false: "no" }[value] ?? value}`;
    return CONTROLS[name] ? `“${CONTROLS[name]}${setting}”` : `the command line's option “${name}${setting}”`;
  });
}

/** A note, a warning or an error, with a button for each choice. */
export function message(
  kind: Note["kind"] | "error",
  text: string,
  choices: readonly Choice[] = [],
  choose?: (choice: Choice) => void,
): HTMLElement {
  const buttons = choices.map((choice) =>
    element("button", { type: "button", onclick: () => choose?.(choice) }, choice.label),
  );
  return element(
    "div",
    { className: `message ${kind}` },
    element("p", {}, worded(text)),
    buttons.length > 0 && element("p", { className: "actions" }, ...buttons),
  );
}

const latest = new WeakMap<HTMLElement, symbol>();

/**
 * Fills `place` with what `show` makes of a job's result, or with the reason that the job failed. A job that a later
 * one for the same place has overtaken shows nothing.
 */
export async function showIn<T>(
  place: HTMLElement,
  job: Promise<T>,
  show: (result: T) => Node[],
  choose?: (choice: Choice) => void,
): Promise<void> {
  const turn = Symbol();
  latest.set(place, turn);
  place.ariaBusy = "true";
  const [outcome] = await Promise.allSettled([job]);
  if (latest.get(place) !== turn) return;
  place.ariaBusy = "false";
  if (outcome.status === "fulfilled") return place.replaceChildren(...show(outcome.value));
  const { reason } = outcome;
  const text = reason instanceof Error ? reason.message : String(reason);
  place.replaceChildren(
    message(
      reason instanceof Cancelled ? "note" : "error",
      text,
      reason instanceof Refusal ? reason.choices : [],
      choose,
    ),
  );
}
