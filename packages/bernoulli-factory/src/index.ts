export { type ClippedRace, clippedRace } from "./clipped-race";
export { type Bounds, type Coin, coinFromSamples, type Flip, knownCoin, type Sampler } from "./coin";
export { average, complement, exponential, power, product } from "./factories";
export { add, linear, subtract } from "./linear";
export { type BatchRace, expectedRaceBatches, raceBatchSize, raceOnBatches } from "./race-on-batches";
export {
  basicExponentialRace,
  bernoulliRace,
  type ExponentialRace,
  fastExponentialRace,
  type RaceResult,
  type RoundLimit,
} from "./races";
