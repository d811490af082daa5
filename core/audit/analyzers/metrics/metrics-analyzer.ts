import type { Analyzer } from '../../analyzer.js';

/** Measures code from its Lezer tree. It is registered from the start, and loads on first use. */
export const metricsAnalyzer: Analyzer = {
  id: 'code-metrics',
  label: 'Code metrics',
  explanation: 'Measures JavaScript, TypeScript, Java and Python.',
  extensions: ['js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'cts', 'tsx', 'java', 'py', 'pyi'],
  metrics: [
    {
      id: 'lines-of-code',
      label: 'Lines of code',
      explanation: 'The lines of a file that hold more than comments and white space.',
      threshold: 500,
    },
    {
      id: 'complexity',
      label: 'Cyclomatic complexity',
      explanation:
        'The paths through a function: one, and one more for each branch, loop, case, catch and logical operator. In JavaScript, default values and optional chains count too.',
      threshold: 10,
    },
    {
      id: 'nesting-depth',
      label: 'Nesting depth',
      explanation: 'How deeply control statements nest in a function. An "else if" adds no level.',
      threshold: 4,
    },
    {
      id: 'parameters',
      label: 'Parameters',
      explanation: 'The parameters that a function declares.',
      threshold: 5,
    },
    {
      id: 'function-length',
      label: 'Function length',
      explanation: 'The lines from the start of a function to its end.',
      threshold: 60,
    },
  ],
  create: async () => ({ check: (await import('./measure.js')).measureFile }),
};
