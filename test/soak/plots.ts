import { CHANNELS } from './office.ts';

const referenceIn = ({ text }) => text.match(/(?:Person|Debtor) ([PD]\d+)/)[1];

const CARD = /(asks|asked) for repayment/;
const REMINDER = /Reminder( from \w+)?: /;

/*
 * What people do during the soak. `stored` selects the `text` that holds a story's tag and the `state` that its
 * steps speak of. `due` lists the messages that the stored states call for, and how many of each.
 */
export const PLOTS = {
  edit: {
    stored: `select name as text, coalesce(department, 'none') as state from people`,
    async play(story, { admin }) {
      const { tag, random } = story;
      const added = await story.say(admin, `person add name:Guest ${tag}`, { confirmed: /Added/, leaves: ['none'] });
      const move = (to) =>
        story.say(admin, `person edit ${referenceIn(added)} department:${to}`, {
          confirmed: new RegExp(`is now ${to}`),
          leaves: [to],
        });
      await move('Sales');
      const moved = await move('Legal');
      if (random.chance(0.5)) await story.press(admin, moved, 'Undo', { confirmed: /Undone/, leaves: ['Sales'] });
    },
  },

  loan: {
    stored: 'select name as text, debt::integer::text as state from debtors',
    async play(story, { admin }) {
      const { tag, random } = story;
      const added = await story.say(admin, `debtor add name:Dora ${tag} debt:1000`, {
        confirmed: /Added/,
        leaves: ['1000'],
      });
      const debtor = referenceIn(added);
      await story.say(admin, `debtor borrow ${debtor} amount:250`, { confirmed: /borrowed .250/, leaves: ['1250'] });
      const paid = await story.say(admin, `debtor payback ${debtor} amount:70`, {
        confirmed: /paid back/,
        leaves: ['1180'],
      });
      if (random.chance(0.5)) await story.press(admin, paid, 'Undo', { confirmed: /Undone/, leaves: ['1250'] });
    },
  },

  raise: {
    stored: 'select name as text, salary::integer::text as state from people',
    async play(story, { admin }) {
      const { tag, random } = story;
      const hire = (name, salary, leaves) =>
        story.say(admin, `person add name:${name} ${tag} salary:${salary}`, {
          confirmed: new RegExp(`Added.*${name}`, 's'),
          leaves,
        });
      const hired = [await hire('Ines', 1000, ['1000']), await hire('Tom', 2000, ['1000', '2000'])];
      const preview = await story.say(admin, `pay adjust ${hired.map(referenceIn).join(', ')} salary:50`, {
        confirmed: /This would/,
      });
      const raised = await story.press(admin, preview, 'Confirm', {
        confirmed: /Changed the pay/,
        leaves: ['1050', '2050'],
      });
      if (random.chance(0.5))
        await story.press(admin, raised, 'Undo', { confirmed: /Undone/, leaves: ['1000', '2000'] });
    },
  },

  claim: {
    stored: 'select category as text, status as state from expenses',
    async play(story, { admin, member }) {
      const amount = story.random.between(100, 99_999) / 100;
      await story.say(member, `expense add amount:${amount} category:${story.tag}`, {
        confirmed: /You have claimed/,
        leaves: ['pending'],
      });
      const card = await story.receive(CARD);
      await story.press(admin, card, 'Approve', { confirmed: /Approved X\d/, leaves: ['approved'] });
    },
    due(states) {
      const approved = states.filter((state) => state === 'approved').length;
      return [
        ['card', CARD, states.length],
        ['card marked as approved', /asked for repayment.*Approved by/s, approved],
        ['notice of approval', /approved your request/, approved],
      ];
    },
  },

  reminder: {
    stored: `select text, 'set' as state from reminders`,
    async play(story, { admin, member }) {
      const { tag, random } = story;
      const to = random.pick(['me', `@${admin}`, ...CHANNELS.map((name) => `#${name}`)]);
      await story.say(member, `remind ${to} in ${random.between(1, 5)} seconds "${tag}"`, {
        confirmed: /I will remind/,
        leaves: ['set'],
      });
    },
    due: (states) => [['reminder', REMINDER, states.length]],
  },
};
