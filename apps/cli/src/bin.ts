#!/usr/bin/env node
import { main } from "./program";
import { exitWhenWritten } from "./terminal/output";

await exitWhenWritten(await main(process.argv.slice(2)));
