import { Step, type StepDescriptor } from './step.js';

export type StepList = readonly (Step | StepDescriptor)[];

export function copyStep(item: Step | StepDescriptor): Step {
  return 'newTraversable' in item ? item.copyTo() : new Step(item);
}

/** Copies of the steps, where one without `next` or `final` leads on and the last is final. */
export function linkRow(steps: StepList): Step[] {
  const row = steps.map(copyStep);
  row.forEach((step, index) => {
    const following = row[index + 1];
    // A last step that leads back to another final one is a branch, not an end.
    if (!following) step.final ||= !step.next || !row.some(({ final }) => final);
    else if (!step.final) step.next ??= following.name;
  });
  return row;
}
