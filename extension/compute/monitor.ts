/** How long work stays in touch with the user. */
export interface Monitor {
  /** Call this between chunks. It throws `Stopped` once the user has asked to stop. */
  safePoint(): void;
  /** Reports how much of the work is done, from 0 to 1. It is also a safe point. */
  progress(label: string, fraction: number): void;
  /** Tells the user something that is no error. It never goes to stdout. */
  notice(message: string): void;
}

/** For work too short to report on. */
export const UNMONITORED: Monitor = {
  safePoint: () => undefined,
  progress: () => undefined,
  notice: () => undefined,
};
