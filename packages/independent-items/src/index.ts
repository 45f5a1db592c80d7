export type { Support } from "./preprocess";
export { independentItems, type PresetOptions } from "./preset";
export { productFamily } from "./product-family";
export { type TheoremParameter, type TheoremSetting, theoremParameters } from "./theorem-parameters";
