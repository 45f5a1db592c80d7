import type { Bytes } from "../bytes";
import { type Grid, recordGrid } from "../grid";
import { LIMITS, tooMany } from "../limits";
import { requireUnpackedSize, unpacking } from "./archive";

/** A Parquet file as a grid. It is held in memory, under the limits of a workbook. */
export async function parquetGrid(bytes: Bytes): Promise<Grid> {
  const [{ parquetMetadata, parquetReadObjects, parquetSchema }, { compressors }] = await Promise.all([
    import("hyparquet"),
    import("hyparquet-compressors"),
  ]);
  return unpacking(bytes, "a Parquet file", async (packed) => {
    const file = new Uint8Array(packed).buffer;
    const metadata = parquetMetadata(file);
    const columns = parquetSchema(metadata).children.map(({ element }) => element);
    const chunks = metadata.row_groups.flatMap((group) => group.columns.flatMap(({ meta_data }) => meta_data ?? []));
    if (chunks.reduce((sum, { num_values }) => sum + Number(num_values), 0) > LIMITS.heldCells)
      throw tooMany(bytes.name, LIMITS.heldCells, "cells");
    requireUnpackedSize(
      bytes,
      chunks.reduce((sum, chunk) => sum + Number(chunk.total_uncompressed_size), 0),
    );
    const records = await parquetReadObjects({ file, metadata, compressors });
    return recordGrid(
      columns.map(({ name }) => name),
      function* () {
        for (const record of records) {
          // The library scales a decimal by multiplying, which turns 12.35 into 12.350000000000001.
          yield columns.map(({ name, scale }) =>
            scale && typeof record[name] === "number" ? Number(record[name].toPrecision(15)) : (record[name] ?? null),
          );
        }
      },
    );
  });
}
