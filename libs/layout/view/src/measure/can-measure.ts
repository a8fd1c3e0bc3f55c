/** Not on a server, and not in the simulated DOM of a test, whose `ResizeObserver` is at best a stub. */
export function canMeasure(): boolean {
  return (
    typeof ResizeObserver !== 'undefined' &&
    typeof window !== 'undefined' &&
    !/jsdom|HappyDOM/.test(window.navigator.userAgent)
  );
}
