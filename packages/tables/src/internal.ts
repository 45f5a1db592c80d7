export { LIMITS, requireSize } from "./limits";
export { areUnnamed, matchItems } from "./match-items";
export { cleanName, listNames, nameKey, quote } from "./names";
export { spelledNumber } from "./spelled-number";
