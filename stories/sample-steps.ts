import { html } from 'lit';

export const projectSteps = html`
  <wizard-step
    name="kind"
    label="Kind"
    heading="What are you building?"
    branch-on="kind"
    transitions="app:server library:publish"
  >
    <label>Name <input name="name" required /></label>
    <fieldset>
      <legend>Kind</legend>
      <label><input type="radio" name="kind" value="app" checked /> Application</label>
      <label><input type="radio" name="kind" value="library" /> Library</label>
    </fieldset>
  </wizard-step>
  <wizard-step name="server" label="Server" next="review">
    <label>Port <input name="port" type="number" value="3000" min="1024" required /></label>
  </wizard-step>
  <wizard-step name="publish" label="Publish">
    <label><input name="public" type="checkbox" /> Make it public</label>
  </wizard-step>
  <wizard-step name="review" label="Review" final><wizard-summary></wizard-summary></wizard-step>
`;
