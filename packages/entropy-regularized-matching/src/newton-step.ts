export function newtonStep(links: Float64Array, ground: Float64Array, excess: Float64Array): Float64Array {
  const size = excess.length;
  const factor = new Float64Array(size * size);
  for (let j = 0; j < size; j++) {
    factor[j * size + j] += ground[j];
    for (let l = 0; l < j; l++) {
      const link = links[j * size + l];
      factor[j * size + l] = -link;
      factor[j * size + j] += link;
      factor[l * size + l] += link;
    }
  }
  for (let j = 0; j < size; j++) {
    for (let l = 0; l <= j; l++) {
      let rest = factor[j * size + l];
      for (let k = 0; k < l; k++) rest -= factor[j * size + k] * factor[l * size + k];
      factor[j * size + l] = l < j ? rest / factor[l * size + l] : Math.sqrt(Math.max(rest, ground[j]));
    }
  }
  const step = excess.slice();
  for (let j = 0; j < size; j++) {
    for (let k = 0; k < j; k++) step[j] -= factor[j * size + k] * step[k];
    step[j] /= factor[j * size + j];
  }
  for (let j = size - 1; j >= 0; j--) {
    step[j] /= factor[j * size + j];
    for (let k = 0; k < j; k++) step[k] -= factor[j * size + k] * step[j];
  }
  return step;
}
