export { expectExact, expectInexact } from "./exactness";
export { toyModel } from "./onnx-model";
export { expectMean, FALSE_ALARM_RATE, fitsLaw, NOISE_LIMIT, summarise } from "./statistics";
