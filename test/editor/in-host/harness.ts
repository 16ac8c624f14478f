/** vitest cannot run inside an extension host, so these few lines stand in for it. */

export interface Outcome {
  name: string;
  milliseconds: number;
  failure?: string;
}

const TEST_MILLISECONDS = 120_000;
const tests = new Map<string, () => Promise<void>>();

export function test(name: string, body: () => Promise<void>) {
  tests.set(name, body);
}

function withTimeLimit(work: Promise<void>) {
  return new Promise<void>((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('the test did not end')), TEST_MILLISECONDS);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export async function runAll(afterEach: () => Promise<void>) {
  const outcomes: Outcome[] = [];
  for (const [name, body] of tests) {
    const started = Date.now();
    const failure = await withTimeLimit(body()).then(
      () => undefined,
      (error) => String(error?.stack ?? error),
    );
    outcomes.push({ name, failure, milliseconds: Date.now() - started });
    await afterEach();
  }
  return outcomes;
}
