// An almost truthful auction for bidders who want one item: VCG with a reserve, smoothed by Sinkhorn's algorithm.
// Like a trained network, it returns a matrix whose rows and columns each add up to at most 1.
const RESERVE = 0.55;
const FIRST_TEMPERATURE = 0.16;
const HALVINGS = 4;
const STEPS_AT_EACH_TEMPERATURE = 4;
/** A larger gain would overflow at the last temperature. */
const MOST_GAIN = 3;

function dot(one, other) {
  let sum = 0;
  for (let index = 0; index < one.length; index++) sum += one[index] * other[index];
  return sum;
}

function square(list) {
  for (let index = 0; index < list.length; index++) list[index] *= list[index];
}

/** Scales the rows of the kernel, then its columns, to add up to 1. Each has a spare entry of 1, for staying unmatched. */
function sinkhornStep(kernel, rowScales, columnScales) {
  for (let bidder = 0; bidder < rowScales.length; bidder++) {
    rowScales[bidder] = 1 / (1 + dot(kernel[bidder], columnScales));
  }
  for (let item = 0; item < columnScales.length; item++) {
    let sum = 1;
    for (let bidder = 0; bidder < rowScales.length; bidder++) sum += kernel[bidder][item] * rowScales[bidder];
    columnScales[item] = 1 / sum;
  }
}

/** Nearly the matching of the greatest gain. Squaring the kernel and the scales halves the temperature. */
function smoothMatching(gains) {
  const kernel = gains.map((row) => row.map((gain) => Math.exp(Math.min(MOST_GAIN, gain) / FIRST_TEMPERATURE)));
  const rowScales = gains.map(() => 1);
  const columnScales = gains[0].map(() => 1);
  for (let halving = 0; halving <= HALVINGS; halving++) {
    if (halving > 0) [...kernel, rowScales, columnScales].forEach(square);
    for (let step = 0; step < STEPS_AT_EACH_TEMPERATURE; step++) sinkhornStep(kernel, rowScales, columnScales);
  }
  // The last step fitted the columns, so a row may still add up to more than 1.
  return kernel.map((row, bidder) => {
    const scale = Math.min(rowScales[bidder], 1 / dot(row, columnScales));
    return row.map((weight, item) => scale * weight * columnScales[item]);
  });
}

function welfare(gains, allocation = gains.length > 0 ? smoothMatching(gains) : []) {
  return allocation.reduce((sum, chances, bidder) => sum + dot(chances, gains[bidder]), 0);
}

/** Each bidder pays her bid for her chances, less what she adds to the welfare above the reserve. */
export function lottery(bids) {
  const gains = bids.map((bid) => bid.map((amount) => amount - RESERVE));
  const allocation = smoothMatching(gains);
  const total = welfare(gains, allocation);
  const payments = bids.map((bid, bidder) => {
    const added = total - welfare(gains.filter((_, rival) => rival !== bidder));
    return Math.max(0, dot(bid, allocation[bidder]) - Math.max(0, added));
  });
  return { allocation, payments };
}
