/** A growing table of integers: far smaller and quicker than an object for each of millions of rows. */
export class Rows {
  count = 0;
  private cells: Int32Array;

  constructor(private readonly width: number) {
    this.cells = new Int32Array(width * 128);
  }

  /** Adds a row of zeros, and gives its number. */
  add(): number {
    if ((this.count + 1) * this.width > this.cells.length) {
      const larger = new Int32Array(this.cells.length * 2);
      larger.set(this.cells);
      this.cells = larger;
    }
    return this.count++;
  }

  get(row: number, column: number): number {
    return this.cells[row * this.width + column];
  }

  set(row: number, column: number, value: number): void {
    this.cells[row * this.width + column] = value;
  }
}
