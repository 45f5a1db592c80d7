import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { PinnedFile } from "@exactbic/auctions";
import { InputError } from "@exactbic/distributions";
import { loadPlugin } from "./plugin";
import type { Additions } from "./suites/suite";
import type { BaseSpec } from "./tasks/base-auction";
import { peopleIn } from "./tasks/learning";

function pinned(path: string): PinnedFile {
  return { path, sha256: createHash("sha256").update(readFileSync(path)).digest("hex") };
}

function modelsIn(folder: string): BaseSpec[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`--models must name a folder, and ${folder} is none.`);
  }
  const models = readdirSync(folder).flatMap((name): BaseSpec[] => {
    const [, bidders, items] = (/^(\d+)x(\d+)\.onnx$/.exec(name) ?? []).map(Number);
    return bidders ? [{ kind: "model", name, bidders, items, file: pinned(join(folder, name)) }] : [];
  });
  if (models.length === 0)
    throw new InputError(`${folder} has no model. Name each BIDDERSxITEMS.onnx, as in 2x2.onnx.`);
  return models;
}

async function addedBy(path: string): Promise<Omit<Additions, "models">> {
  const plugin = await loadPlugin(path);
  const file = pinned(path);
  return {
    mechanisms: Object.entries(plugin.mechanisms).map(([name, { bidders, items }]) => ({
      kind: "plugin",
      name,
      bidders,
      items,
      file,
    })),
    methods: (["methods", "metaInputs"] as const).flatMap((kind) =>
      Object.keys(plugin[kind]).map((name) => ({ kind, name, file })),
    ),
  };
}

async function checkedPeople(path: string): Promise<PinnedFile> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new InputError(`--people must name a file, and ${path} is none.`);
  await peopleIn(path);
  return pinned(path);
}

/** Checks the user's files before anything runs. */
export async function findAdditions(models?: string, plugin?: string, people?: string): Promise<Additions> {
  return {
    ...(people && { people: await checkedPeople(people) }),
    models: models ? modelsIn(models) : [],
    ...(plugin ? await addedBy(plugin) : { mechanisms: [], methods: [] }),
  };
}
