/** Runs one animation at a time: starting another stops the last where it is. */
export class Tween {
  private request = 0;

  /** Calls `step` on each frame with an eased time, last with 1; at once if the user wants little motion. */
  start(durationMs: number, step: (t: number) => void): void {
    this.stop();
    if (!durationMs || !wantsMotion()) return step(1);
    let begun: number | undefined;
    const tick = (now: number): void => {
      begun ??= now;
      const t = Math.min((now - begun) / durationMs, 1);
      if (t < 1) this.request = requestAnimationFrame(tick);
      step(t < 0.5 ? 4 * t ** 3 : 1 - 4 * (1 - t) ** 3);
    };
    this.request = requestAnimationFrame(tick);
  }

  stop(): void {
    if (this.request) cancelAnimationFrame(this.request);
  }
}

/** Servers and jsdom have no media queries, and nobody to watch. */
function wantsMotion(): boolean {
  return typeof matchMedia === 'function' && !matchMedia('(prefers-reduced-motion: reduce)').matches;
}
