import { configDefaults, defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/**
 * The longest files start first, since one that started last would run on alone. The three that mostly
 * wait for a timeout are kept apart: together they would leave the cores idle.
 */
const ORDER = [
  ...['faults/processes', 'registry/', 'engine/', 'db/', 'cli/'],
  ...['faults/platforms', 'adapters/', 'features/backups', 'features/links', 'features/transfer'],
  ...['faults/', 'features/debts', 'features/pay', 'features/', ''],
];

class LongestFirst extends BaseSequencer {
  override async sort(files) {
    const rank = ({ moduleId }) => ORDER.findIndex((start) => moduleId.includes(`/test/${start}`));
    return (await super.sort(files)).toSorted((one, other) => rank(one) - rank(other));
  }
}

const SUITE = { include: ['test/**/*.test.ts'], globalSetup: 'test/support/global-setup.ts' };
/** These start processes of their own, or sweep every command. `npm run test:slow` runs them, and so does CI. */
const SLOW = [
  'test/{faults,cli,db}/**/*.test.ts',
  'test/registry/{examples,roles,transfer}.test.ts',
  'test/safety/undo.test.ts',
  'test/records/{guide,large-office}.test.ts',
  'test/features/directory/crash.test.ts',
];
/** Apart from the suite, because it needs the npm registry. */
const INSTALLS = { include: ['test/install.check.ts'], testTimeout: 900_000, hookTimeout: 300_000 };

const MODES = {
  quick: { ...SUITE, exclude: [...configDefaults.exclude, ...SLOW] },
  slow: { ...SUITE, include: SLOW },
  install: INSTALLS,
};

export default defineConfig(({ mode }) => ({
  test: {
    // Workers mostly wait for Postgres or for a lease to run out, so a few more than the cores pay off.
    maxWorkers: 3,
    isolate: false,
    sequence: { sequencer: LongestFirst },
    testTimeout: 240_000,
    hookTimeout: 60_000,
    // Child processes are not measured, so `cli/` reads lower than it is.
    coverage: {
      include: ['{src,adapters,cli,db}/**/*.ts'],
      reporter: ['text-summary', 'html', 'json'],
      reportOnFailure: true,
    },
    expect: { poll: { timeout: 15_000, interval: 25 } },
    ...(MODES[mode] ?? SUITE),
  },
}));
