// Just enough of protocol buffers to write a small ONNX model. A field is a whole number, a string or a message.
type Bytes = readonly number[];

function varint(value: bigint): Bytes {
  const rest = BigInt.asUintN(64, value);
  return rest < 128n ? [Number(rest)] : [Number(rest % 128n) + 128, ...varint(rest / 128n)];
}

function field(number: number, value: number | string | readonly Bytes[]): Bytes {
  if (typeof value === "number") return [...varint(BigInt(number * 8)), ...varint(BigInt(value))];
  const bytes = typeof value === "string" ? [...new TextEncoder().encode(value)] : value.flat();
  return [...varint(BigInt(number * 8 + 2)), ...varint(BigInt(bytes.length)), ...bytes];
}

/** The codes of ONNX's element types. */
const ONNX_TYPES = { float32: 1, int64: 7, bool: 9, float16: 10, float64: 11 } as const;

type Axes = readonly (number | string)[];
type Attributes = Readonly<Record<string, number | readonly number[]>>;

/** A graph, in which each value has a name. */
interface OnnxGraph {
  readonly inputs: Readonly<Record<string, Axes>>;
  /** In order: the value that each computes, its operator, its inputs and its attributes. */
  readonly nodes: readonly (readonly [string, string, readonly string[], Attributes?])[];
  readonly outputs: readonly string[];
  /** Lists of whole numbers, float32 scalars, true, and float32 scalars that stand in an external file of the given name. */
  readonly constants?: Readonly<Record<string, readonly number[] | number | string | true>>;
  /** Of the inputs and outputs. Default float32. */
  readonly type?: keyof typeof ONNX_TYPES;
}

function constant(name: string, value: readonly number[] | number | string | true): Bytes[] {
  const typed = (type: keyof typeof ONNX_TYPES, ...data: Bytes[]) => [
    field(2, ONNX_TYPES[type]),
    field(8, name),
    ...data,
  ];
  if (value === true) return typed("bool", field(5, 1));
  if (typeof value === "number")
    return typed("float32", field(9, [[...new Uint8Array(Float32Array.of(value).buffer)]]));
  if (typeof value === "string")
    return typed("float32", field(13, [field(1, "location"), field(2, value)]), field(14, 1));
  return typed("int64", field(1, value.length), ...value.map((entry) => field(7, entry)));
}

function attribute(name: string, value: number | readonly number[]): Bytes[] {
  if (typeof value === "number") return [field(1, name), field(3, value), field(20, 2)];
  return [field(1, name), ...value.map((entry) => field(8, entry)), field(20, 7)];
}

/** The bytes of a model with this graph, for operator set 13. */
function onnxModel({ inputs, nodes, outputs, constants = {}, type = "float32" }: OnnxGraph): Uint8Array {
  const port = (name: string, axes?: Axes): Bytes[] => {
    const shape = axes?.map((size) => field(1, [field(typeof size === "number" ? 1 : 2, size)]));
    return [field(1, name), field(2, [field(1, [field(1, ONNX_TYPES[type]), ...(shape ? [field(2, shape)] : [])])])];
  };
  const graph = [
    ...nodes.map(([output, operator, from, attributes = {}]) =>
      field(1, [
        ...from.map((input) => field(1, input)),
        field(2, output),
        field(4, operator),
        ...Object.entries(attributes).map(([name, value]) => field(5, attribute(name, value))),
      ]),
    ),
    field(2, "auction"),
    ...Object.entries(constants).map(([name, value]) => field(5, constant(name, value))),
    ...Object.entries(inputs).map(([name, axes]) => field(11, port(name, axes))),
    ...outputs.map((name) => field(12, port(name))),
  ];
  return Uint8Array.from([...field(1, 8), ...field(7, graph), ...field(8, [field(2, 13)])]);
}

/**
 * A toy auction, with any part replaced by `change`. Its `shares` are a softmax of the `bids` over the bidders, and its
 * `prices` are each bidder's bid for her shares. `before` and `after` are more nodes.
 */
export function toyModel({
  before = [],
  after = [],
  constants,
  ...change
}: Partial<OnnxGraph> & Partial<Record<"before" | "after", OnnxGraph["nodes"]>> = {}): Uint8Array {
  return onnxModel({
    inputs: { bids: ["batch", 2, 3] },
    nodes: [
      ...before,
      ["shares", "Softmax", ["bids"], { axis: 1 }],
      ["worth", "Mul", ["shares", "bids"]],
      ["prices", "ReduceSum", ["worth", "itemAxis"], { keepdims: 0 }],
      ...after,
    ],
    outputs: ["prices", "shares"],
    constants: { itemAxis: [2], ...constants },
    ...change,
  });
}
