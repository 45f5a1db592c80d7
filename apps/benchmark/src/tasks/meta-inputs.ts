import type { Subject } from "@exactbic/audit";
import { rowCount, seededRandom, splitDraws } from "@exactbic/distributions";
import { independentItems, productFamily, type Support } from "@exactbic/independent-items";
import { type Family, preparePractical, reductionAuction } from "@exactbic/meta-framework";
import type { MethodProblem, Plugin } from "../plugin";

/** The `paper` method with some meta-inputs replaced. Its parameters are searched with the replacements in place. */
export async function repairWithMetaInputs(
  replaced: Plugin["metaInputs"][string],
  { base, values, trainedOn, samples, seed }: MethodProblem,
): Promise<Subject> {
  const random = seededRandom(seed).stream("meta-inputs");
  const { training, reference } = splitDraws(values, samples, random.stream("values"));
  const pooled = <T>(pool: T) => ({ pools: [pool], poolOf: new Array<number>(base.bidders).fill(0) });
  const preset = productFamily(base.items);
  const family: Family<Support> = {
    ...preset,
    inputs: (size, trainingReplicas) => ({ ...preset.inputs(size, trainingReplicas), ...replaced(size) }),
  };
  const problem = {
    base,
    training: pooled(training),
    trainedOn: trainedOn && pooled(splitDraws(trainedOn, samples, random.stream("trained on")).training),
    referenceCounts: [rowCount(reference)],
    estMechanism: replaced(1).estMechanism,
  };
  const { size, terms } = await preparePractical(family, problem, {}, random.stream("prepare"));
  const race = terms.parameters.edgeSamples !== undefined;
  const design = reductionAuction(
    terms,
    { ...independentItems({ surrogatesPerItem: size, race }), ...replaced(size) },
    base,
  );
  return { design, mechanism: design.open(await design.seal([reference], random.stream("seal"))) };
}
