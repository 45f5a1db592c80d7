export { formatNumber } from "./figures";
