import { expect } from 'chai';
import fc from 'fast-check';
import '../../components/define.ts';
import { FSMBuilder } from '../../index.ts';
import { mount } from '../support/dom.js';

const CHOICES = ['x', 'y'];
const START = { shared: 'start', untouched: 'start' };

/**
 * Step n leads to step n + 1 by one of its exits, so every machine is valid; the other exits go
 * anywhere, which makes branches and loops. Each step has a branching field, a field of its own,
 * and one that all steps share.
 */
const machines = fc.integer({ min: 2, max: 5 }).chain((size) => {
  const target = fc.option(fc.nat(size - 1), { nil: undefined, freq: 4 });
  const state = fc.record({
    exits: fc.tuple(target, target, target),
    onward: fc.nat(2),
    final: fc.boolean(),
  });
  return fc.array(state, { minLength: size, maxLength: size }).map((states) =>
    states.map(({ exits, onward, final }, index) => {
      const isLast = index === size - 1;
      const [x, y, next] = exits
        .map((to, at) => (at === onward && !isLast ? index + 1 : to))
        .map((to) => (to === undefined ? to : `s${to}`));
      const transitions = Object.fromEntries(Object.entries({ x, y }).filter(([, to]) => to));
      return {
        name: `s${index}`,
        branchOn: `pick${index}`,
        transitions,
        next,
        final: final || isLast,
      };
    }),
  );
});

const action = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.record({ type: fc.constantFrom('next', 'next', 'next', 'back', 'back') }),
  },
  {
    weight: 8,
    arbitrary: fc.record({
      type: fc.constant('edit'),
      field: fc.constantFrom('pick', 'pick', 'own', 'shared'),
      value: fc.constantFrom(...CHOICES, 'start', 'BAD'),
    }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      type: fc.constantFrom('snapshot', 'snapshot', 'restore', 'restore', 'cancel'),
    }),
  },
  { weight: 2, arbitrary: fc.record({ type: fc.constant('finish'), failing: fc.nat(5) }) },
);

/** A list of who answered what, oldest first, and a list of visits. Everything else is recomputed. */
class Model {
  state = { path: ['s0'], answers: [] };

  constructor(steps) {
    this.steps = steps;
  }

  get step() {
    return this.steps.find(({ name }) => name === this.state.path.at(-1));
  }

  get visits() {
    return this.state.path.map(
      (name, at, path) => `${name}#${path.slice(0, at).filter((other) => other === name).length}`,
    );
  }

  get onPath() {
    return this.state.answers.filter(({ visit }) => this.visits.includes(visit));
  }

  get values() {
    return { ...START, ...Object.fromEntries(this.onPath.map(({ key, value }) => [key, value])) };
  }

  get isValid() {
    return this.values[`own${this.step.name[1]}`] !== 'BAD';
  }

  get target() {
    return this.step.transitions[this.values[this.step.branchOn]] ?? this.step.next;
  }

  edit(key, value) {
    if (this.values[key] === value) return;
    const visit = this.visits.at(-1);
    this.state.answers = this.state.answers.filter(
      (answer) => answer.visit !== visit || answer.key !== key,
    );
    if (this.values[key] !== value) this.state.answers.push({ visit, key, value });
  }

  next() {
    const { target, onPath } = this;
    if (!this.isValid || !target) return false;
    this.state.path.push(target);
    // A later round of a loop gets its own answers back, over those of an earlier round.
    const returns = ({ visit, key }) =>
      visit === this.visits.at(-1) &&
      onPath.findLast((other) => other.key === key)?.visit.startsWith(target);
    this.state.answers.sort((a, b) => Boolean(returns(a)) - Boolean(returns(b)));
    return true;
  }

  back() {
    return this.state.path.length > 1 && Boolean(this.state.path.pop());
  }
}

const withFields = (steps) =>
  steps.map((step, index) => {
    const innerHTML = `<input name="pick${index}"><input name="own${index}" pattern="[a-z]*"><input name="shared">`;
    return { ...step, create: () => Object.assign(document.createElement('div'), { innerHTML }) };
  });

/** These steps load without waiting for anything, so they are entered by the next task. */
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

describe('a wizard against a naive model', () => {
  it('gives the starting data plus the answers on the final path, and commits once or rolls back', async () => {
    const seen = { finishes: 0, rollbacks: 0, restores: 0 };
    const property = fc.asyncProperty(
      machines,
      fc.array(action, { maxLength: 50, size: 'max' }),
      async (steps, actions) => {
        const model = new Model(steps);
        const wizard = mount('<fsm-wizard></fsm-wizard>');
        wizard.data = { ...START };
        wizard.machine = withFields(steps)
          .reduce((builder, step) => builder.addState(step), new FSMBuilder())
          .build();
        let failing;
        let result;
        let saved;
        const commits = [0, 0, 0];
        commits.forEach((_, index) =>
          wizard.addCommitListener({
            commit: async () => (index === failing ? expect.fail('Failed') : commits[index]++),
            rollback: () => (seen.rollbacks++, commits[index]--),
          }),
        );
        wizard.addEventListener('pw-finish', (event) =>
          failing === 3 ? event.preventDefault() : (result = event),
        );
        const shown = () => [...wizard.querySelectorAll(`[name=${wizard.current}] input`)];
        const restart = () => (model.state = { path: ['s0'], answers: [] });

        await nextTask();
        for (const { type, field, value, ...options } of actions) {
          if (type === 'next' || type === 'back')
            expect(await wizard[type]()).to.equal(model[type]());
          if (type === 'edit') {
            const input = shown().find(({ name }) => name.startsWith(field));
            Object.assign(input, { value }).dispatchEvent(new Event('input', { bubbles: true }));
            model.edit(input.name, value);
          }
          if (type === 'snapshot')
            saved = [JSON.stringify(wizard.snapshot()), structuredClone(model.state)];
          if (type === 'restore' && saved) {
            wizard.restore(saved[0]);
            model.state = structuredClone(saved[1]);
            seen.restores++;
            await nextTask();
          }
          if (type === 'cancel') {
            wizard.cancel();
            restart();
            await nextTask();
          }
          if (type === 'finish') {
            ({ failing } = options);
            const finishes = model.step.final && model.isValid && failing > 3;
            expect(await wizard.finish()).to.equal(finishes);
            expect(commits).to.deep.equal(commits.map(() => Number(finishes)));
            if (finishes) {
              expect([result.values, wizard.values, result.path]).to.deep.equal([
                model.values,
                model.values,
                model.state.path,
              ]);
              seen.finishes++;
              commits.fill(0);
              wizard.restart();
              restart();
              await nextTask();
            }
          }
          expect(wizard.path).to.deep.equal(model.state.path);
          expect(shown().map((input) => input.value)).to.deep.equal(
            shown().map(({ name }) => model.values[name] ?? ''),
          );
        }
        wizard.remove();
      },
    );
    await fc.assert(property, { seed: 20261220, numRuns: 200 });
    expect(Math.min(...Object.values(seen))).to.be.above(20);
  });
});
