import type { Core } from './core.js';
import type { StepRecord } from './route.js';
import type { Wizard } from './types.js';
import type { Validator } from './validate.js';

type Values = Record<string, unknown>;

/** What a list or an object holds, so that a change made in place shows too. */
function contentsOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {}
}

/** A copy of `data` that notes which fields are read. It is no Proxy, since a hook may clone it. */
function noteReads(data: Values, read: Set<string>): Values {
  const copy: Values = {};
  for (const name of Object.keys(data)) {
    Object.defineProperty(copy, name, {
      enumerable: true,
      configurable: true,
      get() {
        read.add(name);
        return data[name];
      },
      set: (value) => Reflect.set(data, name, value),
    });
  }
  return copy;
}

/** Wraps a step's validator, so that after a pass the record can tell whether the values have changed since. */
export function watchValues<Data>(
  core: Core<Data>,
  record: StepRecord<Data>,
  validator: Validator<Data>,
): Validator<Data> {
  return async (context) => {
    // A script may have set a field's value, which sends no event.
    core.collectData?.();
    const ownValues = (): Values => core.ownValues?.(record) ?? {};
    const values = (): Values => ({ ...core.model.data, ...ownValues() });
    const seen = new Map<string, [value: unknown, contents: string | undefined]>();
    const see = (some: object): void => {
      for (const [name, value] of Object.entries(some)) seen.set(name, [value, contentsOf(value)]);
    };
    const read = new Set<string>();
    let hasReadState = false;

    const wizard: Wizard<Data> = Object.create(core.wizard, {
      state: {
        get() {
          hasReadState = true;
          return core.state;
        },
      },
      // What a validator itself writes has passed it.
      update: {
        value(patch: Partial<Data>) {
          see(patch);
          core.wizard.update(patch);
        },
      },
    });

    const hasChanged = (isIgnored: (field: string) => boolean): boolean => {
      const now = values();
      // A validator that read nothing from `data` gets its values some other way, so any of them may matter.
      const watched = new Set(
        read.size && !hasReadState ? [...read, ...Object.keys(ownValues())] : seen.keys(),
      );
      return [...new Set([...seen.keys(), ...Object.keys(now)])].some((name) => {
        const old = seen.get(name);
        // A look for a field that was missing leaves no trace.
        if (!old) return !isIgnored(name);
        return watched.has(name) && !(Object.is(old[0], now[name]) && old[1] === contentsOf(now[name]));
      });
    };

    see(values());
    record.hasChanged = undefined;
    record.payload = context.payload;
    const problem = await validator({
      ...context,
      wizard,
      data: noteReads(core.model.data as Values, read) as Data,
    });
    // A validator may let Back through with values that it would refuse to Next.
    if (!problem && !context.signal.aborted && context.reason !== 'back') record.hasChanged = hasChanged;
    return problem;
  };
}
