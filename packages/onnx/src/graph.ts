import { BinaryReader, BinaryWriter, WireType } from "@bufbuild/protobuf/wire";

/** The numbers of the fields that are read here, from onnx.proto. */
const MODEL = { graph: 7 };
const GRAPH = { node: 1, initializer: 5, output: 12 };
const NODE = { input: 1, output: 2, attribute: 5 };
const ATTRIBUTE = { tensor: 5, graph: 6, graphs: 11 };
const TENSOR = { externalData: 13 };
const ENTRY = { key: 1, value: 2 };
const VALUE_INFO = { name: 1 };

/** One field of a protocol buffer: all its bytes, and the content of a string or a nested message. */
interface Field {
  readonly number: number;
  readonly whole: Uint8Array;
  readonly content?: Uint8Array;
}

function fieldsOf(message: Uint8Array): Field[] {
  const reader = new BinaryReader(message);
  const fields: Field[] = [];
  while (reader.pos < reader.len) {
    const start = reader.pos;
    const [number, wireType] = reader.tag();
    const content = wireType === WireType.LengthDelimited ? reader.bytes() : undefined;
    if (!content) reader.skip(wireType, number);
    fields.push({ number, content, whole: message.subarray(start, reader.pos) });
  }
  return fields;
}

function contentsOf(message: Uint8Array, ...numbers: number[]): Uint8Array[] {
  return fieldsOf(message).flatMap(({ number, content }) => (content && numbers.includes(number) ? [content] : []));
}

function stringsOf(message: Uint8Array, number: number): string[] {
  return contentsOf(message, number).map((bytes) => new TextDecoder().decode(bytes));
}

function inAttributes(node: Uint8Array, ...numbers: number[]): Uint8Array[] {
  return contentsOf(node, NODE.attribute).flatMap((attribute) => contentsOf(attribute, ...numbers));
}

const subgraphsOf = (node: Uint8Array): Uint8Array[] => inAttributes(node, ATTRIBUTE.graph, ATTRIBUTE.graphs);

function tensorsOf(graph: Uint8Array): Uint8Array[] {
  const nodes = contentsOf(graph, GRAPH.node);
  return [
    ...contentsOf(graph, GRAPH.initializer),
    ...nodes.flatMap((node) => inAttributes(node, ATTRIBUTE.tensor)),
    ...nodes.flatMap(subgraphsOf).flatMap(tensorsOf),
  ];
}

/** What `read` finds in the model's graph. Bytes that are no ONNX model give nothing, and the runtime refuses them. */
function readGraph<T>(model: Uint8Array, read: (graph: Uint8Array) => T): T | undefined {
  try {
    const [graph] = contentsOf(model, MODEL.graph);
    return graph && read(graph);
  } catch {
    return undefined;
  }
}

/**
 * The files that hold the model's weights, as it names them: relative to its own folder. Most models have none. The
 * names come from the model, so check them before you open them.
 */
export function externalFiles(model: Uint8Array): string[] {
  const locations = readGraph(model, (graph) =>
    tensorsOf(graph)
      .flatMap((tensor) => contentsOf(tensor, TENSOR.externalData))
      .filter((entry) => stringsOf(entry, ENTRY.key)[0] === "location")
      .flatMap((entry) => stringsOf(entry, ENTRY.value)),
  );
  return [...new Set(locations)];
}

function joined(fields: readonly Field[]): BinaryWriter {
  return fields.reduce((writer, { whole }) => writer.raw(whole), new BinaryWriter());
}

/**
 * The model with `output` as its only output, and only the nodes that lead to it. The runtime would run the others
 * too, whatever is fetched. Undefined if no node is spared, or if a subgraph hides which values a node reads.
 */
export function withOnlyOutput(model: Uint8Array, output: string): Uint8Array | undefined {
  return readGraph(model, (graph) => {
    const nodes = contentsOf(graph, GRAPH.node);
    if (nodes.some((node) => subgraphsOf(node).length > 0)) return undefined;
    const needed = new Set([output]);
    // Nodes are in topological order, so one pass from the end finds all that the output depends on.
    const kept = fieldsOf(graph)
      .reverse()
      .filter(({ number, content = new Uint8Array() }) => {
        if (number === GRAPH.output) return stringsOf(content, VALUE_INFO.name)[0] === output;
        if (number !== GRAPH.node) return true;
        if (!stringsOf(content, NODE.output).some((name) => name !== "" && needed.has(name))) return false;
        for (const name of stringsOf(content, NODE.input)) needed.add(name);
        return true;
      })
      .reverse();
    if (kept.filter(({ number }) => number === GRAPH.node).length === nodes.length) return undefined;
    return joined(fieldsOf(model).filter(({ number }) => number !== MODEL.graph))
      .tag(MODEL.graph, WireType.LengthDelimited)
      .bytes(joined(kept).finish())
      .finish();
  });
}
