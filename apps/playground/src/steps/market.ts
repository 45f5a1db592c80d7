import { byId, numberField, onFiles, table } from "../dom";
import { showIn } from "../messages";
import { ask, cancel } from "../worker/client";
import type { Result } from "../worker/jobs";
import type { Order } from "../worker/prepare";
import type { ReadTable } from "./values";

/** The number that a valuation takes after its name. */
const LIMITS: Readonly<
  Record<string, { readonly name: string; readonly field: Partial<HTMLInputElement> } | undefined>
> = {
  "k-demand": { name: "Most items", field: { value: "2", min: "1", step: "1" } },
  "budget-additive": { name: "Budget", field: { value: "", min: "0", step: "any" } },
};

const input = (id: string): HTMLInputElement => byId<HTMLInputElement>(id);

function showLimit(): void {
  const limit = LIMITS[input("valuation").value];
  byId("limit-field").hidden = !limit;
  byId("limit-name").textContent = limit?.name ?? "";
  Object.assign(input("limit"), limit?.field, { disabled: !limit });
}

function showSupply(items: readonly string[]): void {
  const rows = items.map((item) => [
    item,
    numberField(`Units of ${item}`, 1, 1, "1"),
    numberField(`Cost of ${item}`, 0),
  ]);
  byId("supply-table").replaceChildren(
    table("A bidder wants at most one unit of an item", ["Item", "Units", "Cost of a unit"], rows),
  );
}

/** A column of the table of units and costs, unless it is as `usual` throughout. */
function supply(column: number, usual: number): number[] | undefined {
  const fields = byId("supply-table").querySelectorAll<HTMLInputElement>(`td:nth-of-type(${column}) input`);
  const numbers = Array.from(fields, ({ valueAsNumber }) => valueAsNumber);
  return numbers.every((number) => number === usual) ? undefined : numbers;
}

function orderFor(values: ReadTable | undefined, model: readonly File[] | undefined): Order {
  const kind = input("valuation").value;
  const valuation = LIMITS[kind] ? `${kind}:${input("limit").value}` : kind;
  const shared = {
    bidders: input("bidders").valueAsNumber,
    valuation: kind === "additive" ? undefined : valuation,
  };
  const items = input("model-items").valueAsNumber || undefined;
  if (model && input("model-values").value === "uniform") return { ...shared, model, items };
  if (!values) throw new Error("There are no values yet. Bring a table in step 1, or take the example.");
  if (model) return { ...shared, model, items: values.items.length, table: values };
  const truthful = input("dsic").checked ? "dsic" : undefined;
  return { ...shared, table: values, truthful, units: supply(1, 1), costs: supply(2, 0) };
}

function showWorking(isWorking: boolean): void {
  const hadFocus = document.activeElement === byId(isWorking ? "learn" : "cancel");
  byId("learn").hidden = isWorking;
  for (const id of ["cancel", "progress"]) byId(id).hidden = !isWorking;
  if (hadFocus) byId(isWorking ? "cancel" : "learn").focus();
}

async function prepare(order: () => Order): Promise<Result<"prepare">> {
  const [bar, label] = [...byId("progress").children] as [HTMLProgressElement, HTMLElement];
  const request = order();
  bar.removeAttribute("value");
  label.textContent = "Starting";
  showWorking(true);
  try {
    return await ask("prepare", request, ({ stage, done, total }) => {
      bar.value = total > 0 ? done / total : 0;
      label.textContent = stage;
    });
  } finally {
    showWorking(false);
  }
}

/**
 * Step 2. It tells `onAuction` each auction that is made, and that there is none once what it was made from has changed.
 * It returns the function by which it is told the table.
 */
export function startMarket(onAuction: (auction?: Result<"prepare">) => void): (values?: ReadTable) => void {
  const form = byId<HTMLFormElement>("settings");
  let [values, model]: [ReadTable?, File[]?] = [];
  let itemsShown = "";

  function outdate(): void {
    if (!byId("cancel").hidden) cancel();
    onAuction();
  }

  function takeModel(files?: File[]): void {
    model = files;
    byId("model-name").textContent = files?.map(({ name }) => name).join(", ") ?? "Drop a model here";
    byId("learn").textContent = files ? "Repair the model" : "Learn the auction";
    byId("no-model").hidden = !files;
    for (const id of ["promise", "supply"]) byId(id).hidden = Boolean(files);
    outdate();
  }

  showLimit();
  input("valuation").addEventListener("change", showLimit);
  onFiles(byId("model-drop"), input("model"), takeModel);
  byId("no-model").addEventListener("click", () => takeModel());
  byId("cancel").addEventListener("click", cancel);
  form.addEventListener("input", outdate);
  // A browser can only point at a bad field that is in view.
  form.addEventListener(
    "invalid",
    ({ target }) => (target as Element).closest("details")?.setAttribute("open", ""),
    true,
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    outdate();
    showIn(
      byId("learning-result"),
      prepare(() => orderFor(values, model)),
      (auction) => {
        input("bidders").valueAsNumber = auction.names.bidders.length;
        onAuction(auction);
        return [];
      },
    );
  });
  return (next) => {
    values = next;
    outdate();
    if (!next || JSON.stringify(next.items) === itemsShown) return;
    itemsShown = JSON.stringify(next.items);
    showSupply(next.items);
  };
}
