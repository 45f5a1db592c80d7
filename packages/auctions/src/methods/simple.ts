import { type Rows, type Training, trainingRows } from "@exactbic/distributions";
import { mapPools, myersonOdds, myersonPayments, myersonTerms, type Pools } from "@exactbic/mechanisms";
import type { Job, Method } from "../method";
import { type Candidate, finishTrial, runTrial } from "./set-aside";
import { simpleFormat } from "./simple-format";

/** A trial reads no more rows than this. Further ones would move its revenue by far less than its standard error. */
const MOST_ROWS_IN_TRIAL = 50_000;

function firstRows({ columns, aligned }: Training): Training {
  return { aligned, columns: columns.map((column) => column.subarray(0, MOST_ROWS_IN_TRIAL)) };
}

function rivalsOf({ pools }: Pools<Training>): Rows[] {
  return pools.map((pool) => trainingRows(pool, MOST_ROWS_IN_TRIAL));
}

/** Myerson's auction, for each item or for the bundle of them all. */
export function simpleCandidate({ training }: Job, method: "myerson" | "bundle"): Candidate {
  const options = { bundled: method === "bundle", guarded: true };
  return {
    method,
    async tryOn({ kept, aside }) {
      const auction = myersonTerms(mapPools(kept, firstRows), options);
      return myersonOdds(auction, rivalsOf(kept)).map((odds, pool) =>
        myersonPayments(auction, pool, odds, aside[pool]),
      );
    },
    async finish(revenue) {
      const auction = myersonTerms(training, options);
      const notes = ["It is truthful whatever the others bid (DSIC), and uses no reference rows."];
      return {
        method,
        format: simpleFormat,
        terms: { auction, odds: myersonOdds(auction, rivalsOf(training)) },
        findings: { revenue, losses: [], parameters: {}, notes, warnings: [] },
      };
    },
  };
}

function simple(method: "myerson" | "bundle"): Method<Job> {
  return { settings: [], prepare: async (job) => finishTrial(await runTrial(job, simpleCandidate(job, method))) };
}

export const myerson = simple("myerson");
export const bundle = simple("bundle");
