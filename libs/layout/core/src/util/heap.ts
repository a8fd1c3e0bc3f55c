import { floorHalf } from './buckets';

/** A binary heap of integers, least priority first. */
export class MinHeap {
  private readonly values: number[] = [];
  private readonly priorities: number[] = [];
  size = 0;

  get leastPriority(): number {
    return this.priorities[0];
  }

  push(value: number, priority: number): void {
    const { values, priorities } = this;
    let slot = this.size++;
    while (slot > 0) {
      const above = floorHalf(slot - 1);
      if (priorities[above] <= priority) break;
      values[slot] = values[above];
      priorities[slot] = priorities[above];
      slot = above;
    }
    values[slot] = value;
    priorities[slot] = priority;
  }

  pop(): number {
    const { values, priorities } = this;
    const least = values[0];
    const size = --this.size;
    const priority = priorities[size];
    let slot = 0;
    for (let below = 1; below < size; below = 2 * slot + 1) {
      if (below + 1 < size && priorities[below + 1] < priorities[below]) below++;
      if (priorities[below] >= priority) break;
      values[slot] = values[below];
      priorities[slot] = priorities[below];
      slot = below;
    }
    values[slot] = values[size];
    priorities[slot] = priority;
    return least;
  }
}
