import type { OfficeScope } from '../run/scope.ts';

/** A feature's answer to another's extension point. */
export interface Extension {
  point: object;
  value: unknown;
}

/** How a feature asks of others that it does not import. One that is off is never asked. */
export class ExtensionPoint<T> {
  /** For the providing feature's `extensions`. */
  provide(value: T): Extension {
    return { point: this, value };
  }

  providers({ registry, office }: Pick<OfficeScope, 'registry' | 'office'>): T[] {
    const values: T[] = [];
    for (const feature of registry.features) {
      for (const { point, value } of feature.extensions ?? [])
        if (point === this && office.isOn(feature)) values.push(value as T);
    }
    return values;
  }
}
