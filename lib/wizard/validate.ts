import type { Hook, Problem, StandardSchema, WizardStep } from './types.js';

export type Validator<Data> = Hook<Data, Problem | undefined>;

/** A step's `validate`, of either kind, as a hook that gives a problem or nothing. */
export const validatorOf =
  <Data>({ validate }: WizardStep<Data>): Validator<Data> =>
  async (context) => {
    if (!validate) return;
    const problem = await ('~standard' in validate ? bySchema(validate, context.data) : validate(context));
    if (!problem || typeof problem === 'string') return problem || undefined;
    // `{ email: undefined }` is a field that passed.
    const failed = Object.entries(problem).filter(([, message]) => message);
    return failed.length ? Object.fromEntries(failed) : undefined;
  };

/** For an issue that comes with no words of its own. */
const UNEXPLAINED = 'This is not valid.';

async function bySchema(schema: StandardSchema, data: unknown): Promise<Problem | undefined> {
  const { issues = [] } = await schema['~standard'].validate(data);
  const messages = new Map<string, string>();
  for (const { path = [], message } of issues) {
    const field = path.map((part) => String(typeof part === 'object' ? part.key : part)).join('.');
    const isExplained = (messages.get(field) ?? UNEXPLAINED) !== UNEXPLAINED;
    if (!isExplained) messages.set(field, String(message ?? '').trim() ? message : UNEXPLAINED);
  }
  return (messages.size === 1 && messages.get('')) || Object.fromEntries(messages);
}
