import { expect } from 'chai';
import { FSMBuilder, Step } from '../../core/index.ts';
import { follow } from '../../core/wizard/fsm.ts';

const exits = ({ steps }) =>
  steps.map(({ name, next, final }) => `${name}>${next ?? ''}${final ? '!' : ''}`);

describe('FSMBuilder', () => {
  it('links a row of steps, and makes the last one final', () => {
    const row = [
      { name: 'a' },
      new Step({ name: 'b', next: 'd', transitions: 'x:c' }),
      { name: 'c', final: true },
      { name: 'd' },
    ];
    expect(exits(new FSMBuilder(row).build())).to.deep.equal(['a>b', 'b>d', 'c>!', 'd>!']);
    expect(row[0]).to.deep.equal({ name: 'a' });
  });

  it('takes a last step that leads back to a final one as a branch', () => {
    const row = [
      { name: 'a', transitions: { x: 'extra' } },
      { name: 'end', final: true },
      { name: 'extra', next: 'end' },
    ];
    expect(exits(new FSMBuilder(row).build())).to.deep.equal(['a>end', 'end>!', 'extra>end']);
  });

  it('builds from states, with loops and a final state that has exits', () => {
    const builder = new FSMBuilder()
      .addState({ name: 'a' })
      .addState({ name: 'b', final: true })
      .addTransition('a', 'b')
      .addTransition('b', 'a', 'again');
    const machine = builder.build();
    builder.addTransition('b', 'b', 'later');
    const [a, b] = machine.steps;
    expect([follow(a, 'anything'), follow(b, 'again'), follow(b, 'later')]).to.deep.equal([
      'b',
      'a',
      undefined,
    ]);
  });

  it('matches transitions by their text, and never by an inherited name', () => {
    const step = new Step({ transitions: 'true:yes 2:two null:none', next: 'else' });
    expect([true, 2, null, 'constructor'].map((value) => follow(step, value))).to.deep.equal([
      'yes',
      'two',
      'else',
      'else',
    ]);
  });

  const end = { name: 'end', final: true };
  const broken = {
    '"end" is a duplicate': [{ name: 'a', next: 'end' }, end, end],
    '"a" leads to an unknown step, "b"': [{ name: 'a', next: 'end', transitions: 'x:b' }, end],
    '"a" has a duplicate transition': [{ name: 'a', transitions: 'x:end x:a' }, end],
    '"island" is unreachable': [end, { name: 'island', next: 'end' }],
    '"trap" cannot reach a final step': [
      { name: 'a', next: 'end', transitions: 'x:trap' },
      { name: 'trap', next: 'trap' },
      end,
    ],
    '"a" cannot reach a final step': [{ name: 'a' }],
    'needs a name': [{ final: true }],
    'needs a step': [],
  };
  for (const [message, states] of Object.entries(broken)) {
    it(`refuses a machine, saying ${message}`, () => {
      const builder = states.reduce((result, state) => result.addState(state), new FSMBuilder());
      expect(() => builder.build()).to.throw(message);
    });
  }

  it('names the step of a malformed or misplaced transition', () => {
    expect(() => new Step({ name: 'a', transitions: 'x' })).to.throw('step "a"');
    expect(() => new FSMBuilder().addTransition('a', 'b')).to.throw('Add the step "a"');
  });
});
