export { type OnnxOptions, onnxMechanism } from "./onnx-mechanism";
