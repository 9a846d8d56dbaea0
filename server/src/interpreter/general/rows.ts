/** A growing table of integers: far smaller and quicker than an object for each of millions of rows. */
export class Rows {
  private cells: Int32Array;

  /** It starts with `count` rows of zeros. */
  constructor(
    private readonly width: number,
    public count = 0,
  ) {
    this.cells = new Int32Array(width * (2 * count + 128));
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

  /** Sets in one row the bits of another. */
  or(row: number, other: number): void {
    const { cells, width } = this;
    for (let to = row * width, from = other * width, end = to + width; to < end;)
      cells[to++] |= cells[from++];
  }

  /** Whether two rows have a bit in common. */
  meet(row: number, other: number): boolean {
    const { cells, width } = this;
    for (let a = row * width, b = other * width, end = a + width; a < end;)
      if (cells[a++] & cells[b++]) return true;
    return false;
  }

  clear(row: number): void {
    this.cells.fill(0, row * this.width, (row + 1) * this.width);
  }

  set(row: number, column: number, value: number): void {
    this.cells[row * this.width + column] = value;
  }
}
