import type { FootlightStep } from 'footlight/stepper';
import { browserHistory } from 'footlight/wizard';
import { find } from '../../sample-app/app/dom.js';
import { mountExample } from './example.js';

const TAKEN = ['harbor', 'admin', 'app'];

/** Stands in for a request to a server. */
const isTaken = (address: string): Promise<boolean> =>
  new Promise((resolve) => setTimeout(resolve, 700, TAKEN.includes(address)));

const stepper = mountExample();
const step = (name: string): FootlightStep => find(stepper, `footlight-step[name="${name}"]`);

stepper.plugins = [browserHistory()];
step('team').when = ({ data }) => data.use === 'team';
step('workspace').validate = async ({ data, report }) => {
  report('Checking that the address is free…');
  if (await isTaken(String(data.address))) return { address: `“${data.address}” is taken. Try another.` };
};
stepper.wizard.subscribe(({ data }) => {
  find(stepper, '#team-row').hidden = data.use !== 'team';
});
