/**
 * Remembers what was made from the strings that were used most recently. A JavaScript string
 * cannot carry its own parsed form.
 */
export class RecentCache<Made> {
  private newer = new Map<string, Made>();
  private older = new Map<string, Made>();

  constructor(private readonly capacity: number) {}

  obtain(key: string, make: (key: string) => Made): Made {
    let made = this.newer.get(key);
    if (made !== undefined) return made;
    made = this.older.get(key) ?? make(key);
    if (this.newer.size === this.capacity) {
      this.older = this.newer;
      this.newer = new Map();
    }
    this.newer.set(key, made);
    return made;
  }
}
