export { LIMITS, requireSize } from "./limits";
export { areUnnamed, matchItems } from "./match-items";
export { cleanName, listNames, nameKey, numberedItems, quote } from "./names";
export { spelledNumber } from "./spelled-number";
