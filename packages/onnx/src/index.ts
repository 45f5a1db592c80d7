export { externalFiles } from "./graph";
export { type OnnxMechanism, type OnnxOptions, onnxMechanism } from "./onnx-mechanism";
export { type ModelReply, type ModelTask, type ModelWorkers, runModelTask } from "./workers";
