export { expectExact, expectInexact } from "./exactness";
export { expectMean, FALSE_ALARM_RATE, fitsLaw, NOISE_LIMIT, summarise } from "./statistics";
