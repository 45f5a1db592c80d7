export { calibratedAuction } from "./calibrated-auction";
export { commonScale, keepChance, keepItems } from "./calibration";
export { type Menu, type MenuOffer, offerTo } from "./menu";
export { type Offer, payment } from "./payment";
export type { CalibratedSecret, CalibratedTerms } from "./terms";
