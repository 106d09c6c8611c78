import { createWizard } from 'footlight/wizard';

const QUESTIONS: Record<string, string> = {
  name: 'What is the project called?',
  size: 'How many people work on it?',
  lead: 'Who leads them?',
};

const wizard = createWizard<Record<string, string>>({
  data: {},
  steps: [
    { id: 'name', validate: ({ data }) => (data.name ? undefined : 'It needs a name.') },
    { id: 'size' },
    { id: 'lead', when: ({ data }) => Number(data.size) > 1 },
  ],
});

// The wizard draws nothing. This form is one view of its state.
const form = document.createElement('form');
const question = document.createElement('label');
const answer = Object.assign(document.createElement('input'), { id: 'answer', className: 'search' });
const next = Object.assign(document.createElement('button'), { className: 'button primary' });
const message = document.createElement('output');
question.htmlFor = answer.id;
form.className = 'card';
form.style.cssText = 'display: grid; gap: 10px; justify-items: start; padding: 16px';
form.append(question, answer, next, message);
document.querySelector('.stats')?.before(form);

wizard.subscribe(({ id = '', status, isLast, error, data }) => {
  if (status === 'completed') return form.replaceChildren(`${data.name} is set up.`);
  question.textContent = QUESTIONS[id] ?? '';
  next.textContent = isLast ? 'Finish' : 'Next';
  message.value = error ? String(error) : '';
});
wizard.on('change', () => form.reset());
answer.addEventListener('input', () => wizard.update({ [String(wizard.state.id)]: answer.value }));
form.addEventListener('submit', (event) => {
  event.preventDefault();
  wizard.next();
});
wizard.start();
