import { fork } from 'node:child_process';
import type { Figures, Job, Outcome, Signal } from './figures';

/** Runs a job in a process of its own, so that memory can be told apart, and a hang or a crash spoils nothing else. */
export function isolate<Success = Figures>(script: string, job: Job, limitSeconds: number): Promise<Outcome<Success>> {
  return new Promise((resolve, reject) => {
    const child = fork(script, { stdio: ['ignore', 'ignore', 'ignore', 'ipc'], execArgv: [] });
    let outcome: Outcome<Success> | undefined;
    let timer: NodeJS.Timeout | undefined;
    const finish = (result: Outcome<Success>): void => {
      outcome ??= result;
      child.kill('SIGKILL');
    };
    child.on('message', (signal: Signal<Success>) => {
      clearTimeout(timer);
      if (signal === 'start')
        timer = setTimeout(finish, 1000 * limitSeconds, { failure: `over ${limitSeconds} s`, timedOut: true });
      else if (signal !== 'stop') finish(signal);
    });
    child.on('error', reject);
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      resolve(outcome ?? { failure: `crashed (${signal ?? `exit code ${code}`})` });
    });
    // A failure to send means that the process has died, which `close` reports.
    child.send(job, () => undefined);
  });
}
