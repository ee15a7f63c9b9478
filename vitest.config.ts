import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** The longest files start first. One that started last would run on alone. */
class LongestFirst extends BaseSequencer {
  override async sort(files) {
    const folders = ['registry', 'faults', 'cli', 'adapters', 'features', ''];
    const rank = ({ moduleId }) => folders.findIndex((folder) => moduleId.includes(`/test/${folder}`));
    return (await super.sort(files)).toSorted((one, other) => rank(one) - rank(other));
  }
}

const SUITE = { include: ['test/**/*.test.ts'], globalSetup: 'test/support/global-setup.ts' };
/** Apart from the suite, because it needs the npm registry. */
const INSTALLS = { include: ['test/install.check.ts'], testTimeout: 900_000, hookTimeout: 300_000 };

export default defineConfig(({ mode }) => ({
  test: {
    // Workers mostly wait for Postgres or for a lease to run out, so a few more than the cores pay off.
    maxWorkers: 3,
    isolate: false,
    sequence: { sequencer: LongestFirst },
    testTimeout: 240_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000, interval: 25 } },
    ...(mode === 'install' ? INSTALLS : SUITE),
  },
}));
