// The entry of a worker thread that runs an ONNX model.
export { runModelTask as default } from "@exactbic/onnx";
