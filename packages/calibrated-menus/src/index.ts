export { commonScale, keepChance, keepItems } from "./calibration";
export { type Offer, payment } from "./payment";
