import { Rows } from '../interpreter/general/rows';

/** Numbers triples of integers from 0 on, in the order that they are first seen. */
export class Triples {
  /** The triple is in the first three columns. The rest are for the user. */
  readonly rows: Rows;
  private slots = new Int32Array(256);

  constructor(width: number) {
    this.rows = new Rows(width);
  }

  /** The triple's row, which is added if it is new. */
  intern(a: number, b: number, c: number): number {
    const { rows } = this;
    const slot = this.slotOf(a, b, c);
    if (this.slots[slot]) return this.slots[slot] - 1;
    const row = rows.add();
    rows.set(row, 0, a);
    rows.set(row, 1, b);
    rows.set(row, 2, c);
    this.slots[slot] = row + 1;
    if (rows.count * 2 > this.slots.length) {
      this.slots = new Int32Array(this.slots.length * 4);
      for (let i = 0; i < rows.count; i++)
        this.slots[this.slotOf(rows.get(i, 0), rows.get(i, 1), rows.get(i, 2))] = i + 1;
    }
    return row;
  }

  private slotOf(a: number, b: number, c: number): number {
    const { rows, slots } = this;
    const hash = Math.imul(a, 0x2c1b3c6d) + Math.imul(b, 0x297a2d39) + Math.imul(c, 0x1b873593);
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      slot &= slots.length - 1;
      const row = slots[slot] - 1;
      if (row < 0 || (rows.get(row, 0) === a && rows.get(row, 1) === b && rows.get(row, 2) === c))
        return slot;
    }
  }
}
