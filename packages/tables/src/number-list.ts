/** A list of numbers that grows without boxing them. */
export class NumberList {
  length = 0;
  private store = new Float64Array(64);

  push(value: number): void {
    if (this.length === this.store.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.store);
      this.store = larger;
    }
    this.store[this.length++] = value;
  }

  at(index: number): number {
    return this.store[index];
  }

  set(index: number, value: number): void {
    this.store[index] = value;
  }

  /** A view of the numbers so far. */
  values(): Float64Array {
    return this.store.subarray(0, this.length);
  }
}
