export { type BatchRace, expectedRaceBatches, raceBatchSize, raceOnBatches } from "./race-on-batches";
